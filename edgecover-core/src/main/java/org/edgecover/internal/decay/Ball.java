package org.edgecover.internal.decay;

import java.util.Arrays;

/**
 * Describes a root's live surroundings, layer by layer, with vertices numbered as a breadth-first
 * search meets them. Equal descriptions mean equal lists, slot for slot, and equal degrees.
 */
final class Ball {
  private static final int NOT_LIVE = -1;
  private static final int LINK = -2;
  private static final int REPEAT_MARK = -3;

  /** A vertex met for the first time is written as this, less its degree. */
  private static final int NEW_VERTEX = -3;

  private final Kernel kernel;
  private final int[] slots;
  private final int repeatMark;

  /** A vertex is in the ball if this is at least the base, and the excess is its number. */
  private final int[] numbers;

  private int base = 1;
  private int[] vertices = new int[256];
  private int size;
  private int listed;
  private int[] layer = new int[256];
  private int layerLength;

  Ball(Neighbours neighbours, Kernel kernel) {
    this.kernel = kernel;
    slots = neighbours.slots();
    repeatMark = neighbours.repeatMark();
    numbers = new int[repeatMark + 1];
  }

  /** Starts again. The first layer holds the root's degree and the threshold. */
  void start(int root, double threshold) {
    base += size;
    if (base > Integer.MAX_VALUE - numbers.length) {
      Arrays.fill(numbers, 0);
      base = 1;
    }
    vertices[0] = root;
    numbers[root] = base;
    size = 1;
    listed = 0;
    long bits = Double.doubleToRawLongBits(threshold);
    layer[0] = kernel.liveDegree(root);
    layer[1] = (int) bits;
    layer[2] = (int) (bits >>> Integer.SIZE);
    layerLength = 3;
  }

  /** Makes the next layer from the lists of the vertices that the last one met. */
  void grow() {
    layerLength = 0;
    for (int end = size; listed < end; listed++) {
      int last = ~Neighbours.first(vertices[listed]);
      do {
        last = describeBlock(~last);
      } while (last < 0);
    }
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
    int number = numbers[vertex] - base;
    if (number >= 0) {
      return number;
    }
    int degree = kernel.liveDegree(vertex);
    if (degree == 0) {
      return vertex == repeatMark ? REPEAT_MARK : NOT_LIVE;
    }
    numbers[vertex] = base + size;
    vertices[size++] = vertex;
    return NEW_VERTEX - degree;
  }

  /** Returns whether the layers so far hold the vertex's list. */
  boolean lists(int vertex) {
    return numbers[vertex] >= base && numbers[vertex] - base < listed;
  }

  /** Returns how many vertices' lists the layers so far hold. */
  int listed() {
    return listed;
  }

  boolean layerEquals(int[] other) {
    return Arrays.equals(layer, 0, layerLength, other, 0, other.length);
  }

  int[] copyLayer() {
    return Arrays.copyOf(layer, layerLength);
  }
}
