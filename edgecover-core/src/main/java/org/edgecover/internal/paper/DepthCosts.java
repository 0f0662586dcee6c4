package org.edgecover.internal.paper;

import java.util.ArrayList;
import java.util.List;

/** What the values of P(G, e, L) cost at each depth, by a few of them at small depths. */
final class DepthCosts {
  // More probes and operations make a better forecast, and delay the work itself.
  private static final int MOST_PROBES = 16;
  private static final double BUDGET = 5e8;

  /** By depth, the operations for all the values. */
  private final List<Double> measured = new ArrayList<>();

  /** Computes the value with this index at this depth. */
  interface Value {
    double at(ComputationTree tree, int index, int depth);
  }

  DepthCosts(ComputationTree tree, Value value, int count, int mostDepth) {
    int probes = Math.min(MOST_PROBES, count);
    long start = tree.operations();
    for (int depth = 0; depth <= mostDepth && tree.operations() - start < BUDGET / 4; depth++) {
      long before = tree.operations();
      for (int i = 0; i < probes; i++) {
        value.at(tree, (int) ((2L * i + 1) * count / (2L * probes)), depth);
      }
      measured.add((double) (tree.operations() - before) * count / probes);
    }
  }

  double operations(int depth) {
    int last = measured.size() - 1;
    if (depth <= last) {
      return measured.get(depth);
    }
    // A vertex of large degree uses several levels at once, so one level alone tells little.
    int span = Math.max(1, Math.min(6, last - 1));
    double growth = measured.get(last) / measured.get(Math.max(0, last - span));
    return measured.get(last) * StrictMath.pow(growth, (double) (depth - last) / span);
  }

  /** Returns the greatest measured depth that costs at most this much. */
  int depthWithin(double operations) {
    int depth = measured.size() - 1;
    while (depth > 0 && measured.get(depth) > operations) {
      depth--;
    }
    return depth;
  }
}
