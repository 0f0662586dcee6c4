package org.edgecover.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, closed interval of numbers that are at least 0.
 *
 * <p>The ends may have exponents in the millions. Compare them, or print them with {@code
 * toString()}; {@code doubleValue()} overflows and {@code toPlainString()} writes every zero.
 */
public final class Interval {
  private static final MathContext UP = new MathContext(20, RoundingMode.CEILING);
  private static final MathContext DOWN = new MathContext(20, RoundingMode.FLOOR);
  private static final MathContext NEAREST = new MathContext(20, RoundingMode.HALF_EVEN);

  private final BigDecimal lower;
  private final BigDecimal upper;

  private Interval(BigDecimal lower, BigDecimal upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns the interval, or throws {@link IllegalArgumentException} unless 0 ≤ lower ≤ upper. */
  public static Interval of(BigDecimal lower, BigDecimal upper) {
    if (lower.signum() < 0 || lower.compareTo(upper) > 0) {
      throw new IllegalArgumentException("not an interval: " + lower + " to " + upper);
    }
    return new Interval(lower, upper);
  }

  /** Returns the lower end. */
  public BigDecimal lower() {
    return lower;
  }

  /** Returns the upper end. */
  public BigDecimal upper() {
    return upper;
  }

  /**
   * Returns the number whose worst relative error over the interval is least: the harmonic mean of
   * the ends, to about 20 digits.
   */
  public BigDecimal estimate() {
    if (lower.signum() == 0 || lower.compareTo(upper) == 0) {
      return lower;
    }
    BigDecimal share = upper.divide(lower.add(upper, NEAREST), NEAREST);
    BigDecimal mean = lower.multiply(share.add(share), NEAREST);
    return mean.max(lower).min(upper).min(lower.add(lower));
  }

  /**
   * Returns an ε, rounded up, such that {@link #estimate()} is within a factor 1 ± ε of every value
   * in the interval. It is 0 for a point, and 1 for an interval that says nothing.
   */
  public double epsilon() {
    if (lower.compareTo(upper) == 0) {
      return 0;
    }
    if (lower.signum() == 0) {
      return 1;
    }
    BigDecimal estimate = estimate();
    BigDecimal above = estimate.divide(lower, UP).subtract(BigDecimal.ONE, UP);
    BigDecimal below = BigDecimal.ONE.subtract(estimate.divide(upper, DOWN), UP);
    // The estimate is at most twice the lower end, so 1 always holds.
    return Math.min(1, Math.nextUp(above.max(below).doubleValue()));
  }

  /** Returns at most log10 of the lower end; negative infinity for 0. */
  public double log10Lower() {
    return log10(lower, -1);
  }

  /** Returns at least log10 of the upper end; negative infinity for 0. */
  public double log10Upper() {
    return log10(upper, 1);
  }

  private static double log10(BigDecimal value, int direction) {
    if (value.signum() == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    BigDecimal significand = new BigDecimal(value.unscaledValue(), value.precision() - 1);
    double exponent = value.precision() - 1.0 - value.scale();
    if (significand.compareTo(BigDecimal.ONE) == 0) {
      return exponent;
    }
    // The conversion and the logarithm, which is in [0, 1], err by under 2^-51 together.
    double sum = exponent + (StrictMath.log10(significand.doubleValue()) + direction * 0x1p-50);
    // The second step keeps the bound valid for any decimal that reads back as the same double.
    return sum + direction * 2 * Math.ulp(sum);
  }

  /** Returns whether the value lies in the interval, compared exactly. */
  public boolean contains(Fraction value) {
    BigDecimal numerator = new BigDecimal(value.numerator());
    BigDecimal denominator = new BigDecimal(value.denominator());
    return lower.multiply(denominator).compareTo(numerator) <= 0
        && numerator.compareTo(upper.multiply(denominator)) <= 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Interval that
        && lower.compareTo(that.lower) == 0
        && upper.compareTo(that.upper) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(lower.stripTrailingZeros(), upper.stripTrailingZeros());
  }

  @Override
  public String toString() {
    return "[" + lower + ", " + upper + "]";
  }
}
