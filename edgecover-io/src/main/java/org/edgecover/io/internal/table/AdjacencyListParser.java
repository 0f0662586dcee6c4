package org.edgecover.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.edgecover.Graph;
import org.edgecover.io.internal.assemble.Assembler;
import org.edgecover.io.internal.assemble.LabelTable;
import org.edgecover.io.internal.assemble.LookAlikes;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadSettings;
import org.edgecover.io.internal.detect.Format;
import org.edgecover.io.internal.detect.GraphSource;
import org.edgecover.io.internal.layout.Separators;
import org.edgecover.io.internal.text.Fields;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.Numbers;
import org.edgecover.io.internal.text.TextSample;

/** Reads a vertex and its neighbours on each line: "a b c", "a,b,c" or "a: b, c". */
public final class AdjacencyListParser {
  /** The names, endings and signature. */
  public static final class Definition extends Format {
    public Definition() {
      super("adjlist adjacencylist", "adjlist");
    }

    @Override
    public GraphSource parse(Lines lines) throws IOException {
      return GraphSource.of(new AdjacencyListParser(lines).parse());
    }

    /** Holds for "1: 2 3 4" in every row, if the neighbours are numbers or have rows too. */
    @Override
    public boolean fitsRows(Lines lines, TextSample sample) {
      Set<String> heads = new HashSet<>();
      List<String> neighbours = new ArrayList<>();
      for (String row : sample.rows) {
        int colon = row.indexOf(':');
        List<String> words = TextSample.words(row, ":,;[]");
        // "a:1 b" is an edge, and "a: New York, Rome" has a label with a space.
        if (colon < 1
            || colon != row.lastIndexOf(':')
            || TextSample.words(row.substring(0, colon), ",;").size() != 1
            || (colon + 1 < row.length()
                && row.charAt(colon + 1) > ' '
                && Numbers.natural(words.get(0)) < 0)
            || (row.indexOf(',') > 0 && words.size() != row.split(",", -1).length + 1)) {
          return false;
        }
        heads.add(words.get(0));
        neighbours.addAll(words.subList(1, words.size()));
      }
      int known = 0;
      int numbers = 0;
      for (String word : neighbours) {
        if (word.indexOf('(') >= 0
            || word.indexOf('{') >= 0
            || (Numbers.isNumber(word) && Numbers.natural(word) < 0)) {
          return false;
        }
        known += heads.contains(word) ? 1 : 0;
        numbers += Numbers.natural(word) >= 0 ? 1 : 0;
      }
      boolean isNumbered =
          numbers == neighbours.size() && Numbers.natural(String.join("", heads)) >= 0;
      return sample.rows.size() > 1
          && !lines.reading.settings.asksForSets()
          && !neighbours.isEmpty()
          && (isNumbered || 2 * known >= neighbours.size());
    }
  }

  private final Lines lines;
  private final Assembler graph;
  private final LabelTable labels;
  private final boolean hasColons;
  private final Fields fields;
  private final BitSet listed = new BitSet();

  AdjacencyListParser(Lines lines) throws IOException {
    this.lines = lines;
    graph = new Assembler(lines.reading, 1);
    labels = new LabelTable(lines.reading);
    TextSample sample = new TextSample(lines);
    hasColons =
        2 * sample.rows.stream().filter(AdjacencyListParser::hasColon).count() > sample.rows.size();
    char separator = hasColons ? Fields.BLANKS : Separators.of(sample, "", false);
    fields = new Fields(lines, separator, true);
    lines.release();
  }

  /** Labels such as "chr1:5" have colons of their own, so one must be the only one in its row. */
  private static boolean hasColon(String row) {
    int colon = row.indexOf(':');
    if (colon < 0 || colon != row.lastIndexOf(':')) {
      return false;
    }
    List<String> before = TextSample.words(row.substring(0, colon), ",;");
    return before.size() == 1 || row.startsWith("\":", colon - 1);
  }

  Assembler parse() throws IOException {
    boolean skips = lines.reading.settings.header == ReadSettings.Header.YES;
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

  private void row() throws InputException {
    if (fields.isEmpty(0)) {
      throw lines.error(lines.quoted() + " does not start with a vertex", "fill it in");
    }
    int source = vertex(0);
    if (hasColons
        && source >= 0
        && lines.reading.settings.format == null
        && !lines.reading.extension().equals("adjlist")) {
      if (listed.get(source)) {
        throw lines.error(
            "the vertex "
                + Phrases.quote(fields.text(0))
                + " has a second list, so this may be a second graph",
            "give each graph its own file, or use --input-format adjlist to join the lists");
      }
      listed.set(source);
    }
    for (int field = 1; field < fields.count(); field++) {
      if (!fields.isEmpty(field) && !(field == 1 && fields.isArrow(field))) {
        graph.records.add(source, vertex(field));
        graph.weigh(null, lines.number);
      }
    }
  }

  private int vertex(int field) throws InputException {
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
