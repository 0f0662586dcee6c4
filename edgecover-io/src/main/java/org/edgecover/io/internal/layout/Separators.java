package org.edgecover.io.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.edgecover.io.internal.text.Fields;
import org.edgecover.io.internal.text.Numbers;
import org.edgecover.io.internal.text.TextSample;

/** Tells which character separates the fields of a table. */
public final class Separators {
  public static final String CANDIDATES = "\t;,|";

  private Separators() {}

  /**
   * Returns the separator that most rows have, or else {@link Fields#BLANKS}.
   *
   * @param expected the separators that the format's name speaks for
   */
  public static char of(TextSample sample, String expected, boolean ofSets) {
    List<String> rows = new ArrayList<>();
    for (String row : sample.rows) {
      String masked = masked(row);
      if (TextSample.words(masked, CANDIDATES).size() > 1) {
        rows.add(masked);
      }
    }
    char best = Fields.BLANKS;
    int most = 0;
    for (int at = 0; at < CANDIDATES.length(); at++) {
      char candidate = CANDIDATES.charAt(at);
      int having = 0;
      int spaced = 0;
      for (String row : rows) {
        if (row.indexOf(candidate) >= 0) {
          having++;
          spaced += readsBetterWithBlanks(row, candidate) ? 1 : 0;
        }
      }
      boolean isNamed = expected.indexOf(candidate) >= 0;
      // Many sets may have one item, with spaces in its name.
      if (having > most && (ofSets || 2 * having >= rows.size()) && (spaced < having || isNamed)) {
        most = having;
        best = candidate == '\t' && !isNamed && isAligned(rows) ? Fields.BLANKS : candidate;
      }
    }
    return best;
  }

  /** Holds for "1 2 0,5", "0,0 0,1" and "a b(tab)7", but not for "New York,Boston" or "1, 2". */
  private static boolean readsBetterWithBlanks(String row, char separator) {
    List<String> words = TextSample.words(row, "");
    if (separator == '\t') {
      String head = row.substring(0, row.indexOf('\t'));
      return words.size() == 3
          && TextSample.words(head, "").size() == 2
          && Numbers.isNumber(words.get(2));
    }
    if (words.size() < 2 || words.size() > 3) {
      return false;
    }
    for (String word : words) {
      if (word.charAt(0) == separator || word.charAt(word.length() - 1) == separator) {
        return false;
      }
    }
    boolean inFirst = words.get(0).indexOf(separator) >= 0;
    boolean inSecond = words.get(1).indexOf(separator) >= 0;
    return inFirst == inSecond && (words.size() == 2 || Numbers.isNumber(words.get(2)));
  }

  /** Returns whether tabs line the columns up. If the rows differ, two tabs are an empty cell. */
  private static boolean isAligned(List<String> rows) {
    boolean doubled = false;
    boolean even = true;
    for (String row : rows) {
      doubled |= row.startsWith("\t\t", row.indexOf('\t'));
      even &= TextSample.words(row, "").size() == TextSample.words(rows.get(0), "").size();
    }
    return doubled && even;
  }

  /** Splits a comment as a header. In "# columns: u -> v" the names are u and v. */
  public static List<String> splitComment(String comment, char separator) {
    String text = comment.substring(1).replace("#", "").replace("\"", "");
    List<String> cells = new ArrayList<>();
    if (separator != Fields.BLANKS && text.indexOf(separator) >= 0) {
      for (String cell : text.split("\\" + (separator == '\t' ? 't' : separator), -1)) {
        cells.add(cell.strip());
      }
      return cells;
    }
    for (String word : TextSample.words(text, CANDIDATES)) {
      if (word.endsWith(":")) {
        cells.clear();
      } else if (!TextSample.words(word, "-<>=%").isEmpty()) {
        cells.add(word);
      }
    }
    return cells;
  }

  /** Replaces what is quoted or in brackets by a letter, and cuts off comments and attributes. */
  private static String masked(String row) {
    StringBuilder masked = new StringBuilder();
    int at = 0;
    while (at < row.length()) {
      char c = row.charAt(at);
      char before = at == 0 ? ' ' : row.charAt(at - 1);
      if (at > 0 && before == ' ' && (c == '{' || c == '%' || row.startsWith("# ", at))) {
        break;
      }
      boolean opens = before == ' ' || before == '"' || CANDIDATES.indexOf(before) >= 0;
      int close = opens && "\"'(".indexOf(c) >= 0 ? row.indexOf(c == '(' ? ')' : c, at + 1) : -1;
      masked.append(close < 0 ? c : 'x');
      at = Math.max(at, close) + 1;
    }
    return masked.toString().strip();
  }
}
