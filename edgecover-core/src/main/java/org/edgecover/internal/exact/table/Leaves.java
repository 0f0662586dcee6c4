package org.edgecover.internal.exact.table;

import java.math.BigInteger;
import org.edgecover.internal.exact.arithmetic.IntegerWeights;
import org.edgecover.internal.exact.network.Network;
import org.edgecover.internal.exact.network.Role;
import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.model.Structure;

/**
 * The tables of a network's single edges. One edge at each vertex also carries the sign of
 * inclusion-exclusion, so that joins only multiply and add.
 */
public final class Leaves {
  /** A leaf's table has at most so many entries. */
  private static final int ENTRIES = 9;

  private final JoinTree tree;
  private final Network network;
  private final TableShapes shapes;
  private final IntegerWeights weights;

  /** For each leaf three sets of entries: those that allow absent, present, and the negative. */
  private final int[] sets;

  Leaves(TreeCosts costs) {
    weights = costs.weights;
    tree = costs.tree();
    network = tree.network();
    shapes = costs.shapes();
    sets = new int[tree.size()];
    boolean[] signed = new boolean[tree.graph().vertexCount()];
    for (int node = 0; node < tree.size(); node++) {
      if (tree.isLeaf(node)) {
        sets[node] = findSets(node, signed);
      }
    }
  }

  /** Sums over the states of an end that has no other edge, and signs each end that has no sign. */
  private int findSets(int leaf, boolean[] signed) {
    int edge = tree.edge(leaf);
    End first = end(leaf, tree.graph().first(edge), signed);
    End other = end(leaf, tree.graph().other(edge), signed);
    int absent = 0;
    int present = 0;
    int negative = 0;
    // In a sum, the signed terms cancel each other or leave one, so only their parity matters.
    for (int a = 0; a < first.states; a++) {
      for (int b = 0; b < other.states; b++) {
        int entry = 1 << (a * first.stride + b * other.stride);
        absent ^= network.allows(edge, false, a, b) ? entry : 0;
        present ^= network.allows(edge, true, a, b) ? entry : 0;
        negative |= first.isNegative(a) != other.isNegative(b) ? entry : 0;
      }
    }
    return absent | present << ENTRIES | negative << (2 * ENTRIES);
  }

  /** One end of a leaf's edge. Its stride is 0 if it is missing, or closed at the leaf. */
  private record End(int states, int stride, boolean carriesSign) {
    boolean isNegative(int state) {
      return carriesSign && state == Role.FALSE;
    }
  }

  private End end(int leaf, int vertex, boolean[] signed) {
    if (vertex == Structure.NONE) {
      return new End(1, 0, false);
    }
    Role role = network.role(vertex);
    int stride = shapes.stride(tree.scope(leaf), tree.rank(vertex));
    boolean carriesSign = stride > 0 && !signed[vertex] && role.isNegative(Role.FALSE);
    signed[vertex] = true;
    return new End(role.states(), stride, carriesSign);
  }

  /** Returns whether the leaf's edge is a variable, and not a constraint. */
  public boolean isVariable(int leaf) {
    return tree.edge(leaf) < network.variableCount();
  }

  /** Returns whether the states of an entry allow the leaf's variable that value. */
  public boolean allows(int leaf, boolean present, int entry) {
    return (sets[leaf] >> (present ? ENTRIES + entry : entry) & 1) != 0;
  }

  public boolean isNegative(int leaf, int entry) {
    return (sets[leaf] >> (2 * ENTRIES + entry) & 1) != 0;
  }

  /** Returns the present weight of a variable's leaf. */
  public BigInteger present(int leaf) {
    return weights.present(weights.kind(tree.edge(leaf)));
  }

  /** Returns the present weight plus the absent one. */
  public BigInteger total(int leaf) {
    return weights.total(weights.kind(tree.edge(leaf)));
  }

  BigInteger[] table(int leaf) {
    BigInteger absent =
        isVariable(leaf) ? weights.absent(weights.kind(tree.edge(leaf))) : BigInteger.ONE;
    BigInteger[] table = new BigInteger[(int) shapes.entries(leaf)];
    for (int entry = 0; entry < table.length; entry++) {
      BigInteger value;
      if (allows(leaf, true, entry)) {
        value = allows(leaf, false, entry) ? total(leaf) : present(leaf);
      } else {
        value = allows(leaf, false, entry) ? absent : BigInteger.ZERO;
      }
      table[entry] = isNegative(leaf, entry) ? value.negate() : value;
    }
    return table;
  }
}
