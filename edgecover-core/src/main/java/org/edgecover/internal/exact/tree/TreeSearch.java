package org.edgecover.internal.exact.tree;

import java.util.Optional;
import java.util.SplittableRandom;
import org.edgecover.internal.model.Multigraph;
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
  }

  private static final int MAX_WIDTH = 56;
  private static final double MAX_SEARCH = 2.5e9;
  private static final double SHARE_OF_WORTH = 0.05;
  private static final double SHARE_OF_BEST = 0.2;

  /** A search this short is no burden, even if it is much of what the answer is worth. */
  private static final double BRIEF_SEARCH = 3e7;

  /** No search is likely to make a first tree cheaper by more than this factor. */
  private static final double MAX_GAIN = 300;

  private static final double MAX_USEFUL_COST = 1e14;
  private static final double TREE_COST_PER_EDGE = 400;
  private static final double FIRST_TREE_COST_PER_EDGE = 600;
  private static final double WORTH_REBALANCING = 1e6;
  private static final int MAX_REBALANCED_WIDTH = 4;
  private static final int CHAINS = 2;

  private final Multigraph graph;
  private final Pricing pricing;
  private final double worth;
  private final Run run;
  private final Budget budget;
  private final SplittableRandom random = new SplittableRandom(1);
  private final int maxWidth;
  private @Nullable JoinTree best;
  private double bestCost = Double.POSITIVE_INFINITY;
  private int leastWidth = Integer.MAX_VALUE;
  private int trials;

  private TreeSearch(Multigraph graph, Pricing pricing, double worth, Run run) {
    this.graph = graph;
    this.pricing = pricing;
    this.worth = worth;
    this.run = run;
    double firstTree = 2 * FIRST_TREE_COST_PER_EDGE * graph.edgeCount();
    budget = new Budget(Math.min(allowance(worth), Math.max(MAX_SEARCH, firstTree)), run);
    maxWidth = Math.min(MAX_WIDTH, Math.getExponent(worth) + 2);
  }

  /** Returns whether even a first look at the graph is in proportion to what a tree is worth. */
  public static boolean isAffordable(Multigraph graph, double worth) {
    return FIRST_TREE_COST_PER_EDGE * graph.edgeCount() <= allowance(worth);
  }

  private static double allowance(double worth) {
    return Math.max(SHARE_OF_WORTH * worth, Math.min(worth / 2, BRIEF_SEARCH));
  }

  /** Searches a graph with at least one edge for a tree that costs less than it is worth. */
  public static TreeSearch of(Multigraph graph, Pricing pricing, double worth, Run run) {
    TreeSearch search = new TreeSearch(graph, pricing, worth, run);
    if (isAffordable(graph, worth)) {
      search.search();
    }
    return search;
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

  private void search() {
    Kernel kernel = new Kernel(new Neighbours(graph), budget);
    if (budget.left() <= 0) {
      return;
    }
    tryOrders(kernel, 0);
    rebalance();
    double round = Math.max(budget.spent(), 4 * treeCost());
    while (kernel.graph().vertexCount() > 0 && spare() > round / 2) {
      round = spare() < 2 * round ? spare() : round;
      run.report("planning", budget.spent() / (budget.spent() + spare()), Double.NaN);
      tryOrders(kernel, round / 4);
      anneal(round * 3 / 4);
      round *= 2;
    }
  }

  /** Returns how many more operations the search deserves. */
  private double spare() {
    if (bestCost > MAX_GAIN * Math.min(worth, MAX_USEFUL_COST)) {
      return 0;
    }
    return Math.min(budget.left(), SHARE_OF_BEST * bestCost - budget.spent());
  }

  private double treeCost() {
    return TREE_COST_PER_EDGE * graph.edgeCount();
  }

  /** Tries each kind of order at least once, and builds the tree of the most promising. */
  private void tryOrders(Kernel kernel, double operations) {
    double end = budget.spent() + operations;
    Ordering chosen = null;
    do {
      Ordering sweep = Sweep.order(kernel.graph(), trials % 3 != 2, random, budget);
      chosen = better(chosen, sweep);
      int bound = Math.min(maxWidth, leastWidth + 2);
      chosen = better(chosen, MinFill.order(kernel.graph(), trials % 4, bound, random, budget));
      trials++;
    } while (budget.spent() < end && budget.left() > 0);
    if (chosen.width() <= maxWidth) {
      offer(Buckets.tree(graph, kernel.complete(chosen.vertices())));
    }
  }

  private Ordering better(@Nullable Ordering known, Ordering found) {
    if (found.isComplete()) {
      leastWidth = Math.min(leastWidth, found.width());
    }
    return known == null || (found.isComplete() && found.entries() < known.entries())
        ? found
        : known;
  }

  private void rebalance() {
    JoinTree plain = best;
    if (plain == null || bestCost < WORTH_REBALANCING) {
      return;
    }
    for (int width = 2; width <= MAX_REBALANCED_WIDTH && spare() > treeCost() / 2; width++) {
      offer(Rebalancer.rebalance(plain, width));
    }
  }

  private void anneal(double operations) {
    JoinTree start = best;
    if (start == null) {
      return;
    }
    JoinTree[] results = new JoinTree[CHAINS];
    long seed = random.nextLong();
    run.parallel(
        CHAINS,
        () ->
            chain ->
                results[chain] =
                    new Annealer(start)
                        .anneal(operations / CHAINS, new SplittableRandom(seed + chain), run));
    budget.spend(operations);
    for (JoinTree result : results) {
      offer(result);
    }
  }

  private void offer(JoinTree tree) {
    budget.spend(treeCost());
    double cost = pricing.operations(tree);
    if (best == null || cost < bestCost) {
      best = tree;
      bestCost = cost;
    }
  }
}
