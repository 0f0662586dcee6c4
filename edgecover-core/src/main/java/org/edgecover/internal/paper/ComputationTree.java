package org.edgecover.internal.paper;

import static org.edgecover.internal.model.Multigraph.NONE;

import java.util.function.LongConsumer;
import org.edgecover.internal.model.Multigraph;
import org.edgecover.internal.model.SignedLists;
import org.edgecover.internal.run.LimitReached;

/**
 * The paper's Algorithm 1: P(G, e, L), the estimate of the probability that e is not in a random
 * cover. The paper has λ = 1 and q = 1/2. For one thread.
 */
final class ComputationTree {
  // Fewer operations between polls stop sooner, and cost more. The two prices are in ns.
  private static final int OPERATIONS_BETWEEN_POLLS = 1 << 18;
  private static final int OPERATIONS_PER_NODE = 20;
  private static final int OPERATIONS_PER_EDGE = 4;

  private final SignedLists edgesAt;
  private final Subgraph g;
  private final double lambda;
  private final double q;
  private final LongConsumer poll;
  private long operations;
  private long polledAt;

  /** The poll is told the operations since its last call, and throws if the work should end. */
  ComputationTree(Multigraph graph, SignedLists edgesAt, DecayBound bound, LongConsumer poll) {
    this.edgesAt = edgesAt;
    this.g = new Subgraph(graph, edgesAt);
    this.lambda = bound.lambda();
    this.q = bound.freeEdgeAbsence();
    this.poll = poll;
  }

  /**
   * Returns P(G, e, L) where G lacks the first edges and their ends.
   *
   * @throws LimitReached if the run stops
   */
  double estimate(int chosenEdges, int e, int depth) {
    g.restore(0);
    g.chooseFirstEdges(chosenEdges);
    return p(e, Math.min(depth, DecayBound.MAX_DEPTH));
  }

  long operations() {
    return operations;
  }

  private double p(int e, int depth) {
    operations += OPERATIONS_PER_NODE;
    if (operations - polledAt >= OPERATIONS_BETWEEN_POLLS) {
      poll.accept(operations - polledAt);
      polledAt = operations;
    }
    if (depth <= 0) {
      return q;
    }
    int u = g.firstEnd(e);
    int v = g.secondEnd(e);
    if (u == NONE && v == NONE) {
      return q;
    }
    int mark = g.mark();
    g.removeEdge(e);
    double a = u == NONE || v == NONE ? dangling(u == NONE ? v : u, depth) : normal(u, v, depth);
    g.restore(mark);
    // At λ = 1 this is (1 - Π) / (2 - Π) or 1 - 1 / (2 + XY - X - Z). The minimum undoes rounding.
    return Math.min(q, a / (lambda + a));
  }

  /** Returns 1 - Π P(G_i, e_i, L'), the probability that u's other edges cover it. */
  private double dangling(int u, int depth) {
    int d = g.degree(u);
    g.removeVertex(u);
    return 1 - product(u, depth - ceilLog6(d + 1));
  }

  /** Returns 1 + XY - X - Z, the probability that their other edges cover both u and v. */
  private double normal(int u, int v, int depth) {
    g.removeVertex(u);
    g.removeVertex(v);
    int mark = g.mark();
    double x = product(u, depth);
    // An edge parallel to e went with u's edges, so its factor in Y is 1.
    double y = product(v, depth);
    g.restore(mark);
    double z = product(v, depth);
    // The estimates of X and Z can add up to more than 1 only if λ < 1.
    return Math.max(0, (1 - z) - x * (1 - y));
  }

  /** Returns Π P(G_i, e_i, L) over the vertex's edges, and removes each after its factor. */
  private double product(int vertex, int depth) {
    double product = 1;
    for (int at = edgesAt.start(vertex); at < edgesAt.end(vertex); at++) {
      operations += OPERATIONS_PER_EDGE;
      int edge = SignedLists.number(edgesAt.at(at));
      if (g.hasEdge(edge)) {
        product *= p(edge, depth);
        if (product < Double.MIN_NORMAL) {
          // A leaf's factor is 0, and a hub's product underflows. No later factor raises it.
          return 0;
        }
        g.removeEdge(edge);
      }
    }
    return product;
  }

  private static int ceilLog6(int value) {
    int exponent = 0;
    for (long power = 1; power < value; power *= 6) {
      exponent++;
    }
    return exponent;
  }
}
