package org.edgecover.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** An immutable, exact rational number, in lowest terms with a positive denominator. */
public final class Fraction implements Comparable<Fraction> {
  /** The number 0. */
  public static final Fraction ZERO = new Fraction(BigInteger.ZERO, BigInteger.ONE);

  /** The number 1. */
  public static final Fraction ONE = new Fraction(BigInteger.ONE, BigInteger.ONE);

  private static final int MAX_TEXT_LENGTH = 2000;
  private static final int MAX_EXPONENT = 5000;

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Fraction(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** Returns the integer as a fraction. */
  public static Fraction of(long value) {
    return of(BigInteger.valueOf(value));
  }

  /** Returns the integer as a fraction. */
  public static Fraction of(BigInteger value) {
    return new Fraction(value, BigInteger.ONE);
  }

  /** Returns the quotient, or throws {@link ArithmeticException} for a denominator of 0. */
  public static Fraction of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** Returns the quotient, or throws {@link ArithmeticException} for a denominator of 0. */
  public static Fraction of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("the denominator is 0");
    }
    if (denominator.equals(BigInteger.ONE)) {
      return of(numerator);
    }
    BigInteger common = Gcd.of(numerator, denominator);
    if (denominator.signum() < 0) {
      common = common.negate();
    }
    return new Fraction(numerator.divide(common), denominator.divide(common));
  }

  /** Returns the decimal's exact value. For a literal such as 0.9, use {@link #parse}. */
  public static Fraction of(BigDecimal value) {
    return value.scale() <= 0
        ? of(value.toBigIntegerExact())
        : of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  /**
   * Reads a decimal or a quotient of two, exactly: {@code 0.5}, {@code 5e-1} and {@code 1/2} are
   * the same number.
   *
   * @throws NumberFormatException if the text is anything else, is longer than 2,000 characters, or
   *     has a power of ten beyond ±5,000
   */
  public static Fraction parse(String text) {
    if (text.length() > MAX_TEXT_LENGTH) {
      throw new NumberFormatException("a number may have " + MAX_TEXT_LENGTH + " characters");
    }
    int slash = text.indexOf('/');
    if (slash < 0) {
      return parseDecimal(text, text);
    }
    Fraction divisor = parseDecimal(text.substring(slash + 1), text);
    if (divisor.signum() == 0) {
      throw new NumberFormatException("'" + text + "' divides by 0");
    }
    return parseDecimal(text.substring(0, slash), text).divide(divisor);
  }

  private static Fraction parseDecimal(String part, String text) {
    BigDecimal value;
    try {
      value = new BigDecimal(part.strip());
    } catch (NumberFormatException e) {
      throw new NumberFormatException("'" + text + "' is not a number such as 0.5, 5e-1 or 1/2");
    }
    if (Math.abs(value.precision() - 1L - value.scale()) > MAX_EXPONENT) {
      throw new NumberFormatException("'" + text + "' has an exponent beyond " + MAX_EXPONENT);
    }
    return of(value);
  }

  /** Returns the numerator, which carries the sign. */
  public BigInteger numerator() {
    return numerator;
  }

  /** Returns the denominator, which is 1 for an integer. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns -1, 0 or 1 as this is negative, zero or positive. */
  public int signum() {
    return numerator.signum();
  }

  /** Returns the exact sum. */
  public Fraction add(Fraction other) {
    // Only a factor of both denominators can cancel, so no gcd is taken of the long products.
    BigInteger shared = Gcd.of(denominator, other.denominator);
    BigInteger own = denominator.divide(shared);
    BigInteger sum =
        numerator.multiply(other.denominator.divide(shared)).add(other.numerator.multiply(own));
    BigInteger common = Gcd.of(sum, shared);
    return new Fraction(sum.divide(common), own.multiply(other.denominator.divide(common)));
  }

  /** Returns the exact difference. */
  public Fraction subtract(Fraction other) {
    return add(new Fraction(other.numerator.negate(), other.denominator));
  }

  /** Returns the exact product. */
  public Fraction multiply(Fraction other) {
    BigInteger first = Gcd.of(numerator, other.denominator);
    BigInteger second = Gcd.of(other.numerator, denominator);
    return new Fraction(
        numerator.divide(first).multiply(other.numerator.divide(second)),
        denominator.divide(second).multiply(other.denominator.divide(first)));
  }

  /** Returns the exact quotient, or throws {@link ArithmeticException} for a divisor of 0. */
  public Fraction divide(Fraction other) {
    if (other.signum() == 0) {
      throw new ArithmeticException("the divisor is 0");
    }
    BigInteger top = other.signum() < 0 ? other.denominator.negate() : other.denominator;
    return multiply(new Fraction(top, other.numerator.abs()));
  }

  /** Returns this number to a power, or throws {@link ArithmeticException} for a negative one. */
  public Fraction pow(int exponent) {
    return new Fraction(numerator.pow(exponent), denominator.pow(exponent));
  }

  /** Returns this number, rounded as the context says. */
  public BigDecimal toBigDecimal(MathContext context) {
    return denominator.equals(BigInteger.ONE)
        ? new BigDecimal(numerator).round(context)
        : new BigDecimal(numerator).divide(new BigDecimal(denominator), context);
  }

  /** Returns the nearest double, which is infinite or 0 for a number beyond their range. */
  public double doubleValue() {
    // A quotient of 56 or 57 bits, or fewer for a subnormal, whose last bit marks a remainder.
    int shift = Math.min(1077, 56 + denominator.bitLength() - numerator.abs().bitLength());
    BigInteger[] division =
        numerator
            .abs()
            .shiftLeft(Math.max(0, shift))
            .divideAndRemainder(denominator.shiftLeft(Math.max(0, -shift)));
    long quotient = division[0].longValue() | division[1].signum();
    int dropped = Math.max(3, division[0].bitLength() - 53);
    long nearestEven = (quotient + (1 << (dropped - 1)) - 1 + (quotient >> dropped & 1)) >> dropped;
    return signum() * Math.scalb((double) nearestEven, dropped - shift);
  }

  @Override
  public int compareTo(Fraction other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fraction that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 1_000_003 * numerator.hashCode() + denominator.hashCode();
  }

  /** Returns all the digits of an integer, or {@code a/b}. */
  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }
}
