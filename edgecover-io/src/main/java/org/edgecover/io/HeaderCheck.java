package org.edgecover.io;

/** Once a table is read, checks the guess about its first line against all of its labels. */
final class HeaderCheck {
  private final TableLayout layout;
  private final Labels labels;
  private final Assembler graph;

  HeaderCheck(TableLayout layout, Labels labels, Assembler graph) {
    this.layout = layout;
    this.labels = labels;
    this.graph = graph;
  }

  /** Refuses a header that may be an edge. */
  void requireNamesAreNoLabels(Reading reading) throws GraphFileException {
    if (!layout.names.isEmpty()
        && layout.separator == Fields.BLANKS
        && (labels.find(layout.names.get(layout.source)) != Labels.ABSENT
            || labels.find(layout.names.get(layout.target)) != Labels.ABSENT)) {
      throw reading.error(
          layout.headerLine,
          "the line looks like a header, but its words are labels further down",
          "say which it is with --header yes or --header no");
    }
  }

  /** Notes a first edge that may be a header. */
  void noteOddFirstEdge(long line, boolean isBipartite) {
    if (layout.headerLine == 0
        && ((!isBipartite && firstEdgeStandsApart()) || onlyFirstEdgeHasWords())) {
      graph.note(
          "line "
              + line
              + " was read as an edge between "
              + Words.quote(labels.text(0))
              + " and "
              + Words.quote(labels.text(1))
              + ", but is unlike the others; if it is a header or title, use --header yes");
    }
  }

  private boolean onlyFirstEdgeHasWords() {
    boolean found =
        labels.size() > 2 && graph.records.ends[1] == 1 && !Numbers.isNumber(labels.text(0));
    for (int label = 2; label < labels.size() && found; label++) {
      found = labels.integer(label) >= 0;
    }
    return found;
  }

  /** Holds if the first edge joins two words that occur nowhere else. "a b" is no header. */
  private boolean firstEdgeStandsApart() {
    Records records = graph.records;
    if (records.size < 2
        || records.ends[0] != 0
        || records.ends[1] != 1
        || Numbers.isNumber(labels.text(0))
        || (labels.text(0).length() == 1 && layout.separator == Fields.BLANKS)) {
      return false;
    }
    for (int at = 2; at < 2 * records.size; at++) {
      if (records.ends[at] == 0 || records.ends[at] == 1) {
        return false;
      }
    }
    return true;
  }
}
