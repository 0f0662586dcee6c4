package org.edgecover.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.edgecover.Marginal;
import org.edgecover.number.Fraction;
import org.edgecover.number.Interval;

/** Assertions that bounds hold the truth, compared exactly, and are narrow. */
public final class Enclosures {
  private Enclosures() {}

  public static void assertEncloses(Interval bounds, Fraction truth, double epsilon, Object what) {
    assertThat(bounds.contains(truth)).as("%s: %s holds the truth", what, bounds).isTrue();
    assertThat(bounds.epsilon()).as("%s: error of %s", what, bounds).isLessThanOrEqualTo(epsilon);
  }

  public static void assertEncloses(Marginal bounds, Fraction truth, double epsilon, Object what) {
    assertThat(truth)
        .as("%s: %s", what, bounds)
        .isBetween(
            Fraction.of(new BigDecimal(bounds.lower())),
            Fraction.of(new BigDecimal(bounds.upper())));
    assertThat(bounds.upper() - bounds.lower())
        .as("%s: width of %s", what, bounds)
        .isLessThanOrEqualTo(2 * epsilon);
  }
}
