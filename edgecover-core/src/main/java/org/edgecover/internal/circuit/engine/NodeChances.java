package org.edgecover.internal.circuit.engine;

import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;
import org.edgecover.internal.exact.diagram.Diagram;
import org.edgecover.internal.run.Run;

/**
 * Bounds on the probability that each node of a diagram leads to one of its two ends. Every term is
 * positive, so they keep their relative precision however small they are.
 */
final class NodeChances {
  static final int NODES_PER_CHECKPOINT = 1 << 14;

  private static final Scaled HALF = Scaled.of(0.5, 0);

  private NodeChances() {}

  /** Returns the diagram's chance, for these chances of its variables. */
  static Chance ofRoot(Diagram diagram, Chance[] leaves, Run run) {
    Range success = toEnd(Diagram.TRUE, diagram, leaves, run).get(diagram.root());
    return success.upper().compareTo(HALF) < 0
        ? Chance.ofSuccess(success)
        : new Chance(success, toEnd(Diagram.FALSE, diagram, leaves, run).get(diagram.root()));
  }

  static Ranges toEnd(int end, Diagram diagram, Chance[] leaves, Run run) {
    Ranges values = new Ranges(diagram.size());
    values.set(end, Range.ONE);
    for (int node = Diagram.TRUE + 1; node < diagram.size(); node++) {
      if (node % NODES_PER_CHECKPOINT == 0) {
        run.checkpoint();
      }
      Chance leaf = leaves[diagram.variable(diagram.level(node))];
      Range ifAbsent = values.get(diagram.child(node, false));
      values.set(node, mix(leaf, ifAbsent, values.get(diagram.child(node, true))));
    }
    return values;
  }

  /** Returns (1 - p) · ifAbsent + p · ifPresent, for two probabilities. */
  static Range mix(Chance leaf, Range ifAbsent, Range ifPresent) {
    return leaf.failure().times(ifAbsent).plus(leaf.success().times(ifPresent)).capped(Scaled.ONE);
  }

  /** Returns the chance of a function that lies between two with these chances. */
  static Chance between(Chance below, Chance above) {
    return new Chance(
        new Range(below.success().lower(), above.success().upper()),
        new Range(above.failure().lower(), below.failure().upper()));
  }
}
