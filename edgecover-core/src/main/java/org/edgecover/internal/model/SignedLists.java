package org.edgecover.internal.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Immutable lists of signed numbers, in two flat arrays. The entry for number x is 2x, or 2x + 1 if
 * it is negated. Each list rises strictly.
 */
public final class SignedLists implements Serializable {
  private static final long serialVersionUID = 1L;

  /** An entry must fit an int. */
  private static final int MAX_NUMBERS = (1 << 30) - 1;

  private final int[] starts;
  private final int[] entries;

  private SignedLists(int[] starts, int[] entries) {
    this.starts = starts;
    this.entries = entries;
  }

  /** Takes lists of numbers from 0 to limit - 1, none negated, and checks them. */
  public static SignedLists ofItems(int limit, int[][] lists) {
    return checked(
        limit,
        lists,
        item -> item >= 0 && item < limit ? entry(item, false) : -1,
        "an item from 0 to " + (limit - 1));
  }

  /** Takes lists of DIMACS literals, x or -x for x from 1 to limit, and checks them. */
  public static SignedLists ofLiterals(int limit, int[][] lists) {
    return checked(
        limit,
        lists,
        x -> x != 0 && x >= -limit && x <= limit ? entry(Math.abs(x) - 1, x < 0) : -1,
        "a literal of a variable from 1 to " + limit);
  }

  /** Lists each edge's ends, with their signs or with the opposite ones. */
  static SignedLists ofEnds(Structure structure, boolean opposite) {
    Builder lists = new Builder();
    for (int edge = 0; edge < structure.edgeCount(); edge++) {
      for (int index = 0; index < structure.endCount(edge); index++) {
        lists.add(entry(structure.end(edge, index), structure.isNegated(edge, index) != opposite));
      }
      lists.endList();
    }
    return lists.build();
  }

  private static SignedLists checked(
      int limit, int[][] lists, IntUnaryOperator toEntry, String expected) {
    if (limit < 0 || limit > MAX_NUMBERS) {
      throw new IllegalArgumentException(
          "there must be 0 to " + MAX_NUMBERS + " items or variables, not " + limit);
    }
    Builder builder = new Builder();
    for (int[] list : lists) {
      for (int given : list) {
        int entry = toEntry.applyAsInt(given);
        if (entry < 0) {
          throw new IllegalArgumentException(given + " is not " + expected);
        }
        builder.add(entry);
      }
      builder.endList();
    }
    return builder.build();
  }

  public static int entry(int number, boolean negated) {
    return 2 * number + (negated ? 1 : 0);
  }

  public static int number(int entry) {
    return entry >>> 1;
  }

  public static boolean isNegated(int entry) {
    return (entry & 1) != 0;
  }

  /** Returns the number of lists. */
  public int count() {
    return starts.length - 1;
  }

  /** Returns the number of entries in all lists. */
  public int total() {
    return entries.length;
  }

  /** Returns the position of the list's first entry. */
  public int start(int list) {
    return starts[list];
  }

  /** Returns the position just past the list's last entry. */
  public int end(int list) {
    return starts[list + 1];
  }

  public int size(int list) {
    return starts[list + 1] - starts[list];
  }

  /** Returns the entry at a position. */
  public int at(int position) {
    return entries[position];
  }

  /** Returns a new array of the list's entries. */
  public int[] toArray(int list) {
    return Arrays.copyOfRange(entries, starts[list], starts[list + 1]);
  }

  public boolean hasNegation() {
    for (int entry : entries) {
      if (isNegated(entry)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the lists' numbers by rising size, and in their own order where sizes are equal. */
  public int[] shortestFirst() {
    int longest = 0;
    for (int list = 0; list < count(); list++) {
      longest = Math.max(longest, size(list));
    }
    int[] next = new int[longest + 2];
    for (int list = 0; list < count(); list++) {
      next[size(list) + 1]++;
    }
    for (int size = 0; size < longest; size++) {
      next[size + 1] += next[size];
    }
    int[] order = new int[count()];
    for (int list = 0; list < count(); list++) {
      order[next[size(list)]++] = list;
    }
    return order;
  }

  /** Returns the chosen lists. */
  public SignedLists filtered(IntPredicate chosen) {
    int[] newStarts = new int[starts.length];
    int[] newEntries = new int[entries.length];
    int kept = 0;
    for (int list = 0; list < count(); list++) {
      if (chosen.test(list)) {
        System.arraycopy(entries, starts[list], newEntries, newStarts[kept], size(list));
        newStarts[kept + 1] = newStarts[kept] + size(list);
        kept++;
      }
    }
    return new SignedLists(
        Arrays.copyOf(newStarts, kept + 1), Arrays.copyOf(newEntries, newStarts[kept]));
  }

  /** Returns these lists with some numbers no longer negated. Each of those was so everywhere. */
  public SignedLists withoutSigns(BitSet numbers) {
    int[] changed = entries.clone();
    for (int at = 0; at < changed.length; at++) {
      changed[at] ^= numbers.get(number(changed[at])) ? 1 : 0;
    }
    return new SignedLists(starts, changed);
  }

  /** Returns, for each number below the limit, the lists that hold it, with its sign there. */
  public SignedLists transposed(int limit) {
    int[] newStarts = new int[limit + 1];
    for (int entry : entries) {
      newStarts[number(entry) + 1]++;
    }
    for (int number = 0; number < limit; number++) {
      newStarts[number + 1] += newStarts[number];
    }
    int[] next = Arrays.copyOf(newStarts, limit);
    int[] newEntries = new int[entries.length];
    for (int list = 0; list < count(); list++) {
      for (int at = starts[list]; at < starts[list + 1]; at++) {
        newEntries[next[number(entries[at])]++] = entry(list, isNegated(entries[at]));
      }
    }
    return new SignedLists(newStarts, newEntries);
  }

  /** Collects lists, one after the other. */
  public static final class Builder {
    private int[] starts = new int[8];
    private int[] entries = new int[16];
    private int count;
    private int total;
    private boolean rises = true;

    /** Adds an entry to the open list, in any order. A repeat counts once. */
    public void add(int entry) {
      if (total == entries.length) {
        entries = Arrays.copyOf(entries, Math.addExact(total, total >> 1));
      }
      rises &= total == starts[count] || entries[total - 1] < entry;
      entries[total++] = entry;
    }

    /** Closes the open list, and opens the next. */
    public void endList() {
      if (!rises) {
        Arrays.sort(entries, starts[count], total);
        int kept = starts[count] + 1;
        for (int at = kept; at < total; at++) {
          if (entries[at] != entries[kept - 1]) {
            entries[kept++] = entries[at];
          }
        }
        total = kept;
        rises = true;
      }
      if (count + 2 > starts.length) {
        starts = Arrays.copyOf(starts, Math.addExact(starts.length, starts.length >> 1));
      }
      starts[++count] = total;
    }

    /** Returns the closed lists. The builder stays usable. */
    public SignedLists build() {
      return new SignedLists(
          Arrays.copyOf(starts, count + 1), Arrays.copyOf(entries, starts[count]));
    }
  }
}
