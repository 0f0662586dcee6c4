package org.edgecover.internal.circuit.engine;

import java.util.BitSet;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;
import org.edgecover.internal.circuit.model.Circuit;

/** Bounds on a circuit's chance from one pass over its gates. */
final class GateBounds {
  private GateBounds() {}

  /** Takes upper bounds that are known for the gates' literals, or none. */
  static Chance of(Circuit circuit, Chance[] leaves, double[] ceilings) {
    Chance[] chances = new Chance[circuit.nodeCount()];
    chances[0] = negated(Chance.CERTAIN);
    System.arraycopy(leaves, 0, chances, 1, leaves.length);
    // The literals that never fall when a leaf rises. The negation of such a one never rises.
    BitSet rising = new BitSet();
    for (int leaf = 1; leaf < circuit.firstGate(); leaf++) {
      rising.set(2 * leaf);
    }
    BitSet[] supports = circuit.isModest() ? circuit.supports() : null;
    for (int gate = circuit.firstGate(); gate < chances.length; gate++) {
      int leavesOfInputs = 0;
      Chance ifIndependent = Chance.CERTAIN;
      Range failure = Range.ZERO;
      Range success = Range.UNIT;
      boolean allRise = true;
      boolean allFall = true;
      for (int literal : circuit.inputs(gate)) {
        Chance input = ofLiteral(chances, literal);
        ifIndependent = ifIndependent.and(input);
        // Fréchet: min P(x) ≥ P(∧ x), and max P(¬x) ≤ P(∨ ¬x) ≤ Σ P(¬x).
        success = success.capped(input.success().upper());
        Range sum = failure.plus(input.failure());
        failure = new Range(max(failure.lower(), input.failure().lower()), sum.upper());
        leavesOfInputs += supports == null ? 0 : supports[literal >> 1].cardinality();
        allRise &= rising.get(literal);
        allFall &= rising.get(literal ^ 1);
      }
      if (allRise || allFall) {
        // Harris: P(∧ x) ≥ Π P(x), if all move the same way.
        success = new Range(ifIndependent.success().lower(), success.upper());
        failure = failure.intersect(new Range(Scaled.ZERO, ifIndependent.failure().upper()));
        rising.set(2 * gate + (allRise ? 0 : 1));
      }
      if (supports != null && leavesOfInputs == supports[gate].cardinality()) {
        success = success.intersect(ifIndependent.success());
        failure = failure.intersect(ifIndependent.failure());
      }
      if (ceilings.length > 0) {
        success = success.capped(Scaled.of(ceilings[2 * gate], 0));
        failure = failure.capped(Scaled.of(ceilings[2 * gate + 1], 0));
      }
      failure = failure.intersect(success.complement());
      chances[gate] = new Chance(success.intersect(failure.complement()), failure);
    }
    return ofLiteral(chances, circuit.top());
  }

  private static Scaled max(Scaled first, Scaled second) {
    return first.compareTo(second) >= 0 ? first : second;
  }

  private static Chance ofLiteral(Chance[] chances, int literal) {
    return (literal & 1) == 0 ? chances[literal >> 1] : negated(chances[literal >> 1]);
  }

  private static Chance negated(Chance chance) {
    return new Chance(/* success= */ chance.failure(), /* failure= */ chance.success());
  }
}
