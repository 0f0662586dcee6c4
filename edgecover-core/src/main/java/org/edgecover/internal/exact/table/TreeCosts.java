package org.edgecover.internal.exact.table;

import org.edgecover.internal.exact.arithmetic.Costs;
import org.edgecover.internal.exact.arithmetic.IntegerWeights;
import org.edgecover.internal.exact.plan.JoinTree;

/** The size of each node's numbers, and what its table costs in big integers. */
public final class TreeCosts {
  // What one node costs beside its table, in operations and in bytes.
  private static final double NODE = 100;
  public static final double NODE_BYTES = 130;

  final IntegerWeights weights;
  private final JoinTree tree;
  private final TableShapes shapes;
  private final double[] bits;
  private final double[] subtree;

  public TreeCosts(JoinTree tree, IntegerWeights weights) {
    this.tree = tree;
    this.weights = weights;
    shapes = new TableShapes(tree);
    bits = new double[tree.size()];
    subtree = new double[tree.size()];
    for (int node = 0; node < tree.size(); node++) {
      if (tree.isLeaf(node)) {
        int edge = tree.edge(node);
        bits[node] = edge < tree.network().variableCount() ? weights.bits(weights.kind(edge)) : 0;
        subtree[node] = NODE;
      } else {
        int left = tree.left(node);
        int right = tree.right(node);
        bits[node] = bits[left] + bits[right];
        subtree[node] = subtree[left] + subtree[right] + NODE + terms(node) * term(node);
      }
    }
  }

  public JoinTree tree() {
    return tree;
  }

  public TableShapes shapes() {
    return shapes;
  }

  /** Returns about log2 of the node's largest entry. */
  public double bits(int node) {
    return bits[node];
  }

  /** Returns how many products a join takes. */
  public double terms(int join) {
    return shapes.entries(join) * shapes.rowLength(join);
  }

  /** Returns the cost of one of them. */
  public double term(int join) {
    return Costs.multiply(bits[tree.left(join)], bits[tree.right(join)]) + Costs.add(bits[join]);
  }

  /** Returns the cost of the node's table and all below it. */
  public double subtree(int node) {
    return subtree[node];
  }

  public double tableBytes(int node) {
    return shapes.entries(node) * Costs.bytes(bits[node]);
  }

  /** Returns the heap that the tree and its bookkeeping take. */
  public double treeBytes() {
    return NODE_BYTES * tree.size();
  }

  /** Returns the heap that keeping every table takes. */
  public double allBytes() {
    double bytes = treeBytes();
    for (int node = 0; node < tree.size(); node++) {
      bytes += tableBytes(node);
    }
    return bytes;
  }
}
