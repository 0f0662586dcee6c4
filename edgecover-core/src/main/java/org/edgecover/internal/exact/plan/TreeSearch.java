package org.edgecover.internal.exact.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.edgecover.internal.exact.network.Network;
import org.edgecover.internal.model.Multigraph;
import org.edgecover.internal.model.Structure;
import org.edgecover.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a cheap {@link JoinTree}, in rounds of doubling length, until it has spent a share of
 * what its best tree costs. Its seed is fixed and it counts operations, so it always finds the
 * same.
 */
public final class TreeSearch {
  /** What the caller would pay to work along a tree, in operations. */
  public interface Pricing {
    double operations(JoinTree tree);

    /**
     * Hears what the first tree costs, which may be infinite, and returns the cost of any other way
     * to the answer. The search spends at most a share of that.
     */
    default double rivalOperations(double firstTree) {
      return Double.POSITIVE_INFINITY;
    }

    /** Returns about the least that one table entry costs, in a network of so many edges. */
    default double operationsPerEntry(int edgeCount) {
      // An entry costs a few operations for each prime, until big integers are cheaper.
      return Math.min(1000, 1 + edgeCount / 25.0);
    }
  }

  // Limits on a search. A longer one finds cheaper trees, and delays answers that need none.
  private static final int MAX_WIDTH = 56;
  private static final double MAX_SEARCH = 2e9;
  private static final double SHARE_OF_LIMIT = 0.05;
  private static final double SHARE_OF_BEST = 0.2;

  /** Past this share, a search goes on only until it is PATIENCE times as old as its last gain. */
  private static final double LEAST_SHARE_OF_BEST = 0.04;

  private static final double PATIENCE = 20;
  private static final double GAIN = 0.9;

  /** A search this short is no burden, even if it is much of the cost limit. */
  private static final double BRIEF_SEARCH = 1.5e8;

  /** Annealing is unlikely to make an order's tree cheaper by more than this factor. */
  private static final double MAX_GAIN = 30;

  /** A second network is improved only if its first tree is within this factor of the best. */
  private static final double MAX_HANDICAP = 8;

  // More orders can be narrower, and leave less time for annealing. A search ends early if its
  // best is past all use: by the factor MAX_GAIN_BY_TRIALS, while it has had few trials.
  private static final int MAX_EXTRA_SWEEPS = 5;
  private static final int FEW_TRIALS = 4;
  private static final double MAX_GAIN_BY_TRIALS = 100;
  private static final double MAX_USEFUL_ENTRIES = 1e15;
  private static final double MAX_USEFUL_COST = 1e17;

  // The operations that a search is charged for building and pricing a tree.
  private static final double TREE_COST_PER_EDGE = 600;
  private static final double TREE_COST_PER_DIGIT = 50;
  private static final double FIRST_TREE_COST_PER_EDGE = 1200;

  // Balancing shortens the numbers but doubles the width, so only narrow spines are balanced.
  private static final int CHAIN_WIDTH = 2;
  private static final int MAX_REBALANCED_WIDTH = 4;

  /** Up to this size, a graph that is far too wide still gets every order, to learn its width. */
  private static final int MAX_MEASURED_EDGES = 50_000;

  private final Network network;
  private final Multigraph graph;
  private final Pricing pricing;
  private final double limit;
  private final double effort;
  private final Run run;
  private final SearchBudget budget;
  private final SplittableRandom random = new SplittableRandom(1);

  /** An order with more table entries than this gets no tree, which would cost too much. */
  private final double maxEntries;

  private @Nullable GraphCore core;
  private @Nullable JoinTree best;
  private double bestCost = Double.POSITIVE_INFINITY;
  private int leastWidth = Integer.MAX_VALUE;
  private double leastEntries = Double.POSITIVE_INFINITY;
  private int trials;
  private double spentAtLastGain;
  private double costAtLastGain = Double.POSITIVE_INFINITY;

