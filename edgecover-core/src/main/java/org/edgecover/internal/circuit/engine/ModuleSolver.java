package org.edgecover.internal.circuit.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.circuit.compile.Bracket;
import org.edgecover.internal.circuit.compile.Compiler;
import org.edgecover.internal.circuit.model.Circuit;
import org.edgecover.internal.circuit.model.Modules;
import org.edgecover.internal.exact.arithmetic.Costs;
import org.edgecover.internal.exact.arithmetic.Products;
import org.edgecover.internal.exact.diagram.Diagram;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;
import org.jspecify.annotations.Nullable;

/** One module: the search for its diagrams, and what they say for given chances of its leaves. */
final class ModuleSolver {
  /** Pruning takes an event that cannot occur to be this likely, as its effect is asked for too. */
  private static final double IF_IMPOSSIBLE = 1e-3;

  /** Where each leaf's chance comes from, as in {@link Modules.Piece}. */
  final int[] sources;

  final Compiler compiler;
  private final Circuit circuit;

  // What the last bounds and effects were worked out from.
  private @Nullable Bracket bracket;
  private Chance[] leaves = {};
  private Effect @Nullable [] effects;

  ModuleSolver(Modules.Piece piece, Compiler.Budget budget) {
    circuit = piece.circuit();
    sources = piece.sources();
    compiler = new Compiler(circuit, budget);
  }

  void advance(long steps, int sharing, Run run) {
    double[] ofLiterals = new double[2 * circuit.firstGate()];
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      ofLiterals[2 * leaf + 2] = weight(leaves[leaf].success());
      ofLiterals[2 * leaf + 3] = weight(leaves[leaf].failure());
    }
    compiler.advance(steps, sharing, ofLiterals, run);
  }

  private static double weight(Range bounds) {
    return bounds.upper().isZero() ? IF_IMPOSSIBLE : bounds.upper().toDouble(true);
  }

  /** Returns the module's chance, or null if neither its diagrams nor its sources have changed. */
  @SuppressWarnings("ReferenceEquality") // Narrower bounds are a new object.
  @Nullable Chance update(Chance[] ofSources, boolean isFirst, Run run) {
    Chance[] now = new Chance[sources.length];
    Bracket found = compiler.bracket();
    boolean changed = isFirst || found != bracket;
    for (int leaf = 0; leaf < now.length; leaf++) {
      now[leaf] = ofSources[sources[leaf]];
      changed = changed || now[leaf] != leaves[leaf];
    }
    if (!changed) {
      return null;
    }
    leaves = now;
    bracket = found;
    effects = null;
    if (found != null && found.isExact()) {
      return NodeChances.ofRoot(found.lower(), leaves, run);
    }
    // For a union of rare events, the sum of their bounds is often closer than the upper diagram.
    Chance byGates = GateBounds.of(circuit, leaves, compiler.ceilings());
    return found == null
        ? byGates
        : byGates.intersect(
            NodeChances.between(
                NodeChances.ofRoot(found.lower(), leaves, run),
                NodeChances.ofRoot(found.upper(), leaves, run)));
  }

  boolean isExact() {
    return bracket != null && bracket.isExact();
  }

  /** Returns the number of nodes that a pass over its diagrams visits. */
  long nodes() {
    return bracket == null ? 0 : bracket.lower().size() + (isExact() ? 0L : bracket.upper().size());
  }

  /** Returns each leaf's effect; {@code error} is as for {@link DiagramEffects#effects}. */
  Effect[] effects(double error, Run run) {
    if (effects != null && error >= 1) {
      return effects;
    }
    Effect[] found = new Effect[leaves.length];
    if (bracket == null) {
      Arrays.fill(found, Effect.between(Chance.UNKNOWN, Chance.UNKNOWN));
    } else if (bracket.isExact()) {
      found = new DiagramEffects(bracket.lower(), leaves, run).effects(error);
    } else {
      Effect[] below = new DiagramEffects(bracket.lower(), leaves, run).effects(1);
      Effect[] above = new DiagramEffects(bracket.upper(), leaves, run).effects(1);
      for (int leaf = 0; leaf < found.length; leaf++) {
        found[leaf] =
            Effect.between(
                NodeChances.between(below[leaf].ifAbsent(), above[leaf].ifAbsent()),
                NodeChances.between(below[leaf].ifPresent(), above[leaf].ifPresent()));
      }
    }
    BitSet signs = circuit.signs();
    for (int leaf = 0; leaf < found.length; leaf++) {
      Signed birnbaum = found[leaf].birnbaum();
      found[leaf] =
          found[leaf].withBirnbaum(
              birnbaum.withSigns(signs.get(2 * leaf + 2), signs.get(2 * leaf + 3)));
    }
    effects = found;
    return found;
  }

  private boolean isOneGate() {
    return circuit.nodeCount() == circuit.firstGate() + 1;
  }

  /** Returns the cost of {@link #exactly}, if the leaves' denominators have so many bits in all. */
  double exactOperations(double bits) {
    double perNode = isOneGate() ? 0 : 6 * Costs.multiply(bits, bits / Math.max(1, leaves.length));
    return nodes() * (100 + perNode) + 20 * Costs.multiply(bits, bits);
  }

  /** Returns the probability of a module whose diagram is exact. */
  Fraction exactly(Fraction[] ofSources, Run run) {
    run.checkpoint();
    if (isOneGate()) {
      List<Fraction> factors = new ArrayList<>();
      for (int input : circuit.inputs(circuit.firstGate())) {
        factors.add(signed(ofSources[sources[(input >> 1) - 1]], input));
      }
      // Two factors cancel only crosswise, which spares a chain of gates its long gcds.
      Fraction all =
          factors.size() == 2 ? factors.get(0).multiply(factors.get(1)) : Products.of(factors);
      return signed(all, circuit.top());
    }
    Diagram diagram = Objects.requireNonNull(bracket).lower();
    // Each value is scaled by all the denominators, so it is a multiple of those above its node.
    BigInteger[] values = new BigInteger[diagram.size()];
    values[Diagram.FALSE] = BigInteger.ZERO;
    values[Diagram.TRUE] =
        Products.ofIntegers(
            Arrays.stream(sources).mapToObj(source -> ofSources[source].denominator()).toList());
    for (int node = Diagram.TRUE + 1; node < values.length; node++) {
      run.checkpoint();
      Fraction leaf = ofSources[sources[diagram.variable(diagram.level(node))]];
      BigInteger ifAbsent = values[diagram.child(node, false)];
      BigInteger change = values[diagram.child(node, true)].subtract(ifAbsent);
      values[node] = ifAbsent.add(change.divide(leaf.denominator()).multiply(leaf.numerator()));
    }
    return Fraction.of(values[diagram.root()], values[Diagram.TRUE]);
  }

  private static Fraction signed(Fraction probability, int literal) {
    return (literal & 1) == 0 ? probability : Fraction.ONE.subtract(probability);
  }
}
