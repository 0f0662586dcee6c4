package org.edgecover.internal.reduce;

import java.util.Arrays;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.Multigraph;

/**
 * Renumbers a thin graph that came in no order, so that a recursion finds its neighbours near in
 * memory. A mesh is numbered breadth first, with ties broken by its shape alone, so that equal
 * surroundings look equal again. Any other graph is numbered along long paths.
 */
public final class Renumbering {
  private static final int NONE = Multigraph.NONE;

  // A smaller graph gains less than renumbering costs. A larger sample judges the order better.
  private static final int LEAST_VERTICES = 2000;
  private static final int SAMPLED_EDGES = 1024;

  /** An edge is long if it spans over this share of all numbers. */
  private static final double LONG_SPAN = 1.0 / 16;

  /** Around denser vertices the recursion is too shallow to repay this. */
  private static final double MOST_MEAN_SQUARE_DEGREE = 80;

  /** So many vertices are within this many steps of one in an expander, but not in a mesh. */
  private static final int BALL = 1 << 14;

  private static final int BALL_RADIUS = 18;

  /** Smaller graphs stay in the processor's cache in any order. */
  private static final int LEAST_VERTICES_FOR_PATHS = 1 << 16;

  private final Multigraph graph;
  private final int[] start;
  private final int[] neighbours;

  /** Beside each neighbour, its edge. Empty if all edges weigh the same. */
  private final int[] edges;

  private final int[] number;
  private final int[] order;
  private int numbered;
  private long[] keys = new long[16];

