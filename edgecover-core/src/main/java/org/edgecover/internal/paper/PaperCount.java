package org.edgecover.internal.paper;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.IntToDoubleFunction;
import org.edgecover.number.Fraction;
import org.edgecover.number.Interval;

/**
 * Z(G, L) with proved bounds on Z(G). When the run is complete and the theorem's ε is below 1, the
 * estimate is the harmonic mean of the bounds, up to rounding.
 */
public record PaperCount(Interval bounds, BigDecimal estimate, int depth, boolean cutShort) {
  private static final MathContext UP = new MathContext(24, RoundingMode.CEILING);
  private static final MathContext DOWN = new MathContext(24, RoundingMode.FLOOR);
  private static final MathContext NEAREST = new MathContext(24, RoundingMode.HALF_EVEN);

  /** Returns w^m / Π (1 - P(G_i, e_i, L)), where w is the weight of a present edge. */
  static PaperCount of(PaperMarginals factors, Fraction present, double theoremsEpsilon) {
    BigDecimal estimate = quotient(present, factors.size(), factors::estimate, NEAREST);
    // These hold factor by factor, so they alone make the interval sound.
    BigDecimal lower = quotient(present, factors.size(), factors::upper, DOWN);
    BigDecimal upper = quotient(present, factors.size(), factors::lower, UP);
    boolean cutShort = factors.cutShort();
    if (!cutShort && theoremsEpsilon < 1) {
      // The theorem's 1 - ε ≤ Z(G, L) / Z(G) ≤ 1 + ε is wider, unless rounding dominates.
      // A hair less keeps the printed error within an ε that is exactly 6m / 2^L.
      BigDecimal epsilon = new BigDecimal(theoremsEpsilon * (1 - 0x1p-20));
      lower = lower.min(estimate.divide(BigDecimal.ONE.add(epsilon), DOWN));
      upper = upper.max(estimate.divide(BigDecimal.ONE.subtract(epsilon), UP));
    }
    return new PaperCount(
        Interval.of(lower, upper), estimate.max(lower).min(upper), factors.depth(), cutShort);
  }

  /** Returns weight^count over the product of divisors in [1/4, 1], rounding every step one way. */
  private static BigDecimal quotient(
      Fraction weight, int count, IntToDoubleFunction divisors, MathContext rounding) {
    BigDecimal result = power(weight.toBigDecimal(rounding), count, rounding);
    double part = 1;
    for (int i = 0; i < count; i++) {
      part /= divisors.applyAsDouble(i);
      part =
          switch (rounding.getRoundingMode()) {
            case CEILING -> Math.nextUp(part);
            case FLOOR -> Math.nextDown(part);
            default -> part;
          };
      if (part > 0x1p500) {
        result = result.multiply(new BigDecimal(part), rounding);
        part = 1;
      }
    }
    return result.multiply(new BigDecimal(part), rounding);
  }

  private static BigDecimal power(BigDecimal base, int exponent, MathContext rounding) {
    if (exponent == 0) {
      return BigDecimal.ONE;
    }
    BigDecimal root = power(base, exponent / 2, rounding);
    BigDecimal square = root.multiply(root, rounding);
    return exponent % 2 == 0 ? square : square.multiply(base, rounding);
  }
}
