package org.edgecover.internal.exact;

import org.edgecover.internal.exact.tree.JoinTree;

/** The size of each node's numbers, and what its table costs in big integers. */
final class TreeCosts {
  private static final double NODE = 100;
  static final double NODE_BYTES = 130;

  private final JoinTree tree;
  private final double[] bits;
  private final double[] subtree;

  TreeCosts(JoinTree tree, IntegerWeights weights) {
    this.tree = tree;
    bits = new double[tree.size()];
    subtree = new double[tree.size()];
    for (int node = 0; node < tree.size(); node++) {
      if (tree.isLeaf(node)) {
        bits[node] = weights.bits(weights.kind(tree.edge(node)));
        subtree[node] = NODE;
      } else {
        int left = tree.left(node);
        int right = tree.right(node);
        bits[node] = bits[left] + bits[right];
        subtree[node] = subtree[left] + subtree[right] + NODE + terms(node) * term(node);
      }
    }
  }

  JoinTree tree() {
    return tree;
  }

  /** Returns about log2 of the node's largest entry. */
  double bits(int node) {
    return bits[node];
  }

  /** Returns how many products a join takes. */
  double terms(int join) {
    return Costs.power(tree.width(join) + tree.closed(join));
  }

  /** Returns the cost of one of them. */
  double term(int join) {
    return Costs.multiply(bits[tree.left(join)], bits[tree.right(join)]) + Costs.add(bits[join]);
  }

  /** Returns the cost of the node's table and all below it. */
  double subtree(int node) {
    return subtree[node];
  }

  double tableBytes(int node) {
    return Costs.power(tree.width(node)) * Costs.bytes(bits[node]);
  }

  /** Returns the heap that the tree and its bookkeeping take. */
  double treeBytes() {
    return NODE_BYTES * tree.size();
  }

  /** Returns the heap that keeping every table takes. */
  double allBytes() {
    double bytes = treeBytes();
    for (int node = 0; node < tree.size(); node++) {
      bytes += tableBytes(node);
    }
    return bytes;
  }
}
