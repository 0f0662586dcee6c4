package org.edgecover;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.edgecover.internal.circuit.engine.Measure;
import org.jspecify.annotations.Nullable;

/**
 * The probability that one edge is in a random cover, or a measure of an item's {@link Importance},
 * between proved bounds. Immutable.
 */
public final class Marginal {
  private final Graph graph;
  private final Problem problem;
  private final int edge;
  private final double lower;
  private final double upper;
  private final double estimate;

  Marginal(Graph graph, Problem problem, int edge, double lower, double upper, double estimate) {
    this.graph = graph;
    this.problem = problem;
    this.edge = edge;
    this.lower = lower;
    this.upper = upper;
    this.estimate = estimate;
  }

  static Marginal of(Graph graph, Problem problem, int item, Measure measure) {
    return new Marginal(graph, problem, item, measure.lower(), measure.upper(), measure.estimate());
  }

  /** Returns the edge's number, or the vertex's where the problem chooses vertices. */
  public int edge() {
    return edge;
  }

  /** Returns the label of the edge or vertex. */
  public String item() {
    return problem.label(graph, edge);
  }

  /**
   * Returns the labels of the edge's ends: one if it dangles, and none if it is free or a vertex.
   */
  public List<String> ends() {
    if (problem.choosesVertices()) {
      return List.of();
    }
    return IntStream.range(0, graph.endCount(edge))
        .mapToObj(index -> graph.label(graph.end(edge, index)))
        .toList();
  }

  /** Returns a number that is at most the probability. */
  public double lower() {
    return lower;
  }

  /** Returns a number that is at least the probability. */
  public double upper() {
    return upper;
  }

  /** Returns the middle of the bounds, or with {@link Method#PAPER} the paper's estimate. */
  public double estimate() {
    return estimate;
  }

  /** Two marginals are equal if their edge numbers, bounds and estimates are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Marginal that
        && edge == that.edge
        && lower == that.lower
        && upper == that.upper
        && estimate == that.estimate;
  }

  @Override
  public int hashCode() {
    return Objects.hash(edge, lower, upper);
  }

  @Override
  public String toString() {
    String name = problem.choosesVertices() ? "vertex " + item() : "edge " + edge + " " + ends();
    return name + ": [" + lower + ", " + upper + "]";
  }
}
