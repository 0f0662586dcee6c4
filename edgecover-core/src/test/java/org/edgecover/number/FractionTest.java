package org.edgecover.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FractionTest {
  @Test
  void arithmeticGivesTheSchoolbookValuesInLowestTerms() {
    Random random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      long a = random.nextInt(61) - 30;
      long b = (1 + random.nextInt(30)) * (random.nextBoolean() ? 1L : -1L);
      long c = random.nextInt(61) - 30;
      long d = 1 + random.nextInt(30);
      Fraction x = Fraction.of(a, b);
      Fraction y = Fraction.of(c, d);
      assertIs(x.add(y), a * d + c * b, b * d);
      assertIs(x.subtract(y), a * d - c * b, b * d);
      assertIs(x.multiply(y), a * c, b * d);
      assertIs(x.pow(3), a * a * a, b * b * b);
      if (c != 0) {
        assertIs(x.divide(y), a * d, b * c);
      }
      assertThat(x.compareTo(y)).isEqualTo(Long.signum((a * d - c * b) * b));
    }
  }

  @Test
  void hugeValuesAreReduced() {
    BigInteger common = new BigInteger(30_000, new Random(2));
    BigInteger top = BigInteger.valueOf(17).pow(5_000);
    BigInteger bottom = BigInteger.valueOf(21).pow(5_000);
    Fraction quotient = Fraction.of(top.multiply(common), bottom.multiply(common));
    assertThat(quotient).isEqualTo(Fraction.of(17, 21).pow(5_000));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.5", ".50", "5e-1", "+5E-1", "1/2", " 1.5 / 3 ", "-1/-2"})
  void readsEverySpellingOfAHalf(String text) {
    assertThat(Fraction.parse(text))
        .isEqualTo(Fraction.of(1, 2))
        .hasSameHashCodeAs(Fraction.of(2, 4))
        .hasToString("1/2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "half", "1/", "/2", "1/0", "1/2/3", "0x10", "NaN", "1e5001", "1e-5001"})
  void refusesWhatIsNotANumber(String text) {
    assertThatThrownBy(() -> Fraction.parse(text))
        .isInstanceOf(NumberFormatException.class)
        .hasMessageContaining("'" + text + "'");
  }

  @Test
  void refusesToDivideByZero() {
    assertThatThrownBy(() -> Fraction.of(1, 0)).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Fraction.ONE.divide(Fraction.ZERO))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void convertsDecimals() {
    assertThat(Fraction.of(new BigDecimal("1.2e3"))).hasToString("1200");
    assertThat(Fraction.of(2, 3).toBigDecimal(new MathContext(3, RoundingMode.FLOOR)))
        .isEqualTo("0.666");
  }

  @Test
  void convertsToTheNearestDouble() {
    Random random = new Random(3);
    for (int exponent = -345; exponent < 310; exponent++) {
      String text = random.nextLong() + "e" + exponent;
      assertThat(Fraction.parse(text).doubleValue()).isEqualTo(Double.parseDouble(text));
    }
    for (long tie = 1L << 53; tie < (1L << 53) + 8; tie++) {
      assertThat(Fraction.of(tie).doubleValue()).isEqualTo((double) tie);
    }
    assertThat(Fraction.ZERO.doubleValue()).isZero();
  }

  private static void assertIs(Fraction value, long numerator, long denominator) {
    assertThat(value.numerator().longValueExact() * denominator)
        .isEqualTo(value.denominator().longValueExact() * numerator);
    assertThat(value.denominator()).isPositive();
    assertThat(value.numerator().gcd(value.denominator())).isOne();
  }
}
