package org.edgecover.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.edgecover.cli.command.Dispatcher;
import org.edgecover.io.GraphFormat;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * A script written for a release still works, and the files that a release wrote still open. The
 * statuses that need a real process (1, 141 and a signal's) are in {@link ProcessTest}.
 */
class ReleasedCommandsTest {
  private static final Path RECORD = Path.of("src/test/resources/released");
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

  /** A line of options.txt is a command and its options. */
  @Test
  void everyOptionRemains() throws IOException {
    for (String line : Files.readAllLines(RECORD.resolve("options.txt"))) {
      List<String> words = List.of(line.split(" "));
      assertThat(Dispatcher.command(words.get(0)).syntax().build().optionsMap().keySet())
          .as(words.get(0))
          .containsAll(words.subList(1, words.size()));
    }
  }

  @Test
  void everyInputFormatKeepsItsName() {
    String names =
        "edgelist csv tsv dimacs metis graph6 sparse6 mtx graphml gexf gml dot pajek json cnf"
            + " adjlist matrix dnf hs htd orlib hmetis hif sets xlsx sif";
    assertThat(GraphFormat.values()).extracting(GraphFormat::id).contains(names.split(" "));
  }

  /**
   * A line of runs.tsv is the status, the command, and pieces of what a release printed. Bounds may
   * get other digits, so they stand as {@code overlap LOWER_KEY UPPER_KEY A..B ...}, one for a row.
   */
  @TestFactory
  Stream<DynamicTest> everyRunPrintsWhatItDid() throws IOException {
    return Files.readAllLines(RECORD.resolve("runs.tsv")).stream()
        .map(line -> List.of(line.split("\t")))
        .map(run -> dynamicTest(run.get(1), () -> repeat(run)));
  }

  private static void repeat(List<String> run) {
    Object[] args =
        WORD.matcher(run.get(1))
            .results()
            .map(word -> word.group().replace("\"", ""))
            .map(word -> Files.isRegularFile(RECORD.resolve(word)) ? RECORD.resolve(word) : word)
            .toArray();
    Result result = Result.run("", "", args).expect(Integer.parseInt(run.get(0)));
    for (String piece : run.subList(2, run.size())) {
      if (piece.startsWith("overlap ")) {
        assertOverlap(result.rows(), List.of(piece.split(" ")));
      } else {
        // Whole words only: "lower" is not found in "failure_lower", nor "1" in "12".
        String before = piece.matches("\\w.*") ? "\\b" : "";
        String after = piece.matches(".*\\w") ? "\\b" : "";
        assertThat(result.out()).containsPattern(before + Pattern.quote(piece) + after);
      }
    }
  }

  /** Every such run reaches its ε, so bounds that overlap only by being wide fail too. */
  private static void assertOverlap(List<Map<String, Object>> rows, List<String> words) {
    List<String> intervals = words.subList(3, words.size());
    assertThat(rows).hasSameSizeAs(intervals);
    for (int i = 0; i < rows.size(); i++) {
      List<BigDecimal> released =
          Stream.of(intervals.get(i).split("\\.\\.")).map(BigDecimal::new).toList();
      BigDecimal lower = Result.decimal(rows.get(i), words.get(1));
      BigDecimal upper = Result.decimal(rows.get(i), words.get(2));
      assertThat(lower).isLessThanOrEqualTo(released.get(1));
      assertThat(upper).isBetween(released.get(0), lower.multiply(new BigDecimal("1.03")));
    }
  }
}
