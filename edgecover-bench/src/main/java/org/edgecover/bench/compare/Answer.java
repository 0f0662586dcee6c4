package org.edgecover.bench.compare;

import java.math.BigDecimal;
import org.edgecover.number.Interval;
import org.jspecify.annotations.Nullable;

/**
 * What a counter claims. Both logarithms are minus infinity for a count of 0.
 *
 * @param exact all the digits, or {@code a/b}, if it gave them
 */
record Answer(double log10Lower, double log10Upper, @Nullable String exact) {
  /** Other counters do not control their rounding, so a logarithm may be off by this share. */
  private static final double ROUNDING = 1e-12;

  Answer {
    if (!(log10Lower <= log10Upper)) {
      throw new IllegalArgumentException("not an interval: " + log10Lower + " to " + log10Upper);
    }
  }

  static Answer exactly(BigDecimal count) {
    Interval point = Interval.of(count, count);
    return new Answer(point.log10Lower(), point.log10Upper(), count.toPlainString());
  }

  /** Returns the counts that the estimate is within a factor 1 ± epsilon of. */
  static Answer about(BigDecimal estimate, double epsilon) {
    Interval point = Interval.of(estimate, estimate);
    return new Answer(
        point.log10Lower() - Math.log10(1 + epsilon),
        point.log10Upper() - Math.log10(1 - epsilon),
        null);
  }

  boolean agreesWith(Answer other) {
    if (exact != null && other.exact != null) {
      return exact.equals(other.exact);
    }
    return log10Lower <= other.log10Upper + other.slack()
        && other.log10Lower <= log10Upper + slack();
  }

  /** Returns (upper - lower) / (upper + lower), the error of the best estimate. */
  double epsilon() {
    return epsilonOf(log10Width());
  }

  boolean isWithin(double epsilon) {
    return epsilonOf(log10Width() - slack()) <= epsilon;
  }

  private double log10Width() {
    return log10Lower == log10Upper ? 0 : log10Upper - log10Lower;
  }

  private static double epsilonOf(double log10Width) {
    return Math.tanh(log10Width * Math.log(10) / 2);
  }

  private double slack() {
    return Double.isFinite(log10Upper) ? ROUNDING * Math.max(1, Math.abs(log10Upper)) : 0;
  }

  @Override
  public String toString() {
    return exact != null ? "exactly " + exact : "10^" + log10Lower + " to 10^" + log10Upper;
  }
}
