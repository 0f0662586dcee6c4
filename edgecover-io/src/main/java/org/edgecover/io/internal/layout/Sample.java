package org.edgecover.io.internal.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadSettings;
import org.edgecover.io.internal.text.Fields;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.Numbers;
import org.edgecover.io.internal.text.TextSample;

/** All that a {@link Layout} is decided from: a table's first rows, its name and the options. */
public final class Sample {
  /** This many rows tell a header. */
  static final int TOP_ROWS = 40;

  /** A sorted table may need many rows before its two ends share a label. */
  private static final int ROWS = 3000;

  /** This many tell the layout of what is known to be a family. */
  static final int SET_ROWS = 400;

  private static final int BYTES = 1 << 20;

  /** A line that is neither blank nor a comment, with its fields up to the last that is filled. */
  public record Row(long line, String text, List<String> cells) {
    public int size() {
      return cells.size();
    }

    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    String last() {
      return cell(size() - 1);
    }

    String quoted() {
      return Phrases.quote(String.join(" ", cells).strip());
    }
  }

  public final TextSample text;
  public final List<Row> rows = new ArrayList<>();

  /** Whether the problem or the options ask for a family of sets. */
  public final boolean isOfSets;

  final ReadSettings settings;
  final boolean isGmt;

  /** Whether this is the first of several sheets, and the user named none. */
  final boolean isFirstSheet;

  final char separator;
  final boolean isWhole;

  /** The line "sep=;" of a CSV for Excel, or 0. */
  final long separatorLine;

  private final String file;

  /** Takes the separators that the format speaks for. */
  public Sample(Lines lines, String separators) throws IOException {
    settings = lines.reading.settings;
    file = lines.reading.name;
    String ending = lines.reading.extension();
    isFirstSheet = !lines.reading.otherSheets().isEmpty();
    text = new TextSample(lines);
    boolean goesByEnding =
        settings.shape == null && (settings.format == null || settings.format.equals("sets"));
    isGmt = "gmt".equals(goesByEnding ? ending : settings.format);
    boolean hasEdgeEnding = List.of("edges", "edgelist", "el").contains(ending);
    isOfSets =
        isGmt
            || settings.namesSets()
            || (settings.asksForSets() && !text.isMarked() && !hasEdgeEnding);
    String first = text.firstRow();
    boolean isStated = first.length() == 5 && first.startsWith("sep=") && text.comments.isEmpty();
    separatorLine = isStated ? 1 : 0;
    separator =
        isStated
            ? first.charAt(4)
            : lines.reading.isWorkbook()
                ? ','
                : isGmt ? '\t' : Separators.of(text, separators, isOfSets);
    Fields fields = new Fields(lines, separator, separator == Fields.BLANKS).withinLines();
    int start = 0;
    while (rows.size() < (settings.namesSets() ? SET_ROWS : ROWS)
        && (rows.size() < 3 || lines.end - start < BYTES)
        && !(rows.size() == TOP_ROWS && isPlainList())
        && lines.next()) {
      List<String> cells = isComment(lines) ? List.of() : split(lines, fields);
      if (!cells.isEmpty() && lines.number > separatorLine) {
        start = rows.isEmpty() ? lines.start : start;
        rows.add(new Row(lines.number, lines.text(lines.start, lines.end).strip(), cells));
      }
    }
    isWhole = !lines.next();
    lines.release();
  }

  /** A report may call its first column "#". */
  private boolean isComment(Lines lines) {
    int at = lines.skipBlanks(lines.start);
    boolean isName = isOfSets && separator != Fields.BLANKS && lines.bytes[at + 1] == separator;
    return (lines.bytes[at] == '#' || lines.bytes[at] == '%') && !isName;
  }

  /** A title may have stray quotes. If the line is data, the reader will refuse it. */
  private static List<String> split(Lines lines, Fields fields) throws IOException {
    try {
      fields.split();
      return fields.texts();
    } catch (InputException e) {
      return List.of(lines.quoted());
    }
  }

  /** Holds where more rows would change nothing, so that a plain list costs little. */
  private boolean isPlainList() {
    Row first = rows.get(0);
    Row last = rows.get(rows.size() - 1);
    boolean isNarrow =
        (last.size() == 2
                || (last.size() == 3 && Numbers.isNumber(last.cell(2)) && !mayStartWithTimes()))
            && !last.cell(0).contains(".")
            && !last.cell(1).contains(".");
    return !isOfSets
        && ((isNarrow && (Header.isNumeric(first) || Header.recurs(rows, 0)))
            || (first.cell(0).equalsIgnoreCase("source")
                && first.cell(1).equalsIgnoreCase("target")));
  }

  /** A time before two ends is in order, and is none of the labels beside it. */
  private boolean mayStartWithTimes() {
    List<Row> below = rows.subList(1, rows.size());
    Column first = new Column(below, 0, "");
    return first.risesBy(0, Long.MAX_VALUE) && !first.meets(new Column(below, 1, ""));
  }

  /** Returns whether the user or the file said that the rows are plain edges. */
  public boolean isEdgeList() {
    return text.isMarked() || "edgelist".equals(settings.format);
  }

  InputException refusal(long line, String problem, String remedy) {
    return new InputException(file, line, problem, remedy);
  }
}
