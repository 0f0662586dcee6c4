package org.edgecover.internal.circuit.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;
import org.edgecover.internal.circuit.model.Ints;
import org.edgecover.internal.exact.diagram.Diagram;
import org.edgecover.internal.run.Run;

/**
 * Every variable's {@link Effect} on a diagram, from one pass up and one down (Dutuit and Rauzy,
 * 2001). A path either meets a node of the variable's level, or skips that level.
 */
final class DiagramEffects {
  /** One diagram's differences split no more pairs than this, which takes some seconds. */
  private static final long MOST_PAIRS = 20_000_000;

  private final Diagram diagram;
  private final Chance[] leaves;
  private final Run run;

  /** For each end, the probability that each node leads to it. */
  private final Ranges[] toEnd = new Ranges[2];

  /** The probability that a path meets each node. */
  private final Ranges reach;

  private long pairsLeft = MOST_PAIRS;

  DiagramEffects(Diagram diagram, Chance[] leaves, Run run) {
    this.diagram = diagram;
    this.leaves = leaves;
    this.run = run;
    for (int end = 0; end < 2; end++) {
      toEnd[end] = NodeChances.toEnd(end, diagram, leaves, run);
    }
    reach = new Ranges(diagram.size());
    reach.set(diagram.root(), Range.ONE);
  }

  /**
   * Returns the effects by variable. It may be called once.
   *
   * @param error the relative error above which a difference is worked out again; 1 for never
   */
  Effect[] effects(double error) {
    int levels = diagram.levelCount();
    // By end: the paths that skip each level, and those that leave it by each branch.
    SpanSums[] skipping = {new SpanSums(levels), new SpanSums(levels)};
    Ranges[] leaving = {new Ranges(2 * levels), new Ranges(2 * levels)};
    Ints[] nodesOfLevel = new Ints[levels];
    Arrays.setAll(nodesOfLevel, level -> new Ints());
    skip(skipping, 0, diagram.root(), Range.ONE);
    for (int node = diagram.root(); node > Diagram.TRUE; node--) {
      if (node % NodeChances.NODES_PER_CHECKPOINT == 0) {
        run.checkpoint();
      }
      int level = diagram.level(node);
      nodesOfLevel[level].add(node);
      Range here = reach.get(node);
      for (int side = 0; side < 2; side++) {
        int child = diagram.child(node, side == 1);
        Range along = here.times(weight(level, side == 1));
        reach.add(child, along);
        skip(skipping, level + 1, child, along);
        for (int end = 0; end < 2; end++) {
          leaving[end].add(2 * level + side, here.times(toEnd[end].get(child)));
        }
      }
    }
    Ranges skipToFalse = skipping[Diagram.FALSE].sums();
    Ranges skipToTrue = skipping[Diagram.TRUE].sums();
    Effect[] effects = new Effect[levels];
    for (int level = 0; level < levels; level++) {
      Chance past = new Chance(skipToTrue.get(level), skipToFalse.get(level));
      Chance absent = chance(leaving, 2 * level);
      Chance present = chance(leaving, 2 * level + 1);
      Signed birnbaum = Effect.between(absent, present).birnbaum();
      if (birnbaum.error() > error) {
        birnbaum = birnbaum.intersect(difference(nodesOfLevel[level].toArray(), error));
      }
      effects[diagram.variable(level)] =
          new Effect(sum(past, absent), sum(past, present), birnbaum);
    }
    return effects;
  }

  private void skip(SpanSums[] skipping, int from, int node, Range along) {
    for (int end = 0; end < 2 && from < diagram.level(node); end++) {
      skipping[end].add(from, diagram.level(node) - 1, along.times(toEnd[end].get(node)));
    }
  }

  private Range weight(int level, boolean present) {
    Chance leaf = leaves[diagram.variable(level)];
    return present ? leaf.success() : leaf.failure();
  }

  private static Chance chance(Ranges[] byEnd, int i) {
    return new Chance(byEnd[Diagram.TRUE].get(i), byEnd[Diagram.FALSE].get(i));
  }

  private static Chance sum(Chance first, Chance second) {
    return new Chance(
        first.success().plus(second.success()).capped(Scaled.ONE),
        first.failure().plus(second.failure()).capped(Scaled.ONE));
  }

  /**
   * Returns Σ reach · (P(present) - P(absent)) over the nodes of a level. Where two children are
   * too close to subtract, both are followed down together, and the paths on which they meet drop
   * out exactly.
   */
  private Signed difference(int[] nodes, double error) {
    TreeMap<Integer, Map<Long, Range>> waiting = new TreeMap<>();
    for (int node : nodes) {
      await(waiting, diagram.child(node, false), diagram.child(node, true), reach.get(node));
    }
    Range gains = Range.ZERO;
    Range losses = Range.ZERO;
    while (!waiting.isEmpty()) {
      run.checkpoint();
      int level = waiting.firstKey();
      for (Map.Entry<Long, Range> pair : waiting.pollFirstEntry().getValue().entrySet()) {
        int absent = (int) (pair.getKey() / diagram.size());
        int present = (int) (pair.getKey() % diagram.size());
        Signed change = Effect.between(chance(toEnd, absent), chance(toEnd, present)).birnbaum();
        if (change.error() <= error || level == diagram.levelCount() || --pairsLeft < 0) {
          gains = gains.plus(pair.getValue().times(change.positive()));
          losses = losses.plus(pair.getValue().times(change.negative()));
          continue;
        }
        for (boolean side : new boolean[] {false, true}) {
          Range along = pair.getValue().times(weight(level, side));
          await(waiting, branch(absent, level, side), branch(present, level, side), along);
        }
      }
    }
    return Signed.difference(gains, losses);
  }

  private int branch(int node, int level, boolean present) {
    return diagram.level(node) == level ? diagram.child(node, present) : node;
  }

  private void await(Map<Integer, Map<Long, Range>> waiting, int absent, int present, Range along) {
    if (absent != present && !along.upper().isZero()) {
      int level = Math.min(diagram.level(absent), diagram.level(present));
      waiting
          .computeIfAbsent(level, first -> new LinkedHashMap<>())
          .merge((long) absent * diagram.size() + present, along, Range::plus);
    }
  }
}
