package org.edgecover.internal.decay;

import java.io.Serializable;
import java.util.Arrays;
import org.edgecover.internal.model.Multigraph;

/**
 * Adjacency lists in blocks of four slots. Vertex v's first block starts at 4v, so that a small
 * list costs one cache miss. A block's last slot may be a link, the complement of where the next
 * block starts. Unused slots hold {@link #padding()}, a vertex that is never live.
 */
final class Neighbours implements Serializable {
  static final int BLOCK = 4;
  static final int END = -1;

  private static final long serialVersionUID = 1L;
  private static final long MAX_SLOTS = Integer.MAX_VALUE - 16;

  private final int vertexCount;
  private final boolean keepsEdges;
  private int[] slots;
  private int[] edges;
  private int used;

  /**
   * Lists the edges between vertices whose degree is given as positive.
   *
   * @param keepsEdges whether {@link #edge} is needed
   */
  Neighbours(Multigraph graph, int[] degree, boolean keepsEdges) {
    this.keepsEdges = keepsEdges;
    vertexCount = graph.vertexCount();
    used = BLOCK * vertexCount;
    slots = new int[slotsNeeded(degree)];
    edges = new int[keepsEdges ? slots.length : 0];
    Arrays.fill(slots, padding());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int v = graph.first(edge);
      int w = graph.other(edge);
      if (w != Multigraph.NONE && degree[v] > 0 && degree[w] > 0) {
        add(v, w, edge);
        add(w, v, edge);
      }
    }
    for (int v = 0; v < vertexCount; v++) {
      if (hasRepeat(v)) {
        add(v, repeatMark(), 0);
      }
    }
  }

  private static int slotsNeeded(int[] degree) {
    long blocks = degree.length;
    for (int d : degree) {
      blocks += Math.max(0, d - 2) / (BLOCK - 1);
    }
    return checked(BLOCK * blocks);
  }

  private static int checked(long slotCount) {
    if (slotCount > MAX_SLOTS) {
      throw new IllegalArgumentException("the graph is too large: its lists pass 2^31 entries");
    }
    return (int) slotCount;
  }

  private void add(int v, int w, int edge) {
    int head = BLOCK * v;
    int slot = head;
    while (slot < head + BLOCK && slots[slot] != vertexCount) {
      slot++;
    }
    if (slot == head + BLOCK) {
      moveAside(head);
      slot = head;
    }
    slots[slot] = w;
    if (keepsEdges) {
      edges[slot] = edge;
    }
  }

  /**
   * Copies a full first block to the end of the array, and leaves an empty one that links to it.
   */
  private void moveAside(int head) {
    if (used == slots.length) {
      slots = Arrays.copyOf(slots, checked(used + BLOCK * (used / 32 + 1L)));
      edges = keepsEdges ? Arrays.copyOf(edges, slots.length) : edges;
    }
    for (int i = 0; i < BLOCK; i++) {
      slots[used + i] = slots[head + i];
      slots[head + i] = vertexCount;
      if (keepsEdges) {
        edges[used + i] = edges[head + i];
      }
    }
    slots[head + BLOCK - 1] = ~used;
    used += BLOCK;
  }

  private boolean hasRepeat(int v) {
    long seen = 0;
    int length = 0;
    boolean clash = false;
    for (int slot = first(v); slot != END; slot = next(slot)) {
      if (slots[slot] != vertexCount) {
        long bit = 1L << (slots[slot] * 0x9E3779B9 >>> 26);
        clash |= (seen & bit) != 0;
        seen |= bit;
        length++;
      }
    }
    return clash && hasRepeat(v, length);
  }

  private boolean hasRepeat(int v, int length) {
    int[] sorted = new int[length];
    int filled = 0;
    for (int slot = first(v); slot != END; slot = next(slot)) {
      if (slots[slot] != vertexCount) {
        sorted[filled++] = slots[slot];
      }
    }
    Arrays.sort(sorted);
    for (int i = 1; i < length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        return true;
      }
    }
    return false;
  }

  int vertexCount() {
    return vertexCount;
  }

  /** Returns the vertex that fills unused slots. */
  int padding() {
    return vertexCount;
  }

  /**
   * Returns the vertex that is listed by every vertex with parallel edges. A read-only look at such
   * a list would miss that the first edge's deletion changes the second's factor.
   */
  int repeatMark() {
    return vertexCount + 1;
  }

  /** Returns the array itself, for the kernels' inner loops to read. */
  int[] slots() {
    return slots;
  }

  int edge(int slot) {
    return edges[slot];
  }

  /** Returns the slot of the vertex's list that holds the edge, which must be there. */
  int find(int vertex, int edge) {
    int slot = first(vertex);
    while (edges[slot] != edge || slots[slot] >= vertexCount) {
      slot = next(slot);
    }
    return slot;
  }

  static int first(int vertex) {
    return BLOCK * vertex;
  }

  /** Returns the list's next slot that is not a link, or {@link #END}. */
  int next(int slot) {
    int following = slot + 1;
    if ((following & (BLOCK - 1)) == 0) {
      return END;
    }
    return slots[following] < 0 ? ~slots[following] : following;
  }
}
