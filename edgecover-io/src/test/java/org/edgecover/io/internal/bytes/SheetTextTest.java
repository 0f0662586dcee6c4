package org.edgecover.io.internal.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.edgecover.io.Inputs.DEFAULTS;
import static org.edgecover.io.Inputs.read;
import static org.edgecover.io.Inputs.refusal;
import static org.edgecover.io.Inputs.spell;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.edgecover.Problem;
import org.edgecover.io.ReadOptions.WeightUse;
import org.junit.jupiter.api.Test;

/** Workbooks read as the tables that their sheets show. */
class SheetTextTest {
  private static final String PERCENT = "<c s='1'><v>%s</v></c>";
  private static final String DATE = "<c s='2'><v>%s</v></c>";
  private static final String LINKS = row(1, "from", "to") + row(2, "a", "b");

  @Test
  void cellsKeepTheirTextAndTheValuesThatWereTyped() throws IOException {
    byte[] book =
        workbook(
            row(1, "Links of the north")
                + row(3, "from", "to", "weight")
                + row(4, "Smith, \"J\"", 1.0, "<c><v>0.99899999999999999</v></c>")
                + row(5, "#tag", "<c><f>0+1</f><v>1</v></c>", PERCENT.formatted(0.5)));
    assertThat(spell(read(book, DEFAULTS.weights(WeightUse.PROBABILITY)).graph()))
        .isEqualTo("Smith, \"J\"-1=999/1000 #tag-1=1/2");
  }

  @Test
  void aCellShownAsAPercentageIsNotDividedTwice() throws IOException {
    byte[] book = workbook(row(1, "a", "b", PERCENT.formatted(0.5)) + row(2, "b", "c", 25));
    assertThat(spell(read(book, DEFAULTS.weights(WeightUse.PERCENT)).graph()))
        .isEqualTo("a-b=1/2 b-c=1/4");
  }

  @Test
  void datesAreNoEnds() throws IOException {
    String day = DATE.formatted(45000);
    byte[] book =
        workbook(
            row(1, "start", "end", "foo", "bar")
                + row(2, day, day, "a", "b")
                + row(3, day, day, "b", "c"));
    assertThat(spell(read(book, DEFAULTS).graph())).isEqualTo("a-b b-c");
  }

  @Test
  void sheetsAreChosenByName() throws IOException {
    byte[] book = workbook(LINKS, row(1, "x", "y"));
    assertThat(read(book, DEFAULTS).notes()).singleElement().asString().contains("--sheet", "'S1'");
    assertThat(spell(read(book, DEFAULTS.sheet("s1")).graph())).isEqualTo("x-y");
    assertThat(refusal(book, DEFAULTS.sheet("S2"))).contains("no sheet 'S2'", "'S0', 'S1'");
  }

  @Test
  void textsAreDecodedAsTheStandardSays() throws IOException {
    String runs =
        "<c t='inlineStr'>\n <is>\n <r><t>To</t></r>\n <r><t>kyo</t></r><rPh><t>x</t></rPh></is></c>";
    byte[] book =
        workbook(
            LINKS + row(3, "_x0061_", runs) + row(4, "# 1", "_x005F_x0061_") + row(5, "# note"));
    assertThat(spell(read(book, DEFAULTS).graph())).isEqualTo("a-b a-Tokyo # 1-_x0061_");
  }

  @Test
  void aPercentSignMeansWhatTheSheetShows() throws IOException {
    byte[] book = workbook(row(1, "a", "b", styled(3, 0.5)) + row(2, "b", "c", styled(4, 0.5)));
    assertThat(spell(read(book, DEFAULTS.weights(WeightUse.PROBABILITY)).graph()))
        .isEqualTo("a-b=1/200 b-c=1/2");
  }

  @Test
  void aNumberFilledWithZerosIsItsTextOrItsNumber() throws IOException {
    byte[] book =
        workbook(
            LINKS + row(3, styled(5, 501), styled(5, 7)) + row(4, "00501", "a") + row(5, 7, "a"));
    assertThat(spell(read(book, DEFAULTS).graph())).isEqualTo("a-b 00501-7 00501-a 7-a");
  }

  @Test
  void isoDatesAreNoEnds() throws IOException {
    String day = "<c t='d'><v>2024-01-02T00:00:00Z</v></c>";
    byte[] book =
        workbook(row(1, "foo", "bar", "baz") + row(2, day, "a", "b") + row(3, day, "b", "c"));
    assertThat(spell(read(book, DEFAULTS).graph())).isEqualTo("a-b b-c");
  }

