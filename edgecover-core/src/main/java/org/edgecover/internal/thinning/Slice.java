package org.edgecover.internal.thinning;

/** The entries of a table from a start on, over some of its lowest bits. */
@SuppressWarnings("ArrayRecordComponent")
record Slice(Table table, int start, int[] bits) {
  static Slice of(Table table) {
    return new Slice(table, 0, table.bits);
  }
}
