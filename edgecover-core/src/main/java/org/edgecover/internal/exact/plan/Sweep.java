package org.edgecover.internal.exact.plan;

import java.util.SplittableRandom;

/** Moves a front across the graph, always by the vertex that widens it least. It suits meshes. */
final class Sweep {
  // The operations that a search is charged for one entry of an adjacency list.
  private static final int COST_PER_ENTRY = 70;

  private final AdjacencyLists graph;
  private final int[] untouchedAround;
  private final int[] arrival;
  private final int[] byArrival;
  private final boolean[] eliminated;
  private final int[] distance;
  private final int[] queue;
  private final ScoreHeap heap = new ScoreHeap();
  private int arrivals;

  private Sweep(AdjacencyLists graph) {
    int n = graph.vertexCount();
    this.graph = graph;
    untouchedAround = new int[n];
    arrival = new int[n];
    byArrival = new int[n + 1];
    eliminated = new boolean[n];
    distance = new int[n];
    queue = new int[n];
    for (int v = 0; v < n; v++) {
      untouchedAround[v] = graph.degree(v);
    }
  }

  /** Starts at a random vertex, or at the one farthest from it. */
  static EliminationOrder order(
      AdjacencyLists graph, boolean fromFarEnd, SplittableRandom random, SearchBudget budget) {
    graph.shuffle(random);
    Sweep sweep = new Sweep(graph);
    EliminationOrder ordering = new EliminationOrder(graph.vertexCount());
    for (int v : AdjacencyLists.randomOrder(graph.vertexCount(), random)) {
      if (!sweep.eliminated[v]) {
        sweep.cross(fromFarEnd ? sweep.farthestFrom(v) : v, ordering, budget);
      }
    }
    return ordering;
  }

  private int farthestFrom(int start) {
    return queue[graph.search(start, distance, queue) - 1];
  }

  private void cross(int start, EliminationOrder ordering, SearchBudget budget) {
    int done = arrivals;
    touch(start);
    while (!heap.isEmpty()) {
      int v = byArrival[heap.pop()];
      if (!eliminated[v]) {
        eliminated[v] = true;
        for (int i = 0; i < graph.degree(v); i++) {
          if (arrival[graph.get(v, i)] == 0) {
            touch(graph.get(v, i));
          }
        }
        ordering.add(v, arrivals - ++done);
        budget.spend((double) COST_PER_ENTRY * graph.degree(v));
      }
    }
  }

  private void touch(int vertex) {
    arrival[vertex] = ++arrivals;
    byArrival[arrivals] = vertex;
    heap.push(untouchedAround[vertex], arrivals);
    for (int i = 0; i < graph.degree(vertex); i++) {
      int w = graph.get(vertex, i);
      untouchedAround[w]--;
      if (arrival[w] != 0 && !eliminated[w]) {
        heap.push(untouchedAround[w], arrival[w]);
      }
    }
  }
}
