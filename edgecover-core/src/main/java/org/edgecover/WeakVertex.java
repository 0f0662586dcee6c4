package org.edgecover;

import org.edgecover.number.Interval;

/** A vertex that is among the most likely to lose all its edges. Immutable. */
public final class WeakVertex {
  private final int vertex;
  private final String label;
  private final Interval isolationProbability;

  WeakVertex(int vertex, String label, Interval isolationProbability) {
    this.vertex = vertex;
    this.label = label;
    this.isolationProbability = isolationProbability;
  }

  /** Returns the vertex's number. */
  public int vertex() {
    return vertex;
  }

  /** Returns the vertex's label. */
  public String label() {
    return label;
  }

  /** Returns bounds, apart only by rounding, on the probability that all its edges are down. */
  public Interval isolationProbability() {
    return isolationProbability;
  }

  @Override
  public String toString() {
    return label + " " + isolationProbability;
  }
}
