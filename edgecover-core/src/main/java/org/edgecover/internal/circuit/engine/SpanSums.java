package org.edgecover.internal.circuit.engine;

import org.edgecover.internal.bounds.Range;

/**
 * Adds values to spans of places in constant time each, and never subtracts, so that a small sum
 * keeps its precision beside large ones.
 *
 * <p>The ends of a span lie in the two halves of just one aligned block. The value is noted at both
 * ends, in the layer of that block's size, and is later carried from there to the block's middle.
 */
final class SpanSums {
  private final int size;
  private final int layers;
  private final Ranges ends;

  SpanSums(int size) {
    this.size = size;
    layers = layer(0, size) + 1;
    ends = new Ranges(layers * size);
  }

  private static int layer(int first, int last) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(first ^ last);
  }

  /** Adds the value to the places from first to last, both included. */
  void add(int first, int last, Range value) {
    ends.add(layer(first, last) * size + first, value);
    if (first < last) {
      ends.add(layer(first, last) * size + last, value);
    }
  }

  Ranges sums() {
    Ranges sums = new Ranges(size);
    for (int layer = 0; layer < layers; layer++) {
      int half = Math.max(1, (1 << layer) / 2);
      for (int start = 0; start < size; start += half) {
        int length = Math.min(half, size - start);
        Range carried = Range.ZERO;
        for (int i = 0; i < length; i++) {
          int place = (start & half) == 0 ? start + i : start + length - 1 - i;
          carried = carried.plus(ends.get(layer * size + place));
          sums.add(place, carried);
        }
      }
    }
    return sums;
  }
}
