package org.edgecover.internal.elimination;

import org.edgecover.internal.exact.plan.JoinTree;

/** What summing along a tree costs, in operations of about 1 ns and in table entries. */
final class TreePrice {
  /** An index, and the scratch space of twice a table's size, must fit an int. */
  private static final int MOST_BITS = 28;

  private static final double OPERATIONS_PER_LEAF = 50;

  final JoinTree tree;
  final boolean keepsFailures;

  /** By node: the operations of all earlier nodes. */
  private final double[] before;

  private double allEntries;
  private double mostEntries;

  TreePrice(JoinTree tree, boolean keepsFailures) {
    this.tree = tree;
    this.keepsFailures = keepsFailures;
    before = new double[tree.size() + 1];
    double waiting = 0;
    for (int node = 0; node < tree.size(); node++) {
      double operations = OPERATIONS_PER_LEAF;
      allEntries += entries(node);
      waiting += entries(node);
      if (!tree.isLeaf(node)) {
        JoinShape shape = JoinShape.of(tree, node);
        shape = keepsFailures ? shape.withFailures() : shape;
        int bits = shape.width() + shape.closed();
        operations = bits > MOST_BITS ? Double.POSITIVE_INFINITY : shape.operations();
        double left = entries(tree.left(node));
        double right = entries(tree.right(node));
        double scratch = 2 * Math.min(left, right) + (keepsFailures ? JoinShape.twoTo(bits) : 0);
        mostEntries = Math.max(mostEntries, (keepsFailures ? 2 : 1) * (waiting + scratch));
        waiting -= left + right;
      }
      before[node + 1] = before[node] + operations;
    }
  }

  /** Returns the size of the node's table, with something for the objects around it. */
  double entries(int node) {
    return 8 + JoinShape.twoTo(tree.width(node));
  }

  double operations() {
    return before[tree.size()];
  }

  double operations(int node) {
    return before[node + 1] - before[node];
  }

  double subtree(int node) {
    return before[node + 1] - before[tree.first(node)];
  }

  /** Returns the entries of all tables together. */
  double allEntries() {
    return allEntries;
  }

  /** Returns the most entries that one thread holds at a time. */
  double mostEntries() {
    return mostEntries;
  }
}
