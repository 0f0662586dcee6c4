package org.edgecover.internal.exact.plan;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.edgecover.internal.model.Multigraph;

/** Adjacency lists in one array, with an entry for each end of each edge between two vertices. */
public final class AdjacencyLists {
  private final int[] start;
  private final int[] target;

  public AdjacencyLists(Multigraph graph) {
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

  /**
   * Searches breadth-first through the vertices whose distance is 0, and gives them distances from
   * 1 up. Returns how many it has listed in the queue.
   */
  int search(int source, int[] distance, int[] queue) {
    return search(source, distance, queue, queue.length);
  }

  /** As above, but it may end once it has listed enough. */
  int search(int source, int[] distance, int[] queue, int enough) {
    int size = 0;
    queue[size++] = source;
    distance[source] = 1;
    for (int head = 0; head < size && size < enough; head++) {
      int v = queue[head];
      for (int i = start[v]; i < start[v + 1]; i++) {
        if (distance[target[i]] == 0) {
          distance[target[i]] = distance[v] + 1;
          queue[size++] = target[i];
        }
      }
    }
    return size;
  }

  /** Returns each vertex's distance, from 1 up, from a vertex at the rim of its component. */
  int[] levels() {
    int[] seen = new int[vertexCount()];
    int[] level = new int[vertexCount()];
    int[] queue = new int[vertexCount()];
    for (int v = 0; v < level.length; v++) {
      if (level[v] == 0) {
        search(queue[search(v, seen, queue) - 1], level, queue);
      }
    }
    return level;
  }

  /** Returns the graph on the first vertices of a list. The scratch array is, and ends, all 0. */
  AdjacencyLists induced(int[] vertices, int size, int[] scratch) {
    for (int at = 0; at < size; at++) {
      scratch[vertices[at]] = at;
    }
    int[] ends = new int[2 * size];
    int count = 0;
    for (int at = 0; at < size; at++) {
      for (int i = start[vertices[at]]; i < start[vertices[at] + 1]; i++) {
        if (scratch[target[i]] > at) {
          ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
          ends[count++] = at;
          ends[count++] = scratch[target[i]];
        }
      }
      scratch[vertices[at]] = 0;
    }
    return new AdjacencyLists(new Multigraph(size, Arrays.copyOf(ends, count)));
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
