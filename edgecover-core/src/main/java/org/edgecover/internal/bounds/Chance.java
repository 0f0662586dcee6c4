package org.edgecover.internal.bounds;

import java.io.Serializable;
import org.edgecover.number.Fraction;

/**
 * Bounds on a probability and on its complement. Each is kept in its own right, since 1 - x loses
 * all relative precision when x is near 1.
 */
public record Chance(Range success, Range failure) implements Serializable {
  public static final Chance CERTAIN = new Chance(Range.ONE, Range.ZERO);

  public static final Chance UNKNOWN = new Chance(Range.UNIT, Range.UNIT);

  public static Chance of(Fraction success) {
    return new Chance(Range.of(success), Range.of(Fraction.ONE.subtract(success)));
  }

  public static Chance ofSuccess(Range success) {
    return new Chance(success, success.complement());
  }

  public static Chance ofFailure(Range failure) {
    return new Chance(failure.complement(), failure);
  }

  /** Returns the chance that both succeed, where the other is conditional on this one's success. */
  public Chance and(Chance other) {
    return new Chance(success.times(other.success), failure.plus(success.times(other.failure)));
  }

  /** Returns the chance that this many independent trials all succeed. */
  public Chance pow(int trials) {
    Chance all = CERTAIN;
    Chance square = this;
    for (int bits = trials; bits > 0; bits >>= 1) {
      all = (bits & 1) == 0 ? all : all.and(square);
      square = bits == 1 ? square : square.and(square);
    }
    return all;
  }

  /** Returns the tighter ends of two results for the same event. */
  public Chance intersect(Chance other) {
    return new Chance(success.intersect(other.success), failure.intersect(other.failure));
  }

  /** Returns this chance with each side narrowed by what the other implies. */
  public Chance tightened() {
    if (success.lower().isZero()) {
      // If success is impossible, failure was summed from chances conditional on the impossible.
      return ofSuccess(success.intersect(Range.UNIT));
    }
    return intersect(new Chance(failure.complement(), success.complement()));
  }
}
