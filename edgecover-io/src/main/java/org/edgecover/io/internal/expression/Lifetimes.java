package org.edgecover.io.internal.expression;

import static org.edgecover.io.internal.expression.Real.ONE;

/** The probability that a component is down at time t, by the Open-PSA format's built-in laws. */
final class Lifetimes {
  private Lifetimes() {}

  /** Returns 1 - exp(-λt). */
  static Real exponential(Real rate, Real time) {
    return ONE.minus(rate.times(time).negated().exp());
  }

  /** Returns γ + (λ / (λ + μ) - γ)(1 - exp(-(λ + μ)t)), with failure on demand and repair. */
  static Real repairable(Real onDemand, Real rate, Real repair, Real time) {
    Real both = rate.plus(repair);
    return both.isZero()
        ? onDemand
        : onDemand.plus(rate.over(both).minus(onDemand).times(exponential(both, time)));
  }

  /** Returns 1 - exp(-((t - t₀) / α)^β). */
  static Real weibull(Real scale, Real shape, Real shift, Real time) {
    Real age = time.minus(shift).max(Real.ZERO);
    return exponential(age.over(scale).pow(shape), ONE);
  }

  /** Tests are at θ, θ + τ, ..., and mend it at once. One at t itself has not yet happened. */
  static Real tested(Real rate, Real period, Real first, Real time) {
    if (time.minus(first).signum() <= 0) {
      return exponential(rate, time);
    }
    return exponential(rate, time.minus(first).minus(periods(period, first, time).times(period)));
  }

  /**
   * As above, but a test only starts a repair of rate μ. If a share u is down at a test, then 1 -
   * exp(-λs) + u·c(s) is down a time s later, and whole periods give a geometric series.
   */
  static Real testedAndRepaired(Real rate, Real repair, Real period, Real first, Real time) {
    if (time.minus(first).signum() <= 0 || repair.isZero()) {
      return exponential(rate, time);
    }
    Real periods = periods(period, first, time);
    Real carried = carried(rate, repair, period);
    Real steady = exponential(rate, period).over(ONE.minus(carried));
    Real fading = carried.pow(periods);
    Real atTest = exponential(rate, first).times(fading).plus(steady.times(ONE.minus(fading)));
    Real since = time.minus(first).minus(periods.times(period));
    return exponential(rate, since).plus(atTest.times(carried(rate, repair, since)));
  }

  /** Returns c(s): the chance of being up after s if up at first, less that if in repair. */
  private static Real carried(Real rate, Real repair, Real time) {
    Real survives = rate.times(time).negated().exp();
    Real difference = repair.minus(rate);
    Real mended =
        difference.isZero()
            ? repair.times(time).times(survives)
            : repair.over(difference).times(survives.minus(repair.times(time).negated().exp()));
    return survives.minus(mended);
  }

  /** Returns the number of whole periods between the first test and the last one before t. */
  private static Real periods(Real period, Real first, Real time) {
    Real periods = time.minus(first).over(period).ceil().minus(ONE);
    if (!periods.isExact()) {
      throw new ArithmeticException("has a test too close to the mission time to tell the order");
    }
    return periods;
  }
}
