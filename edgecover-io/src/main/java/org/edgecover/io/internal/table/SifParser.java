package org.edgecover.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.edgecover.io.internal.assemble.Assembler;
import org.edgecover.io.internal.assemble.LabelTable;
import org.edgecover.io.internal.assemble.LookAlikes;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadSettings;
import org.edgecover.io.internal.detect.Format;
import org.edgecover.io.internal.detect.GraphSource;
import org.edgecover.io.internal.layout.Column;
import org.edgecover.io.internal.layout.ColumnNames;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.TextSample;

/** Reads Cytoscape's SIF: a node, a relation, then any number of nodes; or a node alone. */
public final class SifParser {
  /** The name and ending. There is no signature. */
  public static final class Definition extends Format {
    public Definition() {
      super("sif", "sif");
    }

    @Override
    public GraphSource parse(Lines lines) throws IOException {
      return GraphSource.of(new SifParser(lines).parse());
    }

    /** Plain lists of pairs are often given this ending too. */
    @Override
    public boolean ownsEnding(String ending, TextSample sample) {
      boolean hasRelation = false;
      for (int row = 0; row < sample.rows.size() && super.ownsEnding(ending, sample); row++) {
        String text = sample.rows.get(row);
        hasRelation |= cells(text, text.indexOf('\t') >= 0).size() > 2;
      }
      return hasRelation;
    }

    /** If a file has tabs, spaces are part of the names. */
    private static List<String> cells(String line, boolean hasTabs) {
      List<String> cells = new ArrayList<>();
      for (String cell : hasTabs ? List.of(line.split("\t", -1)) : TextSample.words(line, "")) {
        if (!cell.isBlank()) {
          cells.add(cell.strip());
        }
      }
      return cells;
    }
  }

  private record Entry(int source, String relation, int target) {}

  private final Lines lines;
  private final Assembler graph;
  private final LabelTable labels;
  private final Set<Entry> entries = new HashSet<>();
  private int repeated;
  private int opposites;

  private SifParser(Lines lines) {
    this.lines = lines;
    graph = new Assembler(lines.reading, 1);
    labels = new LabelTable(lines.reading);
  }

  private Assembler parse() throws IOException {
    boolean hasTabs = String.join("", new TextSample(lines).rows).indexOf('\t') >= 0;
    lines.release();
    graph.requireUnnamedWeights();
    boolean isFirst = true;
    while (lines.next()) {
      String text = lines.text(lines.start, lines.end).strip();
      if (!hasTabs && text.indexOf('\t') >= 0) {
        throw lines.error("this line has tabs, and the first ones have none", "use one separator");
      }
      List<String> cells = Definition.cells(text, hasTabs);
      if (!cells.isEmpty() && !text.startsWith("# ")) {
        if (isFirst && isHeader(cells)) {
          graph.note("line " + lines.number + " (" + lines.quoted() + ") was taken for a header");
        } else {
          row(cells);
        }
        isFirst = false;
      }
    }
    if (labels.size() == 0) {
      throw lines.reading.noGraph();
    }
    if (repeated > 0) {
      graph.note(
          "ignored "
              + Phrases.count(repeated, "repeated entry", "repeated entries")
              + ", as Cytoscape does; --repeats keep makes each an edge");
    }
    if (opposites > 0 && !graph.problem().choosesVertices()) {
      graph.noteOpposites(opposites);
    }
    LookAlikes.note(labels, graph);
    graph.setVertices(labels.size(), labels.texts());
    return graph;
  }

  /** The format has no header, but tools write one. "node1 typeA node2" is an edge. */
  private boolean isHeader(List<String> cells) throws InputException {
    ReadSettings.Header header = lines.reading.settings.header;
    List<ColumnNames.Pair> pairs = ColumnNames.pairs(cells);
    boolean isNamed =
        header == ReadSettings.Header.AUTO
            && !pairs.isEmpty()
            && (pairs.get(0).isUsual()
                || (cells.size() > 2
                    && cells
                        .get(1)
                        .toLowerCase(Locale.ROOT)
                        .matches(
                            "(\\w+[ _.-])?(type|interaction|relation(ship)?)([ _.-]?type)?|edgetype")));
    if (isNamed && (cells.size() != 3 || pairs.get(0).source() + pairs.get(0).target() != 2)) {
      throw lines.error("this header is that of a table, not of SIF", "use --input-format tsv");
    }
    return isNamed || header == ReadSettings.Header.YES;
  }

  private void row(List<String> cells) throws InputException {
    if (cells.size() == 2) {
      throw lines.malformed(lines.quoted() + " has a relation but no second node");
    }
    int source = labels.add(cells.get(0));
    boolean keepsAll = lines.reading.settings.repeats == ReadSettings.Repeats.KEEP;
    for (int at = 2; at < cells.size(); at++) {
      if (Column.kindOf(cells.get(at)) == Column.Kind.DECIMAL
          && Column.kindOf(cells.get(0)) != Column.Kind.DECIMAL) {
        throw lines.error(
            Phrases.quote(cells.get(at)) + " looks like a weight, where SIF has a node",
            "use --input-format tsv and --columns");
      }
      int target = labels.add(cells.get(at));
      if (keepsAll || entries.add(new Entry(source, cells.get(1), target))) {
        // Arcs pair up only within a relation: "a pp b" and "b pd a" are two edges.
        boolean isOpposite =
            !keepsAll
                && source != target
                && entries.contains(new Entry(target, cells.get(1), source));
        if (isOpposite) {
          opposites++;
          continue;
        }
        graph.add(source, target, false);
        graph.weigh(null, lines.number);
      } else {
        repeated++;
      }
    }
  }
}
