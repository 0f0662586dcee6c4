package org.edgecover.io.internal.layout;

import static org.edgecover.io.internal.layout.Layout.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.edgecover.io.internal.assemble.LookAlikes;
import org.edgecover.io.internal.assemble.MatrixEntries;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadSettings.WeightUse;
import org.edgecover.io.internal.layout.Column.Kind;
import org.edgecover.io.internal.layout.ColumnNames.Pair;
import org.edgecover.io.internal.layout.EndColumns.Ends;
import org.edgecover.io.internal.layout.Sample.Row;
import org.edgecover.io.internal.text.Fields;
import org.edgecover.io.internal.text.Numbers;
import org.edgecover.io.internal.text.TextSample;

/** Decides the layout of a table whose rows are edges, and refuses what is no such table. */
public final class EdgeLayouts {
  /** The formats that have no signature, and that an edge list may be mistaken for. */
  public static final String OTHER_FORMATS =
      "--input-format adjlist for lists of neighbours, or --input-format sets, hmetis or orlib for a family of sets";

  private final Table table;
  private final List<Row> rows;
  private final List<Pair> pairs;

  private EdgeLayouts(Table table) {
    this.table = table;
    rows = table.rows;
    // A plain list should not wait for the vocabulary of names to load.
    boolean isNamed = table.hasHeader() || (table.width > 2 && !table.names.isEmpty());
    pairs = isNamed ? ColumnNames.pairs(table.names) : List.of();
  }

  static Layout of(Table table) throws InputException {
    return new EdgeLayouts(table).layout();
  }

  private Layout layout() throws InputException {
    List<Integer> given = table.givenColumns();
    Ends ends =
        !given.isEmpty()
            ? new Ends(table.column(given.get(0)), table.column(given.get(1)))
            : table.hasHeader() ? belowHeader() : withoutHeader();
    int source = ends.source().index;
    int target = ends.target().index;
    FirstRow.checkEdge(table, source, target);
    boolean isTwoSided =
        table.hasHeader()
            && ends.source().kind == Kind.INTEGER
            && ColumnNames.areTwoKinds(ends.source().name, ends.target().name)
            && ends.source().meets(ends.target());
    if (isTwoSided) {
      table.notes.add(
          "the two ends number different things, so they were read as two sides (r1, c1, ...);"
              + " call the columns source and target if equal numbers are one vertex");
    }
    String label = rows.isEmpty() ? "" : rows.get(0).cell(0);
    if (table.sample.separator == Fields.BLANKS
        && !label.isEmpty()
        && rows.get(0).text().startsWith(label)
        && !label.startsWith("(")
        && TextSample.words(label, ",;").size() > 1) {
      table.notes.add(
          "labels such as "
              + Phrases.quote(label)
              + " were read whole; --input-format csv splits them instead");
    }
    int type = table.hasHeader() ? ColumnNames.find(table.names, "type") : NONE;
    Layout.Edges edges =
        new Layout.Edges(
            source,
            target,
            weight(ends, type),
            table.width,
            type,
            decimalEnd(ends),
            isTwoSided,
            hasOwnIds(ends),
            table.hasHeader()
                    || (pairs.isEmpty() && given.isEmpty() && table.settings.weightField == null)
                ? List.of()
                : table.names);
    boolean isUsual = !pairs.isEmpty() && pairs.get(0).isUsual() && pairs.get(0).source() == source;
    boolean isChoice =
        given.isEmpty() && (table.hasHeader() ? table.width > 2 && !isUsual : ends.right() > 1);
    boolean mayBeSets = table.sample.isOfSets;
    return table.layout(
        edges,
        (mayBeSets ? "a set of two" : "an edge")
            + " on each row, of "
            + table.describe(source)
            + " and "
            + table.describe(target),
        mayBeSets ? "--layout" : isChoice ? "--columns" : "");
  }

  private Ends belowHeader() throws InputException {
    if ((pairs.isEmpty() || !pairs.get(0).isUsual()) && isLabelledMatrix()) {
      throw table.refusal(
          "the table may be a matrix, not a list of edges",
          "use --input-format matrix, or give the columns of the ends with --columns");
    }
    Ends ends = new EndColumns(table).find(pairs);
    int first = ColumnNames.typeOf(table.names, ends.source().name);
    int second = ColumnNames.typeOf(table.names, ends.target().name);
    if (Math.min(first, second) > NONE
        && ends.source().kind == Kind.INTEGER
        && !Column.determine(
            List.of(ends.source(), ends.target()),
            List.of(table.column(first), table.column(second)))) {
      throw table.refusal(
          "one number occurs with two types, so it may name two vertices",
          "join each type to its number, or name the ends with --columns to ignore the types");
    }
    return ends;
  }