  private TreeSearch(Network network, Pricing pricing, double limit, double effort, Run run) {
    this.effort = effort;
    this.network = network;
    graph = network.graph();
    this.pricing = pricing;
    this.limit = limit;
    this.run = run;
    double firstTree = 2 * FIRST_TREE_COST_PER_EDGE * graph.edgeCount();
    budget = new SearchBudget(Math.min(allowance(limit), Math.max(MAX_SEARCH, firstTree)), run);
    maxEntries = MAX_GAIN * limit / pricing.operationsPerEntry(graph.edgeCount());
  }

  /** Returns whether even a first tree is in proportion to the cost limit. */
  public static boolean isAffordable(Structure structure, double limit) {
    return FIRST_TREE_COST_PER_EDGE * Network.edgeCount(structure) <= allowance(limit);
  }

  /** Returns a cost limit at which a first tree is affordable. */
  public static double leastValue(Structure structure) {
    return FIRST_TREE_COST_PER_EDGE * (1.0 + Network.edgeCount(structure)) / SHARE_OF_LIMIT;
  }

  /** Returns the most that a search may spend, if only a tree below this cost is of use. */
  public static double allowance(double limit) {
    return Math.max(SHARE_OF_LIMIT * limit, Math.min(limit / 2, BRIEF_SEARCH));
  }

  /**
   * Returns the best search among networks that have the same count, and at least one edge.
   *
   * @param limit the cost above which a tree is of no use to the caller, and may be infinite
   * @param effort its share of the longest search
   */
  public static TreeSearch of(
      List<Network> networks, Pricing pricing, double limit, double effort, Run run) {
    List<TreeSearch> searches = new ArrayList<>();
    for (Network network : networks) {
      TreeSearch search = new TreeSearch(network, pricing, limit, effort, run);
      if (isAffordable(network.graph(), limit)) {
        search.findFirstTree();
      }
      searches.add(search);
    }
    searches.sort(Comparator.comparingDouble(search -> search.bestCost));
    TreeSearch winner = searches.get(0);
    double rival = pricing.rivalOperations(winner.bestCost);
    winner.improve(rival);
    for (TreeSearch search : searches.subList(1, searches.size())) {
      if (search.bestCost < MAX_HANDICAP * winner.bestCost) {
        search.improve(Math.min(rival, winner.bestCost));
        winner = search.bestCost < winner.bestCost ? search : winner;
      }
    }
    return winner;
  }

  /** Returns the best tree found, whatever it costs. */
  public Optional<JoinTree> tree() {
    return Optional.ofNullable(best);
  }

  /** Returns the best tree's width, or else the least width of an order, or else 0. */
  public int width() {
    if (best != null) {
      return best.width();
    }
    return leastWidth == Integer.MAX_VALUE ? 0 : leastWidth;
  }

  private void findFirstTree() {
    AdjacencyLists whole = new AdjacencyLists(graph);
    boolean wantsWidth = Double.isInfinite(limit);
    if ((!wantsWidth || graph.edgeCount() > MAX_MEASURED_EDGES)
        && Probe.findsTooWide(whole, Math.min(maxEntries, 1L << MAX_WIDTH), random, budget)) {
      if (wantsWidth) {
        leastWidth = Sweep.order(whole, true, random, budget).width();
      }
      return;
    }
    GraphCore kernel = new GraphCore(whole, CHAIN_WIDTH, budget);
    if (budget.left() <= 0) {
      return;
    }
    core = kernel;
    tryOrders(kernel, 0);
    rebalance();
  }

  private void improve(double rivalCost) {
    GraphCore kernel = core;
    if (kernel == null) {
      return;
    }
    double round = Math.max(budget.spent(), 4 * treeCost());
    while (kernel.graph().vertexCount() > 0 && spare(rivalCost) > round / 2) {
      round = spare(rivalCost) < 2 * round ? spare(rivalCost) : round;
      // Other searches may follow, so no share is known.
      run.report("planning", 0, Double.NaN);
      JoinTree fresh = tryOrders(kernel, round / 3);
      if (best != null) {
        anneal(List.of(best, fresh == null ? best : fresh), round * 2 / 3);
      }
      round *= 2;
    }
  }

