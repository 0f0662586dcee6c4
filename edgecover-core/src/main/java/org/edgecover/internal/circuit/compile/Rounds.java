package org.edgecover.internal.circuit.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.edgecover.internal.circuit.model.Circuit;
import org.edgecover.internal.exact.diagram.Diagram;
import org.edgecover.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Pruned builds of one circuit, in rounds of a falling threshold. The first rounds are cheap and
 * try every order, and later ones keep to the best.
 */
final class Rounds {
  private static final double FIRST_THRESHOLD = 1e-2;

  /** The threshold falls by this, which about triples the cost; by its square if it did not. */
  private static final double FALL = 10;

  private static final double LEAST_GROWTH = 1.5;

  // A side that costs this many times the other keeps its threshold, for so many rounds at most.
  private static final int MOST_OVER_OTHER_SIDE = 2;
  private static final int MOST_WAITS = 3;

  /** Past this many steps a round keeps two orders, and past four times as many only one. */
  private static final long STEPS_FOR_ALL_ORDERS = 200_000;

  /** An order is given up for a round once it has cost this many times the cheapest. */
  private static final int MOST_OVER_CHEAPEST = 4;

  /**
   * At 1, an input's errors are taken to be independent of the other inputs; at 0, to imply them.
   */
  private static final double INDEPENDENCE = 0.75;

  private final Circuit circuit;
  private final List<int[]> orders;
  private final int maxNodes;

  /** The places of the orders that are still tried, best first. */
  private final List<Integer> ranking = new ArrayList<>();

  /** Each order's cost times its gap, in this round. */
  private final double[] scores;

  /** For each literal, the least upper bound on its probability so far. */
  private final double[] chances;

  /** The literals that the lower diagram is built from. Their negations make the upper one. */
  private final BitSet signs;

  // For the lower and the upper diagram: the threshold, the rounds that it has stood, and the
  // steps in this round and before. One side is often far dearer than the other at the same
  // threshold.
  private final double[] threshold = {FIRST_THRESHOLD, FIRST_THRESHOLD};
  private final int[] waits = new int[2];
  private final long[] cost = new long[2];
  private final long[] costBefore = new long[2];

  private double[] thresholds = {};
  private long spared;
  private int turn;
  private @Nullable Build build;
  private long cheapest = Long.MAX_VALUE;
  private @Nullable Bracket best;

  /** About the probability that each of the best diagrams is true, and that it is false. */
  private final double[][] bestChances = new double[2][2];

  Rounds(Circuit circuit, List<int[]> orders, int maxNodes) {
    this.circuit = circuit;
    this.orders = orders;
    this.maxNodes = maxNodes;
    signs = circuit.signs();
    scores = new double[orders.size()];
    chances = new double[2 * circuit.nodeCount()];
    Arrays.fill(chances, 1);
    for (int order = 0; order < orders.size(); order++) {
      ranking.add(order);
    }
  }

  /** Returns the narrowest bracket so far. */
  @Nullable Bracket best() {
    return best;
  }

  /** Returns an upper bound on the probability of each gate's literals. */
  double[] ceilings() {
    return chances.clone();
  }

  /** Returns whether it is exact, or no order has room for another round. */
  boolean isOver() {
    return ranking.isEmpty() || (best != null && best.isExact());
  }

  /** Goes on for about so many steps, given upper bounds for the leaves' literals. */
  long advance(long budget, double[] ofLiterals, Run run) {
    long spent = 0;
    while (spent < budget && !isOver()) {
      if (build == null) {
        thresholds = turn == 0 ? thresholds(ofLiterals) : thresholds;
        build = new Build(circuit, orders.get(ranking.get(turn)), maxNodes);
        build.prune(ofLiterals, thresholds, spared);
      }
      spent += build.advance(budget - spent, run);
      if (build.isDone() || build.isFull() || build.steps() / MOST_OVER_CHEAPEST > cheapest) {
        scores[ranking.get(turn++)] = build.isDone() ? take(build) : Double.POSITIVE_INFINITY;
        build = null;
      }
      if (turn == ranking.size()) {
        endRound();
      }
    }
    return spent;
  }

