package org.edgecover.internal.elimination;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;
import org.edgecover.internal.exact.network.Network;
import org.edgecover.internal.exact.network.Role;
import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.Structure;
import org.edgecover.internal.model.WeightTable;

/** The tables of a network's single edges, with weights scaled to probabilities. Thread-safe. */
final class LeafTables {
  /** A probability errs by under 2^-52, which three roundings cover, and p + q takes a fourth. */
  private static final int ROUNDINGS = 4;

  /** An index has at most two open bits, and above them the bit for a false closed clause. */
  private static final int INDEX_BITS = 3;

  private static final int UNWEIGHTED = -1;

  // Sharing saves building a table, but with very many kinds few are used again.
  private static final int MOST_SHARED_KINDS = 1024;
  private static final Scaled[] ONES = {Scaled.ONE, Scaled.ONE, Scaled.ONE, Scaled.ONE};

  private final Network network;
  private final JoinTree tree;
  private final WeightTable weights;

  /** By kind: the probabilities of false and of true, rounded down. */
  private final Scaled[][] probabilities;

  private final Map<Long, Table> shared = new ConcurrentHashMap<>();

  LeafTables(JoinTree tree, WeightTable weights) {
    network = tree.network();
    this.tree = tree;
    this.weights = weights;
    probabilities = new Scaled[weights.kindCount()][];
    for (int kind = 0; kind < probabilities.length; kind++) {
      EdgeWeight weight = weights.ofKind(kind);
      probabilities[kind] =
          new Scaled[] {
            Scaled.share(weight.absent(), weight.present()),
            Scaled.share(weight.present(), weight.absent())
          };
    }
  }

  /** With keepsFailures, the table has an upper half for the weight that breaks a closed clause. */
  Table table(int leaf, boolean keepsFailures) {
    int edge = tree.edge(leaf);
    int size = (keepsFailures ? 2 : 1) << tree.width(leaf);
    int kind = edge < network.variableCount() ? weights.kind(edge) : UNWEIGHTED;
    int[] indices = kind == UNWEIGHTED ? constraintIndices(leaf) : variableIndices(leaf);
    long key = ((kind + 1L) << Byte.SIZE | size) << Byte.SIZE | indices.length;
    for (int i = 0; i < ONES.length; i++) {
      key = key << INDEX_BITS | (i < indices.length ? indices[i] : 0);
    }
    Table table = shared.get(key);
    if (table == null) {
      table =
          kind == UNWEIGHTED
              ? Table.of(size, indices, ONES, 0)
              : Table.of(size, indices, probabilities[kind], ROUNDINGS);
      if (kind < MOST_SHARED_KINDS) {
        shared.put(key, table);
      }
    }
    return table;
  }

  /**
   * Returns bounds on the probability that every clause holds and a weighted leaf's variable has
   * the value, given the derivatives of Q by the leaf's entries.
   */
  Range share(int leaf, boolean value, Table derivatives) {
    int index = variableIndices(leaf)[value ? 1 : 0];
    if (index >= derivatives.size()) {
      return Range.ZERO;
    }
    Scaled least = probabilities[weights.kind(tree.edge(leaf))][value ? 1 : 0];
    Scaled most = Scaled.of(Math.nextUp(least.mantissa()), least.exponent());
    return derivatives.bounds(index).times(new Range(least, most));
  }

  /** Returns the indices of a weighted leaf for a false and for a true variable. */
  private int[] variableIndices(int leaf) {
    int own = isVariable(network.graph().first(tree.edge(leaf))) ? 1 : 0;
    return new int[] {index(leaf, false, 0, 0), index(leaf, true, own, 0)};
  }

  /** Returns the indices of a constraint, for each value of the variables at its ends. */
  private int[] constraintIndices(int leaf) {
    int firstValues = isVariable(network.graph().first(tree.edge(leaf))) ? 2 : 1;
    int otherValues = isVariable(network.graph().other(tree.edge(leaf))) ? 2 : 1;
    int[] indices = new int[firstValues * otherValues];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = index(leaf, false, i % firstValues, i / firstValues);
    }
    return indices;
  }

  /**
   * Returns the index for the values of an edge and of the variables at its ends. The edge
   * satisfies a clause if it does not allow it to be false.
   */
  private int index(int leaf, boolean value, int firstValue, int otherValue) {
    int edge = tree.edge(leaf);
    int broken = 1 << tree.width(leaf);
    int index = network.allows(edge, value, firstValue, otherValue) ? 0 : broken;
    for (int end = 0; end < 2; end++) {
      int vertex = end == 0 ? network.graph().first(edge) : network.graph().other(edge);
      if (isVariable(vertex)) {
        index |= (end == 0 ? firstValue : otherValue) * bitOf(leaf, vertex);
      } else if (vertex != Structure.NONE) {
        int bit = bitOf(leaf, vertex);
        boolean unsatisfied =
            end == 0
                ? network.allows(edge, value, Role.FALSE, otherValue)
                : network.allows(edge, value, firstValue, Role.FALSE);
        index |= !unsatisfied ? bit : bit == 0 ? broken : 0;
      }
    }
    return index;
  }

  private boolean isVariable(int vertex) {
    return vertex != Structure.NONE && network.role(vertex) == Role.VARIABLE;
  }

  /** Returns the vertex's bit in the leaf's index, or 0 if the leaf closes it. */
  private int bitOf(int leaf, int vertex) {
    int[] scope = tree.scope(leaf);
    for (int i = 0; i < scope.length; i++) {
      if (scope[i] == tree.rank(vertex)) {
        return 1 << i;
      }
    }
    return 0;
  }
}
