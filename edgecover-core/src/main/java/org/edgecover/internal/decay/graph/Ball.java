package org.edgecover.internal.decay.graph;

import java.util.Arrays;

/**
 * Describes a root's live surroundings, layer by layer, with vertices numbered as a breadth-first
 * search meets them. Equal descriptions mean equal lists, slot for slot, and equal degrees.
 */
final class Ball {
  // A larger table describes larger balls, and takes more of each thread's cache.
  private static final int TABLE_BITS = 15;

  /** Keeps the table at most half full. */
  private static final int MOST_BLOCKS = (1 << TABLE_BITS) / 2 / Neighbours.BLOCK;

  private static final int NOT_LIVE = -1;
  private static final int LINK = -2;
  private static final int REPEAT_MARK = -3;

  /** A vertex met for the first time is written as this, less its degree. */
  private static final int NEW_VERTEX = -3;

  private final Kernel kernel;
  private final int[] slots;
  private final int repeatMark;

  /** An open hash table. A place is in use if its number is at least the base. */
  private final int[] keys = new int[1 << TABLE_BITS];

  private final int[] numbers = new int[1 << TABLE_BITS];
  private int base = 1;
  private int[] vertices = new int[256];
  private int blocks;
  private int size;
  private int listed;
  private int[] layer = new int[256];
  private int layerLength;

  Ball(Neighbours neighbours, Kernel kernel) {
    this.kernel = kernel;
    slots = neighbours.slots();
    repeatMark = neighbours.repeatMark();
  }

  /** Starts again. The first layer holds the root's degree and the threshold. */
  void start(int root, double threshold) {
    base += size;
    if (base > Integer.MAX_VALUE - numbers.length) {
      Arrays.fill(numbers, 0);
      base = 1;
    }
    size = 0;
    listed = 0;
    blocks = 0;
    long bits = Double.doubleToRawLongBits(threshold);
    layer[0] = describe(root);
    layer[1] = (int) bits;
    layer[2] = (int) (bits >>> Integer.SIZE);
    layerLength = 3;
  }

  /** Makes the next layer from the lists of the vertices that the last one met, if it fits. */
  boolean grow() {
    layerLength = 0;
    for (int end = size; listed < end; listed++) {
      int last = ~Neighbours.first(vertices[listed]);
      do {
        if (++blocks > MOST_BLOCKS) {
          return false;
        }
        last = describeBlock(~last);
      } while (last < 0);
    }
    return true;
  }

  /** Returns the block's last slot. */
  private int describeBlock(int block) {
    if (Math.max(size, layerLength) + Neighbours.BLOCK > layer.length) {
      layer = Arrays.copyOf(layer, 2 * layer.length);
      vertices = Arrays.copyOf(vertices, layer.length);
    }
    int last = slots[block + 3];
    layer[layerLength] = describe(slots[block]);
    layer[layerLength + 1] = describe(slots[block + 1]);
    layer[layerLength + 2] = describe(slots[block + 2]);
    layer[layerLength + 3] = last < 0 ? LINK : describe(last);
    layerLength += Neighbours.BLOCK;
    return last;
  }

  private int describe(int vertex) {
    int degree = kernel.liveDegree(vertex);
    if (degree == 0) {
      return vertex == repeatMark ? REPEAT_MARK : NOT_LIVE;
    }
    int place = placeOf(vertex);
    if (numbers[place] >= base) {
      return numbers[place] - base;
    }
    keys[place] = vertex;
    numbers[place] = base + size;
    vertices[size++] = vertex;
    return NEW_VERTEX - degree;
  }

  private int placeOf(int vertex) {
    // Near vertices stay near, and rows of any length seldom land on one another.
    int place = (vertex + 1237 * (vertex >>> TABLE_BITS)) & (keys.length - 1);
    while (numbers[place] >= base && keys[place] != vertex) {
      place = (place + 1) & (keys.length - 1);
    }
    return place;
  }

  /** Returns whether the layers so far hold the vertex's list. */
  boolean lists(int vertex) {
    int number = numbers[placeOf(vertex)] - base;
    return number >= 0 && number < listed;
  }

  /** Returns the blocks described so far. Each costs about as much as a visit. */
  int blocks() {
    return blocks;
  }

  boolean layerEquals(int[] other) {
    return Arrays.equals(layer, 0, layerLength, other, 0, other.length);
  }

  int[] copyLayer() {
    return Arrays.copyOf(layer, layerLength);
  }
}
