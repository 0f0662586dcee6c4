package org.edgecover.internal.exact.plan;

import java.util.Arrays;

/**
 * What is left of a graph once its vertices of small degree are eliminated, the least first. Up to
 * degree 2 these are its trees and chains, which widens no order.
 */
final class GraphCore {
  private final int[] order;
  private final int[] vertices;
  private final AdjacencyLists graph;

  /** By degree, the vertices that have had it. */
  private final int[][] stacks;

  private final int[] heights;

  GraphCore(AdjacencyLists whole, int mostDegree, SearchBudget budget) {
    int n = whole.vertexCount();
    FillGraph fill = new FillGraph(whole, false, budget);
    order = new int[n];
    stacks = new int[mostDegree + 1][16];
    heights = new int[mostDegree + 1];
    for (int v = 0; v < n; v++) {
      offer(v, fill.degree(v));
    }
    int done = 0;
    for (int degree = 0; degree <= mostDegree; ) {
      if (heights[degree] == 0) {
        degree++;
        continue;
      }
      int v = stacks[degree][--heights[degree]];
      if (!fill.isEliminated(v) && fill.degree(v) == degree) {
        order[done++] = v;
        int[] around = fill.eliminate(v);
        for (int i = 0; i < degree; i++) {
          offer(around[i], fill.degree(around[i]));
        }
        // The neighbours are now adjacent to each other.
        degree = Math.max(0, degree - 1);
      }
    }
    vertices = new int[n - done];
    for (int v = 0, next = 0; v < n; v++) {
      if (!fill.isEliminated(v)) {
        vertices[next++] = v;
      }
    }
    graph = fill.rest(vertices);
  }

  private void offer(int vertex, int degree) {
    if (degree < stacks.length) {
      if (heights[degree] == stacks[degree].length) {
        stacks[degree] = Arrays.copyOf(stacks[degree], 2 * heights[degree]);
      }
      stacks[degree][heights[degree]++] = vertex;
    }
  }

  AdjacencyLists graph() {
    return graph;
  }

  /** Returns the order of all vertices that ends with the given order of the core's. */
  int[] complete(int[] coreOrder) {
    int[] whole = order.clone();
    for (int i = 0; i < vertices.length; i++) {
      whole[whole.length - vertices.length + i] = vertices[coreOrder[i]];
    }
    return whole;
  }
}
