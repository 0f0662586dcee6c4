package org.edgecover.cli.print.item;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.edgecover.Graph;
import org.edgecover.Marginal;
import org.edgecover.cli.print.Format;
import org.edgecover.cli.print.Origin;
import org.edgecover.cli.print.Rows;
import org.edgecover.cli.terminal.Escapes;
import org.edgecover.cli.terminal.Output;
import org.jspecify.annotations.Nullable;

/** A row for each edge or item, with an estimate and its bounds. */
final class ItemTable {
  private static final int WIDEST_COLUMN = 32;
  private static final int MOST_MEMBERS = 4;
  private static final char[] SPACES = " ".repeat(2 * WIDEST_COLUMN).toCharArray();

  private final Origin origin;
  private final Graph graph;
  private final List<Marginal> rows;
  private final Figures figures;
  private final List<Worth> worths;

  /** Each is spelled once, though it is measured and printed for every edge at the vertex. */
  private final @Nullable String[] vertexLabels;

  private record Column(String title, int width, IntFunction<String> ofItem) {}

  ItemTable(Origin origin, List<Marginal> rows, Figures figures, List<Worth> worths) {
    this.worths = worths;
    this.origin = origin;
    this.graph = origin.graph();
    this.rows = rows;
    vertexLabels = new String[graph.vertexCount()];
    this.figures = figures;
  }

  /** Prints JSON or CSV. */
  void printRows(Format format, Output out) {
    StringBuilder columns = new StringBuilder(origin.itemColumns() + ",lower,upper,estimate,item");
    worths.forEach(worth -> columns.append(worth.columns()));
    Rows table = new Rows(format, columns.toString(), out);
    table.printHeader();
    for (int place = 0; place < rows.size(); place++) {
      Marginal row = rows.get(place);
      origin.locate(table, row.edge());
      figures.lower(table.raw(), row);
      figures.upper(table.raw(), row);
      figures.estimate(table.raw(), row);
      table.text(origin.label(row.edge()));
      for (Worth worth : worths) {
        worth.fill(table, place);
      }
      table.endRow();
    }
  }

  void printText(Output out) {
    List<Column> columns = columns();
    int width = Math.max("estimate".length(), figures.width());
    StringBuilder text = new StringBuilder();
    for (Column column : columns) {
      pad(text, text.length(), column.title(), column.width());
    }
    pad(text, text.length(), "estimate", width);
    int last = pad(text, text.length(), "lower", width).length();
    List<List<String>> cells = worths.stream().map(worth -> worth.cells(rows.size())).toList();
    int[] widths =
        cells.stream()
            .mapToInt(all -> all.stream().mapToInt(String::length).max().orElse(0))
            .toArray();
    endLine(text.append("upper"), last, width, cells, widths, 0);
    for (int place = 0; place < rows.size(); place++) {
      Marginal row = rows.get(place);
      for (Column column : columns) {
        pad(text, text.length(), column.ofItem().apply(row.edge()), column.width());
      }
      int start = text.length();
      start = pad(figures.estimate(text, row), start, "", width).length();
      start = pad(figures.lower(text, row), start, "", width).length();
      endLine(figures.upper(text, row), start, width, cells, widths, place + 1);
      out.drainIfLong(text);
    }
    out.print(text);
  }

  /** Adds the worths' cells of one line, after an open cell of this start and width. */
  private static void endLine(
      StringBuilder text, int start, int width, List<List<String>> cells, int[] widths, int line) {
    int open = start;
    for (int i = 0; i < cells.size(); i++) {
      open = pad(text, open, "", i == 0 ? width : widths[i - 1]).length();
      text.append(cells.get(i).get(line));
    }
    text.append('\n');
  }

  /** Returns the columns that tell people which item a row is about. */
  private List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    String noun = origin.wording().item().one();
    IntFunction<String> label = item -> Escapes.plain(origin.label(item));
    if (origin.choosesPairs()) {
      columns.add(numberColumn());
      if (!labelsAreNumbers()) {
        columns.add(column("item", label));
      }
      columns.add(column("source", edge -> end(edge, 0)));
      columns.add(column("target", edge -> end(edge, 1)));
      return columns;
    }
    // Elsewhere "edge" heads a number from 0, which a set's label is not.
    columns.add(column(noun.equals("edge") ? "item" : noun, label));
    if (!origin.problem().choosesVertices()) {
      columns.add(column(origin.wording().vertex().many(), this::members));
    }
    return columns;
  }

  private boolean labelsAreNumbers() {
    for (Marginal row : rows) {
      if (!origin.label(row.edge()).equals(Integer.toString(row.edge()))) {
        return false;
      }
    }
    return true;
  }

  private Column numberColumn() {
    int largest = 0;
    for (Marginal row : rows) {
      largest = Math.max(largest, row.edge());
    }
    return new Column(
        "edge", Math.max("edge".length(), Integer.toString(largest).length()), Integer::toString);
  }

  private Column column(String title, IntFunction<String> ofItem) {
    int width = title.length();
    for (Marginal row : rows) {
      width = Math.max(width, ofItem.apply(row.edge()).length());
    }
    return new Column(title, Math.min(width, WIDEST_COLUMN), ofItem);
  }

  private String end(int edge, int end) {
    if (end >= graph.endCount(edge)) {
      return "_";
    }
    int vertex = graph.end(edge, end);
    String label = vertexLabels[vertex];
    if (label == null) {
      label = Escapes.plain(graph.label(vertex));
      vertexLabels[vertex] = label;
    }
    return label;
  }

  private String members(int edge) {
    StringJoiner members = new StringJoiner(" ");
    for (int end = 0; end < Math.min(MOST_MEMBERS, graph.endCount(edge)); end++) {
      members.add((graph.isNegated(edge, end) ? "-" : "") + end(edge, end));
    }
    return (graph.endCount(edge) > MOST_MEMBERS ? members.add("...") : members).toString();
  }

  /** Appends the value to the cell that began at {@code start}, and fills the cell up. */
  private static StringBuilder pad(StringBuilder text, int start, String value, int width) {
    text.append(value).append("  ");
    return text.append(SPACES, 0, Math.max(0, start + width + 2 - text.length()));
  }
}
