package org.edgecover.internal.decay.graph;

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
  private final byte[] lengths;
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
    slots = new int[slotsNeeded(degree)];
    edges = new int[keepsEdges ? slots.length : 0];
    Arrays.fill(slots, padding());
    int[] cursor = new int[vertexCount];
    used = BLOCK * vertexCount;
    for (int v = 0; v < vertexCount; v++) {
      cursor[v] = degree[v] > 0 ? reserve(v, degree[v]) : END;
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      add(graph.first(edge), graph.other(edge), edge, cursor);
    }
    lengths = new byte[vertexCount + 2];
    for (int v = 0; v < vertexCount; v++) {
      measure(v);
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

  /** Links enough blocks, in a row, for this many neighbours. Returns the first slot. */
  private int reserve(int v, int degree) {
    int block = first(v);
    for (int left = degree; left > BLOCK; left -= BLOCK - 1) {
      slots[block + BLOCK - 1] = ~used;
      block = used;
      used += BLOCK;
    }
    return first(v);
  }

  private void add(int v, int w, int edge, int[] cursor) {
    if (w != Multigraph.NONE && (cursor[v] | cursor[w]) >= 0) {
      cursor[v] = put(cursor[v], w, edge) + 1;
      cursor[w] = put(cursor[w], v, edge) + 1;
    }
  }

  /** Fills the slot, or the one that it links to, and returns which. */
  private int put(int cursor, int neighbour, int edge) {
    int slot = slots[cursor] < 0 ? ~slots[cursor] : cursor;
    slots[slot] = neighbour;
    if (keepsEdges) {
      edges[slot] = edge;
    }
    return slot;
  }

  /** Notes the list's length, and adds the repeat mark if it is due. */
  private void measure(int v) {
    long seen = 0;
    long seenTwice = 0;
    int length = 0;
    for (int slot = first(v); slot != END && slots[slot] != vertexCount; slot = next(slot)) {
      long bit = 1L << ((slots[slot] * 0x9E3779B9) >>> 26);
      seenTwice |= seen & bit;
      seen |= bit;
      length++;
    }
    lengths[v] = (byte) Math.min(length, Byte.MAX_VALUE);
    if (seenTwice != 0 && hasRepeat(v, length)) {
      prepend(v, repeatMark());
    }
  }

  /** Moves the first block to the end of the array, for a new one with this vertex and a link. */
  private void prepend(int v, int neighbour) {
    if (used == slots.length) {
      slots = Arrays.copyOf(slots, checked(used + BLOCK * (used / 32 + 1L)));
      edges = keepsEdges ? Arrays.copyOf(edges, slots.length) : edges;
    }
    int head = first(v);
    System.arraycopy(slots, head, slots, used, BLOCK);
    if (keepsEdges) {
      System.arraycopy(edges, head, edges, used, BLOCK);
    }
    Arrays.fill(slots, head, head + BLOCK, vertexCount);
    slots[head] = neighbour;
    slots[head + BLOCK - 1] = ~used;
    used += BLOCK;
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
   * Returns the vertex that is listed by every vertex with parallel edges. A read-only scan of such
   * a list would miss that the first edge's deletion changes the second's factor.
   */
  int repeatMark() {
    return vertexCount + 1;
  }

  /** Returns the array itself, for the kernels' inner loops to read. */
  int[] slots() {
    return slots;
  }

  /** Returns a new array of each vertex's number of neighbours, capped at 127. */
  byte[] lengths() {
    return lengths.clone();
  }

  int edge(int slot) {
    return edges[slot];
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
