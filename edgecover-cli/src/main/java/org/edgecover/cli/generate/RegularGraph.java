package org.edgecover.cli.generate;

import java.util.BitSet;
import java.util.Random;

/**
 * A random simple regular graph: a random pairing of half-edges, whose loops and repeats are then
 * switched away. That is close to uniform for small degrees, but not exactly so.
 */
final class RegularGraph {
  private static final int TRIES_PER_SWITCH = 1000;

  private final int degree;
  private final Random random;

  /** Half-edge h belongs to the vertex h / degree, and is paired with mate[h]. */
  private final int[] mate;

  private RegularGraph(int vertices, int degree, Random random) {
    this.degree = degree;
    this.random = random;
    this.mate = new int[vertices * degree];
  }

  static void generate(int vertices, int degree, Random random, EdgeSink sink) {
    // Switches rarely succeed in a dense graph, so draw its complement.
    boolean dense = 2 * degree > vertices;
    RegularGraph graph = new RegularGraph(vertices, dense ? vertices - 1 - degree : degree, random);
    do {
      graph.pairAtRandom();
    } while (!graph.makeSimple());
    for (int u = 0; u < vertices; u++) {
      if (dense) {
        graph.emitNonEdges(u, vertices, sink);
      } else {
        graph.emitEdges(u, sink);
      }
    }
  }

  private void pairAtRandom() {
    int[] order = new int[mate.length];
    for (int i = 0; i < order.length; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    for (int i = 0; i < order.length; i += 2) {
      pair(order[i], order[i + 1]);
    }
  }

  /** A switch makes no new fault, so one pass is enough. Returns false at a dead end. */
  private boolean makeSimple() {
    for (int half = 0; half < mate.length; half++) {
      int tries = 0;
      while (isLoopOrRepeat(half)) {
        if (tries++ == TRIES_PER_SWITCH) {
          return false;
        }
        trySwitch(half, random.nextInt(mate.length));
      }
    }
    return true;
  }

  private boolean isLoopOrRepeat(int half) {
    return edgesBetween(half / degree, neighbour(half)) > 1;
  }

  /** Replaces the edges ab and cd by ac and bd, if these are new, distinct and not loops. */
  private void trySwitch(int half, int other) {
    int a = half / degree;
    int b = neighbour(half);
    int c = other / degree;
    int d = neighbour(other);
    boolean twins = a == b && c == d;
    if (a != c && b != d && !twins && edgesBetween(a, c) == 0 && edgesBetween(b, d) == 0) {
      pair(mate[half], mate[other]);
      pair(half, other);
    }
  }

  /** A loop counts twice. */
  private int edgesBetween(int u, int v) {
    int count = 0;
    int firstOfV = v * degree;
    for (int half = u * degree; half < (u + 1) * degree; half++) {
      if (mate[half] >= firstOfV && mate[half] < firstOfV + degree) {
        count++;
      }
    }
    return count;
  }

  private int neighbour(int half) {
    return mate[half] / degree;
  }

  private void pair(int half, int other) {
    mate[half] = other;
    mate[other] = half;
  }

  private void emitEdges(int u, EdgeSink sink) {
    for (int half = u * degree; half < (u + 1) * degree; half++) {
      if (neighbour(half) > u) {
        sink.edge(u, neighbour(half));
      }
    }
  }

  private void emitNonEdges(int u, int vertices, EdgeSink sink) {
    BitSet adjacent = new BitSet(vertices);
    for (int half = u * degree; half < (u + 1) * degree; half++) {
      adjacent.set(neighbour(half));
    }
    for (int v = adjacent.nextClearBit(u + 1); v < vertices; v = adjacent.nextClearBit(v + 1)) {
      sink.edge(u, v);
    }
  }
}