  @Test
  void formulasThatWereNeverCalculatedAreRefusedWhereTheyAreUsed() throws IOException {
    String zero = "<c><f>1/2</f><v>0</v></c>";
    byte[] book = workbook(row(1, "from", "to", "weight") + row(2, "a", "b", zero));
    assertThat(spell(read(book, DEFAULTS).graph())).isEqualTo("a-b");
    assertThat(refusal(book, DEFAULTS.weights(WeightUse.PROBABILITY))).contains(":2:", "formula");
    assertThat(refusal(workbook(LINKS + row(3, "c", zero)), DEFAULTS)).contains("formula");
  }

  @Test
  void aSheetWithNoCellsIsPassedOverAndACoverPageIsRefused() throws IOException {
    assertThat(spell(read(workbook("", LINKS), DEFAULTS).graph())).isEqualTo("a-b");
    byte[] book = workbook(row(1, "Owner", "Ann") + row(2, "State", "draft"), LINKS);
    assertThat(refusal(book, DEFAULTS)).contains("cover page", "--sheet", "'S1'");
  }

  @Test
  void aColumnOfListsIsAFamily() throws IOException {
    byte[] book = workbook(row(1, "a, b") + row(2, "b, c, d") + row(3, "e"));
    assertThat(spell(read(book, DEFAULTS.problem(Problem.CUT_SETS)).graph()))
        .isEqualTo("a-b b-c-d e-_");
  }

  @Test
  void errorsNameTheRow() throws IOException {
    assertThat(refusal(workbook(LINKS + row(7, "c", "")), DEFAULTS)).contains(":7:", "no label");
    assertThat(refusal(workbook(LINKS + row(3, "<c><f>A2</f></c>")), DEFAULTS))
        .contains(":3:", "no saved value");
    assertThat(refusal(workbook(LINKS + row(3, "<c><f>A2</f><v/></c>")), DEFAULTS))
        .contains(":3:", "no saved value");
  }

  @Test
  void aWorkbookThatIsCutShortIsRefused() throws IOException {
    byte[] book = workbook(LINKS);
    for (int length = 50; length < book.length - 2; length += 37) {
      assertThat(refusal(Arrays.copyOf(book, length), DEFAULTS)).contains("cut short");
    }
  }

  @Test
  void anOldWorkbookIsNamed() {
    byte[] book = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0, 0};
    assertThat(refusal(book, DEFAULTS)).contains(".xls", "save it as xlsx or CSV");
  }

  private static String styled(int style, Number value) {
    return "<c s='" + style + "'><v>" + value + "</v></c>";
  }

  private static String row(int number, Object... cells) {
    StringBuilder xml = new StringBuilder("<row r='" + number + "'>");
    for (Object cell : cells) {
      String form =
          cell instanceof Number
              ? "<c><v>%s</v></c>"
              : cell.toString().startsWith("<") ? "%s" : "<c t='inlineStr'><is><t>%s</t></is></c>";
      xml.append(form.formatted(cell));
    }
    return xml + "</row>";
  }

  private static byte[] workbook(String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      put(
          zip,
          "[Content_Types].xml",
          "<Types><Override PartName='/xl/styles.xml' ContentType='application/"
              + "vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
      put(
          zip,
          "xl/styles.xml",
          "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0\"%\"'/>"
              + "<numFmt numFmtId='165' formatCode='0.0_%'/>"
              + "<numFmt numFmtId='166' formatCode='00000'/></numFmts>"
              + "<cellXfs><xf numFmtId='0'/><xf numFmtId='10'/><xf numFmtId='14'/>"
              + "<xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='166'/>"
              + "</cellXfs></styleSheet>");
      StringBuilder names = new StringBuilder();
      StringBuilder parts = new StringBuilder();
      for (int i = 0; i < sheets.length; i++) {
        names.append("<sheet name='S%d' r:id='r%d'/>".formatted(i, i));
        parts.append("<Relationship Id='r%d' Target='s%d.xml'/>".formatted(i, i));
        put(
            zip,
            "xl/s" + i + ".xml",
            "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>");
      }
      put(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns:r='http://purl.oclc.org/ooxml/officeDocument/relationships'>"
              + "<sheets>"
              + names
              + "</sheets><calcPr fullCalcOnLoad='1'/></workbook>");
      put(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + parts + "</Relationships>");
    }
    return bytes.toByteArray();
  }

  private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(UTF_8));
  }
}
