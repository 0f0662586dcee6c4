package org.edgecover.cli.terminal;

/** Users' text, written so that it stays text. No result holds a terminal's control characters. */
public final class Escapes {
  private Escapes() {}

  /** Returns the text on one line, with each control character spelled out. */
  public static String plain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isControl(text.charAt(i))) {
        StringBuilder to = new StringBuilder(text.length() + 8).append(text, 0, i);
        for (int j = i; j < text.length(); j++) {
          appendVisible(to, text.charAt(j));
        }
        return to.toString();
      }
    }
    return text;
  }

  /** Appends a JSON string. */
  public static StringBuilder json(StringBuilder to, String text) {
    to.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        to.append('\\');
      }
      appendVisible(to, c);
    }
    return to.append('"');
  }

  /** Appends a CSV field, after an apostrophe if a spreadsheet would take it for a formula. */
  public static StringBuilder csv(StringBuilder to, String text) {
    boolean formula = isFormula(text);
    boolean quoted = formula || needsCsvQuotes(text);
    if (quoted) {
      to.append(formula ? "\"'" : "\"");
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"' -> to.append("\"\"");
        case '\n', '\t' -> to.append(c);
        default -> appendVisible(to, c);
      }
    }
    return quoted ? to.append('"') : to;
  }

  /** Appends the text of an XML element. */
  public static StringBuilder xml(StringBuilder to, String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> to.append("&amp;");
        case '<' -> to.append("&lt;");
        case '>' -> to.append("&gt;");
        case '\n', '\r', '\t' -> to.append("&#").append((int) c).append(';');
        default -> appendVisible(to, c);
      }
    }
    return to;
  }

  /** Appends a quoted DOT label, in which Graphviz would expand backslashes and entities. */
  public static StringBuilder dot(StringBuilder to, String text) {
    String visible = plain(text).replace("\\", "\\\\");
    return to.append('"').append(visible.replace("\"", "\\\"").replace("&", "&amp;")).append('"');
  }

  /** A lone minus sign and a negative integer are harmless, and are common names. */
  private static boolean isFormula(String text) {
    String start = text.stripLeading();
    if (start.isEmpty() || "=+-@".indexOf(start.charAt(0)) < 0) {
      return false;
    }
    for (int i = 1; i < start.length(); i++) {
      if (start.charAt(i) < '0' || start.charAt(i) > '9') {
        return true;
      }
    }
    return start.charAt(0) != '-';
  }

  /** The empty text is quoted to tell it from a missing value. */
  private static boolean needsCsvQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == ',' || c == ';' || c == '\n' || c == '\t') {
        return true;
      }
    }
    return text.isEmpty() || text.startsWith(" ") || text.endsWith(" ");
  }

  private static void appendVisible(StringBuilder to, char c) {
    if (isControl(c)) {
      to.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
    } else {
      to.append(c);
    }
  }

  /** Includes line separators, changes of writing direction, and two that XML forbids. */
  private static boolean isControl(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && (c <= 0x202e || (c >= 0x2066 && c <= 0x2069) || c >= 0xfffe));
  }
}
