package org.edgecover.io.internal.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.ReadContext;

/**
 * Splits the current line into trimmed, unquoted fields, as RFC 4180 has it for any separator. A
 * field in double quotes may run over several lines.
 */
public final class Fields {
  /** As a separator, any run of white space. */
  public static final char BLANKS = ' ';

  private final Lines lines;
  private final boolean hasComments;
  private final char usualSeparator;
  private char separator;

  /** Field i is bytes[start(i), end(i)). */
  public byte[] bytes = new byte[256];

  private int[] bounds = new int[17];
  private boolean[] quoted = new boolean[16];
  private int length;
  private int count;
  private boolean spansLines = true;

  /** With comments, the line is an edge list's: # and % end it, and spaces may stand for tabs. */
  public Fields(Lines lines, char separator, boolean hasComments) {
    this.lines = lines;
    this.usualSeparator = separator;
    this.hasComments = hasComments;
  }

  /** Makes an open quote an error at the end of its line. */
  public Fields withinLines() {
    spansLines = false;
    return this;
  }

  public void split() throws IOException {
    count = 0;
    length = 0;
    separator = usualSeparator == '\t' && hasComments && !hasInnerTab() ? BLANKS : usualSeparator;
    int at = skipPadding(lines.start);
    while (separator != BLANKS || at < lines.end) {
      if (hasComments && isCommentMark(at) && (separator == BLANKS || count != 1)) {
        break;
      }
      at = skipPadding(field(at));
      if (separator != BLANKS) {
        if (lines.bytes[at] != separator) {
          break;
        }
        at = skipPadding(at + 1);
      }
    }
  }

  private boolean hasInnerTab() {
    for (int at = lines.skipBlanks(lines.start); at < lines.end; at++) {
      if (lines.bytes[at] == '\t') {
        return lines.skipBlanks(at) < lines.end;
      }
    }
    return false;
  }

  private boolean isCommentMark(int at) {
    return lines.bytes[at] == '#' || lines.bytes[at] == '%';
  }

  private int skipPadding(int from) {
    int at = from;
    while (lines.blankWidth(at) > 0 && (separator == BLANKS || lines.bytes[at] != separator)) {
      at += lines.blankWidth(at);
    }
    return at;
  }

  private int field(int from) throws IOException {
    if (count == quoted.length) {
      if (count >= Limits.COLUMNS) {
        throw lines.reading.pastLimit(lines.number, "columns", Limits.COLUMNS);
      }
      quoted = Arrays.copyOf(quoted, Math.min(2 * count, Limits.COLUMNS));
      bounds = Arrays.copyOf(bounds, quoted.length + 1);
    }
    byte first = lines.bytes[from];
    int close = first == '\'' ? closing(from, '\'') : first == '(' ? closing(from, ')') : -1;
    quoted[count] = first == '"' || (first == '\'' && close >= 0);
    int end;
    if (first == '"') {
      end = doubleQuoted(from + 1);
    } else if (close >= 0) {
      // NetworkX writes tuples such as (0, 1) bare. Their brackets are part of the label.
      end = close + 1;
      append(quoted[count] ? from + 1 : from, quoted[count] ? close : end);
    } else if (first == '{' && count >= 2 && hasComments) {
      end = lines.end;
      append(from, end);
    } else {
      end = bare(from);
    }
    bounds[++count] = length;
    return end;
  }

  /** Returns the place of the next such mark if the field ends there, and otherwise -1. */
  private int closing(int from, char mark) {
    for (int at = from + 1; at < Math.min(lines.end, from + 1000); at++) {
      if (lines.bytes[at] == mark) {
        return endsField(at + 1) ? at : -1;
      }
    }
    return -1;
  }

  private boolean endsField(int at) {
    int next = skipPadding(at);
    return next == lines.end
        || (separator == BLANKS ? next > at : lines.bytes[next] == separator)
        || (hasComments && isCommentMark(next));
  }

