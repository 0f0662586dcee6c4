package org.edgecover.internal.bounds;

import java.io.Serializable;
import java.math.BigDecimal;
import org.edgecover.number.Fraction;
import org.edgecover.number.Interval;

/** Bounds on a number that is at least 0. Every operation rounds outward. */
public record Range(Scaled lower, Scaled upper) implements Serializable {
  public static final Range ZERO = new Range(Scaled.ZERO, Scaled.ZERO);
  public static final Range ONE = new Range(Scaled.ONE, Scaled.ONE);
  public static final Range UNIT = new Range(Scaled.ZERO, Scaled.ONE);

  /** Larger than any number that an input can give. */
  private static final Scaled UNBOUNDED = Scaled.of(1, Long.MAX_VALUE / 8);

  private static final int DECIMAL_BLOCK = 1000;

  public static Range of(Interval bounds) {
    return new Range(of(bounds.lower()).lower, of(bounds.upper()).upper);
  }

  /**
   * Writing out a power of ten with millions of digits would take minutes, so it is bounded too.
   */
  private static Range of(BigDecimal value) {
    int blocks = value.scale() / DECIMAL_BLOCK;
    Range digits = of(Fraction.of(value.scaleByPowerOfTen(blocks * DECIMAL_BLOCK)));
    if (blocks == 0) {
      return digits;
    }
    BigDecimal block =
        BigDecimal.ONE.scaleByPowerOfTen(blocks > 0 ? -DECIMAL_BLOCK : DECIMAL_BLOCK);
    return digits.times(of(Fraction.of(block)).pow(Math.abs(blocks)));
  }

  public static Range of(double lower, double upper) {
    return new Range(Scaled.of(lower, 0), Scaled.of(upper, 0));
  }

  public static Range of(Fraction value) {
    return new Range(Scaled.of(value, false), Scaled.of(value, true));
  }

  /** Returns bounds on part / (part + rest). */
  public static Range share(Fraction part, Fraction rest) {
    Scaled least = Scaled.share(part, rest);
    return new Range(least, Scaled.of(Math.nextUp(least.mantissa()), least.exponent()));
  }

  public static Range powerOfTwo(long exponent) {
    Scaled power = Scaled.of(1, exponent);
    return new Range(power, power);
  }

  public Range times(Range other) {
    return new Range(lower.times(other.lower, false), upper.times(other.upper, true));
  }

  /**
   * Returns bounds on what sums of products of positive numbers would be without rounding, if these
   * were computed with at most n roundings in a term: 1 - n·u ≤ true / computed ≤ 1 / (1 - n·u),
   * with u = 2^-53.
   */
  public Range withRoundings(long n) {
    double least = 1 - (double) n * 0x1p-53;
    return times(of(least, Math.nextUp(1 / least)));
  }

  public Range plus(Range other) {
    return new Range(lower.plus(other.lower, false), upper.plus(other.upper, true));
  }

  public Range pow(int power) {
    return new Range(lower.pow(power, false), upper.pow(power, true));
  }

  /** Returns bounds on the quotient, which is taken to be 0 where this number is. */
  public Range dividedBy(Range other) {
    if (upper.isZero()) {
      return this;
    }
    return new Range(
        other.upper.isZero() ? Scaled.ZERO : lower.dividedBy(other.upper, false),
        other.lower.isZero() ? UNBOUNDED : upper.dividedBy(other.lower, true));
  }

  /** Returns bounds on x / (x + rest), which is taken to be 0 where x is. */
  public Range shareBeside(Range rest) {
    return new Range(
            lower.isZero() ? lower : lower.dividedBy(lower.plus(rest.upper, true), false),
            upper.isZero() ? upper : upper.dividedBy(upper.plus(rest.lower, false), true))
        .capped(Scaled.ONE);
  }

  /** Returns this range with both ends lowered to the cap, where they are above it. */
  public Range capped(Scaled cap) {
    return upper.compareTo(cap) <= 0
        ? this
        : new Range(lower.compareTo(cap) < 0 ? lower : cap, cap);
  }

  /** Returns bounds on 1 - x, for a probability x. */
  public Range complement() {
    double least = upper.compareTo(Scaled.ONE) >= 0 ? 0 : Math.nextDown(1 - upper.toDouble(true));
    return of(least, Math.min(1, Math.nextUp(1 - lower.toDouble(false))));
  }

  /** Returns the tighter end on each side, of two ranges that hold the same number. */
  public Range intersect(Range other) {
    return new Range(
        lower.compareTo(other.lower) >= 0 ? lower : other.lower,
        upper.compareTo(other.upper) <= 0 ? upper : other.upper);
  }

  /** Returns whether neither of the other's ends is tighter. */
  boolean isWithin(Range other) {
    return lower.compareTo(other.lower) >= 0 && upper.compareTo(other.upper) <= 0;
  }

  /** Returns about (upper - lower) / (upper + lower), the relative error of the best estimate. */
  public double error() {
    if (upper.isZero()) {
      return 0;
    }
    double ratio = lower.over(upper);
    return (1 - ratio) / (1 + ratio);
  }

  /** Returns about ln(upper / lower), which is infinite if only the lower bound is 0. */
  public double spread() {
    if (lower.isZero()) {
      return upper.isZero() ? 0 : Double.POSITIVE_INFINITY;
    }
    double ratio = upper.over(lower);
    return Double.isFinite(ratio)
        ? StrictMath.log(ratio)
        : StrictMath.log(2) * (double) (upper.exponent() - lower.exponent());
  }

  public Interval toInterval() {
    return Interval.of(lower.toDecimal(false), upper.toDecimal(true));
  }
}
