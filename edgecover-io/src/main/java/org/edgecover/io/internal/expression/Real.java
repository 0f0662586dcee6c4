package org.edgecover.io.internal.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;
import org.edgecover.number.Fraction;
import org.edgecover.number.Interval;

/**
 * A real number between two fractions, which are equal while it is known exactly. An operation that
 * has no result throws {@link ArithmeticException}, with a reason that is fit for users.
 */
public record Real(Fraction lower, Fraction upper) {
  public static final Real ZERO = of(Fraction.ZERO);
  public static final Real ONE = of(Fraction.ONE);
  static final Real TWO = of(2);

  /** Longer fractions are rounded outward, or repeated squaring would fill the heap. */
  private static final int MOST_BITS = 8192;

  private static final int KEPT_DIGITS = 400;
  private static final int MOST_EXPONENT = 5000;
  private static final int FINAL_DIGITS = 40;
  private static final int FRACTION_BITS = 52;

  /** StrictMath errs by at most 2.5 ulps, and an ulp halves below a power of two. */
  private static final int ULPS = 6;

  public static Real of(Fraction value) {
    return new Real(value, value);
  }

  public static Real of(long value) {
    return of(Fraction.of(value));
  }

  private static Real between(Fraction lower, Fraction upper) {
    return new Real(shortened(lower, RoundingMode.FLOOR), shortened(upper, RoundingMode.CEILING));
  }

  private static Fraction shortened(Fraction value, RoundingMode mode) {
    if (value.numerator().bitLength() + value.denominator().bitLength() <= MOST_BITS) {
      return value;
    }
    BigDecimal rounded = value.toBigDecimal(new MathContext(KEPT_DIGITS, mode));
    if (rounded.precision() - rounded.scale() > MOST_EXPONENT) {
      throw new ArithmeticException("is too large");
    }
    return Fraction.of(
        rounded.setScale(Math.min(rounded.scale(), MOST_EXPONENT + KEPT_DIGITS), mode));
  }

  public boolean isExact() {
    return lower.equals(upper);
  }

  public boolean isZero() {
    return lower.signum() == 0 && upper.signum() == 0;
  }

  /** Returns false if it is surely not between 0 and 1. */
  public boolean mayBeProbability() {
    return upper.signum() >= 0 && lower.compareTo(Fraction.ONE) <= 0;
  }

  /** Returns the part of it that is between 0 and 1, with enough digits for 1 minus it too. */
  public Interval toProbability() {
    Real inside = max(ZERO).min(ONE);
    Fraction rest = Fraction.ONE.subtract(inside.upper);
    int digits = FINAL_DIGITS + (rest.denominator().bitLength() - rest.numerator().bitLength()) / 3;
    return Interval.of(
        inside.lower.toBigDecimal(new MathContext(digits, RoundingMode.FLOOR)),
        inside.upper.toBigDecimal(new MathContext(digits, RoundingMode.CEILING)));
  }

  Real negated() {
    return new Real(Fraction.ZERO.subtract(upper), Fraction.ZERO.subtract(lower));
  }

  public Real plus(Real other) {
    return between(lower.add(other.lower), upper.add(other.upper));
  }

  public Real minus(Real other) {
    return plus(other.negated());
  }

  public Real times(Real other) {
    if (lower.signum() >= 0 && other.lower.signum() >= 0) {
      return between(lower.multiply(other.lower), upper.multiply(other.upper));
    }
    Real byLower = of(lower.multiply(other.lower)).hull(of(lower.multiply(other.upper)));
    Real all = byLower.hull(of(upper.multiply(other.lower))).hull(of(upper.multiply(other.upper)));
    return between(all.lower, all.upper);
  }

  public Real over(Real other) {
    if (other.lower.signum() <= 0 && other.upper.signum() >= 0) {
      throw new ArithmeticException("divides by 0");
    }
    return times(new Real(Fraction.ONE.divide(other.upper), Fraction.ONE.divide(other.lower)));
  }

