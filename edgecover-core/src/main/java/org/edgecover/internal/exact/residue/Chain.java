package org.edgecover.internal.exact.residue;

import java.util.Arrays;
import org.edgecover.internal.exact.arithmetic.Costs;
import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.exact.plan.Scopes;
import org.edgecover.internal.exact.table.TableShapes;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive joins of one large table with heads whose entries are small integers. The heads touch
 * only a few vertices, the active ones. For each state of all the others, the chain is then the
 * same small linear map, which {@link ChainStep} applies to many states at once.
 */
final class Chain {
  // Longer rows repay the start of a vectorised loop, and shorter ones stay in the cache.
  static final int MAX_COLUMNS = 512;

  private static final int MIN_COLUMNS = 64;

  /** So many rows stay in a core's cache. A chain of one join may have more. */
  private static final int MAX_ROWS = 128;

  // Larger heads and longer chains write fewer tables, and take longer to prepare for each pass.
  private static final int MAX_SINGLE_ROWS = 1 << 9;
  private static final int MAX_HEAD_ENTRIES = 1 << 14;
  private static final int MAX_JOINS = 64;

  private final JoinTree tree;
  private final TableShapes shapes;
  private final int[] joins;

  /** The ranks in the heads' scopes, rising. */
  private final int[] active;

  /** Starts with no join. */
  Chain(JoinTree tree, TableShapes shapes) {
    this(tree, shapes, new int[0], new int[0]);
  }

  private Chain(JoinTree tree, TableShapes shapes, int[] joins, int[] active) {
    this.tree = tree;
    this.shapes = shapes;
    this.joins = joins;
    this.active = active;
  }

  /**
   * Returns whether a join could be in a chain, if its head's entries have at most so many bits.
   */
  static boolean admits(JoinTree tree, TableShapes shapes, int join, double headBits) {
    return shapes.entries(tree.left(join)) > MIN_COLUMNS
        && shapes.entries(tree.right(join)) <= MAX_HEAD_ENTRIES
        && Costs.power((int) Math.min(Long.SIZE, Math.ceil(headBits))) * shapes.rowLength(join)
            <= Tile.MAX_GROWTH;
  }

  /** Returns the chain that goes on with the given join, unless that has too many active ranks. */
  @Nullable Chain extended(int join) {
    int[] longer = Arrays.copyOf(joins, joins.length + 1);
    longer[joins.length] = join;
    Chain chain =
        new Chain(tree, shapes, longer, Scopes.union(active, tree.scope(tree.right(join))));
    double rows = chain.mostRows();
    boolean fits =
        joins.length == 0 ? rows <= MAX_SINGLE_ROWS : rows <= MAX_ROWS && joins.length < MAX_JOINS;
    return fits && chain.idleStates() >= MIN_COLUMNS ? chain : null;
  }

  int[] joins() {
    return joins;
  }

  /** Returns the node whose table the chain reads. */
  int source() {
    return tree.left(joins[0]);
  }

  /** Returns the node whose table it writes. */
  int target() {
    return joins[joins.length - 1];
  }

  /** Returns those of the ranks that are active, or those that are idle, in their order. */
  int[] select(int[] ranks, boolean isActive) {
    int[] selected = new int[ranks.length];
    int count = 0;
    for (int rank : ranks) {
      if ((Arrays.binarySearch(active, rank) >= 0) == isActive) {
        selected[count++] = rank;
      }
    }
    return Arrays.copyOf(selected, count);
  }

  /** Returns how many states the node's active ranks have. */
  double rows(int node) {
    int[] ranks = select(tree.scope(node), true);
    return shapes.entries(ranks, ranks.length);
  }

  /** Returns the most rows that any of its tables has. */
  double mostRows() {
    double entries = shapes.entries(source());
    for (int join : joins) {
      entries = Math.max(entries, shapes.entries(join));
    }
    return entries / idleStates();
  }

  private double idleStates() {
    return shapes.entries(source()) / rows(source());
  }

  double cost() {
    double terms = 0;
    for (int join : joins) {
      terms += shapes.entries(join) * Math.max(2, shapes.rowLength(join));
    }
    double ends = shapes.entries(source()) + shapes.entries(target());
    double calls = terms / Math.min(MAX_COLUMNS, idleStates());
    return Costs.CHAIN_TERM * terms + Costs.CHAIN_CALL * calls + Costs.CHAIN_END * ends;
  }
}
