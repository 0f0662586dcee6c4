package org.edgecover.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Tally;
import org.edgecover.internal.exact.arithmetic.Products;
import org.edgecover.internal.model.Power;
import org.edgecover.number.Fraction;
import org.jspecify.annotations.Nullable;

/** What the caller wants to know of an instance's count Z. */
public final class Quantity {
  /** Z itself. */
  public static final Quantity COUNT = new Quantity(false, null);

  /** Z and 1 - Z, where the weights are probabilities. */
  public static final Quantity PROBABILITY = new Quantity(true, null);

  private final boolean isProbability;
  private final @Nullable List<Power> failureScale;
  private final Range scaleBounds;

  private Quantity(boolean isProbability, @Nullable List<Power> failureScale) {
    this.isProbability = isProbability;
    this.failureScale = failureScale;
    scaleBounds = Assembly.product(scale());
  }

  /** Returns (1 - Z) times these factors, where the weights are probabilities. */
  public static Quantity failure(List<Power> scale) {
    return new Quantity(true, scale);
  }

  /** Returns whether Z is a probability, whose complement must keep its relative precision. */
  boolean isProbability() {
    return isProbability;
  }

  /** Returns the factors by which an exact answer is multiplied. */
  List<Power> scale() {
    return failureScale == null ? List.of() : failureScale;
  }

  /** Returns the answer for a known Z. */
  public Tally exactly(Fraction count) {
    if (failureScale == null) {
      return Tally.exactly(count, isProbability);
    }
    List<Fraction> factors = new ArrayList<>(List.of(Fraction.ONE.subtract(count)));
    failureScale.forEach(power -> factors.add(power.value()));
    return Tally.exactly(Products.of(factors), false);
  }

  /** Returns the answer for bounds on a probability Z. */
  Tally tally(Chance chance) {
    return failureScale == null
        ? Tally.of(chance)
        : Tally.between(scaleBounds.times(chance.tightened().failure()).toInterval());
  }

  /** Returns about ln(upper / lower) of {@link #tally}. */
  double spread(Chance chance) {
    Chance tight = chance.tightened();
    double ofFailure = scaleBounds.times(tight.failure()).spread();
    return failureScale == null ? Math.max(tight.success().spread(), ofFailure) : ofFailure;
  }
}
