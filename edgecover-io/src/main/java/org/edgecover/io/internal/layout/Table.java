package org.edgecover.io.internal.layout;

import static org.edgecover.io.internal.layout.Layout.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadSettings;
import org.edgecover.io.internal.layout.Sample.Row;
import org.edgecover.io.internal.text.Numbers;

/** A sample below its header, as columns. It finds those that the options name. */
final class Table {
  /** Ends and names are not looked for beyond this column. */
  static final int MAX_COLUMNS = 200;

  private static final int LISTED_COLUMNS = 40;

  final Sample sample;
  final ReadSettings settings;
  final Header header;

  final List<Row> rows;

  final int width;
  final List<String> notes = new ArrayList<>();

  /** The names from the header, or else from a comment. */
  final List<String> names;

  /** The place of the column that users count as the first: Markdown's rows start with a bar. */
  final int firstColumn;

  /** Most decisions look at only a few columns. */
  private final Map<Integer, Column> built = new HashMap<>();

  /** Takes the rows with at least so many fields: a lone vertex says nothing of the columns. */
  Table(Sample sample, Header header, int fields) {
    this.sample = sample;
    this.header = header;
    settings = sample.settings;
    rows = Header.rowsBelow(sample.rows, header.line, fields);
    int widest = Math.max(2, header.names.size());
    for (Row row : rows) {
      widest = Math.max(widest, row.size());
    }
    width = widest;
    names = hasHeader() || fields == 1 ? header.names : namesInComment();
    firstColumn = hasHeader() && sample.separator == '|' && name(0).isEmpty() ? 1 : 0;
  }

  /** Returns the words of the last comment above the data that has one for each column. */
  List<String> namesInComment() {
    for (int at = sample.text.comments.size() - 1; at >= 0; at--) {
      List<String> cells = Separators.splitComment(sample.text.comments.get(at), sample.separator);
      if (cells.size() == width && !Numbers.isNumber(cells.get(width - 1))) {
        return cells;
      }
    }
    return List.of();
  }

  boolean hasHeader() {
    return !header.names.isEmpty();
  }

  String name(int index) {
    return index >= 0 && index < names.size() ? names.get(index) : "";
  }

  Column column(int index) {
    Column column = built.get(index);
    if (column == null) {
      column = new Column(rows, index, name(index));
      built.put(index, column);
    }
    return column;
  }

  List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    for (int index = 0; index < Math.min(width, MAX_COLUMNS); index++) {
      columns.add(column(index));
    }
    return columns;
  }

  /** Returns the columns that --columns gives. */
  List<Integer> givenColumns() throws InputException {
    List<Integer> given = new ArrayList<>();
    for (String text : settings.columns) {
      // No column has the number 0, so "0,1" are the names that pandas gives.
      boolean isName = settings.columns.contains("0") || Numbers.natural(text) < 0;
      int index = given(text, isName, "--columns");
      if (given.contains(index)) {
        throw refusal("--columns gives one column twice", "give two from " + listColumns());
      }
      given.add(index);
    }
    return given;
  }

  /** Returns the column that --weight-field gives, or else this one. */
  int givenWeight(int usual) throws InputException {
    String field = settings.weightField;
    if (field == null || settings.weights == ReadSettings.WeightUse.NONE) {
      return usual;
    }
    boolean isName = ColumnNames.find(names, field) != NONE || Numbers.natural(field) < 0;
    return given(field, isName, "--weight-field");
  }

  private int given(String text, boolean isName, String option) throws InputException {
    long index = isName ? ColumnNames.find(names, text) : Numbers.natural(text) - 1 + firstColumn;
    if (index < 0 || index >= (rows.isEmpty() ? MAX_COLUMNS : width)) {
      throw refusal(
          (names.isEmpty() && isName ? "no header was found, so " : "")
              + "there is no column "
              + Phrases.quote(text),
          "give "
              + option
              + (names.isEmpty() ? " a" : " a name or")
              + " number from "
              + listColumns());
    }
    return isName ? onlyOneSoCalled((int) index) : (int) index;
  }

  /** Returns a column that was found by its name, which no other may have. */
  int onlyOneSoCalled(int index) throws InputException {
    String name = name(index);
    if (!name.isEmpty() && names.indexOf(name) != names.lastIndexOf(name)) {
      throw refusal(
          "two columns are called " + Phrases.quote(name), "rename one, or give it by its number");
    }
    return index;
  }

  /** Lists the columns by their names, or by their first values. */
  String listColumns() {
    List<String> cells = !names.isEmpty() || rows.isEmpty() ? names : rows.get(0).cells();
    StringJoiner list = new StringJoiner(", ");
    for (int index = firstColumn; index < Math.min(cells.size(), LISTED_COLUMNS); index++) {
      list.add(number(index) + " " + Phrases.quote(cells.get(index)));
    }
    return list + (cells.size() > LISTED_COLUMNS ? ", ..." : "");
  }

  /** Returns a column's number as users give it. */
  int number(int index) {
    return index + 1 - firstColumn;
  }

  String describe(int index) {
    return name(index).isEmpty() ? "column " + number(index) : Phrases.quote(name(index));
  }

  boolean isEven() {
    return areEven(rows);
  }

  static boolean areEven(List<Row> rows) {
    for (Row row : rows) {
      if (row.size() != rows.get(0).size()) {
        return false;
      }
    }
    return true;
  }

  InputException refusal(String problem, String remedy) {
    return sample.refusal(header.line, problem, remedy);
  }

  /**
   * Returns the layout with this shape.
   *
   * @param reading such as "a set on each line"
   * @param option the one that changes the shape, or "" if that was no choice
   */
  Layout layout(Layout.Shape shape, String reading, String option) throws InputException {
    boolean isList =
        isEven()
            && rows.size() == Header.rowsBelow(sample.rows, header.line, 1).size()
            && column(0).meets(column(1));
    if (sample.isFirstSheet && !hasHeader() && !isList && column(0).kind == Column.Kind.TEXT) {
      throw refusal(
          "the first sheet has no header, and may be a cover page",
          "name it with --sheet if it is the table");
    }
    String choices = "";
    if (header.isGuess || !option.isEmpty()) {
      choices =
          "read as "
              + reading
              + (header.isGuess ? ", below " + header.describe() : "")
              + "; "
              + option
              + (header.isGuess ? option.isEmpty() ? "--header no" : " or --header no" : "")
              + " changes that";
    }
    return new Layout(
        sample.separator, header.line, header.names, shape, choices, List.copyOf(notes));
  }
}
