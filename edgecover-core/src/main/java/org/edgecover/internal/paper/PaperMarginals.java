package org.edgecover.internal.paper;

/** Bounds on the probability that each of some edges is present, from 1 - P(G, e, L). */
public final class PaperMarginals {
  private final double[] absent;
  private final DecayBound bound;
  private final int depth;
  private final double error;

  /** Takes over the values of P(G, e, L), with NaN for each that the run did not finish. */
  PaperMarginals(double[] absent, DecayBound bound, int depth) {
    this.absent = absent;
    this.bound = bound;
    this.depth = depth;
    // ROUNDING has room for the three roundings between here and a bound.
    this.error = bound.error(depth) + DecayBound.ROUNDING;
  }

  public int size() {
    return absent.length;
  }

  public double lower(int index) {
    double least = bound.leastPresence();
    return isFinished(index) ? Math.max(least, estimate(index) - error) : least;
  }

  public double upper(int index) {
    return isFinished(index) ? Math.min(1, estimate(index) + error) : 1;
  }

  /** Returns 1 - P(G, e, L), or 1 - P(G, e, 0) for an edge that the run did not finish. */
  public double estimate(int index) {
    return 1 - (isFinished(index) ? absent[index] : bound.freeEdgeAbsence());
  }

  public int depth() {
    return depth;
  }

  /** Returns whether the run stopped before every edge was finished. */
  public boolean cutShort() {
    for (int index = 0; index < absent.length; index++) {
      if (!isFinished(index)) {
        return true;
      }
    }
    return false;
  }

  private boolean isFinished(int index) {
    return !Double.isNaN(absent[index]);
  }
}
