package org.edgecover.internal.exact.plan;

import java.util.Arrays;
import org.edgecover.internal.model.Multigraph;

/** A simple graph in which eliminating a vertex makes its neighbours adjacent. */
final class FillGraph {
  /** A longer list is never searched: the pairs among such hubs are hashed. */
  private static final int LONGEST_SEARCHED = 96;

  private static final int CONNECTION_COST = 12;

  private final PairSet hubPairs = new PairSet();
  private final boolean[] isHub;

  /** For each neighbour of the vertex in focus, that vertex plus 1. No edge is ever taken back. */
  private final int[] seenFrom;

  private int focus = -1;
  private final int[][] lists;
  private final int[] listed;
  private final int[] degree;
  private final boolean[] eliminated;
  private final long[] triangles;
  private final boolean countsTriangles;
  private final SearchBudget budget;

  /** Counting the triangles at each vertex costs time, and {@link #fill} needs it. */
  FillGraph(AdjacencyLists graph, boolean countsTriangles, SearchBudget budget) {
    int n = graph.vertexCount();
    this.countsTriangles = countsTriangles;
    this.budget = budget;
    isHub = new boolean[n];
    seenFrom = new int[n];
    lists = new int[n][];
    listed = new int[n];
    degree = new int[n];
    eliminated = new boolean[n];
    triangles = new long[countsTriangles ? n : 0];
    for (int v = 0; v < n; v++) {
      lists[v] = new int[graph.degree(v) + 1];
    }
    for (int v = 0; v < n && budget.left() > 0; v++) {
      for (int i = 0; i < graph.degree(v); i++) {
        if (graph.get(v, i) < v) {
          connect(v, graph.get(v, i));
        }
      }
    }
  }

  int degree(int vertex) {
    return degree[vertex];
  }

  boolean isEliminated(int vertex) {
    return eliminated[vertex];
  }

  /** Returns how many edges eliminating the vertex would add. */
  long fill(int vertex) {
    return degree[vertex] * (degree[vertex] - 1L) / 2 - triangles[vertex];
  }

  /** Returns an array that starts with the neighbours that the vertex had. */
  int[] eliminate(int vertex) {
    int[] around = neighbours(vertex);
    int count = degree[vertex];
    for (int i = 1; i < count; i++) {
      for (int j = 0; j < i; j++) {
        connect(around[i], around[j]);
      }
    }
    eliminated[vertex] = true;
    for (int i = 0; i < count; i++) {
      degree[around[i]]--;
      if (countsTriangles) {
        triangles[around[i]] -= count - 1;
      }
    }
    return around;
  }

  /** Takes the vertex out and adds no edge. Returns what {@link #eliminate} does. */
  int[] remove(int vertex) {
    int[] around = neighbours(vertex);
    eliminated[vertex] = true;
    for (int i = 0; i < degree[vertex]; i++) {
      degree[around[i]]--;
      if (countsTriangles) {
        triangles[around[i]] -= commonNeighbours(vertex, around[i], 0);
      }
    }
    return around;
  }

  /** Returns the graph on the given vertices, which are all that are left, numbered by index. */
  AdjacencyLists rest(int[] vertices) {
    int[] index = new int[lists.length];
    int entries = 0;
    for (int i = 0; i < vertices.length; i++) {
      index[vertices[i]] = i;
      entries += degree[vertices[i]];
    }
    int[] ends = new int[entries];
    int next = 0;
    for (int v : vertices) {
      int[] around = neighbours(v);
      for (int i = 0; i < degree[v]; i++) {
        if (around[i] < v) {
          ends[next++] = index[v];
          ends[next++] = index[around[i]];
        }
      }
    }
    return new AdjacencyLists(new Multigraph(vertices.length, ends));
  }

  /** Is quickest if it is asked about the same first vertex many times in a row. */
  private boolean areAdjacent(int a, int b) {
    if (!isHub[a]) {
      if (focus != a) {
        focus = a;
        int[] list = lists[a];
        for (int i = 0; i < listed[a]; i++) {
          seenFrom[list[i]] = a + 1;
        }
        budget.spend(listed[a]);
      }
      return seenFrom[b] == a + 1;
    }
    if (!isHub[b]) {
      return areAdjacent(b, a);
    }
    budget.spend(hubPairs.lookUpCost());
    return hubPairs.contains(a, b);
  }

  private void connect(int a, int b) {
    budget.spend(CONNECTION_COST);
    if (areAdjacent(a, b)) {
      return;
    }
    if (countsTriangles) {
      int common = commonNeighbours(a, b, 1);
      triangles[a] += common;
      triangles[b] += common;
    }
    append(a, b);
    append(b, a);
  }

  /** Counts the neighbours that two vertices share, and adds so many triangles at each. */
  private int commonNeighbours(int a, int b, int added) {
    int read = isHub[b] && degree[a] < degree[b] ? a : b;
    int[] around = neighbours(read);
    int common = 0;
    for (int i = 0; i < degree[read]; i++) {
      if (areAdjacent(a + b - read, around[i])) {
        triangles[around[i]] += added;
        common++;
      }
    }
    budget.spend(4.0 * degree[read]);
    return common;
  }

  private void append(int vertex, int neighbour) {
    if (listed[vertex] == lists[vertex].length) {
      int[] list = neighbours(vertex);
      boolean isCrowded = 3 * listed[vertex] > 2 * list.length;
      lists[vertex] = isCrowded ? Arrays.copyOf(list, 2 * listed[vertex] + 2) : list;
    }
    lists[vertex][listed[vertex]++] = neighbour;
    degree[vertex]++;
    if (vertex == focus) {
      seenFrom[neighbour] = vertex + 1;
    }
    if (listed[vertex] > LONGEST_SEARCHED || isHub[vertex]) {
      for (int i = isHub[vertex] ? listed[vertex] - 1 : 0; i < listed[vertex]; i++) {
        if (isHub[lists[vertex][i]]) {
          hubPairs.add(vertex, lists[vertex][i]);
        }
      }
      isHub[vertex] = true;
    }
  }

  /** Returns an array that starts with the neighbours that are left. */
  int[] neighbours(int vertex) {
    int[] list = lists[vertex];
    if (listed[vertex] > degree[vertex]) {
      int kept = 0;
      for (int i = 0; i < listed[vertex]; i++) {
        if (!eliminated[list[i]]) {
          list[kept++] = list[i];
        }
      }
      listed[vertex] = kept;
    }
    return list;
  }
}
