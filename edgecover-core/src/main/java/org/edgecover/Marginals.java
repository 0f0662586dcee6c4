package org.edgecover;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.edgecover.internal.bounds.ProbabilityBounds;

/**
 * For some or all edges, the probability of being in a cover drawn in proportion to its weight.
 * Immutable. The bounds hold whatever the {@link #outcome()}, rounding included.
 */
public final class Marginals {
  private final List<Marginal> rows;
  private final double epsilon;
  private final double epsilonAsked;
  private final Ending ending;

  Marginals(
      Graph graph,
      Problem problem,
      int[] edges,
      ProbabilityBounds bounds,
      double epsilonAsked,
      Ending ending) {
    this(new View(graph, problem, edges, bounds), bounds.error(), epsilonAsked, ending);
  }

  Marginals(List<Marginal> rows, double epsilon, double epsilonAsked, Ending ending) {
    this.rows = rows;
    this.epsilon = epsilon;
    this.epsilonAsked = epsilonAsked;
    this.ending = ending;
  }

  /** Returns one marginal for each edge asked for, in that order. The list cannot be changed. */
  public List<Marginal> edges() {
    return rows;
  }

  /**
   * Returns the error reached: no estimate is further than this from its bounds. It is absolute,
   * except for {@link Importance#shares()}.
   */
  public double epsilon() {
    return epsilon;
  }

  /** Returns whether the error asked for was reached for every edge. */
  public boolean converged() {
    return epsilon <= epsilonAsked;
  }

  /** Returns why the computation ended. */
  public Outcome outcome() {
    return ending.outcome();
  }

  /** Returns what ran: {@link Method#DECAY} if any edge needed it, and never {@code AUTO}. */
  public Method method() {
    return ending.method();
  }

  /** Returns remarks for people, such as what a limit was. Their wording may change. */
  public List<String> notes() {
    return ending.notes();
  }

  @Override
  public String toString() {
    return "Marginals[" + rows.size() + " edges, within " + epsilon + "]";
  }

  private static final class View extends AbstractList<Marginal> implements RandomAccess {
    private final Graph graph;
    private final Problem problem;
    private final int[] edges;
    private final ProbabilityBounds bounds;

    View(Graph graph, Problem problem, int[] edges, ProbabilityBounds bounds) {
      this.graph = graph;
      this.problem = problem;
      this.edges = edges;
      this.bounds = bounds;
    }

    @Override
    public Marginal get(int i) {
      return new Marginal(
          graph, problem, edges[i], bounds.lower(i), bounds.upper(i), bounds.estimate(i));
    }

    @Override
    public int size() {
      return edges.length;
    }
  }
}
