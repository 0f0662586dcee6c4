package org.edgecover.internal.exact.diagram;

import java.util.BitSet;

/**
 * An immutable, reduced and ordered binary decision diagram (Bryant, 1986). Each node asks for the
 * variable of its level, and leads on to a node of a later level. A node's children have smaller
 * numbers.
 */
public final class Diagram {
  public static final int FALSE = NodeTable.FALSE;
  public static final int TRUE = NodeTable.TRUE;

  private final int[] variableOfLevel;

  /** For each node its level, its child if absent, and its child if present. */
  private final int[] nodes;

  private final int root;

  /** Copies the nodes that an edge leads to. A node that is met with both signs gives two. */
  public Diagram(int[] variableOfLevel, NodeTable table, int top) {
    this.variableOfLevel = variableOfLevel;
    BitSet used = new BitSet();
    used.set(FALSE, TRUE + 1);
    used.set(top);
    for (int edge = top; edge > TRUE; edge = used.previousSetBit(edge - 1)) {
      used.set(table.child(edge, false));
      used.set(table.child(edge, true));
    }
    nodes = new int[3 * used.cardinality()];
    int[] renumbered = new int[used.length()];
    for (int edge = 0, next = 0; edge >= 0; edge = used.nextSetBit(edge + 1), next++) {
      renumbered[edge] = next;
      nodes[3 * next] = table.level(edge);
      nodes[3 * next + 1] = renumbered[table.child(edge, false)];
      nodes[3 * next + 2] = renumbered[table.child(edge, true)];
    }
    root = renumbered[top];
  }

  public int size() {
    return nodes.length / 3;
  }

  /** Returns log2 of the size, rounded up. */
  public int width() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(size() - 1);
  }

  public int root() {
    return root;
  }

  public int levelCount() {
    return variableOfLevel.length;
  }

  public int variable(int level) {
    return variableOfLevel[level];
  }

  /** Returns the node's level, which is past the last for the two ends. */
  public int level(int node) {
    return nodes[3 * node];
  }

  public int child(int node, boolean present) {
    return nodes[3 * node + (present ? 2 : 1)];
  }
}
