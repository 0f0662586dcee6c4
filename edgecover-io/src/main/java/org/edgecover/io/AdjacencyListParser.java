package org.edgecover.io;

import java.io.IOException;
import java.util.List;
import org.edgecover.Graph;

/** Reads a vertex and its neighbours on each line: "a b c", "a,b,c" or "a: b, c". */
final class AdjacencyListParser {
  private final Lines lines;
  private final Assembler graph;
  private final Labels labels;
  private final boolean hasColons;
  private final Fields fields;

  AdjacencyListParser(Lines lines) throws IOException {
    this.lines = lines;
    graph = new Assembler(lines.reading, 1);
    labels = new Labels(lines.reading);
    Sample sample = new Sample(lines);
    hasColons =
        2 * sample.rows.stream().filter(AdjacencyListParser::hasColon).count() > sample.rows.size();
    char separator = hasColons ? Fields.BLANKS : Separators.of(sample, GraphFormat.ADJACENCY_LIST);
    fields = new Fields(lines, separator, true);
    lines.release();
  }

  /** Labels such as "chr1:5" have colons of their own, so one must be the only one in its row. */
  private static boolean hasColon(String row) {
    int colon = row.indexOf(':');
    if (colon < 0 || colon != row.lastIndexOf(':')) {
      return false;
    }
    List<String> before = Sample.words(row.substring(0, colon), ",;");
    return before.size() == 1 || row.startsWith("\":", colon - 1);
  }

  Assembler parse() throws IOException {
    boolean skips = lines.reading.options.header == ReadOptions.Header.YES;
    while (lines.next()) {
      if (hasColons) {
        blankPunctuation();
      }
      fields.split();
      if (fields.filledCount() > 0 && !skips) {
        row();
      }
      skips &= fields.filledCount() == 0;
    }
    if (labels.size() == 0 && graph.records.size == 0) {
      throw lines.reading.noGraph();
    }
    LookAlikes.note(labels, graph);
    graph.setVertices(labels.size(), labels.texts());
    return graph;
  }

  private void blankPunctuation() {
    boolean quoted = false;
    for (int at = lines.start; at < lines.end; at++) {
      byte c = lines.bytes[at];
      quoted ^= c == '"';
      if (!quoted && (c == ':' || c == ',' || c == ';' || c == '[' || c == ']')) {
        lines.bytes[at] = ' ';
      }
    }
  }

  private void row() throws GraphFileException {
    if (fields.isEmpty(0)) {
      throw lines.error(lines.quoted() + " does not start with a vertex", "fill it in");
    }
    int source = vertex(0);
    for (int field = 1; field < fields.count(); field++) {
      if (!fields.isEmpty(field) && !(field == 1 && fields.isArrow(field))) {
        graph.records.add(source, vertex(field));
        graph.weigh(null, lines.number);
      }
    }
  }

  private int vertex(int field) throws GraphFileException {
    if (fields.is(field, '_') && !fields.isQuoted(field)) {
      return Graph.NO_VERTEX;
    }
    byte last = fields.bytes[fields.end(field) - 1];
    if (!fields.isQuoted(field) && (last == ':' || last == ',' || last == ';')) {
      throw lines.error(
          lines.quoted() + " is not separated as the other lines are",
          "use one style, or quote the label");
    }
    return labels.add(fields.bytes, fields.start(field), fields.end(field));
  }
}