  Real min(Real other) {
    return new Real(
        lower.compareTo(other.lower) <= 0 ? lower : other.lower,
        upper.compareTo(other.upper) <= 0 ? upper : other.upper);
  }

  Real max(Real other) {
    return negated().min(other.negated()).negated();
  }

  private Real hull(Real other) {
    return new Real(min(other).lower, max(other).upper);
  }

  Real abs() {
    return max(negated()).max(ZERO);
  }

  Real floor() {
    return new Real(floor(lower), floor(upper));
  }

  private static Fraction floor(Fraction value) {
    BigInteger rest = value.numerator().mod(value.denominator());
    return Fraction.of(value.numerator().subtract(rest).divide(value.denominator()));
  }

  Real ceil() {
    return negated().floor().negated();
  }

  /** Returns -1, 0 or 1. */
  int signum() {
    if (lower.signum() != upper.signum()) {
      throw new ArithmeticException("turns on two numbers that are too close to compare");
    }
    return lower.signum();
  }

  Real pow(Real exponent) {
    if (!exponent.isExact() || !exponent.lower.denominator().equals(BigInteger.ONE)) {
      return isZero() && exponent.signum() > 0 ? ZERO : log().times(exponent).exp();
    }
    BigInteger times = exponent.lower.numerator().abs();
    Real power = ONE;
    for (int bit = times.bitLength() - 1; bit >= 0; bit--) {
      power = times.testBit(bit) ? power.times(power).times(this) : power.times(power);
    }
    return exponent.signum() < 0 ? ONE.over(power) : power;
  }

  /** Near 0 this is 1 + expm1(x), so that 1 - exp(-x) keeps the digits of a small x. */
  Real exp() {
    return abs().upper.compareTo(Fraction.ONE) < 0
        ? ONE.plus(through(StrictMath::expm1))
        : through(StrictMath::exp).max(ZERO);
  }

  Real log() {
    return lower.doubleValue() > 0.5
        ? minus(ONE).through(StrictMath::log1p)
        : through(StrictMath::log);
  }

  /** Applies a function of StrictMath that is monotone where it is defined. */
  Real through(DoubleUnaryOperator function) {
    if (isZero() && function.applyAsDouble(0) == 0) {
      return ZERO;
    }
    return around(function.applyAsDouble(toDouble(lower, -1)))
        .hull(around(function.applyAsDouble(toDouble(upper, 1))));
  }

  /** Applies the sine or cosine, which move no faster than their argument. */
  Real throughWave(DoubleUnaryOperator function) {
    double near = lower.doubleValue();
    Fraction distance = minus(of(exactly(near))).abs().upper;
    return around(function.applyAsDouble(near))
        .plus(new Real(Fraction.ZERO.subtract(distance), distance));
  }

  private static double toDouble(Fraction value, int direction) {
    double nearest = value.doubleValue();
    if (Double.isFinite(nearest) && exactly(nearest).compareTo(value) * direction >= 0) {
      return nearest;
    }
    return direction < 0 ? Math.nextDown(nearest) : Math.nextUp(nearest);
  }

  static Real around(double value) {
    Fraction middle = exactly(value);
    Fraction error = exactly(ULPS * Math.ulp(value));
    return new Real(middle.subtract(error), middle.add(error));
  }

  private static Fraction exactly(double value) {
    if (!Double.isFinite(value)) {
      throw new ArithmeticException(Double.isNaN(value) ? "has no value here" : "is too large");
    }
    int shift = Math.getExponent(value) - FRACTION_BITS;
    BigInteger digits = BigInteger.valueOf((long) Math.scalb(value, -shift));
    return Fraction.of(
        digits.shiftLeft(Math.max(0, shift)), BigInteger.ONE.shiftLeft(Math.max(0, -shift)));
  }

  /** Returns about six digits, for a message. */
  @Override
  public String toString() {
    return upper.toBigDecimal(new MathContext(6, RoundingMode.UP)).toString();
  }
}
