package org.edgecover.io.internal.table;

import java.util.List;
import org.edgecover.io.internal.assemble.Assembler;
import org.edgecover.io.internal.assemble.LookAlikes;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.layout.Layout;
import org.edgecover.io.internal.layout.Separators;
import org.edgecover.io.internal.text.Fields;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.TextSample;

/**
 * Watches for labels that start with # or %, such as hash tags, since those marks also start
 * comments. A comment that could be a row is never passed over in silence.
 */
final class HashedRows {
  private final Lines lines;
  private final Layout layout;
  private final Layout.Edges columns;
  private final Assembler graph;
  private long commentLine;
  private String comment = "";
  private int comments;
  private long labelLine;
  private long cutLine;
  private boolean notedRow;

  HashedRows(Lines lines, Layout layout, Layout.Edges columns, Assembler graph) {
    this.lines = lines;
    this.layout = layout;
    this.graph = graph;
    this.columns = columns;
  }

  /** Below a table's header, "#tag,#other" is a row, though "# a remark" is not. */
  boolean isComment() throws InputException {
    int at = lines.skipBlanks(lines.start);
    if (!isMark(at)) {
      return false;
    }
    String text = lines.text(at, Math.min(lines.end, at + 4000));
    boolean isGlued = lines.blankWidth(at + 1) == 0;
    boolean isTable = !layout.names().isEmpty() && layout.separator() != Fields.BLANKS;
    if (isTable
        && text.indexOf(layout.separator()) >= 0
        && (isGlued || text.indexOf(layout.separator()) == 1)) {
      if (!notedRow) {
        notedRow = true;
        graph.note(
            "line "
                + lines.number
                + " ("
                + lines.quoted()
                + ") was read as a row; put a space after its first character if it is a comment");
      }
      return false;
    }
    if (isGlued && LookAlikes.isPlaceholder(TextSample.words(text, Separators.CANDIDATES).get(0))) {
      throw lines.error(
          lines.quoted() + " starts with a spreadsheet's error", "correct or delete the row");
    }
    boolean startsWord =
        isGlued && text.length() > 1 && Character.isLetterOrDigit(text.codePointAt(1));
    if (startsWord
        && !Separators.splitComment(text, layout.separator()).equals(columns.commentNames())
        && fieldsIn(text) == columns.width()
        && comments++ == 0) {
      commentLine = lines.number;
      comment = lines.quoted();
    }
    return true;
  }

  private int fieldsIn(String text) {
    if (layout.separator() == Fields.BLANKS) {
      return TextSample.words(text, "").size();
    }
    return text.length() - text.replace(String.valueOf(layout.separator()), "").length() + 1;
  }

  /** Takes a row in which an end has such a mark, and no quotes. */
  void sawLabel() {
    labelLine = labelLine == 0 ? lines.number : labelLine;
  }

  /** Takes a row with one label, which may be "ann #cats". */
  void sawLoneLabel() {
    List<String> words = TextSample.words(lines.text(lines.start, lines.end), "");
    if (cutLine == 0
        && words.size() == columns.width()
        && words.get(1).length() > 1
        && "#%".indexOf(words.get(1).charAt(0)) >= 0) {
      cutLine = lines.number;
    }
  }

  private boolean isMark(int at) {
    return lines.bytes[at] == '#' || lines.bytes[at] == '%';
  }

  void finish() throws InputException {
    String remedy = "quote labels that start with # or %, and put a space after a comment's mark";
    if (comments > 0 && Math.max(labelLine, cutLine) > 0) {
      throw lines.reading.error(
          commentLine,
          comment
              + " may be a comment or an edge, since line "
              + Math.max(labelLine, cutLine)
              + " has a label that starts so",
          remedy);
    }
    if (comments > 0) {
      graph.note(
          "line "
              + commentLine
              + " ("
              + comment
              + ")"
              + (comments > 1 ? " and " + (comments - 1) + " more like it were" : " was")
              + " skipped as a comment; "
              + remedy);
    } else if (cutLine > 0) {
      graph.note("line " + cutLine + " was read as a lone vertex and a comment; " + remedy);
    }
  }
}
