package org.edgecover.internal.exact.diagram;

/** Some exact results of earlier conjunctions. A newer one may overwrite each. */
final class KnownConjunctions {
  static final int NONE = -1;

  private static final int FIELDS = 3;
  private static final int MOST_ENTRIES = 1 << 16;

  /** Two edges and their conjunction. An empty entry is false ∧ false. */
  private int[] entries = new int[4 * FIELDS];

  private int added;

  int get(int first, int second) {
    int at = place(first, second);
    return entries[at] == first && entries[at + 1] == second ? entries[at + 2] : NONE;
  }

  void add(int first, int second, int result) {
    if (++added > entries.length / FIELDS / 2 && entries.length < FIELDS * MOST_ENTRIES) {
      int[] old = entries;
      entries = new int[4 * old.length];
      for (int at = 0; at < old.length; at += FIELDS) {
        put(old[at], old[at + 1], old[at + 2]);
      }
    }
    put(first, second, result);
  }

  /** Takes each node's new edge, which is false for one that was freed. */
  void renumber(int[] moved) {
    int[] old = entries;
    entries = new int[old.length];
    for (int at = 0; at < old.length; at += FIELDS) {
      boolean isKept = true;
      for (int field = at; field < at + FIELDS; field++) {
        isKept &= old[field] <= NodeTable.TRUE || moved[old[field] >> 1] != NodeTable.FALSE;
        old[field] = moved[old[field] >> 1] | (old[field] & 1);
      }
      if (isKept) {
        put(old[at], old[at + 1], old[at + 2]);
      }
    }
  }

  private void put(int first, int second, int result) {
    int at = place(first, second);
    entries[at] = first;
    entries[at + 1] = second;
    entries[at + 2] = result;
  }

  private int place(int first, int second) {
    return FIELDS * (NodeTable.hash(first, second) & (entries.length / FIELDS - 1));
  }
}
