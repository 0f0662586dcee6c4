package org.edgecover.internal.elimination;

import java.util.ArrayDeque;
import java.util.Deque;
import org.edgecover.internal.exact.arithmetic.Meter;
import org.edgecover.internal.exact.plan.JoinTree;

/** Computes the tables of a tree's nodes in postorder, on a stack. For one thread. */
final class Climber {
  private final JoinTree tree;
  private final LeafTables leaves;
  private final TreePrice price;
  private final Joiner joiner;
  private final Meter.Tally tally;

  /** The tables that wait for their joins, the latest first. */
  final Deque<Table> stack = new ArrayDeque<>();

  Climber(TreePrice price, LeafTables leaves, Meter meter) {
    meter.run().checkpoint();
    tree = price.tree;
    this.price = price;
    this.leaves = leaves;
    joiner = new Joiner(meter.run());
    tally = meter.new Tally();
  }

  /** Takes the nodes from the first up to, but without, the end. */
  void climb(int first, int end) {
    for (int node = first; node < end; node++) {
      stack.push(tree.isLeaf(node) ? leaves.table(node, price.keepsFailures) : join(node));
      tally.add(price.operations(node));
    }
  }

  private Table join(int node) {
    Table right = stack.pop();
    Table left = stack.pop();
    boolean leftIsWide = JoinShape.leftIsWide(tree, node);
    Table wide = leftIsWide ? left : right;
    Table narrow = leftIsWide ? right : left;
    JoinShape shape = JoinShape.of(tree, node);
    return price.keepsFailures
        ? joiner.joinWithFailures(shape, wide, narrow)
        : joiner.join(shape, wide, narrow);
  }

  /** Replaces the derivatives by a join's table with those by its children's, the right on top. */
  void differentiate(int join, Table left, Table right, Deque<Table> derivatives) {
    JoinShape shape = JoinShape.of(tree, join);
    boolean leftIsWide = JoinShape.leftIsWide(tree, join);
    Table wide = leftIsWide ? left : right;
    Table narrow = leftIsWide ? right : left;
    Joiner.Derivatives found =
        price.keepsFailures
            ? joiner.differentiateWithFailures(shape, derivatives.pop(), wide, narrow)
            : joiner.differentiate(shape, derivatives.pop(), wide, narrow);
    derivatives.push(leftIsWide ? found.byWide() : found.byNarrow());
    derivatives.push(leftIsWide ? found.byNarrow() : found.byWide());
    tally.add((TableMarginals.OPERATIONS_PER_OPERATION - 2) * price.operations(join));
  }
}