  /** Returns how many more operations the search may spend. */
  private double spare(double rivalCost) {
    // The first few orders can all be far worse than the best.
    double possibleGain = trials < FEW_TRIALS ? MAX_GAIN_BY_TRIALS : 1;
    if (leastEntries > possibleGain * Math.min(maxEntries, MAX_USEFUL_ENTRIES)
        || (best != null && bestCost > possibleGain * MAX_USEFUL_COST)) {
      return 0;
    }
    double costToBeat = Math.min(Math.min(bestCost, rivalCost), limit / 2);
    double patience = Math.max(LEAST_SHARE_OF_BEST * costToBeat, PATIENCE * spentAtLastGain);
    double allowed = Math.min(effort * MAX_SEARCH, Math.min(SHARE_OF_BEST * costToBeat, patience));
    return Math.min(budget.left(), allowed - budget.spent());
  }

  private double treeCost() {
    return TREE_COST_PER_EDGE * graph.edgeCount();
  }

  /** Tries orders for so long, and returns the tree of the most promising, if that has promise. */
  private @Nullable JoinTree tryOrders(GraphCore kernel, double operations) {
    AdjacencyLists lists = kernel.graph();
    double end = budget.spent() + operations;
    EliminationOrder chosen = null;
    do {
      chosen = better(chosen, Sweep.order(lists, true, random, budget));
      for (int sweep = 0; sweep < Math.min(2 * trials, MAX_EXTRA_SWEEPS); sweep++) {
        chosen = better(chosen, Sweep.order(lists, sweep % 2 == 0, random, budget));
      }
      double bound = Math.min(MAX_GAIN_BY_TRIALS * maxEntries, 4 * leastEntries);
      chosen = better(chosen, MinFill.order(lists, trials % 4, bound, random, budget));
      trials++;
    } while (budget.spent() < end && budget.left() > 0);
    if (chosen.width() > MAX_WIDTH || chosen.entries() > maxEntries) {
      return null;
    }
    JoinTree tree = Buckets.tree(network, kernel.complete(chosen.vertices()));
    offer(tree);
    return tree;
  }

  private EliminationOrder better(@Nullable EliminationOrder known, EliminationOrder found) {
    if (found.isComplete()) {
      leastWidth = Math.min(leastWidth, found.width());
      leastEntries = Math.min(leastEntries, found.entries());
    }
    return known == null || (found.isComplete() && found.entries() < known.entries())
        ? found
        : known;
  }

  /** Balances the chains of any graph, and all of a graph that is narrow throughout. */
  private void rebalance() {
    JoinTree plain = best;
    if (plain == null || SHARE_OF_BEST * bestCost < treeCost() || budget.left() < 0) {
      return;
    }
    offer(Rebalancer.rebalance(plain, CHAIN_WIDTH));
    if (plain.width() > CHAIN_WIDTH && plain.width() <= MAX_REBALANCED_WIDTH) {
      offer(Rebalancer.rebalance(plain, plain.width()));
    }
  }

  private void anneal(List<JoinTree> starts, double operations) {
    JoinTree[] results = new JoinTree[starts.size()];
    long seed = random.nextLong();
    IntConsumer chain =
        i ->
            results[i] =
                new Annealer(starts.get(i))
                    .anneal(operations / results.length, new SplittableRandom(seed + i), run);
    run.parallel(results.length, () -> chain);
    budget.spend(operations);
    for (JoinTree result : results) {
      offer(result);
    }
  }

  private void offer(JoinTree tree) {
    double digits = 0;
    for (int node = 0; node < tree.size(); node++) {
      digits += tree.width(node);
    }
    budget.spend(Math.max(treeCost(), TREE_COST_PER_DIGIT * digits));
    double cost = pricing.operations(tree);
    if (cost < GAIN * costAtLastGain) {
      costAtLastGain = cost;
      spentAtLastGain = budget.spent();
    }
    if (best == null || cost < bestCost) {
      best = tree;
      bestCost = cost;
    }
  }
}
