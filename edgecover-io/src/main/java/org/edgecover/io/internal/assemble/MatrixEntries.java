package org.edgecover.io.internal.assemble;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.Numbers;

/** What the formats that hold a matrix share. */
public final class MatrixEntries {
  private MatrixEntries() {}

  /** Makes the vertices, and returns that of the first column: 0 if the matrix is square. */
  public static int setVertices(Assembler graph, int rows, int columns, Lines lines)
      throws InputException {
    if (rows == columns) {
      graph.setVertices(rows, NumberLabels.FROM_1);
      return 0;
    }
    requireGraphProblem(lines);
    if ((long) rows + columns > Limits.VERTICES) {
      throw lines.reading.pastLimit(lines.number, "vertices", Limits.VERTICES);
    }
    graph.setVertices(rows + columns, NumberLabels.rowsAndColumns(rows));
    graph.note(
        "the matrix is "
            + rows
            + " by "
            + columns
            + ", not square, so it was read as a bipartite graph of rows and columns");
    return rows;
  }

  /** Refuses to take for a graph what may be the incidences of a family of sets. */
  public static void requireGraphProblem(Lines lines) throws InputException {
    if (lines.reading.settings.asksForSets()) {
      throw lines.reading.error(
          0,
          "the matrix may be a graph, or have a set in each row or column",
          "use --problem edge-covers or vertex-covers for the graph, or --layout rows or columns for a table of sets");
    }
  }

  /**
   * Returns whether these rows are a square of numbers that is no likelier as a list of edges. A 3
   * by 3 square must have a diagonal of zeros, only zeros and ones, or a mirror image.
   */
  public static boolean mayBeMatrix(List<List<String>> rows) {
    int size = rows.size();
    for (List<String> row : rows) {
      if (size < 3 || row.size() != size) {
        return false;
      }
    }
    boolean isHollow = true;
    boolean isBinary = true;
    boolean isMirrored = true;
    for (int at = 0; at < size * size; at++) {
      int row = at / size;
      int column = at % size;
      String entry = Numbers.withoutZeroFraction(rows.get(row).get(column));
      if (!Numbers.isNumber(entry) && !Numbers.isNotFinite(entry)) {
        return false;
      }
      byte[] bytes = entry.getBytes(StandardCharsets.UTF_8);
      isHollow &=
          row != column || !Numbers.isNumber(entry) || Numbers.isZero(bytes, 0, bytes.length);
      isBinary &= entry.equals("0") || entry.equals("1");
      String mirror = row == column ? rows.get(0).get(0) : rows.get(column).get(row);
      isMirrored &= entry.equals(Numbers.withoutZeroFraction(mirror));
    }
    return size > 3 || isHollow || isBinary || isMirrored;
  }

  /** Returns whether a full matrix's entry is an edge, and refuses one that is no number. */
  public static boolean isEdge(byte[] bytes, int from, int to, Lines lines) throws InputException {
    if (!Numbers.isNumber(bytes, from, to)) {
      throw lines.malformed("the entry " + Phrases.quote(bytes, from, to) + " is not a number");
    }
    return !Numbers.isZero(bytes, from, to);
  }

  /** Gives the last record its entry. The ones of a 0/1 matrix deserve no note as weights. */
  public static void weigh(Assembler graph, byte[] bytes, int from, int to, Lines lines)
      throws InputException {
    if (lines.reading.usesWeights() || to - from != 1 || bytes[from] != '1') {
      graph.weigh(bytes, from, to, lines.number);
    }
  }
}
