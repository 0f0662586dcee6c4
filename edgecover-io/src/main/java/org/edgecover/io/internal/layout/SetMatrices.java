package org.edgecover.io.internal.layout;

import static org.edgecover.io.internal.layout.Layout.NONE;

import java.util.List;
import java.util.Locale;
import org.edgecover.Problem;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.ReadSettings.Shape;
import org.edgecover.io.internal.layout.Layout.Form;
import org.edgecover.io.internal.layout.Sample.Row;
import org.edgecover.io.internal.layout.SetNames.Role;
import org.edgecover.io.internal.text.Numbers;

/** Tells a matrix of marks, and whether its rows or its columns are the sets. */
public final class SetMatrices {
  private static final List<String> PRESENT =
      List.of(
          "1", "x", "true", "yes", "y", "t", "*", "\u2713", "\u2714", "\u00d7", "\u2022", "\u25cf");
  private static final List<String> ABSENT = List.of("", "0", "false", "no", "n", "f", "-", ".");

  private SetMatrices() {}

  public static boolean isPresent(String cell) {
    return PRESENT.contains(Numbers.withoutZeroFraction(cell).toLowerCase(Locale.ROOT));
  }

  public static boolean isAbsent(String cell) {
    return ABSENT.contains(Numbers.withoutZeroFraction(cell).toLowerCase(Locale.ROOT));
  }

  /** Holds for a row of 0s and 1s with nothing between them. */
  public static boolean isPacked(String cell) {
    return cell.length() > 1 && cell.chars().allMatch(c -> c == '0' || c == '1');
  }

  /** Holds if the rows have one mark for yes and one for no, from this column on. */
  static boolean areMarks(List<Row> rows, int first) {
    List<String> cells =
        rows.stream()
            .flatMap(row -> row.cells().stream().skip(first))
            .map(cell -> cell.toLowerCase(Locale.ROOT))
            .distinct()
            .limit(6)
            .toList();
    return rows.stream().anyMatch(row -> row.size() > first + 1)
        && cells.stream()
                .filter(SetMatrices::isPresent)
                .map(Numbers::withoutZeroFraction)
                .distinct()
                .count()
            == 1
        && cells.stream().allMatch(cell -> isPresent(cell) || isAbsent(cell));
  }

  /** Holds if the table is a matrix, perhaps between columns of names and of costs. */
  static boolean isMatrix(Table table) {
    List<Row> rows = table.rows;
    // Sizes may stand above packed rows.
    List<Row> packed = rows.subList(rows.size() > 2 ? 1 : 0, rows.size());
    int length = packed.get(0).last().length();
    if (!table.hasHeader()
        && packed.size() > 1
        && length > 2
        && packed.stream()
            .allMatch(
                row -> row.size() <= 2 && isPacked(row.last()) && row.last().length() == length)) {
      return true;
    }
    int first = Math.max(firstMark(table), table.hasHeader() ? 0 : 1);
    int end = lastMark(table) + 1;
    List<Row> marks =
        rows.stream()
            .map(row -> new Row(0, "", row.cells().subList(0, Math.min(end, row.size()))))
            .toList();
    // A header may stand above a diagonal block, whose rows are short.
    return areMarks(marks, first) && (table.hasHeader() || rows.size() > 1);
  }

  private static int firstMark(Table table) {
    int first = table.firstColumn;
    boolean hasLabels =
        table.column(first).values.stream()
                .anyMatch(cell -> !isPresent(cell) && !isAbsent(cell) && !isPacked(cell))
            || (table.hasHeader()
                && List.of(Role.KEY, Role.SET, Role.CUT_SET)
                    .contains(SetNames.role(table.name(first))));
    if (hasLabels
        && (table.hasHeader()
            || !table.column(first).isNumeric()
            || !table.column(first).hasRepeats())) {
      first++;
    }
    while (isProperty(table, first)) {
      first++;
    }
    return first;
  }

  private static int lastMark(Table table) {
    int last = (table.hasHeader() ? table.names.size() : table.width) - 1;
    while (isProperty(table, last)) {
      last--;
    }
    return last;
  }

  /** An item may be called "flow" or "p", so a column of marks is a property only as a cost. */
  private static boolean isProperty(Table table, int index) {
    String name = table.name(index);
    return SetNames.role(name) == Role.PROPERTY
        && (name.matches("(?i)costs?|weights?|price|order|size|count|total")
            || table.column(index).values.stream()
                .anyMatch(cell -> !isPresent(cell) && !isAbsent(cell)));
  }

  static Layout layout(Table table) throws InputException {
    int first = firstMark(table);
    int name =
        first > table.firstColumn && !isProperty(table, table.firstColumn)
            ? table.firstColumn
            : NONE;
    Shape given = table.settings.shape;
    boolean byRows = given == null ? hasSetsInRows(table, name, first) : given == Shape.ROWS;
    int last = table.hasHeader() ? lastMark(table) : Layout.LAST;
    int weight = byRows ? SetLayouts.weightColumn(table) : NONE;
    return table.layout(
        new Layout.Sets(
            byRows ? Form.MATRIX_ROWS : Form.MATRIX_COLUMNS, name, weight, first, last, null, 0),
        "a matrix with a set in each "
            + (byRows ? "row" : "column")
            + SetLayouts.leftOut(table, name, first, last),
        given == null ? "--layout" : "");
  }

  /** The corner says what the rows are, and labels such as CS1 or gene7 say it too. */
  private static boolean hasSetsInRows(Table table, int name, int first) throws InputException {
    int corner = side(name == NONE ? "" : table.name(name));
    int labels =
        side(SetNames.stem(table.rows.get(0).cell(name))) - side(SetNames.stem(table.name(first)));
    // Events have names, so they are not the rows that have none.
    boolean namesEvents =
        name == NONE && table.hasHeader() && table.settings.problem == Problem.CUT_SETS;
    int side = corner != 0 ? corner : labels != 0 ? labels : namesEvents ? 1 : 0;
    if (side == 0 || corner * labels < 0) {
      throw table.refusal(
          "this is a matrix, whose sets may be its rows or its columns",
          "say which with --layout rows or --layout columns");
    }
    return side > 0;
  }

  /** Returns 1 for a name of sets, -1 for a name of items, and otherwise 0. */
  private static int side(String name) {
    // A corner may name both, as "test \ requirement" does, and then the rows come first.
    return switch (SetNames.role(name.split("[\\\\/]", -1)[0])) {
      case SET, CUT_SET -> 1;
      case ITEM, LIST -> -1;
      default -> 0;
    };
  }
}
