package org.edgecover.internal.exact;

import java.util.function.Function;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;

/** A way to count one problem exactly, with its cost. */
public final class ExactPlan extends Estimate {
  private final Function<Meter, Fraction> counter;

  ExactPlan(double operations, double bytes, int width, Function<Meter, Fraction> counter) {
    super(operations, bytes, width);
    this.counter = counter;
  }

  /** Returns Z, or throws {@link LimitReached}. */
  public Fraction count(Run run) {
    return attempt(() -> counter.apply(new Meter(run, "counting exactly", operations())));
  }
}
