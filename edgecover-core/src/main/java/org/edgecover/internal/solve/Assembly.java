package org.edgecover.internal.solve;

import java.util.List;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Tally;
import org.edgecover.internal.model.Power;

/** Turns bounds on Q for the open part of a problem into bounds on the whole answer. */
final class Assembly {
  private final Quantity quantity;

  /** With probabilities, the chance that the exact parts are covered. */
  private Chance known = Chance.CERTAIN;

  /** Without, what Q is multiplied by. */
  private Range scale = Range.ONE;

  /** Takes the exact factors, and the total weight of all subsets of the open problem. */
  Assembly(List<Power> exactFactors, List<Power> allSubsets, Quantity quantity) {
    this.quantity = quantity;
    if (quantity.isProbability()) {
      for (Power factor : exactFactors) {
        known = known.and(Chance.of(factor.base()).pow(factor.exponent()));
      }
    } else {
      // Z = Q · Π (present + absent).
      scale = product(exactFactors).times(product(allSubsets));
    }
  }

  static Range product(List<Power> factors) {
    Range product = Range.ONE;
    for (Power factor : factors) {
      product = product.times(Range.of(factor.base()).pow(factor.exponent()));
    }
    return product;
  }

  /** Returns about ln(upper / lower) of the answer. */
  double spread(Chance covered) {
    return quantity.isProbability()
        ? quantity.spread(known.and(covered))
        : scale.times(covered.success()).spread();
  }

  Tally tally(Chance covered) {
    return quantity.isProbability()
        ? quantity.tally(known.and(covered))
        : Tally.between(scale.times(covered.success()).toInterval());
  }
}
