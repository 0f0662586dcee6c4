package org.edgecover.io;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells a text's format. A mark in the content comes first, then the file's ending. */
final class Sniffer {
  /** As a first line, this makes the rest an edge list with no header, whatever it looks like. */
  static final String EDGE_LIST_MARK = "# edge list: one edge a line, no header";

  private static final int OPENING = 1 << 14;

  private Sniffer() {}

  static GraphFormat formatOf(Lines lines, String extension) throws IOException {
    GraphFormat named = lines.reading.options.format;
    if (named != null) {
      return named;
    }
    if (startsAsGraph6(lines) && !extension.equals("adjlist")) {
      return lines.bytes[0] == ':' ? GraphFormat.SPARSE6 : GraphFormat.GRAPH6;
    }
    lines.rewind();
    String opening = lines.opening(OPENING);
    GraphFormat format = byOpening(opening, extension, lines.reading);
    if (format != null) {
      return format;
    }
    Sample sample = new Sample(lines);
    format = byHeaderLine(lines, sample);
    if (format == null) {
      format = byExtension(extension, sample);
    }
    if (format == null && !sample.rows.isEmpty()) {
      format = byRows(lines, sample);
    }
    lines.rewind();
    return format == null ? GraphFormat.EDGE_LIST : format;
  }

  /** Looks at as few lines as will do, so that a slow generator gets its answers as it goes. */
  private static boolean startsAsGraph6(Lines lines) throws IOException {
    while (lines.nextWithin(OPENING)) {
      String line = lines.text(lines.start, lines.end);
      if (line.isEmpty() || !Graph6Parser.hasAlphabet(line) || !Graph6Parser.fitsItsSize(line)) {
        return false;
      }
      boolean isNoWord = line.indexOf('?') > 0 || line.indexOf('@') > 0 || line.indexOf('~') > 0;
      if (isNoWord || lines.number == 3) {
        return true;
      }
    }
    return false;
  }

  /** Finds the formats that need not have lines. */
  private static @Nullable GraphFormat byOpening(String opening, String extension, Reading reading)
      throws GraphFileException {
    if (opening.isEmpty()) {
      throw reading.noGraph();
    }
    if (opening.startsWith(EDGE_LIST_MARK)) {
      return GraphFormat.EDGE_LIST;
    }
    char first = opening.charAt(0);
    if (first <= '9' && first >= '0') {
      return null;
    }
    String lower = opening.toLowerCase(Locale.ROOT);
    if (first == '<') {
      if (lower.contains("<gexf")) {
        return GraphFormat.GEXF;
      }
      if (lower.startsWith("<?xml")
          || lower.startsWith("<!")
          || lower.startsWith("<html")
          || lower.contains("graphml")) {
        return extension.equals("gexf") ? GraphFormat.GEXF : GraphFormat.GRAPHML;
      }
    }
    String rest = opening.substring(1).stripLeading();
    if ((first == '{' && (rest.startsWith("\"") || rest.startsWith("}")))
        || (first == '[' && (rest.startsWith("{") || rest.startsWith("[")))) {
      return GraphFormat.JSON;
    }
    if (lower.startsWith(">>sparse6<<")) {
      return GraphFormat.SPARSE6;
    }
    if (lower.startsWith(">>graph6<<")
        || lower.startsWith(">>digraph6<<")
        || lower.startsWith(">a ")) {
      return GraphFormat.GRAPH6;
    }
    if (lower.startsWith("version https://git-lfs")) {
      throw reading.error(
          1, "this is a Git LFS pointer", "fetch the file itself with git lfs pull");
    }
    boolean isTable = extension.equals("csv") || extension.equals("tsv");
    return lower.contains("graph") && !isTable ? byGraphKeyword(lower) : null;
  }

  /** Finds GML's "graph [" and DOT's "graph name {", after any comments and GML's own preamble. */
  private static @Nullable GraphFormat byGraphKeyword(String text) {
    StringBuilder code = new StringBuilder();
    int at = 0;
    while (at < text.length() && "[{".indexOf(text.charAt(at)) < 0) {
      char c = text.charAt(at);
      String close =
          c == '"'
              ? "\""
              : text.startsWith("/*", at)
                  ? "*/"
                  : (c == '#' || c == '%' || text.startsWith("//", at)) ? "\n" : "";
      int end = close.isEmpty() ? at + 1 : text.indexOf(close, at + 1) + close.length();
      code.append(close.isEmpty() ? String.valueOf(c) : c == '"' ? " name " : " ");
      at = end <= at + close.length() - 1 ? text.length() : end;
    }
    List<String> words = Sample.words(code.toString(), "");
    if (at == text.length() || words.isEmpty()) {
      return null;
    }
    if (text.charAt(at) == '[') {
      return words.get(words.size() - 1).equals("graph") ? GraphFormat.GML : null;
    }
    List<String> last = words.subList(Math.max(0, words.size() - 2), words.size());
    boolean isAttributes =
        text.startsWith("{'", at)
            || (text.startsWith("{}\n", at) && words.size() == 2 && text.length() > at + 3);
    return (last.contains("graph") || last.contains("digraph")) && !isAttributes
        ? GraphFormat.DOT
        : null;
  }

