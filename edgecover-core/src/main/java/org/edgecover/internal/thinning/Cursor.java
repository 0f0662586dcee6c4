package org.edgecover.internal.thinning;

/**
 * Reads a slice as a function of a scope, one row of the scope's lowest bits at a time. A row is
 * copied to the start of an array of its own, since the JIT vectorises only loops over such arrays.
 */
final class Cursor {
  static final int ROW_BITS = 7;

  private final double[] row = new double[2 << ROW_BITS];
  private final int[] offsets = new int[1 << ROW_BITS];
  private final int[] moves = new int[Integer.SIZE];
  private double[] values = {};
  private int entries;
  private boolean isContiguous;
  private int start;
  private int loaded;

  static int rows(int[] scope) {
    return 1 << Math.max(0, scope.length - ROW_BITS);
  }

  /** Returns the number of doubles in a row. */
  static int rowLength(int[] scope) {
    return 2 << Math.min(ROW_BITS, scope.length);
  }

  /** A bit of the scope that the slice lacks moves nothing, and any other of its own stays 0. */
  void open(Slice slice, int[] scope, int firstRow) {
    values = slice.table().values;
    start = slice.start();
    loaded = -1;
    entries = rowLength(scope) / 2;
    isContiguous = true;
    int[] bits = slice.bits();
    for (int i = 0, own = 0, below = 0; i < scope.length; i++) {
      while (own < bits.length && bits[own] < scope[i]) {
        own++;
      }
      int stride = own < bits.length && bits[own] == scope[i] ? 2 << own : 0;
      if (i < ROW_BITS) {
        isContiguous &= stride == 2 << i;
        for (int k = 0; k < 1 << i; k++) {
          offsets[k + (1 << i)] = offsets[k] + stride;
        }
      } else {
        // Counting up sets one bit and clears those below it.
        moves[i - ROW_BITS] = stride - below;
        below += stride;
        start += (firstRow >> (i - ROW_BITS) & 1) * stride;
      }
    }
  }

  /** Returns the current row, or the one that lies this much further on in the table. */
  double[] row(int shift) {
    int from = start + shift;
    if (from != loaded) {
      loaded = from;
      if (isContiguous) {
        System.arraycopy(values, from, row, 0, 2 * entries);
      } else {
        gather(values, from, offsets, row, entries);
      }
    }
    return row;
  }

  private static void gather(double[] values, int from, int[] offsets, double[] row, int entries) {
    for (int n = 0; n < entries; n++) {
      int at = from + offsets[n];
      row[2 * n] = values[at];
      row[2 * n + 1] = values[at + 1];
    }
  }

  /** Goes on from the row with this number to the next. */
  void leave(int number) {
    start += moves[Integer.numberOfTrailingZeros(~number)];
  }
}
