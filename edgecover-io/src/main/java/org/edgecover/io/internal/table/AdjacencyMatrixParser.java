package org.edgecover.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.edgecover.io.internal.assemble.Assembler;
import org.edgecover.io.internal.assemble.LabelTable;
import org.edgecover.io.internal.assemble.LookAlikes;
import org.edgecover.io.internal.assemble.MatrixEntries;
import org.edgecover.io.internal.assemble.TitleSkipper;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.context.ReadSettings.Header;
import org.edgecover.io.internal.detect.Format;
import org.edgecover.io.internal.detect.GraphSource;
import org.edgecover.io.internal.layout.Separators;
import org.edgecover.io.internal.text.Fields;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.Numbers;
import org.edgecover.io.internal.text.TextSample;

/** Reads a full matrix, with or without labels above its columns and before its rows. */
public final class AdjacencyMatrixParser {
  /** The names. There is no ending or signature. */
  public static final class Definition extends Format {
    public Definition() {
      super("matrix adjacencymatrix adjmatrix", "");
    }

    @Override
    public GraphSource parse(Lines lines) throws IOException {
      return GraphSource.of(new AdjacencyMatrixParser(lines).parse());
    }
  }

  private static final String IF_ROW = "use --header no if the first line is a row of entries";
  private static final String ENTRY_CHARACTERS = "0123456789+-.,/eE\" \t";

  private final Lines lines;
  private final char separator;
  private final Assembler graph;
  private final Fields fields;
  private final TitleSkipper titles;
  private List<String> columnNames = List.of();
  private final List<String> rowNames = new ArrayList<>();
  private boolean hasRowNames;
  private int columns;
  private int rows;
  private boolean labelsMayBeRow;
  private boolean hasEmptyEntries;
  private long emptyRowLine;

  AdjacencyMatrixParser(Lines lines) throws IOException {
    this.lines = lines;
    graph = new Assembler(lines.reading, 1);
    separator = Separators.of(new TextSample(lines), "", false);
    fields = new Fields(lines, separator, separator == Fields.BLANKS);
    titles = new TitleSkipper(lines, graph, "the matrix");
    lines.release();
  }

  Assembler parse() throws IOException {
    graph.requireUnnamedWeights();
    while (lines.next()) {
      if (isComment()) {
        continue;
      }
      fields.split();
      if (fields.filledCount() > 0 && (rows > 0 || !readsHeader())) {
        row();
      } else if (fields.filledCount() == 0 && fields.count() > 1 && emptyRowLine == 0) {
        emptyRowLine = lines.number;
      }
    }
    if (rows == 0) {
      throw lines.reading.noGraph();
    }
    if (emptyRowLine > 0 && hasEmptyEntries && !hasRowNames && rows < columns) {
      throw lines.reading.error(
          emptyRowLine, "this empty row may be a vertex", "write 0 in its entries, or delete it");
    }
    refuseEntriesAsLabels();
    nameVertices();
    return graph;
  }

  /** One bad first entry, such as NaN, would turn the whole first column into labels. */
  private void refuseEntriesAsLabels() throws InputException {
    if (columnNames.isEmpty()
        && rowNames.size() > 1
        && rowNames.stream().skip(1).allMatch(name -> name.isEmpty() || Numbers.isNumber(name))) {
      throw lines.reading.error(
          0,
          "the first entry " + Phrases.quote(rowNames.get(0)) + " is not a number",
          "correct it, or label the columns too if it is a label");
    }
  }

  /** "#b,0,1" and "#N/A,0,1" are rows, which must not be lost. "# b,0,1" is a comment. */
  private boolean isComment() {
    if (lines.firstCharacter() != '#' && lines.firstCharacter() != '%') {
      return false;
    }
    int mark = lines.skipBlanks(lines.start);
    if (separator == Fields.BLANKS || lines.blankWidth(mark + 1) > 0) {
      return true;
    }
    int at = mark;
    while (at < lines.end && lines.bytes[at] != separator) {
      at++;
    }
    boolean hasEntries = at < lines.end;
    for (; at < lines.end && hasEntries; at++) {
      hasEntries = lines.bytes[at] == separator || ENTRY_CHARACTERS.indexOf(lines.bytes[at]) >= 0;
    }
    return !hasEntries;
  }