  /** Holds for numbers under the labels of the rows, and for a square or wide block of numbers. */
  private boolean isLabelledMatrix() {
    List<String> names = table.names;
    for (Row row : rows) {
      for (String cell : row.cells().subList(1, row.size())) {
        if (!cell.isEmpty() && !Numbers.isNumber(cell) && !LookAlikes.isPlaceholder(cell)) {
          return false;
        }
      }
    }
    boolean isBlock =
        table.name(table.firstColumn).isEmpty()
            ? names.size() > 4 || !List.of("0", "V1", "X1").contains(names.get(1))
            : isSquare()
                && !(names.size() > 3 && ColumnNames.isMeasure(names.get(names.size() - 1)));
    return (pairs.isEmpty() && isBlock)
        || (rows.size() == names.size() - 1
            && table.column(0).values.containsAll(names.subList(1, names.size())));
  }

  private Ends withoutHeader() throws InputException {
    Ends leading = new Ends(table.column(0), table.column(1));
    if (table.header.isAuto && table.header.line == 0) {
      requireLoneLabelsAreVertices();
    }
    // Rows of different lengths have no columns to choose from, and the reader will judge them.
    if (rows.isEmpty()
        || table.sample.isEdgeList()
        || !table.isEven()
        || rows.get(0).last().startsWith("{")
        || (table.width == 2
            && leading.source().kind == Kind.INTEGER
            && leading.target().kind == Kind.INTEGER)) {
      return leading;
    }
    EndColumns columns = new EndColumns(table);
    if (!pairs.isEmpty()) {
      // A comment may be prose, so the values must agree with it.
      Ends ends = columns.find(pairs);
      if (table.sample.separator != Fields.BLANKS
          || columns.isRowKey(leading.source())
          || ends.overlap() >= leading.overlap()) {
        return ends;
      }
    }
    requireEdgeList();
    return columns.find(List.of());
  }

  /** Refuses lone words that no edge uses, where they are likelier a title or names. */
  private void requireLoneLabelsAreVertices() throws InputException {
    List<Row> all = table.sample.rows;
    Column first = table.column(0);
    Column second = table.column(1);
    int words = 0;
    for (Row row : all) {
      String label = row.cell(0);
      words +=
          row.size() == 1
                  && Column.isWord(label)
                  && !first.contains(label)
                  && !second.contains(label)
              ? 1
              : 0;
    }
    if (words == 0 || rows.isEmpty() || all.get(0).size() > 1) {
      return;
    }
    boolean isTitle =
        words == 1
            && table.sample.separator != Fields.BLANKS
            && all.get(1).size() > 1
            && !Header.recurs(all, 0);
    if (isTitle || (words > 1 && first.kind == Kind.INTEGER && second.kind == Kind.INTEGER)) {
      throw table.sample.refusal(
          all.get(0).line(),
          "the lone words above the edges may be vertices, or a title or names",
          "use --header no if they are vertices, and otherwise delete them");
    }
  }

  /** Refuses rows of one length that are a matrix, sets, program text or settings. */
  private void requireEdgeList() throws InputException {
    if (table.width > 2 && (isSquare() || areAlikeAcross())) {
      throw table.refusal(
          "rows of " + table.width + " fields may be a matrix, a list of edges or a family of sets",
          "say which with --input-format matrix, edgelist, sets, hmetis or orlib");
    }
    int odd = 0;
    for (Row row : rows) {
      String first = row.cell(0);
      boolean hasArrow = first.indexOf("->") > 0 || first.indexOf("--") > 0;
      odd +=
          first.endsWith(":") || hasArrow || !isBalanced(first) || row.cell(1).equals("=") ? 1 : 0;
    }
    boolean isProse =
        rows.size() == 1 && table.width > 2 && (table.width > 4 || !table.column(2).isNumeric());
    if (2 * odd > rows.size() || isProse) {
      throw table.refusal(
          "this does not look like an edge list: "
              + rows.get(0).quoted()
              + " is not 'u v' or 'u v weight'",
          "use --input-format edgelist to read it all the same, " + OTHER_FORMATS);
    }
  }

  private boolean isSquare() {
    List<List<String>> cells = new ArrayList<>();
    for (Row row : rows) {
      cells.add(row.cells());
    }
    return MatrixEntries.mayBeMatrix(cells);
  }

