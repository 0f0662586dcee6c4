package org.edgecover.internal.decay;

import java.util.Arrays;

/**
 * Orders the roots: about the largest remaining degree first, which soon leaves the rest of the
 * graph thin. Ties keep the input's order, and with it the input's locality.
 */
final class RemovalOrder {
  private static final int TOP_LEVEL = 48;

  private final Neighbours neighbours;
  private final int[] remaining;
  private final int[] order;
  private int placed;

  private RemovalOrder(Neighbours neighbours) {
    this.neighbours = neighbours;
    remaining = new int[neighbours.repeatMark() + 1];
    order = new int[neighbours.vertexCount()];
  }

  /** Returns vertices whose removal, in this order, leaves no edge between any two others. */
  static int[] of(Neighbours neighbours) {
    RemovalOrder removal = new RemovalOrder(neighbours);
    int largest = 0;
    for (int v = 0; v < neighbours.vertexCount(); v++) {
      largest = Math.max(largest, removal.countNeighbours(v));
    }
    // The order among large degrees matters little, so those levels are coarse.
    for (int level = Math.min(largest, TOP_LEVEL); level > 0; level -= Math.max(1, level / 4)) {
      removal.sweep(level);
    }
    return Arrays.copyOf(removal.order, removal.placed);
  }

  private int countNeighbours(int v) {
    int[] slots = neighbours.slots();
    int count = 0;
    for (int slot = Neighbours.first(v); slot != Neighbours.END; slot = neighbours.next(slot)) {
      count += slots[slot] < neighbours.padding() ? 1 : 0;
    }
    remaining[v] = count;
    return count;
  }

  private void sweep(int level) {
    for (int v = 0; v < order.length; v++) {
      if (remaining[v] >= level) {
        remove(v);
      }
    }
  }

  private void remove(int v) {
    int[] slots = neighbours.slots();
    order[placed++] = v;
    remaining[v] = 0;
    for (int slot = Neighbours.first(v); slot != Neighbours.END; slot = neighbours.next(slot)) {
      remaining[slots[slot]]--;
    }
  }
}