  private int bare(int from) {
    byte[] text = lines.bytes;
    int at = from;
    int end = from;
    while (text[at] != separator && text[at] != '\n') {
      if (text[at] == '#' && hasComments && startsComment(from, end, at)) {
        break;
      }
      int blank = lines.blankWidth(at);
      if (blank == 0) {
        end = ++at;
      } else if (separator == BLANKS) {
        break;
      } else {
        at += blank;
      }
    }
    append(from, end);
    return at;
  }

  /** "2#note" and "Oslo # note" have a comment. "C#" and "Route #5" are labels. */
  private boolean startsComment(int from, int end, int at) {
    return (count > 0 && end - from < 20 && Numbers.natural(lines.bytes, from, end) >= 0)
        || (end < at && lines.bytes[at + 1] == ' ');
  }

  private int doubleQuoted(int from) throws IOException {
    long firstLine = lines.number;
    int at = from;
    int copied = from;
    while (lines.bytes[at] != '"' || lines.bytes[at + 1] == '"') {
      if (lines.bytes[at] == '"') {
        append(copied, at + 1);
        at += 2;
        copied = at;
      } else if (at < lines.end) {
        at++;
      } else {
        append(copied, at + 1);
        if (!spansLines || length > Limits.LABEL_BYTES || !lines.next()) {
          throw lines.reading.error(firstLine, "a quote is never closed", ReadContext.WHOLE_FILE);
        }
        at = lines.start;
        copied = at;
      }
    }
    append(copied, at);
    if (!endsField(at + 1)) {
      throw lines.reading.error(
          firstLine,
          "text follows a closing quote in " + lines.quoted(),
          "separate the fields, and write a quote inside a label twice");
    }
    return at + 1;
  }

  private void append(int from, int to) {
    if (length + to - from > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (length + to - from));
    }
    System.arraycopy(lines.bytes, from, bytes, length, to - from);
    length += to - from;
  }

  public int count() {
    return count;
  }

  /** Returns the number of fields up to the last that is not empty: 0 for a blank row. */
  public int filledCount() {
    int filled = count;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  public int start(int field) {
    return bounds[field];
  }

  public int end(int field) {
    return bounds[field + 1];
  }

  public boolean isEmpty(int field) {
    return field >= count || start(field) == end(field);
  }

  public boolean isQuoted(int field) {
    return quoted[field];
  }

  /** Returns whether the field is this one character. */
  public boolean is(int field, char only) {
    return end(field) - start(field) == 1 && bytes[start(field)] == only;
  }

  /** Returns whether the field is a sign that people put between two ends. */
  public boolean isArrow(int field) {
    if (isEmpty(field) || quoted[field] || "-<=:".indexOf(bytes[start(field)]) < 0) {
      return false;
    }
    return List.of("-", "--", "->", "<-", "<->", "-->", "=>", ":").contains(text(field));
  }

  /** Returns whether the field starts a spreadsheet's row of totals. */
  public boolean isTotal(int field) {
    int length = end(field) - start(field);
    return length >= 5
        && length <= 11
        && (bytes[end(field) - 1] | 0x20) == 'l'
        && (text(field).equalsIgnoreCase("total") || text(field).equalsIgnoreCase("grand total"));
  }

  /** Holds for a percentage too. */
  public boolean isNumber(int field) {
    return Numbers.isNumber(bytes, start(field), end(field))
        || (!isEmpty(field)
            && bytes[end(field) - 1] == '%'
            && Numbers.isNumber(Numbers.withoutPercent(text(field))));
  }

  public String text(int field) {
    return new String(bytes, start(field), end(field) - start(field), StandardCharsets.UTF_8);
  }

  /** Returns the fields up to the last that is not empty. */
  public List<String> texts() {
    int filled = filledCount();
    List<String> texts = new ArrayList<>();
    for (int field = 0; field < filled; field++) {
      texts.add(text(field));
    }
    return texts;
  }
}
