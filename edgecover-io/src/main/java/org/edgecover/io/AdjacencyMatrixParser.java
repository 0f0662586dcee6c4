package org.edgecover.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.edgecover.io.ReadOptions.Header;

/** Reads a full matrix, with or without labels above its columns and before its rows. */
final class AdjacencyMatrixParser {
  private final Lines lines;
  private final Assembler graph;
  private final Fields fields;
  private final Titles titles;
  private List<String> columnNames = List.of();
  private final List<String> rowNames = new ArrayList<>();
  private boolean hasRowNames;
  private int columns;
  private int rows;

  AdjacencyMatrixParser(Lines lines) throws IOException {
    this.lines = lines;
    graph = new Assembler(lines.reading, 1);
    char separator = Separators.of(new Sample(lines), GraphFormat.ADJACENCY_MATRIX);
    fields = new Fields(lines, separator, separator == Fields.BLANKS);
    titles = new Titles(lines, graph, "the matrix");
    lines.release();
  }

  Assembler parse() throws IOException {
    graph.requireUnnamedWeights();
    while (lines.next()) {
      if (lines.firstCharacter() == '#' || lines.firstCharacter() == '%') {
        continue;
      }
      fields.split();
      if (fields.filledCount() > 0 && (rows > 0 || !readsHeader())) {
        row();
      }
    }
    if (rows == 0) {
      throw lines.reading.noGraph();
    }
    nameVertices();
    return graph;
  }

  /** Takes the line if it is a title or the column names, and returns whether it did. */
  private boolean readsHeader() throws GraphFileException {
    Header header = lines.reading.options.header;
    int width = fields.filledCount();
    boolean isNumeric = fields.isNumber(width - 1) && !fields.isEmpty(0);
    if (header == Header.NO || (isNumeric && (header == Header.AUTO || !columnNames.isEmpty()))) {
      return false;
    }
    if (!columnNames.isEmpty()) {
      if (!fields.isEmpty(0) && width > 1 && fields.isNumber(1)) {
        return false;
      }
      titles.skip(columnNames.get(0).isEmpty());
    }
    columnNames = fields.texts();
    return true;
  }

  private void row() throws GraphFileException {
    if (rows == 0) {
      settleColumns();
    }
    int first = hasRowNames ? 1 : 0;
    if (fields.count() < first + columns || fields.filledCount() > first + columns) {
      throw lines.error(
          "the row has "
              + (fields.filledCount() - first)
              + " entries, but the first has "
              + columns,
          "give every row the same number, or use --header yes if the first line is a header");
    }
    if (hasRowNames) {
      rowNames.add(fields.text(0));
    }
    for (int field = first; field < first + columns; field++) {
      int from = fields.start(field);
      if (!fields.isEmpty(field) && Matrices.isEdge(fields.bytes, from, fields.end(field), lines)) {
        graph.records.add(rows, field - first);
        Matrices.weigh(graph, fields.bytes, from, fields.end(field), lines);
      }
    }
    rows++;
  }

  private void settleColumns() {
    int named = columnNames.size();
    boolean hasCorner = named > 0 && columnNames.get(0).isEmpty();
    int width = hasCorner ? named : fields.filledCount();
    hasRowNames = hasCorner || !fields.isNumber(0) || (named > 1 && named == width - 1);
    columns = width - (hasRowNames ? 1 : 0);
    if (named == columns || named == width) {
      columnNames = columnNames.subList(named - columns, named);
    } else if (named > 0) {
      graph.note(
          "the line " + Words.quote(String.join(" ", columnNames)) + " was taken for a title");
      columnNames = List.of();
    }
  }

  private void nameVertices() throws GraphFileException {
    Set<String> all = new HashSet<>(rowNames);
    Set<String> ofColumns = new HashSet<>(columnNames);
    if (all.size() < rowNames.size() || ofColumns.size() < columnNames.size()) {
      throw lines.reading.error(0, "two rows or two columns have the same label", "rename one");
    }
    all.addAll(ofColumns);
    boolean hasBoth = !rowNames.isEmpty() && !columnNames.isEmpty();
    boolean disjoint = all.size() == rowNames.size() + columnNames.size();
    if (hasBoth
        && disjoint
        && LookAlikes.folded(rowNames.get(0)).equals(LookAlikes.folded(columnNames.get(0)))) {
      throw lines.reading.error(
          0, "the rows and the columns spell their labels differently", "spell them the same");
    }
    if (hasBoth && (disjoint || (rows == columns && all.size() == rows))) {
      matchByLabel(disjoint);
    } else if (hasBoth && Numbers.natural(rowNames.get(0)) < 0) {
      throw lines.reading.error(
          0,
          "the rows and the columns share some labels, but not all",
          Reading.WHOLE_FILE + ", and otherwise correct the labels");
    } else {
      int firstColumn = Matrices.setVertices(graph, rows, columns, lines);
      for (int record = 0; record < graph.records.size; record++) {
        graph.records.ends[2 * record + 1] += firstColumn;
      }
      if (rows == columns && all.size() == rows) {
        graph.setVertices(rows, List.copyOf(hasRowNames ? rowNames : columnNames)::get);
      }
    }
  }

  private void matchByLabel(boolean disjoint) throws GraphFileException {
    Labels labels = new Labels(lines.reading);
    for (String name : rowNames) {
      labels.add(name);
    }
    int[] vertexOfColumn = new int[columns];
    for (int column = 0; column < columns; column++) {
      vertexOfColumn[column] = labels.add(columnNames.get(column));
    }
    int[] ends = graph.records.ends;
    for (int record = 0; record < graph.records.size; record++) {
      ends[2 * record + 1] = vertexOfColumn[ends[2 * record + 1]];
    }
    graph.setVertices(labels.size(), labels.texts());
    if (disjoint) {
      graph.note(
          "the rows and the columns have different labels, so they were read as the two sides of a bipartite graph");
    }
  }
}