  /** Takes the line if it is a title or the column names, and returns whether it did. */
  private boolean readsHeader() throws InputException {
    Header header = lines.reading.settings.header;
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
    labelsMayBeRow =
        header == Header.AUTO
            && width > 1
            && IntStream.range(1, width).allMatch(at -> fields.isEmpty(at) || fields.isNumber(at));
    return true;
  }

  private void row() throws InputException {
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
          "give every row the same number, or "
              + (labelsMayBeRow ? IF_ROW : "use --header yes if the first line is a header"));
    }
    if (hasRowNames) {
      rowNames.add(fields.text(0));
    }
    for (int field = first; field < first + columns; field++) {
      int from = fields.start(field);
      hasEmptyEntries |= fields.isEmpty(field);
      if (!fields.isEmpty(field)
          && MatrixEntries.isEdge(fields.bytes, from, fields.end(field), lines)) {
        if (rows == field - first && !hasRowNames) {
          // Loops are rare in a graph, and a family's matrix has some on its diagonal.
          MatrixEntries.requireGraphProblem(lines);
        }
        graph.records.add(rows, field - first);
        MatrixEntries.weigh(graph, fields.bytes, from, fields.end(field), lines);
      }
    }
    rows++;
  }

  private void settleColumns() {
    int named = columnNames.size();
    boolean hasCorner = named > 0 && columnNames.get(0).isEmpty();
    // Where empty cells stand for zeros, those at the end of the row are entries too.
    boolean hasGaps =
        named == 0 && IntStream.range(0, fields.filledCount()).anyMatch(fields::isEmpty);
    int width = hasCorner ? named : hasGaps ? fields.count() : fields.filledCount();
    boolean startsWithWord = !fields.isEmpty(0) && !fields.isNumber(0);
    hasRowNames = hasCorner || startsWithWord || (named > 1 && named == width - 1);
    columns = width - (hasRowNames ? 1 : 0);
    if (named == columns || named == width) {
      columnNames = columnNames.subList(named - columns, named);
      if (labelsMayBeRow) {
        graph.note("the numbers in the first line were taken for the columns' labels; " + IF_ROW);
      }
    } else if (named > 0) {
      graph.note(
          "the line " + Phrases.quote(String.join(" ", columnNames)) + " was taken for a title");
      columnNames = List.of();
    }
  }

  private void nameVertices() throws InputException {
    Set<String> all = new HashSet<>(rowNames);
    Set<String> ofColumns = new HashSet<>(columnNames);
    if (all.size() < rowNames.size() || ofColumns.size() < columnNames.size()) {
      throw lines.reading.error(
          0,
          "two rows or two columns have the same label",
          labelsMayBeRow ? "rename one, or " + IF_ROW : "rename one");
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
          ReadContext.WHOLE_FILE + ", and otherwise correct the labels");
    } else {
      int firstColumn = MatrixEntries.setVertices(graph, rows, columns, lines);
      for (int record = 0; record < graph.records.size; record++) {
        graph.records.ends[2 * record + 1] += firstColumn;
      }
      if (rows == columns && all.size() == rows) {
        graph.setVertices(rows, List.copyOf(hasRowNames ? rowNames : columnNames)::get);
      }
    }
  }

  private void matchByLabel(boolean disjoint) throws InputException {
    LabelTable labels = new LabelTable(lines.reading);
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
      MatrixEntries.requireGraphProblem(lines);
      graph.note(
          "the rows and the columns have different labels, so they were read as the two sides of a bipartite graph");
    }
  }
}
