package org.edgecover.internal.thinning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.LimitReached;

/** Keeps large arrays for reuse, as clearing and collecting them would cost as much as the sums. */
final class Pool {
  private static final int LEAST_LENGTH = 1 << 9;

  /** For each length it keeps this many doubles, or this many arrays. */
  private static final int MOST_KEPT = 1 << 19;

  private static final int LEAST_ARRAYS = 4;

  private final List<ArrayDeque<double[]>> free = new ArrayList<>();

  private final AtomicLong bytesLeft;

  /** Takes the bytes that the large arrays of all threads may still take. */
  Pool(AtomicLong bytesLeft) {
    this.bytesLeft = bytesLeft;
    for (int i = 0; i < Integer.SIZE; i++) {
      free.add(new ArrayDeque<>());
    }
  }

  /** Returns a table whose values are arbitrary. */
  Table table(int[] bits) {
    int length = 2 << bits.length;
    double[] values = length < LEAST_LENGTH ? null : free.get(bits.length + 1).poll();
    if (values == null
        && length >= LEAST_LENGTH
        && bytesLeft.addAndGet((long) -Double.BYTES * length) < 0) {
      throw LimitReached.of(Limit.MEMORY);
    }
    return new Table(bits, values == null ? new double[length] : values);
  }

  /** Gives up a table for its entries with the highest bit clear, which mostly needs no copy. */
  Table firstHalf(Table table) {
    if (table.values.length == table.length()) {
      return new Table(table.otherBits(), table.values).scaledAs(table);
    }
    Table half = table(table.otherBits()).scaledAs(table);
    System.arraycopy(table.values, 0, half.values, 0, half.length());
    release(table);
    return half;
  }

  void release(Table table) {
    int length = table.values.length;
    if (length >= LEAST_LENGTH) {
      ArrayDeque<double[]> stack = free.get(Integer.numberOfTrailingZeros(length));
      if (stack.size() < Math.max(LEAST_ARRAYS, MOST_KEPT / length)) {
        stack.push(table.values);
      } else {
        bytesLeft.addAndGet((long) Double.BYTES * length);
      }
    }
  }
}
