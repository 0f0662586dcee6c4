package org.edgecover.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgecover.Graph;
import org.edgecover.Problem;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the small files in the resources' cases folder. A case is the line "=== title", lines with
 * options and expectations, the line "---", and the input. Every note must be expected, and as
 * "read" the one that says how a table was read.
 */
class CasesTest {
  private static final List<String> FILES =
      List.of(
          "edge-lists",
          "tables",
          "columns",
          "layouts",
          "foreign",
          "rules",
          "numbered",
          "formulas",
          "families",
          "documents");

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String file : FILES) {
      try (InputStream in = CasesTest.class.getResourceAsStream("/cases/" + file + ".txt")) {
        for (String text : new String(in.readAllBytes(), UTF_8).substring(4).split("(?m)^=== ")) {
          tests.add(
              DynamicTest.dynamicTest(
                  file + ": " + text.lines().findFirst().orElseThrow(), () -> run(text)));
        }
      }
    }
    return tests.stream();
  }

  private static void run(String text) throws IOException {
    String[] parts = text.split("(?m)^---\n", 2);
    byte[] input = parts[1].replace("<TAB>", "\t").replace("<CUT>\n", "").getBytes(UTF_8);
    String name = values(parts[0], "name").stream().findFirst().orElse("input");
    ReadOptions options = options(values(parts[0], "option"));
    List<String> refusal = values(parts[0], "refused");
    if (!refusal.isEmpty()) {
      GraphFileException error =
          assertThrows(GraphFileException.class, () -> Inputs.readAll(input, name, options), text);
      assertThat(error.getMessage()).as(text).contains(refusal);
      return;
    }
    List<GraphEntry> entries = Inputs.readAll(input, name, options);
    assertThat(
            entries.stream()
                .map(entry -> Inputs.spell(entry.graph()).replace("\n", "<LF>"))
                .toList())
        .as(text)
        .isEqualTo(values(parts[0], "graph"));
    for (String problem : values(parts[0], "problem")) {
      assertThat(entries.get(0).problem().id()).as(text).isEqualTo(problem);
    }
    for (String task : values(parts[0], "task")) {
      assertThat(entries.get(0).task()).as(text).hasValue(task);
    }
    Graph graph = entries.get(0).graph();
    for (String names : values(parts[0], "sets")) {
      assertThat(
              IntStream.range(0, graph.edgeCount())
                  .mapToObj(graph::edgeLabel)
                  .collect(Collectors.joining(" ")))
          .as(text)
          .isEqualTo(names);
    }
    String layout = entries.get(0).layout().orElse("");
    assertThat(layout.isEmpty())
        .as("%s%s", text, layout)
        .isEqualTo(values(parts[0], "read").isEmpty());
    values(parts[0], "read").forEach(part -> assertThat(layout).as(text).contains(part));
    List<String> notes =
        entries.stream()
            .flatMap(entry -> entry.notes().stream())
            .filter(note -> !note.equals(layout))
            .toList();
    List<String> expected = values(parts[0], "note");
    assertThat(notes).as(text).hasSameSizeAs(expected);
    for (int i = 0; i < notes.size(); i++) {
      assertThat(notes.get(i)).as(text).contains(expected.get(i));
    }
  }

  private static List<String> values(String head, String key) {
    return head.lines()
        .skip(1)
        .filter(line -> line.startsWith(key + ":"))
        .map(line -> line.substring(key.length() + 1).strip())
        .collect(Collectors.toList());
  }

  private static ReadOptions options(List<String> settings) {
    ReadOptions options = ReadOptions.defaults();
    for (String setting : settings) {
      String value = setting.substring(setting.indexOf(' ') + 1);
      String constant = value.toUpperCase(Locale.ROOT);
      options =
          switch (setting.split(" ")[0]) {
            case "format" -> options.format(GraphFormat.named(value));
            case "repeats" -> options.repeats(ReadOptions.Repeats.valueOf(constant));
            case "loops" -> options.loops(ReadOptions.Loops.valueOf(constant));
            case "weights" -> options.weights(ReadOptions.WeightUse.valueOf(constant));
            case "header" -> options.header(ReadOptions.Header.valueOf(constant));
            case "problem" -> options.problem(Problem.named(value).orElseThrow());
            case "any-problem" -> options.anyProblem();
            case "columns" -> options.columns(value.split(",")[0], value.split(",")[1]);
            case "layout" -> options.layout(ReadOptions.Layout.valueOf(constant));
            case "sheet" -> options.sheet(value);
            case "field" -> options.weightField(value);
            case "ignore-isolated" -> options.ignoreIsolated(true);
            default -> throw new IllegalArgumentException(setting);
          };
    }
    return options;
  }
}
