package org.edgecover.internal.exact.diagram;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The nodes of many diagrams in one order of the variables, each stored once, with complement edges
 * (Brace, Rudell and Bryant, 1990).
 *
 * <p>A function is an <em>edge</em>: twice its node's number, plus 1 if it is negated. So {@code
 * edge ^ 1} is its negation. A node's children have smaller numbers.
 */
public final class NodeTable {
  public static final int FALSE = 0;
  public static final int TRUE = 1;

  /** A slot has a node's number in so many bits, and the top of its hash above them. */
  private static final int NODE_BITS = 26;

  private static final int NODE_MASK = (1 << NODE_BITS) - 1;
  private static final int LEAST_SLOTS = 4;

  /** For each node its level, its edge if absent, which is never negated, and that if present. */
  private int[] nodes = new int[3 * LEAST_SLOTS];

  private int count = 1;

  /**
   * Each level's nodes by their content, by open addressing. Nodes are made level by level, so the
   * slots in use stay in the processor's cache.
   */
  private final int[][] slots;

  private final int[] slotsUsed;

  /** Starts a table, which the caller must keep below 2^26 nodes. */
  public NodeTable(int levelCount) {
    nodes[0] = levelCount;
    slots = new int[levelCount][LEAST_SLOTS];
    slotsUsed = new int[levelCount];
  }

  public int size() {
    return count;
  }

  public int levelCount() {
    return slots.length;
  }

  /** Returns the level of the function's first variable, which is past the last for a constant. */
  public int level(int edge) {
    return nodes[3 * (edge >> 1)];
  }

  /** Returns what is left of the function once its first variable is known. */
  public int child(int edge, boolean present) {
    return nodes[3 * (edge >> 1) + (present ? 2 : 1)] ^ (edge & 1);
  }

  /** Returns the function that asks for this level's variable, above two of later levels. */
  public int node(int level, int ifAbsent, int ifPresent) {
    if (ifAbsent == ifPresent) {
      return ifAbsent;
    }
    int sign = ifAbsent & 1;
    int absent = ifAbsent ^ sign;
    int present = ifPresent ^ sign;
    int hash = hash(absent, present);
    int[] ofLevel = slots[level];
    int probe = hash;
    for (int entry; (entry = ofLevel[probe & (ofLevel.length - 1)]) != 0; probe++) {
      int at = 3 * (entry & NODE_MASK);
      if (((entry ^ hash) & ~NODE_MASK) == 0
          && nodes[at + 1] == absent
          && nodes[at + 2] == present) {
        return 2 * (entry & NODE_MASK) + sign;
      }
    }
    if (3 * count == nodes.length) {
      nodes = Arrays.copyOf(nodes, 6 * count);
    }
    nodes[3 * count] = level;
    nodes[3 * count + 1] = absent;
    nodes[3 * count + 2] = present;
    ofLevel[probe & (ofLevel.length - 1)] = (hash & ~NODE_MASK) | count;
    if (++slotsUsed[level] > ofLevel.length / 2) {
      growSlots(level);
    }
    return 2 * count++ + sign;
  }

  private void growSlots(int level) {
    int[] old = slots[level];
    slots[level] = new int[4 * old.length];
    for (int entry : old) {
      if (entry != 0) {
        place(entry & NODE_MASK, slots[level]);
      }
    }
  }

  private void place(int node, int[] ofLevel) {
    int hash = hash(nodes[3 * node + 1], nodes[3 * node + 2]);
    int probe = hash;
    while (ofLevel[probe & (ofLevel.length - 1)] != 0) {
      probe++;
    }
    ofLevel[probe & (ofLevel.length - 1)] = (hash & ~NODE_MASK) | node;
  }

  /**
   * Frees all nodes that these edges do not lead to, and renumbers the edges. Returns each old
   * node's new edge.
   */
  int[] keepOnly(int[] edges) {
    BitSet used = new BitSet(count);
    for (int edge : edges) {
      used.set(edge >> 1);
    }
    for (int node = used.length() - 1; node > 0; node = used.previousSetBit(node - 1)) {
      used.set(nodes[3 * node + 1] >> 1);
      used.set(nodes[3 * node + 2] >> 1);
    }
    int[] moved = new int[count];
    Arrays.fill(slotsUsed, 0);
    for (int[] ofLevel : slots) {
      Arrays.fill(ofLevel, 0);
    }
    count = 1;
    for (int node = used.nextSetBit(1); node > 0; node = used.nextSetBit(node + 1)) {
      int present = nodes[3 * node + 2];
      nodes[3 * count] = nodes[3 * node];
      nodes[3 * count + 1] = moved[nodes[3 * node + 1] >> 1];
      nodes[3 * count + 2] = moved[present >> 1] | (present & 1);
      place(count, slots[nodes[3 * count]]);
      slotsUsed[nodes[3 * count]]++;
      moved[node] = 2 * count++;
    }
    for (int i = 0; i < edges.length; i++) {
      edges[i] = moved[edges[i] >> 1] | (edges[i] & 1);
    }
    return moved;
  }

  static int hash(int first, int second) {
    return (int) ((first * 0xC2B2AE3D27D4EB4FL + second * 0x165667B19E3779F9L) >>> 32);
  }
}
