package org.edgecover.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.edgecover.io.internal.assemble.Assembler;
import org.edgecover.io.internal.assemble.LabelTable;
import org.edgecover.io.internal.assemble.NumberLabels;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.context.ReadSettings.Header;
import org.edgecover.io.internal.layout.Sample;
import org.edgecover.io.internal.layout.Sample.Row;
import org.edgecover.io.internal.text.Numbers;
import org.edgecover.io.internal.text.TextSample;
import org.jspecify.annotations.Nullable;

/**
 * Checks the sizes that an edge list gives for itself, in SNAP's or KONECT's comments or in its
 * first rows. Only the whole file shows whether such rows fit, so they are read as data until its
 * end.
 */
final class SizeLine {
  /** Whether a comment says that each column numbers its own vertices. */
  final boolean isBipartite;

  private final ReadContext reading;
  private final Assembler graph;
  private long commentedVertices = -1;

  /** The numbers at the top that may be sizes: those of one row, or of two rows with one each. */
  private final List<Long> sizes = new ArrayList<>();

  private long line;
  private long lastLine;
  private boolean isOneRow;
  private boolean isOddWidth;
  private @Nullable String firstWeight;
  private long vertices;

  /** Sizes come only in place of a header, above ends in the first two columns. */
  SizeLine(ReadContext reading, Sample sample, boolean isPossible, int weight, Assembler graph) {
    this.reading = reading;
    this.graph = graph;
    boolean hasSizes = sample.text.header(reading.settings) != Header.NO;
    isBipartite = readComments(sample.text, hasSizes);
    for (int at = 0;
        at < Math.min(2, sample.rows.size()) && hasSizes && isPossible && !isBipartite;
        at++) {
      Row row = sample.rows.get(at);
      isOddWidth = isOneRow && row.size() != sizes.size();
      boolean fits =
          !row.text().contains("\"")
              && (at == 0 ? row.size() <= 3 : row.size() == 1 && sizes.size() == 1);
      for (String cell : row.cells()) {
        fits &= Numbers.natural(cell) >= 0;
      }
      if (fits) {
        for (String cell : row.cells()) {
          sizes.add(Numbers.natural(cell));
        }
        line = sample.rows.get(0).line();
        lastLine = row.line();
        isOneRow = row.size() > 1;
        firstWeight = weight < row.size() ? row.cell(weight) : null;
        vertices = sizes.get(0);
      }
    }
  }

  /** Returns whether KONECT's first comment says "bip". */
  private boolean readComments(TextSample text, boolean hasSizes) {
    String kind = "";
    for (int at = 0; at < text.comments.size(); at++) {
      String comment = text.comments.get(at).toLowerCase(Locale.ROOT);
      List<String> words = TextSample.words(comment, "#%,;");
      kind = at == 0 && comment.startsWith("%") && words.size() == 2 ? words.get(0) : kind;
      boolean isKonect =
          at == 1 && words.size() == 3 && List.of("bip", "sym", "asym").contains(kind);
      boolean isSnap =
          words.size() == 4 && words.get(0).equals("nodes:") && words.get(2).equals("edges:");
      commentedVertices = isSnap ? Numbers.natural(words.get(1)) : commentedVertices;
      if (hasSizes && (isKonect || isSnap)) {
        graph.declareEdges(
            Numbers.natural(words.get(isSnap ? 3 : 0)),
            text.commentLines.get(at),
            "correct that comment or use --header no");
      }
    }
    if (kind.equals("bip")) {
      graph.note(
          "the first comment says 'bip', so the two columns number different vertices (r1, c1, ...);"
              + " delete it if they don't");
    }
    return kind.equals("bip");
  }

  /** Returns whether this row may give sizes. */
  boolean isOn(long rowLine) {
    return rowLine <= lastLine;
  }

  /** Returns whether the sizes were said to be a header, and so are not read as data. */
  boolean isGiven() {
    return reading.settings.header == Header.YES && !sizes.isEmpty();
  }

  /** Settles the vertices. Unless --header yes was given, the sizes were read as data so far. */
  void finish(LabelTable labels) throws InputException {
    graph.setVertices(labels.size(), labels.texts());
    if (commentedVertices > labels.size()) {
      graph.note(
          "a comment declares "
              + Phrases.vertices(commentedVertices)
              + ", but only the "
              + labels.size()
              + " that are listed were read; add a line with a lone label for an isolated vertex");
    }
    if (isGiven()) {
      // One number may also count the edges, or be a title.
      if (sizes.size() > 1
          || (vertices != graph.records.size && usedUpTo(vertices, labels, 0) > vertices / 2)) {
        applyHeader(labels, 0, sizes.size() > 1 ? sizes.get(1) : -1);
      }
    } else if (isOneRow) {
      if (!takesRow(labels)) {
        if (firstWeight == null && reading.usesWeights()) {
          throw reading.error(
              line,
              "the edge's weight is missing",
              "give every edge one, or use --header yes if the line is 'n m'");
        }
        graph.weighFirst(firstWeight, line);
      }
    } else if (!sizes.isEmpty() && graph.records.size > 0) {
      judgeLoneNumbers(labels);
    }
  }

