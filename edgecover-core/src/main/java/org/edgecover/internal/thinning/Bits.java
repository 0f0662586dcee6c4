package org.edgecover.internal.thinning;

import java.util.Arrays;

/** Sets of bits, as rising arrays that nobody changes. */
final class Bits {
  private Bits() {}

  static int[] union(int[] a, int[] b) {
    if (a.length == 0 || b.length == 0) {
      return a.length == 0 ? b : a;
    }
    int[] both = new int[a.length + b.length];
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      int next = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
      i += i < a.length && a[i] == next ? 1 : 0;
      j += j < b.length && b[j] == next ? 1 : 0;
      both[size++] = next;
    }
    return size == a.length ? a : size == b.length ? b : Arrays.copyOf(both, size);
  }

  /** Returns the sum of the strides that some bits have in a table of the given ones. */
  static int strides(int[] some, int[] all) {
    int sum = 0;
    for (int i = 0, k = 0; k < some.length; i++) {
      if (all[i] == some[k]) {
        sum += 2 << i;
        k++;
      }
    }
    return sum;
  }

  /** Returns the first array itself if the second has all its bits. */
  static int[] intersection(int[] a, int[] b) {
    if (a == b) {
      return a;
    }
    int[] common = new int[a.length];
    int size = 0;
    for (int i = 0, j = 0; i < a.length && j < b.length; ) {
      int order = Integer.compare(a[i], b[j]);
      if (order == 0) {
        common[size++] = a[i];
      }
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return size == a.length ? a : Arrays.copyOf(common, size);
  }
}