  /** Holds for numbers among which the first two columns do not stand out as ends. */
  private boolean areAlikeAcross() {
    // Sets are often closed by 0 or -1.
    int width =
        table.width - (table.width > 5 && List.of("0", "-1").contains(rows.get(0).last()) ? 1 : 0);
    Column second = table.column(1);
    // The first two columns of a matrix hold few values, where a real list has many labels.
    boolean hasFewLabels =
        table.column(0).distinct() + second.distinct() - table.column(0).shared(second) <= 2;
    if (width < 4 || (hasFewLabels && rows.size() > 2) || width > Table.MAX_COLUMNS) {
      return width >= 4;
    }
    int loops = 0;
    boolean ascends = true;
    for (Row row : rows) {
      for (int index = 0; index < width; index++) {
        long value = Numbers.natural(row.cell(index));
        if (value < 0) {
          return false;
        }
        ascends &= value > Numbers.natural(row.cell(index - 1));
      }
      loops += row.cell(0).equals(row.cell(1)) ? 1 : 0;
    }
    boolean sharesLabels = second.distinct() >= 20;
    for (int index = 2; index < width && sharesLabels; index++) {
      sharesLabels = second.overlap(table.column(index)) >= 0.6;
    }
    return sharesLabels
        || 3 * loops > rows.size()
        || (width > 4 && (ascends || rows.size() < width));
  }

  private static boolean isBalanced(String label) {
    int depth = 0;
    for (int at = 0; at < label.length(); at++) {
      char c = label.charAt(at);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
    }
    return depth == 0;
  }

  /** The weights are in the column so called, or in the only other one. */
  private int weight(Ends ends, int type) throws InputException {
    int weight = 2;
    if (table.hasHeader() || ends.right() > 1) {
      int next = ends.right() + 1;
      boolean isOnlyOther =
          table.width == next + 1
              && (next == 2
                  || (next == 3
                      && ends.left() == 1
                      && table.hasHeader()
                      && table.name(0).isEmpty()))
              && type == NONE
              && !rows.isEmpty()
              && Numbers.isNumber(Numbers.withoutPercent(rows.get(0).cell(next)));
      weight = ColumnNames.weight(table.names, table.settings);
      weight = weight == NONE && isOnlyOther ? next : weight;
    }
    if (table.settings.weights == WeightUse.NONE) {
      return weight;
    }
    // NetworkX's attributes have their names in each row.
    boolean isThird =
        !table.hasHeader()
            && (table.sample.text.firstRow().indexOf('{') > 0
                || (table.names.isEmpty() && "weight".equals(table.settings.weightField)));
    weight =
        isThird
            ? 2
            : table.settings.weightField == null
                ? table.onlyOneSoCalled(weight)
                : table.givenWeight(weight);
    if (weight == NONE || weight == ends.left() || weight == ends.right()) {
      throw table.refusal(
          weight == NONE
              ? "it is not clear which column has the weights"
              : "the column of weights is also that of an end",
          "give --weight-field one of " + table.listColumns());
    }
    return weight;
  }

  /** pandas writes a column of whole numbers as 2.0 once it has held a missing value. */
  private int decimalEnd(Ends ends) {
    for (Column end : List.of(ends.source(), ends.target())) {
      boolean found = rows.size() > 1 && ends.shared() > 0 && !table.sample.text.isMarked();
      for (int at = 0; at < rows.size() && found; at++) {
        String label = rows.get(at).cell(end.index);
        found =
            Numbers.natural(rows.get(at).cell(ends.left() + ends.right() - end.index)) >= 0
                && !Numbers.withoutZeroFraction(label).equals(label);
      }
      if (found) {
        table.notes.add(
            "labels such as 2.0 in "
                + table.describe(end.index)
                + " were read as the other end writes them, as 2");
        return end.index;
      }
    }
    return NONE;
  }

  /** Arcs have ids too, so these must be a line's: by their name, or beside buses or lengths. */
  private boolean hasOwnIds(Ends ends) {
    boolean areLines = false;
    for (String name :
        table.names.subList(
            0, table.hasHeader() ? Math.min(table.names.size(), Table.MAX_COLUMNS) : 0)) {
      areLines |= !Collections.disjoint(ColumnNames.split(name), List.of("bus", "length", "km"));
    }
    for (int index = 0;
        index < Math.min(table.width, Table.MAX_COLUMNS) && table.hasHeader();
        index++) {
      Column column = table.column(index);
      boolean isId = ColumnNames.isKey(column.name) || column.name.equalsIgnoreCase("uid");
      if (index != ends.left()
          && index != ends.right()
          && column.distinct() == rows.size()
          && !column.isMeasured()
          && !ColumnNames.isMeasure(column.name)
          && (ColumnNames.isLink(column.name) || (isId && index < ends.left() && areLines))) {
        return true;
      }
    }
    return false;
  }
}
