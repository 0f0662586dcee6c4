package org.edgecover.internal.exact.plan;

import java.util.SplittableRandom;

/** Eliminates the vertex that adds the fewest edges first. It suits tree-like graphs. */
final class MinFill {
  // The weight of fill against degree in a score. Trials vary the weight of the degree.
  private static final int FILL_WEIGHT = 4;

  // Operations for one pop, and the degree past which a vertex is too slow to eliminate.
  private static final int HEAP_COST = 80;
  private static final int MAX_DEGREE = 128;

  private final FillGraph graph;
  private final int degreeWeight;
  private final int maxDegree;
  private final int[] rank;
  private final ScoreHeap heap = new ScoreHeap();

  /** The vertices that are too wide to eliminate, once there is any need to cut one. */
  private final ScoreHeap obstacles = new ScoreHeap();

  private boolean cuts;

  private MinFill(FillGraph graph, int vertexCount, int degreeWeight, int maxDegree) {
    this.graph = graph;
    this.degreeWeight = degreeWeight;
    this.maxDegree = maxDegree;
    rank = new int[vertexCount];
  }

  /** Returns an order, which is incomplete if it needs more table entries, or more budget. */
  static EliminationOrder order(
      AdjacencyLists kernel,
      int degreeWeight,
      double maxEntries,
      SplittableRandom random,
      SearchBudget budget) {
    FillGraph graph = new FillGraph(kernel, true, budget);
    int maxDegree = Math.min(MAX_DEGREE, Math.getExponent(maxEntries));
    MinFill search = new MinFill(graph, kernel.vertexCount(), degreeWeight, maxDegree);
    EliminationOrder ordering = new EliminationOrder(kernel.vertexCount());
    search.eliminate(search.start(random), ordering, maxEntries, budget);
    return ordering;
  }

  /**
   * Returns an order of at most this width. Whenever no vertex fits, it cuts the one that keeps the
   * most of its neighbours apart. The order is incomplete if it needs more cuts, or more budget.
   */
  static EliminationOrder withCuts(
      AdjacencyLists kernel,
      int width,
      double maxCuts,
      SplittableRandom random,
      SearchBudget budget) {
    MinFill search =
        new MinFill(new FillGraph(kernel, true, budget), kernel.vertexCount(), 1, width);
    EliminationOrder ordering = new EliminationOrder(kernel.vertexCount());
    int[] byRank = search.start(random);
    search.eliminate(byRank, ordering, Double.POSITIVE_INFINITY, budget);
    search.cuts = true;
    for (int v : byRank) {
      search.offer(v);
    }
    while (!ordering.isComplete() && ordering.cutCount() < maxCuts && budget.left() > 0) {
      search.cut(byRank[search.obstacles.pop()], ordering, budget);
      search.eliminate(byRank, ordering, Double.POSITIVE_INFINITY, budget);
    }
    return ordering;
  }

  /** Returns the vertices by their rank, which breaks ties. */
  private int[] start(SplittableRandom random) {
    int[] byRank = AdjacencyLists.randomOrder(rank.length, random);
    for (int i = 0; i < byRank.length; i++) {
      rank[byRank[i]] = i;
      offer(byRank[i]);
    }
    return byRank;
  }

  private void eliminate(
      int[] byRank, EliminationOrder ordering, double maxEntries, SearchBudget budget) {
    while (!heap.isEmpty()
        && !ordering.isComplete()
        && ordering.entries() <= maxEntries
        && budget.left() > 0) {
      int v = byRank[heap.pop()];
      budget.spend(HEAP_COST);
      if (graph.isEliminated(v) || graph.degree(v) > maxDegree || score(v) > heap.poppedScore()) {
        continue;
      }
      int degree = graph.degree(v);
      ordering.add(v, degree);
      int[] around = graph.eliminate(v);
      for (int i = 0; i < degree; i++) {
        offer(around[i]);
      }
    }
  }

  private void cut(int v, EliminationOrder ordering, SearchBudget budget) {
    budget.spend(HEAP_COST);
    if (graph.isEliminated(v)) {
      return;
    }
    if (obstacleScore(v) > obstacles.poppedScore()) {
      offer(v);
      return;
    }
    ordering.cut(v);
    int[] around = graph.remove(v);
    for (int i = 0; i < graph.degree(v); i++) {
      offer(around[i]);
    }
  }

  private void offer(int vertex) {
    if (graph.isEliminated(vertex)) {
      return;
    }
    if (graph.degree(vertex) <= maxDegree) {
      heap.push(score(vertex), rank[vertex]);
    } else if (cuts) {
      obstacles.push(obstacleScore(vertex), rank[vertex]);
    }
  }

  private int obstacleScore(int vertex) {
    return (int) (-16.0 * graph.fill(vertex) / graph.degree(vertex));
  }

  private int score(int vertex) {
    return FILL_WEIGHT * (int) graph.fill(vertex) + degreeWeight * graph.degree(vertex);
  }
}
