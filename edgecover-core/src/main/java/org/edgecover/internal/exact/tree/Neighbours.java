package org.edgecover.internal.exact.tree;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.edgecover.internal.model.Multigraph;

/** Adjacency lists in one array, with an entry for each end of each edge between two vertices. */
public final class Neighbours {
  private final int[] start;
  private final int[] target;

  public Neighbours(Multigraph graph) {
    start = new int[graph.vertexCount() + 1];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.other(edge) != Multigraph.NONE) {
        start[graph.first(edge) + 1]++;
        start[graph.other(edge) + 1]++;
      }
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      start[v + 1] += start[v];
    }
    target = new int[start[graph.vertexCount()]];
    int[] next = Arrays.copyOf(start, graph.vertexCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.other(edge) != Multigraph.NONE) {
        target[next[graph.first(edge)]++] = graph.other(edge);
        target[next[graph.other(edge)]++] = graph.first(edge);
      }
    }
  }

  public int vertexCount() {
    return start.length - 1;
  }

  public int degree(int vertex) {
    return start[vertex + 1] - start[vertex];
  }

  public int get(int vertex, int index) {
    return target[start[vertex] + index];
  }

  int entryCount() {
    return target.length;
  }

  /** Reorders each list, so that the input's order breaks no tie. */
  void shuffle(SplittableRandom random) {
    for (int v = 0; v < vertexCount(); v++) {
      shuffle(target, start[v], start[v + 1], random);
    }
  }

  static int[] randomOrder(int count, SplittableRandom random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      order[i] = i;
    }
    shuffle(order, 0, count, random);
    return order;
  }

  private static void shuffle(int[] items, int from, int to, SplittableRandom random) {
    for (int i = from + 1; i < to; i++) {
      int j = random.nextInt(from, i + 1);
      int item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }
}