  /** Finds the formats that have a header line, which may come after comments and a title. */
  private static @Nullable GraphFormat byHeaderLine(Lines lines, Sample sample) throws IOException {
    if (sample.comments.isEmpty()
        && !sample.rows.isEmpty()
        && Numbers.natural(sample.rows.get(0).substring(0, 1)) >= 0) {
      return null;
    }
    int titles = 0;
    while (titles <= Titles.MAX_LINES && lines.end < Limits.PREAMBLE_BYTES && lines.next()) {
      String row =
          lines.text(lines.start, Math.min(lines.end, lines.start + 200)).toLowerCase(Locale.ROOT);
      List<String> words = Sample.words(row, ",;\"");
      if (words.isEmpty()) {
        continue;
      }
      String first = words.get(0);
      if (!MatrixMarketParser.bannerWords(row).isEmpty()) {
        return GraphFormat.MATRIX_MARKET;
      }
      if (first.equals("*vertices") || first.equals("*network")) {
        return GraphFormat.PAJEK;
      }
      if (first.equals("p") && isProblemLine(words)) {
        return words.get(1).endsWith("cnf") ? GraphFormat.CNF : GraphFormat.DIMACS;
      }
      titles += first.equals("c") || first.startsWith("%") || first.startsWith("#") ? 0 : 1;
    }
    return null;
  }

  /** "p q 3" is an edge, but "p edge 3" is a broken header. */
  private static boolean isProblemLine(List<String> words) {
    if (words.size() < 3 || Numbers.isNumber(words.get(1))) {
      return false;
    }
    return List.of("edge", "edges", "col", "sp", "tw", "cnf", "wcnf").contains(words.get(1))
        || (words.size() > 3
            && words.get(1).length() > 1
            && Numbers.natural(words.get(2)) >= 0
            && Numbers.natural(words.get(3)) >= 0);
  }

  /** A file with such an ending and without its mark is broken, and its own parser says how. */
  private static @Nullable GraphFormat byExtension(String extension, Sample sample) {
    String first = sample.rows.isEmpty() ? "" : sample.rows.get(0);
    boolean numeric = !first.isEmpty() && Character.isDigit(first.charAt(0));
    return switch (extension) {
      case "csv",
          "tsv",
          "edges",
          "edgelist",
          "el",
          "metis",
          "g6",
          "s6",
          "d6",
          "mtx",
          "graphml",
          "gexf",
          "gml",
          "dot",
          "gv",
          "json",
          "cnf",
          "adjlist" ->
          GraphFormat.named(extension);
      case "graph" -> numeric || first.isEmpty() || isTitled(sample) ? GraphFormat.METIS : null;
      case "col", "clq", "gr", "dimacs" -> GraphFormat.DIMACS;
      case "net", "paj" -> first.startsWith("*") ? GraphFormat.PAJEK : null;
      default -> null;
    };
  }

  private static boolean isTitled(Sample sample) {
    return sample.rows.size() > 1 && Character.isDigit(sample.rows.get(1).charAt(0));
  }

  private static @Nullable GraphFormat byRows(Lines lines, Sample sample) throws IOException {
    int encoded = 0;
    int spaced = 0;
    int keyed = 0;
    for (String row : sample.rows) {
      encoded += Graph6Parser.hasAlphabet(row) && Graph6Parser.isLikely(row) ? 1 : 0;
      List<String> words = Sample.words(row, ",;");
      spaced += words.size() > 1 ? 1 : 0;
      keyed +=
          words.size() == 3
                  && words.get(0).equals("e")
                  && Numbers.natural(words.get(1)) > 0
                  && Numbers.natural(words.get(2)) > 0
              ? 1
              : 0;
    }
    if (encoded > spaced && 2 * encoded >= sample.rows.size()) {
      return sample.rows.get(0).startsWith(":") ? GraphFormat.SPARSE6 : GraphFormat.GRAPH6;
    }
    if (keyed > 1 && 2 * keyed > sample.rows.size()) {
      return GraphFormat.DIMACS;
    }
    return MetisSniffer.matches(lines, sample) ? GraphFormat.METIS : null;
  }
}