  private Renumbering(Multigraph graph, int[] degree, boolean keepsEdges) {
    this.graph = graph;
    int n = graph.vertexCount();
    start = new int[n + 2];
    for (int v = 0; v < n; v++) {
      start[v + 2] = start[v + 1] + degree[v];
    }
    neighbours = new int[start[n + 1]];
    edges = new int[keepsEdges ? neighbours.length : 0];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int v = graph.first(edge);
      int w = graph.other(edge);
      if (v != NONE) {
        list(v, w == NONE ? v : w, edge);
      }
      if (w != NONE) {
        list(w, v, edge);
      }
    }
    number = new int[n];
    order = new int[n];
    Arrays.fill(number, NONE);
  }

  private void list(int vertex, int neighbour, int edge) {
    int at = start[vertex + 1]++;
    neighbours[at] = neighbour;
    if (edges.length > 0) {
      edges[at] = edge;
    }
  }

  /** Returns an instance with the same count, whose vertices and edges may have other numbers. */
  public static Instance forLocality(Instance instance) {
    if (!instance.isGraph()
        || instance.graph().vertexCount() < LEAST_VERTICES
        || !isScattered(instance.graph())) {
      return instance;
    }
    int[] degree = instance.graph().degrees();
    double squares = 0;
    int corner = 0;
    for (int v = 0; v < degree.length; v++) {
      squares += (double) degree[v] * degree[v];
      corner = degree[v] < degree[corner] ? v : corner;
    }
    if (squares > MOST_MEAN_SQUARE_DEGREE * degree.length) {
      return instance;
    }
    Renumbering renumbering =
        new Renumbering(instance.graph(), degree, !instance.weights().isUniform());
    return renumbering.numberFrom(corner) ? renumbering.apply(instance) : instance;
  }

  private static boolean isScattered(Multigraph graph) {
    int longEdges = 0;
    for (long i = 0; i < SAMPLED_EDGES; i++) {
      int edge = (int) (i * graph.edgeCount() / SAMPLED_EDGES);
      int span = graph.other(edge) == NONE ? 0 : Math.abs(graph.first(edge) - graph.other(edge));
      longEdges += span > LONG_SPAN * graph.vertexCount() ? 1 : 0;
    }
    return longEdges > SAMPLED_EDGES / 3;
  }

  /** Returns false if the graph is better left alone. */
  private boolean numberFrom(int corner) {
    boolean isMesh = numberByLevels(corner, BALL_RADIUS) < Math.min(BALL, order.length / 2);
    while (numbered > 0) {
      number[order[--numbered]] = NONE;
    }
    if (!isMesh && order.length < LEAST_VERTICES_FOR_PATHS) {
      return false;
    }
    int[] stack = new int[isMesh ? 0 : order.length];
    for (int i = -1; i < order.length; i++) {
      int v = i < 0 ? corner : i;
      if (number[v] == NONE && isMesh) {
        numberByLevels(v, Integer.MAX_VALUE);
      } else if (number[v] == NONE) {
        numberByPaths(v, stack);
      }
    }
    return true;
  }

  private void give(int vertex) {
    number[vertex] = numbered;
    order[numbered++] = vertex;
  }

  /** Returns how many vertices have numbers now. With a radius, it also stops past a full ball. */
  private int numberByLevels(int source, int radius) {
    int head = numbered;
    give(source);
    for (int level = 0; head < numbered && level < radius; level++) {
      for (int end = numbered; head < end; head++) {
        int firstChild = numbered;
        for (int at = start[order[head]]; at < start[order[head] + 1]; at++) {
          if (number[neighbours[at]] == NONE) {
            give(neighbours[at]);
          }
        }
        if (numbered - firstChild > 1) {
          sortByLastParent(firstChild, end);
        }
      }
      if (radius < Integer.MAX_VALUE && numbered > BALL) {
        break;
      }
    }
    return numbered;
  }

  /** A child that a later parent shares goes last, next to that parent's own children. */
  private void sortByLastParent(int firstChild, int levelEnd) {
    int count = numbered - firstChild;
    keys = keys.length < count ? new long[2 * count] : keys;
    for (int i = 0; i < count; i++) {
      int child = order[firstChild + i];
      int lastParent = 0;
      for (int at = start[child]; at < start[child + 1]; at++) {
        int other = number[neighbours[at]];
        lastParent = other < levelEnd ? Math.max(lastParent, other) : lastParent;
      }
      keys[i] = (long) lastParent << Integer.SIZE | child;
    }
    sortKeys(count);
    numbered = firstChild;
    for (int i = 0; i < count; i++) {
      give((int) keys[i]);
    }
  }

  private void sortKeys(int count) {
    if (count > 2) {
      Arrays.sort(keys, 0, count);
    } else if (count == 2 && keys[0] > keys[1]) {
      long larger = keys[0];
      keys[0] = keys[1];
      keys[1] = larger;
    }
  }

  private void numberByPaths(int source, int[] stack) {
    give(source);
    stack[0] = source;
    for (int height = 1; height > 0; ) {
      int v = stack[height - 1];
      int at = start[v];
      while (at < start[v + 1] && number[neighbours[at]] != NONE) {
        at++;
      }
      if (at == start[v + 1]) {
        height--;
      } else {
        give(neighbours[at]);
        stack[height++] = neighbours[at];
      }
    }
  }

  /** Lists the edges by their lower ends and then their higher, so that every list is sorted. */
  private Instance apply(Instance instance) {
    int[] ends = new int[2 * graph.edgeCount()];
    int[] oldEdges = new int[edges.length > 0 ? graph.edgeCount() : 0];
    int next = 0;
    for (int v = 0; v < order.length; v++) {
      int degree = start[order[v] + 1] - start[order[v]];
      keys = keys.length < degree ? new long[2 * degree] : keys;
      int count = 0;
      for (int at = start[order[v]]; at < start[order[v] + 1]; at++) {
        keys[count] = (long) number[neighbours[at]] << Integer.SIZE | at;
        count += number[neighbours[at]] >= v ? 1 : 0;
      }
      sortKeys(count);
      for (int i = 0; i < count; i++, next++) {
        ends[2 * next] = v;
        ends[2 * next + 1] = (int) (keys[i] >> Integer.SIZE);
        if (edges.length > 0) {
          oldEdges[next] = edges[(int) keys[i]];
        }
      }
    }
    Arrays.fill(ends, 2 * next, ends.length, NONE);
    for (int edge = 0; next < oldEdges.length; edge++) {
      if (graph.first(edge) == NONE) {
        oldEdges[next++] = edge;
      }
    }
    return new Instance(new Multigraph(order.length, ends), instance.weights().select(oldEdges));
  }
}
