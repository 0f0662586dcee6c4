package org.edgecover.internal.schedule;

import java.util.Optional;
import org.edgecover.number.Interval;

/** The answer that the parts make up. */
public interface Goal {
  /** Returns the most that the parts' spreads may add up to. */
  double spread();

  /** Returns the error that the user would see at this spread. */
  default double error(double spread) {
    return spread;
  }

  /** Returns whether one part has made the others needless, as a factor of 0 does. */
  default boolean isSettled() {
    return false;
  }

  /** Returns the bounds so far, if the answer is one number, for the note of a long run. */
  default Optional<Interval> bounds() {
    return Optional.empty();
  }
}
