package org.edgecover.io;

import java.util.function.IntFunction;

/** The labels of vertices that a file only numbers. */
final class Numbering implements IntFunction<String> {
  static final Numbering FROM_0 = new Numbering(0, -1);
  static final Numbering FROM_1 = new Numbering(1, -1);

  private final int first;
  private final int rows;

  private Numbering(int first, int rows) {
    this.first = first;
    this.rows = rows;
  }

  /** Returns the labels r1, r2, ... for so many rows, and then c1, c2, ... for the columns. */
  static Numbering rowsAndColumns(int rows) {
    return new Numbering(1, rows);
  }

  @Override
  public String apply(int vertex) {
    if (rows < 0) {
      return Integer.toString(vertex + first);
    }
    return vertex < rows ? "r" + (vertex + first) : "c" + (vertex - rows + first);
  }
}
