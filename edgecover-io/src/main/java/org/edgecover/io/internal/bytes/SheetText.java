package org.edgecover.io.internal.bytes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;

/** One sheet of an Excel workbook as CSV, with row r on line r. */
final class SheetText extends BlockStream {
  private static final int ROWS = 1 << 20;
  private static final int COLUMNS = 1 << 14;

  private final ReadContext reading;
  private final Workbook workbook;
  private final XmlPart xml;

  /** The texts such as 00501, which a number that is shown so stands for too. */
  private final Set<String> zeroFilled = new HashSet<>();

  private InputStream line = InputStream.nullInputStream();
  private int linesWritten;
  private boolean ended;
  private boolean notedHidden;
  private boolean notedComment;

  private SheetText(Workbook workbook, ReadContext reading) throws IOException {
    this.reading = reading;
    this.workbook = workbook;
    String part = workbook.choose().part();
    if (workbook.styles.stream().anyMatch(style -> style.digits() > 0)) {
      workbook.strings.forEach(this::addIfZeroFilled);
      try (XmlPart texts = workbook.open(part)) {
        while (texts.find("is", "sheetData")) {
          addIfZeroFilled(texts.richText());
        }
      }
    }
    xml = workbook.open(part);
  }

  static InputStream open(InputStream in, ReadContext reading) throws IOException {
    return new SheetText(new Workbook(in.readAllBytes(), reading), reading);
  }

  private void addIfZeroFilled(String text) {
    if (text.strip().startsWith("0")) {
      zeroFilled.add(text.strip());
    }
  }

  @Override
  protected int readBlock(byte[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && (line.available() > 0 || nextRow())) {
      count += line.read(into, offset + count, length - count);
    }
    return count == 0 ? -1 : count;
  }

  private boolean nextRow() throws IOException {
    ended = ended || !xml.find("row", "sheetData");
    if (ended) {
      return false;
    }
    String number = xml.attribute("r");
    int skipped =
        number.isEmpty()
            ? 0
            : Math.max(0, Math.min(Integer.parseInt(number), ROWS) - 1 - linesWritten);
    linesWritten += skipped + 1;
    if (xml.isSet("hidden") && !notedHidden) {
      notedHidden = true;
      reading.note(
          "hidden rows, such as row "
              + linesWritten
              + ", were read too; delete them if they are not edges");
    }
    List<String> fields = new ArrayList<>();
    while (xml.find("c", "row")) {
      int column = column(xml.attribute("r"), fields.size());
      while (fields.size() <= column) {
        fields.add("");
      }
      fields.set(column, field());
    }
    line =
        new ByteArrayInputStream(
            ("\n".repeat(skipped) + joined(fields) + "\n").getBytes(StandardCharsets.UTF_8));
    return true;
  }

  /** Returns 27 for AB5. A cell with no place follows the one before it. */
  private static int column(String place, int next) throws IOException {
    int column = 0;
    for (int at = 0;
        at < place.length() && Character.isLetter(place.charAt(at)) && column <= COLUMNS;
        at++) {
      column = 26 * column + (place.charAt(at) & 31);
    }
    if (Math.max(column - 1, next) >= COLUMNS && column != COLUMNS) {
      throw new IOException("a cell is beyond the last column");
    }
    return column == 0 ? next : column - 1;
  }

  private String joined(List<String> fields) throws IOException {
    int filled = 0;
    int uncalculated = 0;
    for (String field : fields) {
      filled += field.isEmpty() ? 0 : 1;
      uncalculated += field.equals(ReadContext.UNCALCULATED) ? 1 : 0;
    }
    if (filled > 0 && uncalculated == filled) {
      throw reading.uncalculated(linesWritten);
    }
    if (filled == 1 && fields.get(0).startsWith("\"# ")) {
      if (!notedComment) {
        notedComment = true;
        reading.note(
            "row "
                + linesWritten
                + " ("
                + Phrases.quote(fields.get(0).replace("\"", ""))
                + ") was skipped as a comment");
      }
      return "";
    }
    return String.join(",", fields);
  }

  private String field() throws IOException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    boolean isFormula = false;
    boolean hasValue = false;
    String value = "";
    for (String name = xml.nextIn("c"); !name.isEmpty(); name = xml.nextIn("c")) {
      isFormula |= name.equals("f");
      if (name.equals("v") || name.equals("is")) {
        hasValue = true;
        value = (name.equals("v") ? xml.text() : xml.richText()).strip();
      }
    }
    // Scripts write a formula with no value, or with 0 and a request to calculate it on loading.
    boolean isMissing =
        value.isEmpty()
            ? !(hasValue && type.equals("str"))
            : workbook.awaitsCalculation && value.equals("0");
    if (isFormula && isMissing) {
      return ReadContext.UNCALCULATED;
    }
    return switch (value.isEmpty() ? "str" : type) {
      case "", "n" -> number(value, style.isEmpty() ? 0 : Integer.parseInt(style));
      case "s" -> quoted(workbook.strings.get(Integer.parseInt(value)));
      case "b" -> value.equals("1") || value.equals("true") ? "true" : "false";
      default -> quoted(value);
    };
  }

  private String number(String value, int styleIndex) {
    NumberStyle style =
        styleIndex < workbook.styles.size() ? workbook.styles.get(styleIndex) : NumberStyle.GENERAL;
    String text = style.text(new BigDecimal(value), workbook.dayZero);
    String filled = "0".repeat(Math.max(0, style.digits() - text.length())) + text;
    return zeroFilled.contains(filled) ? filled : text;
  }

  /** Quotes keep a cell whole, and keep it from being a comment. */
  private static String quoted(String cell) {
    String text = cell.replace('\n', ' ').replace('\r', ' ').strip();
    return text.equals("_") || text.isEmpty() ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
