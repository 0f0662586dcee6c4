package org.edgecover.io.internal.assemble;

import java.util.Arrays;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.ReadContext;

/** Collects which items are in which sets, in any order. */
public final class Memberships {
  private final IntLists sets;
  private final IntLists items;

  public Memberships(ReadContext reading) {
    sets = new IntLists(reading);
    items = new IntLists(reading);
  }

  public void add(int set, int item) throws InputException {
    sets.add(set);
    items.add(item);
  }

  /** Returns the items of each of so many sets, in the order in which they were added. */
  public int[][] sets(int count) {
    int[] sizes = new int[count];
    for (int at = 0; at < sets.total(); at++) {
      sizes[sets.entry(at)]++;
    }
    int[][] lists = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int at = sets.total() - 1; at >= 0; at--) {
      lists[sets.entry(at)][--sizes[sets.entry(at)]] = items.entry(at);
    }
    return lists;
  }
}
