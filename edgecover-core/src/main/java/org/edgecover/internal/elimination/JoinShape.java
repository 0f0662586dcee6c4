package org.edgecover.internal.elimination;

import org.edgecover.internal.exact.network.Role;
import org.edgecover.internal.exact.plan.JoinTree;

/**
 * How the indices of a join's two tables fit together. Both start with the bits of the vertices
 * that it closes. The masks are over the bits of the result's index.
 *
 * @param wide the bits that the child with more of them has
 * @param narrow the bits that the other child has
 * @param variables the bits that stand for variables, on which both children must agree
 * @param closedVariables the same for the closed bits
 */
record JoinShape(
    int width, int closed, long wide, long narrow, long variables, long closedVariables) {
  // Prices in ns. They decide which tree is chosen, and no bound depends on them.
  private static final double OPERATIONS_PER_JOIN = 150;
  private static final double OPERATIONS_PER_COEFFICIENT = 5;
  private static final double OPERATIONS_PER_SUM = 0.5;
  private static final double OPERATIONS_PER_PRODUCT = 0.35;

  /** Returns whether the left child counts as the wide one. */
  static boolean leftIsWide(JoinTree tree, int join) {
    return tree.width(tree.left(join)) >= tree.width(tree.right(join));
  }

  static JoinShape of(JoinTree tree, int join) {
    long left = tree.bitsOf(join, tree.left(join));
    long right = tree.bitsOf(join, tree.right(join));
    boolean leftIsWide = leftIsWide(tree, join);
    int closed = tree.closed(join);
    return new JoinShape(
        tree.width(join),
        closed,
        leftIsWide ? left : right,
        leftIsWide ? right : left,
        variableBits(tree, join, tree.width(join)),
        variableBits(tree, tree.right(join), closed));
  }

  private static long variableBits(JoinTree tree, int node, int count) {
    long bits = 0;
    for (int bit = 0; bit < count && !tree.network().isEdgeCover(); bit++) {
      bits |= tree.role(tree.scope(node)[bit]) == Role.VARIABLE ? 1L << bit : 0;
    }
    return bits;
  }

  /**
   * Returns the join that closes nothing, of tables with one more bit on top. That bit is set once
   * a closed clause is false, so it combines as a clause's does.
   */
  JoinShape withFailures() {
    long shared = 1L << (width + closed) | ((1L << closed) - 1);
    return new JoinShape(
        width + closed + 1,
        0,
        wide << closed | shared,
        narrow << closed | shared,
        variables << closed | closedVariables,
        0);
  }

  /** Returns where an entry of the join {@link #withFailures} goes when its clauses are closed. */
  int closing(int index) {
    int all = (1 << closed) - 1;
    boolean satisfied = ((index | closedVariables) & all) == all;
    return index >> closed | (satisfied ? 0 : 1 << width);
  }

  /** Is much quicker than scalb, and the same up to widths that are out of all reach. */
  static double twoTo(int bits) {
    return (double) (1L << Math.min(bits, Long.SIZE - 2));
  }

  /** Returns about the work of the join, in operations of 1 ns. */
  double operations() {
    double coefficients = twoTo(Long.bitCount(narrow));
    for (long bits = wide & narrow & ~variables; bits != 0; bits &= bits - 1) {
      coefficients *= 1.5;
    }
    double sums = twoTo(Long.bitCount(wide & ~narrow));
    double perSum = OPERATIONS_PER_SUM + OPERATIONS_PER_PRODUCT * twoTo(closed);
    return OPERATIONS_PER_JOIN + coefficients * (OPERATIONS_PER_COEFFICIENT + sums * perSum);
  }
}
