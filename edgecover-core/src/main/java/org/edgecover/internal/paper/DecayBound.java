package org.edgecover.internal.paper;

import java.math.MathContext;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.WeightTable;
import org.edgecover.number.Fraction;

/**
 * The correlation decay theorem for one λ above 4/9: |P(G, e, L) - P(G, e)| ≤ C·q·ρ^L, where q = 1
 * / (1 + λ). At λ = 1 that is the paper's 3·2^-(L+1). Immutable.
 */
public final class DecayBound {
  /** At this depth the bound is below 2^-66 for every λ, so a deeper tree changes nothing. */
  static final int MAX_DEPTH = 200;

  /** The most by which a computed P(G, e, L) differs from its value in exact arithmetic. */
  static final double ROUNDING = 0x1p-43;

  /** An error that is lost in {@link #ROUNDING}, so another level gains nothing. */
  private static final double NEGLIGIBLE = 0x1p-50;

  private static final Fraction LEAST_LAMBDA = Fraction.of(4, 9);

  private final double lambda;
  private final double qLower;
  private final double qUpper;
  private final double rho;
  private final double constant;

  private DecayBound(Fraction exactLambda) {
    lambda = nearest(exactLambda);
    if (exactLambda.equals(Fraction.ONE)) {
      qLower = 0.5;
      qUpper = 0.5;
      rho = 0.5;
      constant = 3;
      return;
    }
    double q = nearest(Fraction.ONE.divide(Fraction.ONE.add(exactLambda)));
    qLower = Math.max(0, Math.nextDown(q));
    qUpper = Math.nextUp(q);
    q = qUpper;
    // Both formulas rise with q, and this covers their own rounding and that of MAX_DEPTH powers.
    double margin = 1 + 0x1p-44;
    rho = margin * Math.max(q, q / ((1 - q) * (1 + q) * (1 + q)));
    double kappa = Math.max(1, Math.max(2 * q, 3 * q * q));
    constant = margin * Math.max(1, 3 * kappa * q / (1 - q));
  }

  /**
   * Returns the bound for these weights.
   *
   * @throws IllegalArgumentException unless all edges have one λ, above 4/9
   */
  public static DecayBound of(WeightTable weights) {
    if (!weights.isUniform()) {
      throw refusal("the same weight on every edge");
    }
    EdgeWeight weight = weights.ofKind(0);
    if (weight.absent().signum() == 0) {
      throw refusal("a probability below 1");
    }
    Fraction lambda = weight.present().divide(weight.absent());
    if (lambda.compareTo(LEAST_LAMBDA) <= 0) {
      throw refusal("a lambda above 4/9, or a probability above 4/13");
    }
    return new DecayBound(lambda);
  }

  private static IllegalArgumentException refusal(String need) {
    return new IllegalArgumentException(
        "the paper's algorithm needs " + need + "; --method decay takes any weights");
  }

  private static double nearest(Fraction value) {
    return value.toBigDecimal(MathContext.DECIMAL128).doubleValue();
  }

  /** Returns the most by which P(G, e, L) in exact arithmetic differs from P(G, e). */
  public double error(int depth) {
    double error = constant * qUpper;
    for (int level = 0; level < Math.min(depth, MAX_DEPTH); level++) {
      error *= rho;
    }
    return Math.max(error, Double.MIN_NORMAL);
  }

  /**
   * Returns the least depth at which every computed P(G, e, L) is within ε, or else the last useful
   * one.
   */
  int depthForMarginals(double epsilon) {
    return leastDepth(epsilon - 2 * ROUNDING);
  }

  /** Returns the theorem's depth for Z(G, L), which is ⌈log2(6m / ε)⌉ at λ = 1. */
  public int depthForCount(int edgeCount, double epsilon) {
    return leastDepth(epsilon * (1 - qUpper) / (2.0 * edgeCount));
  }

  /** Returns the ε for which this is the theorem's depth: 6m / 2^L at λ = 1. */
  double countError(int edgeCount, int depth) {
    return 2.0 * edgeCount * error(depth) / (1 - qUpper);
  }

  private int leastDepth(double error) {
    int depth = 0;
    while (error(depth) > Math.max(error, NEGLIGIBLE)) {
      depth++;
    }
    return depth;
  }

  /** Returns λ, rounded. It is infinite beyond the doubles. */
  double lambda() {
    return lambda;
  }

  /** Returns q, rounded down. */
  double freeEdgeAbsence() {
    return qLower;
  }

  /** Returns at most 1 - q, and so at most any edge's probability of being in a cover. */
  double leastPresence() {
    return Math.nextDown(1 - qUpper);
  }
}
