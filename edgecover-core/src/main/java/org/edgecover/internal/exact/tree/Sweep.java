package org.edgecover.internal.exact.tree;

import java.util.SplittableRandom;

/** Eliminates along a front that moves from a far end across the graph. It suits meshes. */
final class Sweep {
  private static final int COST_PER_ENTRY = 40;

  private final Neighbours graph;
  private final boolean greedy;
  private final int[] untouchedAround;
  private final int[] arrival;
  private final int[] byArrival;
  private final boolean[] eliminated;
  private final boolean[] searched;
  private final int[] queue;
  private final ScoreHeap heap = new ScoreHeap();
  private int arrivals;

  private Sweep(Neighbours graph, boolean greedy) {
    int n = graph.vertexCount();
    this.graph = graph;
    this.greedy = greedy;
    untouchedAround = new int[n];
    arrival = new int[n];
    byArrival = new int[n + 1];
    eliminated = new boolean[n];
    searched = new boolean[n];
    queue = new int[n];
    for (int v = 0; v < n; v++) {
      untouchedAround[v] = graph.degree(v);
    }
  }

  /** A greedy sweep takes the vertex that widens the front least; the other is breadth-first. */
  static Ordering order(Neighbours graph, boolean greedy, SplittableRandom random, Budget budget) {
    graph.shuffle(random);
    Sweep sweep = new Sweep(graph, greedy);
    Ordering ordering = new Ordering(graph.vertexCount());
    for (int v : Neighbours.randomOrder(graph.vertexCount(), random)) {
      if (!sweep.eliminated[v]) {
        sweep.cross(sweep.farthestFrom(v), ordering, budget);
      }
    }
    return ordering;
  }

  private int farthestFrom(int start) {
    int size = 0;
    queue[size++] = start;
    searched[start] = true;
    for (int head = 0; head < size; head++) {
      int v = queue[head];
      for (int i = 0; i < graph.degree(v); i++) {
        int w = graph.get(v, i);
        if (!searched[w]) {
          searched[w] = true;
          queue[size++] = w;
        }
      }
    }
    return queue[size - 1];
  }

  private void cross(int start, Ordering ordering, Budget budget) {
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
    heap.push(greedy ? untouchedAround[vertex] : 0, arrivals);
    for (int i = 0; greedy && i < graph.degree(vertex); i++) {
      int w = graph.get(vertex, i);
      untouchedAround[w]--;
      if (arrival[w] != 0 && !eliminated[w]) {
        heap.push(untouchedAround[w], arrival[w]);
      }
    }
  }
}