  /** Takes "n m", "n m p" or "n n m" for a header if it fits the rest and is no likely edge. */
  private boolean takesRow(LabelTable labels) throws InputException {
    int others = graph.records.size - 1;
    long second = sizes.get(1);
    int used = usedUpTo(vertices, labels, 1);
    boolean isSquare = sizes.size() == 3 && second == vertices && sizes.get(2) == others;
    // With m > n, the row as an edge would be the only one to reach a vertex as high as m.
    boolean isNoEdge = second > vertices || (isOddWidth && used == vertices && others > 2);
    if (used > 0
        && ((isSquare && others > 1)
            || (isNoEdge && (second == others || (2 * second == others && used == vertices))))) {
      graph.note(quoted() + " was taken for the header 'n m'; --header no reads it as an edge");
      applyHeader(labels, 1, isSquare ? others : second);
      return true;
    }
    boolean fits = used > 0 && (second == others || 2 * second == others);
    boolean startsPath =
        others > 0 && graph.records.ends[2] == graph.records.ends[1] && second != vertices;
    boolean isCutShort = used >= 8 && 2L * used > vertices && second > vertices + 1;
    boolean isSwapped =
        others > 3
            && vertices == others
            && vertices > second + 1
            && usedUpTo(second, labels, 1) == second;
    boolean isOblong =
        others > 7
            && sizes.size() == 3
            && sizes.get(2) == others
            && usedUpTo(Math.max(vertices, second), labels, 1) > 0
            && labels.size() <= Math.max(vertices, second) + 1
            && 2L * labels.size() > Math.max(vertices, second)
            && Math.min(vertices, second) > 2;
    if ((fits && used == vertices && others > 4 && !startsPath)
        || isCutShort
        || isSwapped
        || isOblong) {
      throw unclear(isCutShort ? ", though " + others + " edges follow" : "");
    }
    if (fits && sizes.size() == 2) {
      graph.note(quoted() + " was read as an edge; if it is the header 'n m', use --header yes");
    }
    return false;
  }

  /** Judges "n" and "m" on a line each, or one of them alone. As data they are lone vertices. */
  private void judgeLoneNumbers(LabelTable labels) throws InputException {
    int edges = graph.records.size;
    int used = usedUpTo(vertices, labels, 0);
    BitSet ends = new BitSet();
    for (int at = 0; at < 2 * edges; at++) {
      ends.set(Math.max(0, graph.records.ends[at]), graph.records.ends[at] + 1);
    }
    int isolated = labels.size() - ends.cardinality();
    boolean isUnused =
        !ends.get(0) || (sizes.size() == 2 && !ends.get(labels.find("" + sizes.get(1))));
    boolean fits =
        sizes.size() == 2
            ? used > 0 && (sizes.get(1) == edges || 2 * sizes.get(1) == edges)
            : used == vertices && isUnused;
    if (fits && isolated <= sizes.size() && (isUnused || used < vertices)) {
      graph.note(
          quoted() + " was taken for the header with the sizes; --header no reads it as data");
      applyHeader(labels, 0, sizes.size() == 2 ? sizes.get(1) : -1);
      return;
    }
    // An unused number may count the vertices or the edges. A used one may leave gaps.
    boolean mayCount =
        isUnused
            ? used > 0 || vertices == edges || vertices == ends.cardinality()
            : used > 0 && used < vertices;
    if (mayCount && (isolated <= sizes.size() || (fits && isUnused))) {
      throw unclear(
          sizes.size() == 2 && sizes.get(1) != edges ? ", though " + edges + " edges follow" : "");
    }
  }

  private String quoted() {
    StringJoiner text = new StringJoiner(isOneRow ? " " : "', then '");
    for (long size : sizes) {
      text.add(Long.toString(size));
    }
    return "line " + line + " ('" + text + "')";
  }

  private InputException unclear(String doubt) {
    return reading.error(
        line,
        quoted() + " may be data, or may give the sizes" + doubt,
        "say which with --header no or --header yes, or use --input-format hmetis or orlib for a family of sets");
  }

  /**
   * Returns how many labels the records from this one on have, if all are among 0 to n - 1 or all
   * among 1 to n, and otherwise -1.
   */
  private int usedUpTo(long n, LabelTable labels, int firstRecord) {
    boolean hasZero = false;
    boolean hasLast = false;
    BitSet used = new BitSet();
    for (int at = 2 * firstRecord; at < 2 * graph.records.size; at++) {
      int end = graph.records.ends[at];
      long value = end < 0 ? -1 : labels.integer(end);
      if (value < 0 || value > n) {
        return -1;
      }
      used.set(end);
      hasZero |= value == 0;
      hasLast |= value == n;
    }
    return hasZero && hasLast ? -1 : used.cardinality();
  }

  private void applyHeader(LabelTable labels, int firstRecord, long edges) throws InputException {
    if (vertices > Limits.VERTICES) {
      throw reading.pastLimit(line, "vertices", Limits.VERTICES);
    }
    graph.declareEdges(edges, line, "correct the header");
    if (isGiven() && labels.size() == vertices) {
      return;
    }
    if (usedUpTo(vertices, labels, firstRecord) < 0 || (isGiven() && labels.size() > vertices)) {
      throw reading.error(
          line,
          "the header declares "
              + Phrases.vertices(vertices)
              + ", but the file has "
              + labels.size(),
          "correct or delete the header, or leave out --header yes");
    }
    BitSet header = new BitSet();
    header.set(0, firstRecord);
    graph.records.remove(header);
    int base = labels.find("0") == LabelTable.ABSENT ? 1 : 0;
    int[] ends = graph.records.ends;
    for (int at = 0; at < 2 * graph.records.size; at++) {
      ends[at] = (int) labels.integer(ends[at]) - base;
    }
    graph.setVertices((int) vertices, base == 0 ? NumberLabels.FROM_0 : NumberLabels.FROM_1);
  }
}
