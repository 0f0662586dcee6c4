package org.edgecover.internal.circuit.engine;

import java.util.List;
import org.edgecover.internal.bounds.Range;
import org.edgecover.number.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a fault tree.
 *
 * @param probability bounds on that of the top event
 * @param exact the probability itself, if it is known
 * @param isCompiled whether every module has its whole diagram
 * @param measures those of every event, or none if they were not asked for
 */
public record TreeBounds(
    Range probability, @Nullable Fraction exact, boolean isCompiled, List<Measures> measures) {
  static final TreeBounds UNKNOWN = new TreeBounds(Range.UNIT, null, false, List.of());

  /** Returns whether the top event is known not to occur. */
  public boolean isImpossible() {
    return probability.upper().isZero();
  }
}
