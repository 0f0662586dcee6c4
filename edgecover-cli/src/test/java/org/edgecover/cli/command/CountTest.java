package org.edgecover.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgecover.cli.Result.decimal;
import static org.edgecover.cli.Result.generate;
import static org.edgecover.cli.Result.run;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.edgecover.cli.Contract;
import org.edgecover.cli.Result;
import org.edgecover.number.Fraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The count command. */
class CountTest {
  private static final String TRIANGLE = "a b\nb c\nc a\n";

  /** A286913. */
  private static final Fraction GRID_6 = Fraction.of(30833670159649637L);

  @Test
  void smallCountsReadPlainly() {
    Result result = run(generate("cycle 4"), "count -").expect(0);
    assertThat(result.out())
        .isEqualTo("standard input: 4 vertices, 4 edges\n  edge covers     7 (exact)\n");
    assertThat(result.err()).isEmpty();
  }

  @Test
  void longCountsAreSpelledOutOnlyWhenAsked() {
    String freeEdges = "a b\n" + "_ _\n".repeat(10_000);
    String digits = BigInteger.TWO.pow(10_000).toString();
    assertThat(run(freeEdges, "count -").out()).contains("e+3010").hasSizeLessThan(400);
    assertThat(run(freeEdges, "count - --exact").out()).contains(digits + " (exact)");
    assertThat(run(freeEdges, "count - --format json").row()).containsEntry("count", digits);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.5", "0.01", "1e-4", "1e-9"})
  void boundsEncloseAtEachError(String epsilon) {
    Map<String, Object> row =
        run(generate("grid 6 6"), "count - --method decay --format json --epsilon", epsilon)
            .expect(0)
            .row();
    Contract.encloses(row, "", GRID_6, epsilon);
    assertThat(row).containsEntry("converged", true).containsEntry("method", "decay");
    assertThat(Math.log10(30833670159649637.0))
        .isBetween(
            decimal(row, "log10_lower").doubleValue(), decimal(row, "log10_upper").doubleValue());
  }

  @Test
  void thePapersMethodTakesADepth() {
    String grid = generate("grid 6 6");
    Map<String, Object> row =
        run(grid, "count - --method paper --depth 10 --format json").expect(0).row();
    Contract.encloses(row, "", GRID_6, "0.5");
    assertThat(row).containsEntry("method", "paper").containsEntry("converged", false);
  }

  @Test
  void thePapersMethodSucceedsOnlyIfItConverges() {
    Result result =
        run(generate("petersen"), "count - --method paper --probability 0.9999 --format json");
    assertThat(result.status()).isEqualTo(result.row().get("converged").equals(true) ? 0 : 3);
  }

  @Test
  void zeroHasNoLogarithmAndANote() {
    Result result = run(TRIANGLE + "lonely\n", "count - --format json").expect(0);
    assertThat(result.row())
        .containsEntry("count", "0")
        .containsEntry("upper", "0")
        .containsEntry("log10_lower", null)
        .containsEntry("log10_upper", null);
    assertThat(result.err()).hasLineCount(1).contains("lonely", "--ignore-isolated");
    assertThat(run(TRIANGLE + "lonely\n", "count - --format json --ignore-isolated").row())
        .containsEntry("count", "4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.5", "5e-1", "1/2"})
  void lambdaIsExactInEverySpelling(String half) {
    assertThat(run(TRIANGLE, "count - --format json --lambda", half).row())
        .containsEntry("count", "7/8");
  }

  @Test
  void weightsComeFromTheFileOnlyWhenAsked() {
    String weighted = "a b 2\nb c 3\nc a 1/3\n";
    assertThat(run(weighted, "count - --format json --weights lambda").row())
        .containsEntry("count", "29/3");
    Result ignored = run(weighted, "count - --format json");
    assertThat(ignored.row()).containsEntry("count", "4");
    assertThat(ignored.err()).contains("--weights");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "decay"})
  void theFailureProbabilityKeepsItsPrecision(String method) {
    Fraction down = Fraction.of(1, 1_000_000);
    Fraction failure = down.pow(2).multiply(Fraction.of(3).subtract(down.add(down)));
    String command = "count - --probability 0.999999 --method " + method;
    Map<String, Object> row = run(TRIANGLE, command + " --format json").expect(0).row();
    Contract.encloses(row, "failure_", failure, "0.01");
    Contract.encloses(row, "", Fraction.ONE.subtract(failure), "0.01");
    assertThat(row.get("weakest_vertices").toString()).contains("vertex=a", "e-12");
    assertThat(run(TRIANGLE, command).out()).contains("some isolated", "weakest", "e-12");
    assertThat(run(TRIANGLE, command + " --format csv").out()).contains("failure_lower", "a | b");
  }

