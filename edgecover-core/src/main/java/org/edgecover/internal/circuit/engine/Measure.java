package org.edgecover.internal.circuit.engine;

import org.edgecover.internal.bounds.ProbabilityBounds;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;

/** Bounds on a number of either sign, as doubles that may be infinite. */
public record Measure(double lower, double upper) {
  public static final Measure ONE = new Measure(1, 1);
  public static final Measure INFINITE =
      new Measure(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  public static Measure of(Range range) {
    return new Measure(toDouble(range.lower(), false), toDouble(range.upper(), true));
  }

  static Measure of(Signed signed) {
    Measure positive = of(signed.positive());
    Measure negative = of(signed.negative());
    // One term of each difference is 0, so neither is rounded.
    return new Measure(positive.lower - negative.upper, positive.upper - negative.lower);
  }

  private static double toDouble(Scaled value, boolean up) {
    if (value.exponent() > Double.MAX_EXPONENT) {
      return up ? Double.POSITIVE_INFINITY : Double.MAX_VALUE;
    }
    return value.toDouble(up);
  }

  public Measure intersect(Measure other) {
    return new Measure(Math.max(lower, other.lower), Math.min(upper, other.upper));
  }

  /** Returns the number of least relative error, or the bound nearest 0 if there is none such. */
  public double estimate() {
    if (lower <= 0 && upper >= 0) {
      return 0;
    }
    double small = Math.min(Math.abs(lower), Math.abs(upper));
    double large = Math.max(Math.abs(lower), Math.abs(upper));
    double mean = Double.isInfinite(large) ? small : small * (2 / (1 + small / large));
    return Math.copySign(Math.min(large, mean), lower);
  }

  /** Returns at least the estimate's relative error; 0 for a number beyond the range of doubles. */
  public double error() {
    double small = Math.min(Math.abs(lower), Math.abs(upper));
    double large = Math.max(Math.abs(lower), Math.abs(upper));
    if (lower == upper || large <= ProbabilityBounds.NEGLIGIBLE || lower == Double.MAX_VALUE) {
      return 0;
    }
    return lower < 0 && upper > 0
        ? 1
        : Math.min(1, (1 - small / large) / (1 + small / large) + 0x1p-50);
  }
}
