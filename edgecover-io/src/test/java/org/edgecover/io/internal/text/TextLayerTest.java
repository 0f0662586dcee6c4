package org.edgecover.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.edgecover.io.Inputs.DEFAULTS;
import static org.edgecover.io.Inputs.edges;
import static org.edgecover.io.Inputs.read;
import static org.edgecover.io.Inputs.refusal;
import static org.edgecover.io.Inputs.spell;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.edgecover.io.GraphEntry;
import org.edgecover.io.GraphFormat;
import org.edgecover.io.GraphReader;
import org.edgecover.io.Inputs;
import org.edgecover.io.ReadOptions;
import org.edgecover.io.Samples;
import org.edgecover.io.internal.bytes.BlockStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However a sample is saved, it reads the same. */
class TextLayerTest {
  private static final String MARK = "\ufeff";

  @Test
  void everyTextFormatButThoseOfFaultTreesHasASample() {
    assertThat(Arrays.stream(Samples.values()).map(Samples::format))
        .containsExactlyElementsOf(
            EnumSet.complementOf(
                EnumSet.of(GraphFormat.XLSX, GraphFormat.OPSA, GraphFormat.GALILEO)));
  }

  @ParameterizedTest
  @EnumSource
  void encodingsAndLineEnds(Samples sample) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r", "\n\n", " \r\n \t\r\n", "\r\r\n")) {
      String text = sample.text.replace("\n", end);
      ReadOptions options =
          sample == Samples.METIS ? sample.options().format(sample.format()) : sample.options();
      for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252")) {
        for (String saved : List.of(text, text.strip(), end + text)) {
          for (String mark :
              name.startsWith("w")
                  ? List.of("")
                  : name.contains("32") ? List.of(MARK) : List.of("", MARK)) {
            byte[] bytes = (mark + saved).getBytes(Charset.forName(name));
            assertThat(spell(read(bytes, options).graph()))
                .as("%s: %s", name, saved)
                .isEqualTo(sample.edges);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"GRAPH6", "SPARSE6"})
  void keywordsInCapitals(Samples sample) throws IOException {
    assertThat(
            edges(sample.text.toUpperCase(Locale.ROOT).replace("FALSE", "false"), sample.options()))
        .isEqualTo(sample.edges.toUpperCase(Locale.ROOT));
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "CSV",
        "TSV",
        "DIMACS",
        "METIS",
        "MATRIX_MARKET",
        "PAJEK",
        "CNF",
        "ADJACENCY_MATRIX"
      })
  void aTitleIsPassedOverWithANote(Samples sample) throws IOException {
    GraphEntry entry = read("Roads of the north\n\n" + sample.text, sample.options());
    assertThat(spell(entry.graph())).isEqualTo(sample.edges);
    assertThat(entry.notes()).anyMatch(note -> note.contains("title"));
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "EDGE_LIST",
        "CSV",
        "TSV",
        "DIMACS",
        "METIS",
        "MATRIX_MARKET",
        "PAJEK",
        "CNF",
        "ADJACENCY_LIST",
        "ADJACENCY_MATRIX"
      })
  void tabsSemicolonsAndDecimalCommas(Samples sample) throws IOException {
    for (String separator : List.of("\t", ";")) {
      String text = sample.text.replaceAll("[ ,\t]", separator);
      assertThat(edges(text, sample.options())).isEqualTo(sample.edges);
      assertThat(edges(text.replace('.', ','), sample.options())).isEqualTo(sample.edges);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aPipeThatGivesOneByteAtATime(Samples sample) throws IOException {
    String padded = "\r\n".repeat(300) + sample.text.replace("\n", "\r\n");
    InputStream bytes = new ByteArrayInputStream(padded.getBytes(UTF_8));
    InputStream trickle =
        new BlockStream() {
          @Override
          protected int readBlock(byte[] into, int offset, int length) throws IOException {
            return bytes.read(into, offset, 1);
          }
        };
    try (GraphReader reader = Inputs.open(trickle, "pipe", sample.options())) {
      GraphEntry entry = reader.next().orElseThrow();
      assertThat(spell(entry.graph())).isEqualTo(sample.edges);
      assertThat(entry.notes()).noneMatch(note -> note.contains("1252"));
    }
  }

  @Test
  void legacyBytesStayDistinctAndGetANote() throws IOException {
    GraphEntry entry =
        read(
            new byte[] {(byte) 0x81, ' ', (byte) 0x8d, '\n', (byte) 0x80, ' ', (byte) 0x81},
            DEFAULTS);
    assertThat(spell(entry.graph())).isEqualTo("\u0081-\u008d €-\u0081");
    assertThat(entry.notes()).anyMatch(note -> note.contains("Windows-1252"));
  }

  @Test
  void xmlMayDeclareAnotherEncoding() throws IOException {
    String xml =
        "<?xml version='1.0' encoding='KOI8-R'?><graphml><graph><node id='Ж'/></graph></graphml>";
    assertThat(spell(read(xml.getBytes(Charset.forName("KOI8-R")), DEFAULTS).graph()))
        .isEqualTo("Ж");
  }

  @Test
  void joinedFilesAndPastedSpaces() throws IOException {
    assertThat(edges("1 2\n" + MARK + "1\u00a03\n\u001a")).isEqualTo("1-2 1-3");
  }

  @Test
  void binaryAndBrokenTextIsRefused() {
    assertThat(refusal("1 2\n2 3\n" + "\0".repeat(100), DEFAULTS)).contains("binary");
    byte[] wide = (MARK + "1 2\n2 3").getBytes(Charset.forName("UTF-16LE"));
    assertThat(refusal(Arrays.copyOf(wide, wide.length - 1), DEFAULTS)).contains("UTF-16");
  }

  @Test
  void messagesCannotDriveATerminal() {
    assertThat(refusal("p edge 2 1\ne 1 x\u009b[2J\u202e\n", DEFAULTS))
        .contains("\\u009b", "\\u202e")
        .doesNotContain("\u009b");
  }
}