  @Test
  void limitsGiveValidBoundsAndStatus3() {
    String grid = generate("grid 40 40");
    Map<String, Object> fine = run(grid, "count - --format json --epsilon 1e-3").expect(0).row();
    for (String limit : List.of("--time-limit 0 --epsilon 1e-9", "--exact --epsilon 0.1")) {
      Result result = run(grid, "count - --format json " + limit).expect(3);
      Map<String, Object> row = result.row();
      Contract.consistent(row, "", "1");
      assertThat(row).containsEntry("exact", false).containsEntry("count", null);
      assertThat(decimal(row, "lower")).isLessThanOrEqualTo(decimal(fine, "upper"));
      assertThat(decimal(row, "upper")).isGreaterThanOrEqualTo(decimal(fine, "lower"));
      assertThat(result.err()).isNotEmpty();
    }
  }

  @Test
  void anErrorTooFineEndsWithTheBestBounds() {
    Map<String, Object> row =
        run(generate("petersen"), "count - --method decay --epsilon 1e-30 --format json")
            .expect(3)
            .row();
    Contract.encloses(row, "", Fraction.of(10870), "1e-9");
    assertThat(row).containsEntry("converged", false).containsEntry("outcome", "precision_limit");
  }

  @Test
  void aBatchGoesOnPastBadGraphs(@TempDir Path folder) throws IOException {
    Path batch = Files.writeString(folder.resolve("batch.g6"), "Bw\nC~~~\nC~\n");
    Result result =
        run(TRIANGLE, "count --format json", folder.resolve("absent.txt"), batch, "-").expect(2);
    assertThat(result.rows()).extracting(row -> row.get("count")).containsExactly("4", "41", "4");
    assertThat(result.rows().get(1).get("graph")).hasToString("3");
    assertThat(result.err()).hasLineCount(2).contains("absent.txt", "batch.g6");
  }

  @Test
  void csvHasOneHeaderAndARowForEachGraph() {
    assertThat(run("Bw\nC~\n", "count - --format csv").expect(0).out().lines())
        .satisfiesExactly(
            header -> assertThat(header).startsWith("file,graph,vertices,edges,exact,count,lower,"),
            first -> assertThat(first).startsWith("-,1,3,3,true,4,4,4,4,0.60205999132796"),
            second -> assertThat(second).startsWith("-,2,4,6,true,41,"));
  }

  @Test
  void competitionLines() {
    assertThat(answer("p cnf 3 1\n1 2 0\n", ""))
        .containsExactly(
            "s SATISFIABLE",
            "c s type mc",
            "c s log10-estimate 0.778151250383644",
            "c s exact arb int 6");
    assertThat(answer("p cnf 1 2\n1 0\n0\n", ""))
        .containsExactly(
            "s UNSATISFIABLE", "c s type mc", "c s log10-estimate -inf", "c s exact arb int 0");
    assertThat(answer("p cnf 2 1\nc p weight 1 0.5 0\nc p weight 2 0.1 0\n1 2 0\n", ""))
        .contains("c s type wmc", "c s exact arb frac 11/20");
    assertThat(answer(TRIANGLE, " --lambda 0")).contains("s SATISFIABLE", "c s exact arb frac 0/1");
    assertThat(answer(generate("petersen"), " --method decay --epsilon 1e-6"))
        .contains("c s approx double int 10870");
    assertThat(answer(generate("grid 40 40"), " --time-limit 0 --epsilon 1e-9"))
        .containsExactly("s UNKNOWN", "c s type mc");
  }

  /** The values are from 50-digit arithmetic. */
  @ParameterizedTest
  @CsvSource({
    "--probability 0.999999999, -4.34294482120399e-10",
    "--lambda 1.000000000001, 4.34294481903035e-13",
    "--lambda 1, 0",
    "--lambda 1e20, 20",
    "--lambda 0.099, -1.00436480540245",
    "--lambda 1/3, -0.477121254719662"
  })
  void theCompetitionsLogarithmHas15Digits(String weight, String logarithm) {
    assertThat(answer("a b\n", " " + weight)).contains("c s log10-estimate " + logarithm);
  }

  @Test
  void aProbabilityMayBeAPercentage() {
    assertThat(run("a b\n", "count - --format json --probability 99.9%").expect(0).row())
        .containsEntry("count", "999/1000");
    assertThat(run("a b\n", "count - --probability 101%").expect(2).err()).contains("'101%'");
  }

  @Test
  void theRiskIsSaidToBeOfAnIsolatedNode() {
    String words = "a network split in two counts as fine";
    assertThat(run(TRIANGLE, "count - --probability 0.9").out()).contains(words);
    assertThat(run("", "count --help").out().replaceAll("\\s+", " ")).contains(words, "99.9%.");
  }

  @Test
  void anyNumberOfWeakestVerticesMayBeAsked() {
    String command = "count - --probability 0.9 --format json";
    assertThat((List<?>) run(generate("cycle 9"), command).row().get("weakest_vertices"))
        .hasSize(5);
    assertThat(
            (List<?>)
                run(generate("cycle 9"), command + " --weakest 8").row().get("weakest_vertices"))
        .hasSize(8);
  }

  private static List<String> answer(String input, String options) {
    String out = run(input, "count - --format mcc" + options).out();
    return out.lines().filter(line -> !line.startsWith("c o ")).toList();
  }
}
