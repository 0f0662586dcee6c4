package org.edgecover.io.internal.detect;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.TextSample;

/** The start of a text, from its first character that is not blank. */
public final class Opening {
  public static final int BYTES = 1 << 14;

  /** The text in lower case. It is never empty. */
  public final String text;

  /** The ending of the file's name. */
  public final String ending;

  private final Lines lines;

  Opening(String text, Lines lines) {
    this.text = text.toLowerCase(Locale.ROOT);
    this.ending = lines.reading.extension();
    this.lines = lines;
  }

  /** Returns as much of the text as a format may be told from, in lower case. */
  public String longer() throws IOException {
    return lines.opening(Limits.PREAMBLE_BYTES).toLowerCase(Locale.ROOT);
  }

  /** Holds for a declaration, a DOCTYPE, a comment or HTML. A bare tag may be a label. */
  public boolean isXml() {
    return text.startsWith("<?xml") || text.startsWith("<!") || text.startsWith("<html");
  }

  public boolean isJson() {
    // Python's [['a']] and a textbook's {"a", "b"} are sets, though they start as JSON does.
    if (lines.reading.settings.asksForSets()
        && text.matches("(?s)(\\[\\s*[\\[{]\\s*['a-z]|\\{\\s*(\"[^\"]*\"\\s*)?[,}]).*")) {
      return false;
    }
    String rest = text.substring(1).stripLeading();
    return (text.startsWith("{") && (rest.startsWith("\"") || rest.startsWith("}")))
        || (text.startsWith("[") && (rest.startsWith("{") || rest.startsWith("[")));
  }

  /**
   * Returns the words before the first [ or {, without comments and with "name" for a quoted text,
   * and then all the text from that bracket on. Returns nothing unless this may be GML or DOT.
   */
  public List<String> wordsBeforeBracket() {
    if (!text.contains("graph") || isXml() || ending.equals("csv") || ending.equals("tsv")) {
      return List.of();
    }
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

    List<String> words = TextSample.words(code.toString(), "");
    if (at == text.length() || words.isEmpty()) {
      return List.of();
    }
    words.add(text.substring(at));
    return words;
  }
}
