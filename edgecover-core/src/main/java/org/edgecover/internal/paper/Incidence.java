package org.edgecover.internal.paper;

import org.edgecover.internal.model.Multigraph;

/** The edges at each vertex, in rising order. A loop is listed once. Immutable. */
final class Incidence {
  private final Multigraph graph;
  private final int[] start;
  private final int[] edges;

  Incidence(Multigraph graph) {
    this.graph = graph;
    int[] unfilled = graph.degrees();
    start = new int[unfilled.length + 1];
    for (int vertex = 0; vertex < unfilled.length; vertex++) {
      start[vertex + 1] = start[vertex] + unfilled[vertex];
    }
    edges = new int[start[unfilled.length]];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      list(edge, graph.first(edge), unfilled);
      list(edge, graph.other(edge), unfilled);
    }
  }

  private void list(int edge, int vertex, int[] unfilled) {
    if (vertex != Multigraph.NONE) {
      edges[start[vertex + 1] - unfilled[vertex]--] = edge;
    }
  }

  Multigraph graph() {
    return graph;
  }

  int degree(int vertex) {
    return start[vertex + 1] - start[vertex];
  }

  int edge(int vertex, int index) {
    return edges[start[vertex] + index];
  }
}
