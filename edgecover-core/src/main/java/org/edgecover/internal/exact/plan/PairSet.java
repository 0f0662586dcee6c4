package org.edgecover.internal.exact.plan;

/** A growing set of unordered pairs of distinct vertices, by open addressing. */
final class PairSet {
  private long[] slots = new long[16];
  private int size;

  boolean contains(int a, int b) {
    return slots[find(key(a, b))] != 0;
  }

  void add(int a, int b) {
    long key = key(a, b);
    int slot = find(key);
    if (slots[slot] != 0) {
      return;
    }
    slots[slot] = key;
    if (2 * ++size > slots.length) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (long kept : old) {
        if (kept != 0) {
          slots[find(kept)] = kept;
        }
      }
    }
  }

  /** Returns what a look-up costs, which is mostly whether the table fits a cache. */
  int lookUpCost() {
    return slots.length <= 1 << 17 ? 20 : 80;
  }

  private int find(long key) {
    int mask = slots.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0 && slots[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static long key(int a, int b) {
    return (long) Math.max(a, b) << Integer.SIZE | Math.min(a, b);
  }
}
