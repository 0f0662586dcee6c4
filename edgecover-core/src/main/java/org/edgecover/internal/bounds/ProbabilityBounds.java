package org.edgecover.internal.bounds;

import java.util.Arrays;

/** A numbered list of probabilities, each with bounds that start at 0 and 1 and only narrow. */
public final class ProbabilityBounds {
  /** Doubles keep no relative precision far below this, so such a probability has no error. */
  public static final double NEGLIGIBLE = 1e-300;

  private final boolean isRelative;
  private final double[] lower;
  private final double[] upper;
  private final double[] estimate;

  /** Its errors are absolute. */
  public ProbabilityBounds(int size) {
    this(size, false);
  }

  public ProbabilityBounds(int size, boolean isRelative) {
    this.isRelative = isRelative;
    lower = new double[size];
    upper = new double[size];
    estimate = new double[size];
    Arrays.fill(upper, 1);
    Arrays.fill(estimate, 0.5);
  }

  /** Takes in more bounds on one probability, and estimates it with the least error. */
  public void narrow(int i, double least, double greatest) {
    lower[i] = Math.max(lower[i], least);
    upper[i] = Math.min(upper[i], greatest);
    estimate[i] = (lower[i] + upper[i]) / 2;
    if (isRelative && lower[i] > 0) {
      estimate[i] = Math.min(upper[i], lower[i] * (upper[i] / estimate[i]));
    }
  }

  /** Takes in more bounds on all the probabilities. */
  public void narrow(ProbabilityBounds other) {
    for (int i = 0; i < size() && other != this; i++) {
      narrow(i, other.lower[i], other.upper[i]);
    }
  }

  public void setEstimate(int i, double value) {
    estimate[i] = value;
  }

  public int size() {
    return lower.length;
  }

  public double lower(int i) {
    return lower[i];
  }

  public double upper(int i) {
    return upper[i];
  }

  public double estimate(int i) {
    return estimate[i];
  }

  /**
   * Returns at least the distance from the estimate to either bound, or its share of that bound.
   */
  public double error(int i) {
    if (isRelative) {
      double share = Math.max(estimate[i] / lower[i] - 1, 1 - estimate[i] / upper[i]) + 0x1p-50;
      return upper[i] <= NEGLIGIBLE ? 0 : Math.min(1, share);
    }
    double distance = Math.max(upper[i] - estimate[i], estimate[i] - lower[i]);
    return distance == 0 ? 0 : Math.nextUp(distance);
  }

  /** Returns the largest error of all. */
  public double error() {
    double worst = 0;
    for (int i = 0; i < size(); i++) {
      worst = Math.max(worst, error(i));
    }
    return worst;
  }
}
