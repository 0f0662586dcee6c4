package org.edgecover.internal.exact.plan;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.edgecover.internal.exact.network.Network;
import org.edgecover.internal.model.Multigraph;
import org.edgecover.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Looks for few vertices whose removal leaves a graph narrow, where each costs a fixed price and
 * each table entry a few operations. {@link MinFill} cuts a vertex whenever it is stuck, which
 * suits roads and other sparse graphs. Evenly spaced breadth-first levels cut a mesh into strips
 * for {@link Sweep}. Its seed is fixed and it counts operations, so it always finds the same.
 */
public final class CutsetSearch {
  private static final double OPERATIONS_PER_ENTRY = 1;

  /** Vertices up to this degree go in any order, which is quick and costs few further cuts. */
  private static final int EASY_DEGREE = 4;

  /** A graph is taken for a mesh if the easy vertices leave more than this share of it. */
  private static final double MESH_CORE_SHARE = 0.3;

  /** A first guess for roads. Too high a one costs a second, narrower search. */
  private static final double HARD_VERTICES_PER_CUT = 120;

  private static final int MOST_WIDTH = 24;
  private static final int MOST_SPACINGS = 3;

  // A graph with such a core and under so many times √n levels expands, and has no small cutset.
  private static final double EXPANDER_CORE_SHARE = 0.1;
  private static final double EXPANDER_LEVELS = 0.2;

  /** One more bit of width doubles the tables, and saves about one cut in this many. */
  private static final double CUTS_PER_CUT_SAVED = 8;

  // What a search, and its second method, may spend. More finds smaller cutsets, later.
  private static final double SHARE_OF_LIMIT = 0.25;
  private static final double SHARE_FOR_SECOND_TRY = 0.1;
  private static final double MIN_FILL_COST_PER_VERTEX = 10_000;
  private static final double SWEEPS_COST_PER_EDGE = 600;

  private final Multigraph graph;
  private final AdjacencyLists lists;
  private final double perCut;
  private final double mostForTables;
  private final SearchBudget budget;
  private final SplittableRandom random = new SplittableRandom(1);

  /** All vertices, of which the last are cut. */
  private int @Nullable [] bestOrder;

  private int bestCuts;
  private double bestCost;

  private CutsetSearch(
      Multigraph graph, double perCut, double mostForTables, double limit, Run run) {
    this.graph = graph;
    this.perCut = perCut;
    this.mostForTables = mostForTables;
    lists = new AdjacencyLists(graph);
    budget = new SearchBudget(SHARE_OF_LIMIT * limit, run);
    bestCost = limit;
  }

  /**
   * Returns the search, if it finds a cutset that costs less than the limit with its tables.
   *
   * @param perCut the price of cutting one vertex, in operations
   * @param mostForTables about the most that the tables may cost
   */
  public static Optional<CutsetSearch> of(
      Multigraph graph, double perCut, double mostForTables, double limit, Run run) {
    CutsetSearch search = new CutsetSearch(graph, perCut, mostForTables, limit, run);
    search.search();
    return search.bestOrder == null ? Optional.empty() : Optional.of(search);
  }

  /** Returns a new array that tells, for each vertex, whether it is cut. */
  public boolean[] cut() {
    boolean[] cut = new boolean[graph.vertexCount()];
    for (int i = cut.length - bestCuts; bestOrder != null && i < cut.length; i++) {
      cut[bestOrder[i]] = true;
    }
    return cut;
  }

  /** Returns a tree for what is left without the vertices of {@link #cut}, and maybe others. */
  public JoinTree treeWithout(boolean[] cut) {
    int[] number = new int[cut.length];
    int kept = 0;
    for (int v = 0; v < cut.length; v++) {
      number[v] = cut[v] ? Multigraph.NONE : kept++;
    }
    int[] order =
        Arrays.stream(Objects.requireNonNull(bestOrder))
            .filter(v -> !cut[v])
            .map(v -> number[v])
            .toArray();
    return Buckets.tree(Network.of(graph.without(cut)).get(0), order);
  }

  private void search() {
    GraphCore core = new GraphCore(lists, EASY_DEGREE, budget);
    int hard = core.graph().vertexCount();
    int[] level = lists.levels();
    if (hard > EXPANDER_CORE_SHARE * level.length
        && Arrays.stream(level).max().orElse(0) < EXPANDER_LEVELS * Math.sqrt(level.length)) {
      return;
    }
    if (hard > MESH_CORE_SHARE * graph.vertexCount()) {
      cutLevels(level);
      if (MIN_FILL_COST_PER_VERTEX * hard < SHARE_FOR_SECOND_TRY * bestCost) {
        cutGreedily(core);
      }
    } else {
      cutGreedily(core);
      if (bestCuts > 0
          && SWEEPS_COST_PER_EDGE * graph.edgeCount() < SHARE_FOR_SECOND_TRY * bestCost) {
        cutLevels(level);
      }
    }
  }

  private void cutGreedily(GraphCore core) {
    // Each cut comes with about one table of the full width.
    int width =
        widthOf(
            Math.min(
                2 * perCut,
                HARD_VERTICES_PER_CUT * mostForTables / (1 + core.graph().vertexCount())));
    while (true) {
      EliminationOrder found =
          MinFill.withCuts(core.graph(), width, bestCost / perCut, random, budget);
      if (!found.isComplete()) {
        return;
      }
      double excess = OPERATIONS_PER_ENTRY * found.entries() / mostForTables;
      if (excess <= 2 || width <= EASY_DEGREE) {
        offer(core.complete(found.vertices()), found.cutCount(), found.entries());
        return;
      }
      width = widthOf(Math.scalb(1 / excess, width));
    }
  }

  private static int widthOf(double entries) {
    return Math.max(EASY_DEGREE, Math.min(MOST_WIDTH, Math.getExponent(entries)));
  }

  /**
   * A strip's width grows in step with its number of levels, so each sweep corrects the spacing.
   */
  private void cutLevels(int[] level) {
    int n = graph.vertexCount();
    int spacing = widthOf(perCut / 100);
    for (int trial = 0; trial < MOST_SPACINGS && budget.left() > 0; trial++) {
      boolean[] cut = new boolean[n];
      int[] order = new int[n];
      int[] kept = new int[n];
      int cuts = 0;
      for (int v = 0; v < n; v++) {
        cut[v] = level[v] % spacing == 0;
        kept[v - cuts] = v;
        if (cut[v]) {
          order[n - ++cuts] = v;
        }
      }
      EliminationOrder found =
          Sweep.order(new AdjacencyLists(graph.without(cut)), true, random, budget);
      for (int i = 0; i < n - cuts; i++) {
        order[i] = kept[found.vertices()[i]];
      }
      if (OPERATIONS_PER_ENTRY * found.entries() <= 2 * mostForTables
          && found.width() <= MOST_WIDTH) {
        offer(order, cuts, found.entries());
      }
      double wanted =
          Math.min(perCut * cuts / CUTS_PER_CUT_SAVED, mostForTables) / OPERATIONS_PER_ENTRY;
      int next =
          (int)
              (spacing * StrictMath.log(2 + wanted / n) / StrictMath.log(2 + found.entries() / n));
      if (next == spacing || next < EASY_DEGREE) {
        return;
      }
      spacing = Math.min(next, 2 * MOST_WIDTH);
    }
  }

  private void offer(int[] order, int cuts, double entries) {
    double cost = OPERATIONS_PER_ENTRY * entries + perCut * cuts;
    if (cost < bestCost) {
      bestOrder = order;
      bestCuts = cuts;
      bestCost = cost;
    }
  }
}
