package org.edgecover.internal.circuit.compile;

import java.util.ArrayList;
import java.util.List;
import org.edgecover.internal.circuit.model.Circuit;
import org.edgecover.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Looks for one circuit's diagram along two lines that get equal work. One makes exact builds in
 * several orders. The other makes pruned ones, which give bounds meanwhile.
 */
public final class Compiler {
  /**
   * How much a search may do.
   *
   * @param exactSteps the steps that go to exact builds before any pruned one
   * @param nodes the most nodes of one build
   */
  public record Budget(long exactSteps, int nodes) {
    /** About a quarter of a second, and a gigabyte. */
    public static final Budget USUAL = new Budget(1_500_000, 1 << 24);
  }

  /** The build that is ahead gets this share for itself. The rest is in case it falls behind. */
  private static final double SHARE_OF_LEADER = 0.6;

  /** A step of a pruned build takes as long as this many of an exact one. */
  private static final int PRUNED_STEP = 2;

  /** So many steps for each input take about as long as reading it did. */
  private static final int GLANCE = 24;

  private final Circuit circuit;
  private final Budget budget;
  private final List<int[]> orders = new ArrayList<>();

  /** The exact builds that have not given up. */
  private final List<Build> builds = new ArrayList<>();

  private @Nullable Rounds rounds;
  private @Nullable Bracket exact;
  private long exactSteps;
  private long prunedSteps;

  public Compiler(Circuit circuit, Budget budget) {
    this.circuit = circuit;
    this.budget = budget;
  }

  /** Tries the quickest order for a few steps a gate, which is enough for most modules. */
  public void glance(Run run) {
    Build build = new Build(circuit, LeafOrder.LEAVES_FIRST.of(circuit), budget.nodes());
    exactSteps += build.advance(1 + Math.min(budget.exactSteps(), GLANCE) * circuit.size(), run);
    exact = build.isDone() ? Bracket.of(build.diagram(false)) : null;
  }

  /** Returns the narrowest bracket so far. */
  public @Nullable Bracket bracket() {
    return exact != null || rounds == null ? exact : rounds.best();
  }

  /** Returns upper bounds on the probabilities of the gates' literals, if it has found any. */
  public double[] ceilings() {
    return rounds == null ? new double[0] : rounds.ceilings();
  }

  /** Returns whether more steps may narrow the bracket. */
  public boolean isOpen() {
    return exact == null && (!builds.isEmpty() || rounds == null || !rounds.isOver());
  }

  public long steps() {
    return exactSteps + prunedSteps;
  }

  /**
   * Gives each line about so many steps, given upper bounds for the leaves' literals. The budget of
   * exact steps is shared by this many circuits.
   */
  public void advance(long steps, int sharing, double[] ofLiterals, Run run) {
    if (orders.isEmpty()) {
      for (LeafOrder order : LeafOrder.worthTrying(circuit)) {
        run.checkpoint();
        orders.add(order.of(circuit));
        builds.add(new Build(circuit, orders.get(builds.size()), budget.nodes()));
      }
    }
    if (exactSteps < budget.exactSteps() / sharing && !builds.isEmpty()) {
      advanceExact(steps, run);
    } else {
      Rounds pruned = rounds != null ? rounds : new Rounds(circuit, orders, budget.nodes());
      rounds = pruned;
      Runnable[] lines = {
        () -> advanceExact(steps, run),
        () -> prunedSteps += PRUNED_STEP * pruned.advance(1 + steps / PRUNED_STEP, ofLiterals, run)
      };
      run.parallel(lines.length, () -> line -> lines[line].run());
      Bracket best = pruned.best();
      exact = exact == null && best != null && best.isExact() ? best : exact;
    }
    if (exact != null) {
      builds.clear();
      rounds = null;
    }
  }

  private void advanceExact(long steps, Run run) {
    // The builds are compared by how far they got with the steps that all of them have had.
    long common = builds.stream().mapToLong(Build::steps).min().orElse(0);
    int furthest = builds.stream().mapToInt(build -> build.gateAfter(common)).max().orElse(0);
    List<Build> leaders =
        builds.stream().filter(build -> build.gateAfter(common) == furthest).toList();
    for (Build build : builds) {
      double share =
          (1 - SHARE_OF_LEADER) / builds.size()
              + (leaders.contains(build) ? SHARE_OF_LEADER / leaders.size() : 0);
      exactSteps += build.advance(1 + (long) (share * (double) steps), run);
      if (build.isDone()) {
        exact = Bracket.of(build.diagram(false));
        return;
      }
    }
    builds.removeIf(Build::isFull);
  }
}
