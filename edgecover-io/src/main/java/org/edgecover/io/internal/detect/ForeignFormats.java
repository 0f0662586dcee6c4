package org.edgecover.io.internal.detect;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.Numbers;
import org.edgecover.io.internal.text.TextSample;
import org.jspecify.annotations.Nullable;

/** Names the formats that are not read, so that none is mistaken for an edge list. */
final class ForeignFormats {
  private static final String GEPHI = "open it in Gephi and export it as GraphML";
  private static final String RDF = "select the two ends with a SPARQL query and save them as CSV";

  /**
   * A format that is not read.
   *
   * @param starts how one of its first lines starts, in lower case and with single spaces
   */
  private record Foreign(String name, String endings, String remedy, List<String> starts) {
    Foreign(String name, String endings, String remedy, String... starts) {
      this(name, endings, remedy, List.of(starts));
    }
  }

  private static final Foreign LGL =
      new Foreign(
          "in the LGL format", "lgl", "convert it with igraph's Read_Lgl and write_graphml");
  private static final Foreign TGF =
      new Foreign("in the Trivial Graph Format (TGF)", "", "open it in yEd and save it as GraphML");
  private static final Foreign DL =
      new Foreign(
          "in UCINET's DL format",
          "",
          GEPHI,
          "dl n=",
          "dl n =",
          "dl nr=",
          "dl nr =",
          "dl, n=",
          "dl, n =");
  private static final Foreign BOEING =
      new Foreign(
          "a Harwell-Boeing or Rutherford-Boeing matrix",
          "rb hb rua rsa psa pua",
          "convert it to Matrix Market, as with SciPy's hb_read and mmwrite");
  private static final Foreign TRIPLES =
      new Foreign("RDF, as N-Triples or Turtle", "nt nq ttl n3", RDF, "@prefix ", "@base ");
  private static final Foreign MULTILINE =
      new Foreign(
          "a multiline adjacency list",
          "multiline_adjlist",
          "convert it with NetworkX's read_multiline_adjlist and write_edgelist");
  private static final Foreign MAX_SAT =
      new Foreign(
          "a MaxSAT problem", "wcnf", "write the clauses to count under 'p cnf', with no weights");
  private static final Foreign GMX =
      new Foreign("a list of sets in columns (GMX)", "gmx", "transpose it, and save it as GMT");
  private static final Foreign UNKNOWN_HYPERGRAPH =
      new Foreign(
          "a hypergraph of unknown layout", "hgr", "use --input-format hmetis, orlib or sets");
  private static final Foreign WEB_ERROR =
      new Foreign("a web server's error message", "", "fetch the file again");

  private ForeignFormats() {}

  private static List<Foreign> all() {
    return List.of(
        LGL,
        DL,
        BOEING,
        TRIPLES,
        MULTILINE,
        new Foreign("in the GDF format", "gdf", GEPHI, "nodedef>", "edgedef>"),
        new Foreign(
            "in NetDraw's VNA format", "vna", GEPHI, "*node data", "*tie data", "*node properties"),
        new Foreign("in Tulip's TLP format", "tlp", GEPHI, "(tlp "),
        new Foreign(
            "in the TSPLIB format",
            "tsp atsp hcp vrp",
            "write its edges as 'u v', as with the Python package tsplib95",
            "dimension:",
            "dimension :",
            "node_coord_section",
            "edge_data_section",
            "edge_weight_section"),
        new Foreign(
            "a Steiner tree problem in SteinLib's format",
            "stp",
            "copy the lines 'E u v w' to a .txt file, and give --columns 2,3",
            "33d32945",
            "section graph",
            "section comment"),
        new Foreign(
            "a road network in the TNTP format",
            "tntp",
            "copy the rows below the line ~ to a .tsv file, and give --columns 1,2",
            "<number of ",
            "<end of metadata>"),
        new Foreign(
            "a MATPOWER case",
            "",
            "save its branches with writematrix(mpc.branch) and give --columns 1,2",
            "function mpc",
            "mpc.version",
            "mpc.bus",
            "mpc.branch",
            "function [basemva"),
        new Foreign("in LEDA's format", "gw", "convert it with NetworkX's read_leda", "leda.graph"),
        new Foreign(
            "in LEMON's format",
            "lgf",
            "copy the rows below @arcs or @edges to a .txt file",
            "@nodes",
            "@arcs",
            "@edges"),
        MAX_SAT,
        GMX,
        new Foreign("a Weka table (ARFF)", "arff", "save it as CSV", "@relation "),
        new Foreign(
            "a Mermaid diagram",
            "mmd",
            "write an edge a line as 'u v'",
            "flowchart lr",
            "flowchart td",
            "flowchart tb"),
        new Foreign(
            "a list of graphs in gSpan's format",
            "",
            "copy one graph's lines 'e u v' to a new file, and give --columns 2,3",
            "t # "),
        UNKNOWN_HYPERGRAPH);
  }

