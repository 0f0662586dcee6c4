package org.edgecover.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Tally;
import org.edgecover.internal.engine.Engines;
import org.edgecover.internal.exact.Feasibility;
import org.edgecover.internal.exact.arithmetic.Costs;
import org.edgecover.internal.exact.arithmetic.Products;
import org.edgecover.internal.model.Power;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;

/**
 * The last step of an exact count: the product of its parts. With many parts or long weights that
 * can cost far more than counting them did, so it is priced and can be stopped like other work.
 */
final class ExactProduct {
  /** Up to a second or so, a user would rather have the exact count than bounds. */
  private static final double MOST_UNASKED = 2e9;

  /** Where rounding would miss ε, the exact product may take a minute or two. */
  private static final double MOST_FOR_PRECISION = 1e11;

  private static final double LONG_TO_ROUND = 1e6;

  private ExactProduct() {}

  /** Returns the exact answer, or else bounds that only rounding keeps apart. */
  static Solution<Tally> of(
      List<Power> factors, Quantity quantity, Engines engines, double epsilon, Run run) {
    for (Power factor : factors) {
      if (factor.base().signum() == 0) {
        return Solution.exactly(quantity.exactly(Fraction.ZERO));
      }
    }
    double operations = operations(factors) + operations(quantity.scale());
    if (engines != Engines.EXACT && operations > MOST_UNASKED) {
      Tally bounds = bounds(factors, quantity);
      if (bounds.error() <= epsilon || operations > MOST_FOR_PRECISION) {
        return Solution.rounded(bounds, null);
      }
    }
    try {
      // It runs on one thread, and the rule supposes that all of them help.
      Feasibility.require(operations * run.threads(), 0, 0, run);
      return Solution.exactly(run.await(operations, () -> exactly(factors, quantity, operations)));
    } catch (LimitReached reached) {
      return Solution.rounded(bounds(factors, quantity), engines == Engines.EXACT ? reached : null);
    }
  }

  /** Returns the work of multiplying the factors, cancelling, and spelling the result. */
  private static double operations(List<Power> factors) {
    double above = 0;
    double below = 0;
    for (Power factor : factors) {
      above += (factor.base().numerator().bitLength() - 0.5) * factor.exponent();
      below += (factor.base().denominator().bitLength() - 1.0) * factor.exponent();
    }
    double longer = Math.max(above, below);
    double shorter = Math.max(0, Math.min(above, below));
    double cancelling = factors.size() > 1 ? 20 * Costs.multiply(shorter, shorter) : 0;
    return 3 * Costs.multiply(longer, longer) + cancelling;
  }

  private static Tally exactly(List<Power> factors, Quantity quantity, double operations) {
    List<Fraction> values = new ArrayList<>(factors.size());
    factors.forEach(factor -> values.add(factor.value()));
    Tally tally = quantity.exactly(Products.of(values));
    if (operations > LONG_TO_ROUND) {
      // The bounds are found on first use, which should be here, where a stop does not wait for it.
      tally.bounds();
    }
    return tally;
  }

  private static Tally bounds(List<Power> factors, Quantity quantity) {
    return new Assembly(factors, List.of(), quantity).tally(Chance.CERTAIN);
  }
}
