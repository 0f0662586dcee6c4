package org.edgecover.io.internal.assemble;

import java.util.Arrays;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;

/** Collects sets, clauses or terms, one after the other. */
public final class IntLists {
  private final ReadContext reading;
  private int[] entries = new int[16];
  private int total;

  /** List i is entries[starts[i], starts[i + 1]). */
  private int[] starts = new int[16];

  private int count;

  public IntLists(ReadContext reading) {
    this.reading = reading;
  }

  /** Adds to the open list. */
  public void add(int entry) throws InputException {
    if (total == entries.length) {
      entries = grown(entries, "members of all sets or clauses");
    }
    entries[total++] = entry;
  }

  /** Closes the open list, and opens the next. */
  public void end() throws InputException {
    if (++count == starts.length) {
      starts = grown(starts, "sets or clauses");
    }
    starts[count] = total;
  }

  private int[] grown(int[] full, String things) throws InputException {
    if (full.length == Limits.MEMBERS) {
      throw reading.pastLimit(0, things, Limits.MEMBERS);
    }
    return Arrays.copyOf(full, Math.min(2 * full.length, Limits.MEMBERS));
  }

  /** Returns whether the open list has no entry yet. */
  public boolean isBetweenLists() {
    return starts[count] == total;
  }

  /** Returns the number of closed lists. */
  public int count() {
    return count;
  }

  /** Returns the number of entries in all lists. */
  int total() {
    return total;
  }

  int entry(int at) {
    return entries[at];
  }

  public int[][] toArray() {
    int[][] lists = new int[count][];
    for (int list = 0; list < count; list++) {
      lists[list] = Arrays.copyOfRange(entries, starts[list], starts[list + 1]);
    }
    return lists;
  }

  /** Refuses a number of lists other than the header's. */
  public void requireCount(int declared, String noun, long headerLine) throws InputException {
    if (count() != declared) {
      throw reading.error(
          headerLine,
          "the header declares " + Phrases.count(declared, noun) + ", but the file has " + count(),
          ReadContext.WHOLE_FILE + ", and otherwise correct the header");
    }
  }
}