  /** Refuses a text that has no signature of ours, if it has a foreign signature or ending. */
  static void refuse(Lines lines, TextSample sample) throws IOException {
    String ending = lines.reading.extension();
    Foreign found = byShape(sample, lines.opening(Opening.BYTES), ending);
    List<String> rows = new ArrayList<>();
    for (String row : sample.rows) {
      if (!row.isEmpty() && (!Character.isDigit(row.charAt(0)) || row.startsWith("33"))) {
        rows.add(String.join(" ", TextSample.words(row.toLowerCase(Locale.ROOT), "")));
      }
    }
    boolean isPlain = rows.isEmpty() && List.of("", "txt", "csv", "tsv", "edges").contains(ending);
    for (Foreign foreign : isPlain ? List.<Foreign>of() : all()) {
      boolean fits = TextSample.words(foreign.endings, "").contains(ending);
      for (String start : foreign.starts) {
        for (String row : rows) {
          fits |= row.startsWith(start);
        }
      }
      found = found == null && fits ? foreign : found;
    }
    if (found != null) {
      throw lines.reading.error(
          0, "this is " + found.name + ", which cannot be read as it is", found.remedy);
    }
  }

  private static @Nullable Foreign byShape(TextSample sample, String opening, String ending) {
    String first = sample.firstRow().toLowerCase(Locale.ROOT);
    if (sample.rows.size() <= 2 && isWebError(first)) {
      return WEB_ERROR;
    }
    if (first.equals("dl") && opening.indexOf('=') > 0) {
      return DL;
    }
    if ((first.startsWith("<") || first.startsWith("_:"))
        && first.endsWith(".")
        && first.contains("> ")) {
      return TRIPLES;
    }
    if (sample.rows.size() > 3
        && sample.rows.get(3).startsWith("(")
        && sample.rows.get(2).matches("(?i)[rcpiq][suhzr][ae]\\s+\\d+\\s+\\d+.*")) {
      return BOEING;
    }
    if (opening.contains("\n#\n") && isTgf(opening, ending)) {
      return TGF;
    }
    return opening.startsWith("# ") && isLgl(opening)
        ? LGL
        : isMultiline(sample) ? MULTILINE : null;
  }

  private static boolean isWebError(String row) {
    String words = String.join(" ", TextSample.words(row, ":.0123456789"));
    return List.of(
                "not found",
                "bad request",
                "invalid request",
                "bad gateway",
                "access denied",
                "service unavailable",
                "gateway timeout",
                "moved permanently")
            .contains(words)
        || (row.startsWith("40") && List.of("forbidden", "unauthorized").contains(words));
  }

  /** Numbered nodes with their labels, a line "#", and then edges between those numbers. */
  private static boolean isTgf(String opening, String ending) {
    int mark = opening.indexOf("\n#\n");
    Set<String> ids = new HashSet<>();
    boolean hasLabels = false;
    for (String line : opening.substring(0, mark).split("\n", -1)) {
      List<String> words = TextSample.words(line, "");
      if (!words.isEmpty() && (line.startsWith("#") || !ids.add(words.get(0)))) {
        return false;
      }
      hasLabels |= words.size() > 1;
    }
    List<String> edge = TextSample.words(opening.substring(mark + 3), "");
    return hasLabels
        && (ending.equals("tgf") || (edge.size() > 1 && ids.containsAll(edge.subList(0, 2))));
  }

  /** A line "# vertex", then its neighbours, one a line and perhaps with a weight. */
  private static boolean isLgl(String opening) {
    Set<String> heads = new HashSet<>();
    Set<String> neighbours = new HashSet<>();
    boolean hasWeights = false;
    for (String line :
        opening.substring(0, Math.max(0, opening.lastIndexOf('\n'))).split("\n", -1)) {
      List<String> words = TextSample.words(line, "");
      if (line.startsWith("#") && words.size() == 2) {
        heads.add(words.get(1));
      } else if (line.startsWith("#")
          || words.size() > 2
          || (words.size() == 2 && !Numbers.isNumber(words.get(1)))) {
        return false;
      } else if (!words.isEmpty()) {
        neighbours.add(words.get(0));
        hasWeights |= words.size() == 2;
      }
    }
    return heads.size() > 1
        && !neighbours.isEmpty()
        && (!hasWeights || !Collections.disjoint(heads, neighbours));
  }

  /** A line "vertex k", then k lines with a neighbour and perhaps its attributes. */
  private static boolean isMultiline(TextSample sample) {
    long due = 0;
    int lists = 0;
    for (String row : sample.rows) {
      List<String> words = TextSample.words(row, "");
      if (due > 0
          ? words.size() > 1 && !words.get(1).startsWith("{")
          : words.size() != 2 || Numbers.natural(words.get(1)) < 0) {
        return false;
      }
      lists += due > 0 ? 1 : 0;
      due = due > 0 ? due - 1 : Numbers.natural(words.get(1));
    }
    return lists > 2 && (due == 0 || sample.rows.size() > 30);
  }
}
