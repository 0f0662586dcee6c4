package org.edgecover.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IntervalTest {
  private static Interval between(String lower, String upper) {
    return Interval.of(new BigDecimal(lower), new BigDecimal(upper));
  }

  @Test
  void theEstimateIsWithinEpsilonOfBothEnds() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      BigDecimal lower = BigDecimal.valueOf(1 + random.nextInt(1 << 30), random.nextInt(9000));
      double gap = Math.pow(10, 2 - random.nextInt(16));
      BigDecimal upper = lower.add(lower.multiply(BigDecimal.valueOf(gap)));
      Interval interval = Interval.of(lower, upper);
      BigDecimal epsilon = new BigDecimal(interval.epsilon());
      assertThat(interval.estimate())
          .isBetween(upper.subtract(upper.multiply(epsilon)), lower.add(lower.multiply(epsilon)));
      assertThat(interval.epsilon()).isLessThan(1.001 * gap / (2 + gap));
    }
  }

  @Test
  void logarithmsAreRoundedOutward() {
    BigDecimal log10Of2 = new BigDecimal("0.30102999566398119521373889472449");
    for (int exponent : new int[] {0, 5, -400, 576_541}) {
      Interval point = between("2e" + exponent, "2e" + exponent);
      BigDecimal truth = log10Of2.add(BigDecimal.valueOf(exponent));
      assertThat(truth)
          .isStrictlyBetween(
              new BigDecimal(point.log10Lower()), new BigDecimal(point.log10Upper()));
      assertThat(point.log10Upper()).isCloseTo(point.log10Lower(), within(1e-9));
    }
  }

  @Test
  void containmentIsExact() {
    assertThat(between("0.3333", "0.3334").contains(Fraction.of(1, 3))).isTrue();
    assertThat(between("0", "0." + "3".repeat(60)).contains(Fraction.of(1, 3))).isFalse();
  }

  @Test
  void endsMustBeInOrderAndNotNegative() {
    assertThatIllegalArgumentException().isThrownBy(() -> between("2", "1"));
    assertThatIllegalArgumentException().isThrownBy(() -> between("-1", "1"));
  }
}
