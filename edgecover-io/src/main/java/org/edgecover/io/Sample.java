package org.edgecover.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The first rows of a text, from which its format and layout are told. */
final class Sample {
  private static final int ROWS = 40;
  private static final int ROW_BYTES = 4000;
  private static final int BYTES = 1 << 20;

  /** The start of each line that is neither blank nor a % or # comment, trimmed. */
  final List<String> rows = new ArrayList<>();

  /** The first comments above the first row. */
  final List<String> comments = new ArrayList<>();

  /** The line of each of those comments. */
  final List<Long> commentLines = new ArrayList<>();

  /** The line of the last row. */
  long lastLine;

  Sample(Lines lines) throws IOException {
    lines.rewind();
    while (rows.size() < ROWS
        && lines.end < (rows.isEmpty() ? Limits.PREAMBLE_BYTES : BYTES)
        && lines.next()) {
      int from = lines.skipBlanks(lines.start);
      byte first = lines.bytes[from];
      boolean isComment = first == '#' || first == '%';
      if (first == '\n' || (isComment && (!rows.isEmpty() || comments.size() == ROWS))) {
        continue;
      }
      String text = lines.text(from, Math.min(lines.end, from + ROW_BYTES)).strip();
      if (isComment) {
        comments.add(text);
        commentLines.add(lines.number);
      } else if (!words(text, ",;").isEmpty()) {
        rows.add(text);
        lastLine = lines.number;
      }
    }
    lines.rewind();
  }

  /** Returns the header option, which an edge list's own mark may settle. */
  ReadOptions.Header header(ReadOptions options) {
    boolean marked = !comments.isEmpty() && comments.get(0).equals(Sniffer.EDGE_LIST_MARK);
    return marked && options.header == ReadOptions.Header.AUTO
        ? ReadOptions.Header.NO
        : options.header;
  }

  /** Splits at white space and at each of the separators, and leaves out empty words. */
  static List<String> words(String text, String separators) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : ' ';
      if (c <= ' ' || c == 0xa0 || separators.indexOf(c) >= 0) {
        if (at > start) {
          words.add(text.substring(start, at));
        }
        start = at + 1;
      }
    }
    return words;
  }
}
