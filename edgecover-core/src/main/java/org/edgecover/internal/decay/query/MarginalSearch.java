package org.edgecover.internal.decay.query;

import org.edgecover.internal.decay.pass.DecayModel;
import org.edgecover.internal.decay.pass.MarginalModel;
import org.edgecover.internal.decay.pass.WorkMeter;
import org.edgecover.internal.schedule.Measurement;
import org.edgecover.internal.schedule.Trend;

/**
 * Narrows one hard marginal in measured steps, so that its {@link Trend} can tell whether that will
 * end. No step costs more than some times those before it.
 */
final class MarginalSearch {
  private static final double LEAST_ALLOWANCE = 1e6;

  /** A step that costs this many times its forecast is broken off. */
  private static final double OVERRUN = 6;

  private final MarginalModel.Marginal marginal;
  private final WorkMeter meter;
  private final Trend trend = new Trend(DecayModel.FIRST_THRESHOLD);
  private double spent;
  private double lower;
  private double upper = 1;

  MarginalSearch(MarginalModel.Marginal marginal, WorkMeter meter) {
    this.marginal = marginal;
    this.meter = meter;
  }

  /** Takes one step towards bounds this far apart, of at most about this many operations. */
  void step(double width, double most) {
    double threshold = trend.next(0.8 * width);
    double expected = trend.isEmpty() ? spent : OVERRUN * trend.at(threshold).operations();
    double allowance = Math.min(most, Math.max(LEAST_ALLOWANCE, expected));
    long before = meter.operations();
    meter.allow(allowance);
    marginal.enclose(threshold);
    double operations = 1.0 + (double) (meter.operations() - before);
    spent += operations;
    lower = Math.max(lower, marginal.lower());
    upper = Math.min(upper, marginal.upper());
    if (operations < allowance || threshold >= 1 / Trend.FINEST_THRESHOLD) {
      trend.add(new Measurement(threshold, width(), operations));
    } else {
      trend.addOverrun(threshold, allowance);
    }
  }

  double lower() {
    return lower;
  }

  double upper() {
    return upper;
  }

  double width() {
    return upper - lower;
  }

  double spent() {
    return spent;
  }

  /** Tells whether only rounding is left of the width. */
  boolean isStuck() {
    return !trend.isEmpty() && trend.isStuck();
  }

  /** Returns the operations of the step that will reach this width, or else be the last. */
  double forecast(double width) {
    return trend.isEmpty() || trend.isStuck() ? spent : trend.forecast(width);
  }
}
