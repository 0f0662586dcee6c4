package org.edgecover.internal.circuit.engine;

import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;
import org.edgecover.number.Fraction;

/** Bounds on a number x of either sign, as those on max(x, 0) and on max(-x, 0). */
record Signed(Range positive, Range negative) {
  static final Signed ZERO = new Signed(Range.ZERO, Range.ZERO);
  static final Signed ONE = new Signed(Range.ONE, Range.ZERO);

  /** Past this many bits, a smaller number is below the larger one's last digit. */
  private static final int FAR_APART = 64;

  static Signed of(Fraction value) {
    return value.signum() >= 0
        ? new Signed(Range.of(value), Range.ZERO)
        : new Signed(Range.ZERO, Range.of(Fraction.ZERO.subtract(value)));
  }

  static Signed difference(Range first, Range second) {
    return new Signed(excess(first, second), excess(second, first));
  }

  /** Returns bounds on max(first - second, 0). */
  private static Range excess(Range first, Range second) {
    return new Range(
        excess(first.lower(), second.upper(), false), excess(first.upper(), second.lower(), true));
  }

  private static Scaled excess(Scaled first, Scaled second, boolean up) {
    if (first.compareTo(second) <= 0 || second.isZero()) {
      return second.isZero() ? first : Scaled.ZERO;
    }
    int gap = (int) Math.min(FAR_APART, first.exponent() - second.exponent());
    double nearest = first.mantissa() - Math.scalb(second.mantissa(), -gap);
    return Scaled.of(up ? Math.nextUp(nearest) : Math.nextDown(nearest), first.exponent());
  }

  Signed times(Signed other) {
    return new Signed(
        positive.times(other.positive).plus(negative.times(other.negative)),
        positive.times(other.negative).plus(negative.times(other.positive)));
  }

  Signed intersect(Signed other) {
    return new Signed(positive.intersect(other.positive), negative.intersect(other.negative));
  }

  /** Returns these bounds, for a number that is known to have at most the signs allowed. */
  Signed withSigns(boolean mayBePositive, boolean mayBeNegative) {
    return new Signed(mayBePositive ? positive : Range.ZERO, mayBeNegative ? negative : Range.ZERO);
  }

  boolean isZero() {
    return positive.upper().isZero() && negative.upper().isZero();
  }

  /** Returns about the relative error of the best estimate, which is 1 if the sign is unknown. */
  double error() {
    return Math.max(positive.error(), negative.error());
  }
}
