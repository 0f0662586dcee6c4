package org.edgecover.io.internal.layout;

import static org.edgecover.io.internal.layout.Layout.NONE;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.edgecover.io.internal.assemble.LookAlikes;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.layout.Sample.Row;
import org.edgecover.io.internal.text.Fields;
import org.edgecover.io.internal.text.Numbers;

/** Refuses a first row of data that stands apart from the rest, as a header or title would. */
final class FirstRow {
  /** Words that start a title or a size above numbered edges, as in "Table 1" and "n 7". */
  private static final List<String> TITLES =
      List.of("table", "graph", "case", "example", "nodes", "vertices", "edges", "n", "g");

  private final Table table;
  private final List<Row> rows;
  private final String one;
  private final String other;
  private final boolean isBlanks;
  private final Map<String, Integer> degrees = new HashMap<>();

  /** Whether the first row's labels occur nowhere else. */
  private final boolean isApart;

  private boolean isAboveNumbers;

  private FirstRow(Table table, int source, int target) {
    this.table = table;
    rows = table.rows;
    one = rows.get(0).cell(source);
    other = rows.get(0).cell(target);
    isBlanks = table.sample.separator == Fields.BLANKS;
    isAboveNumbers = !Numbers.isNumber(one);
    for (Row row : rows.subList(1, rows.size())) {
      for (String label : List.of(row.cell(source), row.cell(target))) {
        degrees.put(label, degrees.getOrDefault(label, 0) + 1);
        isAboveNumbers &= Numbers.natural(label) >= 0 || label.equals(one) || label.equals(other);
      }
    }
    isApart = Column.isWord(one) && !degrees.containsKey(one) && !degrees.containsKey(other);
  }

  static void checkEdge(Table table, int source, int target) throws InputException {
    if (table.rows.size() > 1 && table.hasHeader()) {
      new FirstRow(table, source, target).checkBelowHeader(source, target);
    } else if (table.rows.size() > 1 && isInDoubt(table) && table.settings.columns.isEmpty()) {
      new FirstRow(table, source, target).checkWithoutHeader(source + target == 1);
    }
  }

  private static boolean isInDoubt(Table table) {
    return table.header.isAuto && table.header.place == NONE;
  }

  private void checkBelowHeader(int source, int target) throws InputException {
    boolean isLabel =
        degrees.containsKey(table.name(source)) || degrees.containsKey(table.name(target));
    if (isLabel && isBlanks && table.header.isAuto && table.settings.columns.isEmpty()) {
      throw unclear(table.sample, table.sample.rows.get(table.header.place), "an edge");
    }
    // Both ends have the same unit, and the names of groups of columns leave gaps above theirs.
    boolean continuesHeader =
        table.names.lastIndexOf("") > source
            || (one.equals(other) ? one.length() > 1 : isAboveNumbers && rows.size() > 3);
    if ((LookAlikes.isPlaceholder(one) && LookAlikes.isPlaceholder(other))
        || (isApart && Column.isWord(other) && continuesHeader)) {
      throw table.refusal(
          "the row below the header, " + rows.get(0).quoted() + ", looks like units or more names",
          "delete it, or move it further down if it is an edge");
    }
  }

  private void checkWithoutHeader(boolean areLeading) throws InputException {
    Row first = rows.get(0);
    String word = one.toLowerCase(Locale.ROOT);
    boolean isName = isApart && !one.equals(other) && table.names.isEmpty();
    // "a b" is no header, but "u v" may be.
    boolean isLong = one.length() > 1 || !isBlanks;
    boolean isOdd =
        isAboveNumbers
            ? (isName && isLong && rows.size() > 3)
                || (TITLES.contains(word) && !degrees.containsKey(one))
            : isName
                && (one.length() > 1 || "uixs".contains(word))
                && Header.style(one + other) != '9'
                && isOnlyLoneEdge();
    boolean isShort =
        rows.size() > 5
            && first.size() == 2
            && Header.rowsBelow(rows, 0, 3).size() == rows.size() - 1;
    if (isOdd || isShort || (isName && isLong && !areLeading)) {
      throw unclear(table.sample, first, "an edge");
    }
    if ((isAboveNumbers && degrees.size() > 2) || (isName && isLong)) {
      table.notes.add(
          "line "
              + first.line()
              + " ("
              + first.quoted()
              + ") was read as an edge, but is unlike the others; if it is a header or title, use --header yes");
    }
  }

  private boolean isOnlyLoneEdge() {
    boolean found = rows.size() >= 5;
    for (Row row : rows.subList(1, rows.size())) {
      found &= degrees.getOrDefault(row.cell(0), 0) + degrees.getOrDefault(row.cell(1), 0) > 2;
    }
    return found;
  }

  static void checkMembership(Table table, int set, int item) throws InputException {
    if (isInDoubt(table) && table.rows.size() > 2) {
      FirstRow first = new FirstRow(table, set, item);
      if (first.isApart && Column.isWord(first.other)) {
        throw unclear(table.sample, table.rows.get(0), "a membership");
      }
    }
  }

  static void checkSet(Table table) throws InputException {
    Row first = table.rows.get(0);
    List<String> others = table.rows.stream().skip(1).flatMap(row -> row.cells().stream()).toList();
    List<String> words = first.cells().stream().filter(Column::isWord).toList();
    if (!isInDoubt(table)
        || others.isEmpty()
        || words.isEmpty()
        || words.stream().anyMatch(others::contains)) {
      return;
    }
    List<Row> below = table.rows.subList(1, table.rows.size());
    boolean isAboveNumbers =
        below.size() > 2
            && words.size() == first.size()
            && IntStream.range(0, Math.min(first.size(), Table.MAX_COLUMNS))
                .mapToObj(index -> new Column(below, index, ""))
                .anyMatch(column -> column.isNumeric() && column.isFilled());
    String stem = SetNames.stem(first.cell(0));
    boolean isSeries =
        table.sample.separator != Fields.BLANKS
            && first.size() > 2
            && first.size() == table.width
            && first
                .cells()
                .equals(
                    IntStream.rangeClosed(1, first.size())
                        .mapToObj(at -> first.cell(0).replace("1", "" + at))
                        .toList())
            && others.stream().noneMatch(cell -> SetNames.stem(cell).equals(stem));
    if (isAboveNumbers
        || isSeries
        || others.stream().noneMatch(Column::isWord)
        || SetNames.isTitle(first.text())) {
      throw unclear(table.sample, first, "a set");
    }
    if (words.size() > 1 && table.rows.size() > 2) {
      table.notes.add(
          "the first line, "
              + first.quoted()
              + ", shares no item with the others, and was read as a set; --header yes skips it");
    }
  }

  static InputException unclear(Sample sample, Row row, String data) {
    return sample.refusal(
        row.line(),
        row.quoted() + " may be a header or " + data,
        "say which with --header yes or --header no");
  }
}