  /** A gate that the top seldom depends on may be pruned harder. */
  private double[] thresholds(double[] ofLiterals) {
    System.arraycopy(ofLiterals, 0, chances, 0, ofLiterals.length);
    double[] influence = new double[circuit.nodeCount()];
    double[] ofGates = new double[chances.length];
    influence[circuit.top() >> 1] = 1;
    for (int gate = influence.length - 1; circuit.isGate(gate); gate--) {
      double own = Math.max(Double.MIN_NORMAL, Math.min(1, influence[gate]));
      for (int literal = 2 * gate; literal <= 2 * gate + 1; literal++) {
        double least =
            Math.min(
                signs.get(literal) ? threshold[0] : 1, signs.get(literal ^ 1) ? threshold[1] : 1);
        ofGates[literal] = least / StrictMath.pow(own, INDEPENDENCE);
      }
      for (int input : circuit.inputs(gate)) {
        // An input matters when all the others hold, and P(others | input) = P(gate) / P(input).
        double others = chances[input] > chances[2 * gate] ? chances[2 * gate] / chances[input] : 1;
        influence[input >> 1] += own * others;
      }
    }
    return ofGates;
  }

  /** Keeps what a build has found, and returns its score. */
  private double take(Build done) {
    if (done.steps() < cheapest) {
      cheapest = done.steps();
      cost[0] = signs.stream().mapToLong(done::stepsOf).sum();
      cost[1] = signs.stream().mapToLong(literal -> done.stepsOf(literal ^ 1)).sum();
    }
    for (int literal = 2 * circuit.firstGate(); literal < chances.length; literal++) {
      chances[literal] = Math.min(chances[literal], done.chances()[literal]);
    }
    if (done.isExact()) {
      best = Bracket.of(done.diagram(false));
      return 0;
    }
    // Only the less likely value of the top has all its digits.
    boolean rarer = chances[circuit.top()] <= chances[circuit.top() ^ 1];
    best = new Bracket(closer(done, false, rarer), closer(done, true, rarer));
    return (double) done.steps() * Math.abs(done.chance(true, rarer) - done.chance(false, rarer));
  }

  /** Returns the build's lower or upper diagram, unless the best one so far is closer. */
  private Diagram closer(Build done, boolean isUpper, boolean rarer) {
    double[] known = bestChances[isUpper ? 1 : 0];
    double rise = done.chance(isUpper, rarer) - known[rarer ? 1 : 0];
    if (best != null && (isUpper == rarer ? rise > 0 : rise < 0)) {
      return isUpper ? best.upper() : best.lower();
    }
    Arrays.setAll(known, value -> done.chance(isUpper, value == 1));
    return done.diagram(isUpper);
  }

  private void endRound() {
    ranking.sort(Comparator.comparingDouble(order -> scores[order]));
    int kept =
        cheapest > 4 * STEPS_FOR_ALL_ORDERS
            ? 1
            : cheapest > STEPS_FOR_ALL_ORDERS ? 2 : ranking.size();
    ranking
        .subList(cheapest == Long.MAX_VALUE ? 0 : Math.min(kept, ranking.size()), ranking.size())
        .clear();
    for (int side = 0; side < 2; side++) {
      if (cost[side] <= MOST_OVER_OTHER_SIDE * cost[1 - side] || ++waits[side] > MOST_WAITS) {
        waits[side] = 0;
        threshold[side] /=
            (double) cost[side] < LEAST_GROWTH * (double) costBefore[side] ? FALL * FALL : FALL;
        costBefore[side] = cost[side];
      }
    }
    // A round has about one conjunction for each input, so sparing adds at most half its cost.
    spared = cheapest / circuit.size() / 2;
    cheapest = Long.MAX_VALUE;
    turn = 0;
  }
}
