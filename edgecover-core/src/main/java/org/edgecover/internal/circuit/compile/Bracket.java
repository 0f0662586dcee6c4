package org.edgecover.internal.circuit.compile;

import org.edgecover.internal.exact.diagram.Diagram;

/**
 * Two diagrams that enclose a function: the lower implies it, and it implies the upper. They are
 * one object if they are the function itself.
 */
public record Bracket(Diagram lower, Diagram upper) {
  static Bracket of(Diagram exact) {
    return new Bracket(exact, exact);
  }

  public boolean isExact() {
    return lower == upper;
  }
}
