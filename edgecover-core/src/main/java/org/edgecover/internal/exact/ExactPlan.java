package org.edgecover.internal.exact;

import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;

/** A way to count one problem exactly, with its cost. An operation is about 1 ns of one core. */
public interface ExactPlan {
  /** Returns the estimated work, which is infinite if the planner found no way. */
  double operations();

  /** Returns the estimated peak of the heap on one thread. */
  double bytes();

  /** Returns the most vertices whose states are enumerated together; 0 if none was measured. */
  int width();

  /** Returns Z, or throws {@link LimitReached}. */
  Fraction count(Run run);
}
