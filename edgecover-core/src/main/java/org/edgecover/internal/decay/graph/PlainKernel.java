package org.edgecover.internal.decay.graph;

import org.edgecover.internal.decay.pass.WorkMeter;

/**
 * The recursion for plain counting. With k undeleted edges at v, and g(r) = (1 - r) / (1 - r/2),
 *
 * <pre>r(v) = 2^-k · Π g(r(w))</pre>
 *
 * over v's live neighbours w, deleting each edge before its turn. The function g falls, so upper
 * bounds below give a lower bound above. docs/algorithm.md has the proofs.
 */
final class PlainKernel extends DegreeKernel {
  /**
   * Bounds the relative rounding error of one root's 1 - r, with its multiplication into a product:
   * 11 · 2^-53. The recursion contracts rounding errors as it does all others, so depth adds none.
   */
  static final double FACTOR_ERROR = 12 * 0x1p-53;

  /** What a visit costs in a sparse graph. */
  static final int OPERATIONS_PER_VISIT = 15;

  /** By state k: 2^-k, the upper bound on r. */
  private static final double[] BARE = new double[STATES];

  /** By state k: g(2^-k), the lower bound on a leaf's factor. */
  private static final double[] LEAF = new double[STATES];

  /** By state k: LEAF once the edge to it is deleted; 1 if not live, and 0 for the repeat mark. */
  private static final double[] LEAF_AHEAD = new double[STATES];

  /** By state k: the most that the factor moves, per unit that its children's product moves. */
  private static final double[] SLOPE = new double[STATES];

  private static final double[] INVERSE_SLOPE = new double[STATES];

  /** By the number of children after it: the share of the width left that a child may take. */
  private static final double[] SHARE = new double[STATES];

  /** Below this, a width is that of rounding. */
  private static final double LEAST_WIDTH = 0x1p-50;

  static {
    for (int k = 0; k < NOT_LIVE; k++) {
      BARE[k] = Math.scalb(1.0, -k);
      LEAF[k] = factor(BARE[k]);
      SLOPE[k] = BARE[k] / 2 / ((1 - BARE[k] / 2) * (1 - BARE[k] / 2));
      INVERSE_SLOPE[k] = 1 / SLOPE[k];
      LEAF_AHEAD[k] = k == 0 ? 0 : LEAF[k - 1];
      LEAF_AHEAD[k + NOT_LIVE] = 1;
      // More than an equal share, since a child uses about two thirds of what it may.
      SHARE[k] = 1 / (1 + 0.65 * k);
    }
  }

  PlainKernel(Neighbours neighbours, byte[] states, WorkMeter meter) {
    super(neighbours, states, meter);
  }

  static double bare(int state) {
    return BARE[state];
  }

  static double slope(int state) {
    return SLOPE[state];
  }

  private static double factor(double r) {
    return (1 - r) / (1 - 0.5 * r);
  }

  /** Leaves bounds on r(root), before rounding. */
  @Override
  void encloseRoot(int root, double threshold) {
    double bare = BARE[state(root)];
    visit(root, price(state(root)));
    enclose(root, threshold * (1 - bare) / bare);
  }

  /** Bounds r(v), and expands each child whose factor is less certain than the threshold. */
  private void enclose(int v, double threshold) {
    double least = BARE[state(v)];
    double most = least;
    remove(v);
    int slot = Neighbours.first(v);
    do {
      int w = slots[slot];
      if (w < 0) {
        slot = ~w;
        w = slots[slot];
      }
      int k = state(w);
      if (k < NOT_LIVE) {
        states[w] = (byte) --k;
        double leastFactor = LEAF[k & 0xFF];
        if (SLOPE[k & 0xFF] > threshold) {
          visit(w, price(k));
          double mostFactor = factor(BARE[k & 0xFF] * leafProduct(w, LEAF_AHEAD));
          if (mostFactor - leastFactor > 2 * threshold && meter.mayExpand()) {
            enclose(w, threshold * INVERSE_SLOPE[k & 0xFF]);
            leastFactor = factor(upper);
            mostFactor = factor(lower);
          }
          most *= mostFactor;
        }
        least *= leastFactor;
      }
    } while ((++slot & (Neighbours.BLOCK - 1)) != 0);
    undelete(v);
    restore(v);
    lower = least;
    upper = most;
  }

  /**
   * Leaves bounds on r(v) that are at most this far apart, rounding aside. A threshold is better
   * for a sum over many roots, but one value alone would need several tries to find its threshold.
   */
  void encloseWithin(int v, double width) {
    double bare = BARE[state(v)];
    lower = 0;
    upper = bare;
    if (bare > width && meter.mayExpand()) {
      visit(v, price(state(v)));
      share(v, width / bare, liveNeighbours(v));
    }
  }

  /**
   * Bounds r(v), and shares a width among the factors of its children, of which each passes on the
   * rest.
   */
  private void share(int v, double width, int children) {
    double least = BARE[state(v)];
    double most = least;
    double left = width;
    remove(v);
    for (int slot = Neighbours.first(v), after = children - 1; after >= 0; slot++) {
      int w = slots[slot];
      if (w < 0) {
        slot = ~w;
        w = slots[slot];
      }
      int k = state(w);
      if (k < NOT_LIVE) {
        states[w] = (byte) --k;
        double allowed = (left > LEAST_WIDTH ? left : LEAST_WIDTH) * SHARE[after-- & 0xFF];
        double leastFactor = LEAF[k & 0xFF];
        double mostFactor = 1;
        if (1 - leastFactor > allowed) {
          visit(w, price(k));
          double product = leafProduct(w, LEAF_AHEAD);
          if ((1 - product) * SLOPE[k & 0xFF] > allowed && meter.mayExpand()) {
            share(w, allowed * INVERSE_SLOPE[k & 0xFF], liveNeighbours(w));
            leastFactor = factor(upper);
            mostFactor = factor(lower);
          } else {
            mostFactor = factor(BARE[k & 0xFF] * product);
          }
        }
        // The later factors are multiplied by this one, so they may be wider: 2 - g is at most 1 /
        // g.
        left = (left - (mostFactor - leastFactor)) * (2 - mostFactor);
        least *= leastFactor;
        most *= mostFactor;
      }
    }
    undelete(v);
    restore(v);
    lower = least;
    upper = most;
  }

  private int liveNeighbours(int v) {
    int count = 0;
    int last = ~Neighbours.first(v);
    do {
      int block = ~last;
      last = slots[block + 3];
      count += oneIfLive(slots[block]) + oneIfLive(slots[block + 1]) + oneIfLive(slots[block + 2]);
    } while (last < 0);
    return count + oneIfLive(last);
  }
}
