package org.edgecover.io.internal.layout;

import java.util.List;
import org.edgecover.io.internal.context.InputException;
import org.jspecify.annotations.Nullable;

/**
 * How a table is to be read. The options decide first, then the header's names, then the columns'
 * order. The values only rule readings out, and where two are left, the table is refused.
 *
 * @param headerLine the data starts below this line
 * @param names the columns' names; empty without a header
 * @param choices what was chosen for the user, in one sentence; empty if there was no choice
 * @param notes what else the user should check
 */
public record Layout(
    char separator,
    long headerLine,
    List<String> names,
    Shape shape,
    String choices,
    List<String> notes) {

  /** In place of a column. */
  public static final int NONE = -1;

  /** In place of a column: the last field of each row, however long that is. */
  public static final int LAST = Integer.MAX_VALUE;

  /** What the rows hold. Columns count from 0. */
  public sealed interface Shape {}

  /**
   * An edge on each row.
   *
   * @param width the number of columns
   * @param type the column that may call a row undirected
   * @param decimalEnd the end that is written 2.0 where the other is written 2
   * @param isTwoSided whether the ends number different things, so that 1 names two vertices
   * @param hasOwnIds whether each row names its link, so that opposite rows may be two links
   * @param commentNames the names in a comment that stands for a header, if one does
   */
  public record Edges(
      int source,
      int target,
      int weight,
      int width,
      int type,
      int decimalEnd,
      boolean isTwoSided,
      boolean hasOwnIds,
      List<String> commentNames)
      implements Shape {}

  /**
   * A family of sets, whose items are in the columns from {@code first} to {@code last}.
   *
   * @param notation how a line or a cell lists its items, in the forms that have such lists
   * @param universeLine the line that lists all items and is no set, or 0
   */
  public record Sets(
      Form form,
      int name,
      int weight,
      int first,
      int last,
      @Nullable SetNotation notation,
      long universeLine)
      implements Shape {}

  /** How a family is written. */
  public enum Form {
    /** A set on each row, and an item in each field. */
    FIELDS,
    /** As {@link #FIELDS}, but the rows with one name are one set. */
    MEMBERSHIPS,
    /** A set on each row, listed in one cell. */
    LIST_CELLS,
    /** Lines with punctuation of their own, such as {@code S1 = {a, b}} and {@code A*B + C}. */
    LIST_LINES,
    /** A matrix of marks, with a row for each set. */
    MATRIX_ROWS,
    /** A matrix of marks, with a column for each set. */
    MATRIX_COLUMNS
  }

  /** Returns the layout of a table that starts so, or refuses it with the option to add. */
  public static Layout of(Sample sample) throws InputException {
    return sample.isOfSets
        ? SetLayouts.of(sample)
        : EdgeLayouts.of(new Table(sample, new Header(sample, true), 2));
  }
}
