package org.edgecover.internal.exact.plan;

import java.util.SplittableRandom;

/**
 * Orders ever larger balls around one vertex. A graph is at least as wide as any part of it, so a
 * ball with no good order saves ordering the whole.
 */
final class Probe {
  // Larger balls reveal more wide graphs, and waste more time on the narrow ones.
  private static final int FIRST_BALL = 200;
  private static final int MAX_BALL = 1 << 16;
  private static final int MIN_BALLS_PER_GRAPH = 3;

  private Probe() {}

  /** Returns whether it finds a ball whose orders exceed its share of so many table entries. */
  static boolean findsTooWide(
      AdjacencyLists graph, double maxEntries, SplittableRandom random, SearchBudget budget) {
    if (graph.vertexCount() < MIN_BALLS_PER_GRAPH * FIRST_BALL) {
      return false;
    }
    int n = graph.vertexCount();
    int[] ball = new int[n];
    int most = Math.min(MAX_BALL, n / MIN_BALLS_PER_GRAPH);
    int reached = graph.search(busiest(graph, random), new int[n], ball, most);
    int[] scratch = new int[n];
    for (int size = FIRST_BALL; size <= Math.min(most, reached); size *= 2) {
      AdjacencyLists part = graph.induced(ball, size, scratch);
      // The rest of the graph adds its own entries, if hardly in proportion.
      double share = maxEntries * Math.sqrt((double) size / n);
      if (Sweep.order(part, true, random, budget).entries() > share
          && !MinFill.order(part, 1, share, random, budget).isComplete()) {
        return true;
      }
    }
    return false;
  }

  private static int busiest(AdjacencyLists graph, SplittableRandom random) {
    int best = random.nextInt(graph.vertexCount());
    for (int v = 0; v < graph.vertexCount(); v++) {
      best = graph.degree(v) > graph.degree(best) ? v : best;
    }
    return best;
  }
}
