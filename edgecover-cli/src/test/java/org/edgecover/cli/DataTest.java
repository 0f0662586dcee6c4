package org.edgecover.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgecover.cli.Result.decimal;
import static org.edgecover.cli.Result.run;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgecover.number.Fraction;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The whole tool against published counts and public files, in the folder edgecover.data. */
@EnabledIfSystemProperty(named = "edgecover.data", matches = ".+")
class DataTest {
  private static final Path DATA = Path.of(System.getProperty("edgecover.data", ""));
  private static final int MOST_EDGES_TO_CONVERT = 20_000;

  private record Published(String size, String count, String edgeList) {}

  @TestFactory
  Stream<DynamicTest> publishedCounts() throws IOException {
    return table("published.tsv")
        .map(
            row -> {
              String vertices =
                  IntStream.range(0, Integer.parseInt(row[5]))
                      .mapToObj(v -> "v" + v + "\n")
                      .collect(Collectors.joining());
              String edges = row[6].replaceAll("(\\d+)-(\\d+) ?", "v$1 v$2\n");
              Published published = new Published(row[3], row[4], vertices + edges);
              return dynamicTest(row[0] + " " + row[2] + " " + row[3], () -> check(published));
            });
  }

  private static void check(Published row) {
    // The graph with no vertex has no edge list, but it has a formula.
    String graph = row.edgeList().isEmpty() ? "p cnf 0 0\n" : row.edgeList();
    String options = " - --repeats keep --format json";
    if (!row.size().equals("any")) {
      List<?> bySize = (List<?>) run(graph, "polynomial" + options).row().get("coefficients");
      assertThat(bySize.get(Integer.parseInt(row.size()))).isEqualTo(row.count());
      return;
    }
    assertThat(run(graph, "count --exact" + options).expect(0).row())
        .containsEntry("count", row.count());
    Result decay = run(graph, "count --method decay --epsilon 1e-6" + options).expect(0);
    Contract.encloses(decay.row(), "", Fraction.parse(row.count()), "1e-6");
  }

  @TestFactory
  Stream<DynamicTest> publicFiles() throws IOException {
    return table("files.tsv").map(row -> dynamicTest(row[0], () -> checkFile(row)));
  }

  private static void checkFile(String[] row) {
    Path file = DATA.resolve("files").resolve(row[0]);
    if (row[0].endsWith(".cnf")) {
      checkGeneralFormula(file);
      return;
    }
    Result result = run("", "count --format json", file);

    assertThat(result.expect(0).rows()).isNotEmpty();
    result.rows().forEach(count -> Contract.consistent(count, "", "0.01"));
    if (row[1].isEmpty()) {
      return;
    }
    agrees(result.row(), row);
    if (!row[3].isEmpty()) {
      assertThat(run("", "count --exact --format json", file).expect(0).row())
          .containsEntry("count", row[3]);
    }
    if (Integer.parseInt(row[2]) <= MOST_EDGES_TO_CONVERT) {
      for (String target : List.of("cnf", "edgelist", "graphml")) {
        String converted = run("", "convert --to", target, file).expect(0).out();
        agrees(run(converted, "count - --format json").expect(0).row(), row);
      }
    }
  }

  /** The table has no count for these, so the two engines check each other. */
  private static void checkGeneralFormula(Path file) {
    Object exact = run("", "count --exact --format json", file).expect(0).row().get("count");
    Result decay = run("", "count --method decay --time-limit 500ms --format json", file);
    assertThat(decay.status()).as(decay.err()).isIn(0, 3);
    Contract.encloses(decay.row(), "", Fraction.parse(exact.toString()), "1");
  }

  @TestFactory
  Stream<DynamicTest> publicFamiliesOfSets() throws IOException {
    return table("sets.tsv").map(row -> dynamicTest(row[0], () -> checkSets(row)));
  }

  private static void checkSets(String[] row) {
    boolean inReach = row[2].equals("1%");
    String command = "count --format json " + (inReach ? "" : "--time-limit 500ms ") + row[1];
    Result result = run("", command.strip(), DATA.resolve("sets").resolve(row[0]));
    assertThat(result.status()).as(result.err()).isIn(0, inReach ? 0 : 3);
    Map<String, Object> count = result.row();
    holdsTheTruth(count, row, inReach ? "0.01" : "1");
    assertThat(decimal(count, "lower")).isPositive();
  }

  @TestFactory
  Stream<DynamicTest> familiesThatAreEasilyMisread() throws IOException {
    return table("families.tsv").map(row -> dynamicTest(row[0], () -> checkFamily(row)));
  }

  /**
   * The columns are the file, its options, the least that is acceptable, the count and a mention.
   */
  private static void checkFamily(String[] row) {
    Path folder = DATA.resolve("families");
    Object[] arguments =
        Stream.of((row[1] + " " + row[0]).strip().split(" "))
            .map(word -> Files.isRegularFile(folder.resolve(word)) ? folder.resolve(word) : word)
            .toArray();
    Result result = run("", "count --exact --format json", arguments);
    if (row[2].equals("refuse") || (result.status() == 2 && !row[2].equals("read"))) {
      assertThat(result.expect(2).err()).containsIgnoringCase(row[4]);
    } else {
      assertThat(result.expect(0).row()).containsEntry("count", row[3]);
    }
  }

  @TestFactory
  Stream<DynamicTest> faultTrees() throws IOException {
    return table("trees.tsv").map(row -> dynamicTest(row[0] + " " + row[1], () -> checkTree(row)));
  }

  /** The columns are the files, the options, the probability, SCRAM's time and a mention. */
  private static void checkTree(String[] row) {
    Path folder = DATA.resolve("trees");
    Object[] arguments =
        Stream.of((row[0].split(" ")[0] + " " + row[1]).strip().split(" "))
            .map(word -> Files.isRegularFile(folder.resolve(word)) ? folder.resolve(word) : word)
            .toArray();
    Result result = run("", "count --format json", arguments);
    if (row[2].equals("refuse")) {
      assertThat(result.expect(2).err()).contains(row[4]);
    } else {
      Contract.consistent(result.expect(0).row(), "", "0.01");
      holdsSixDigits(result.row(), "", row[2]);
    }
  }

  @TestFactory
  Stream<DynamicTest> importanceInFaultTrees() throws IOException {
    return table("trees-importance.tsv")
        .collect(Collectors.groupingBy(row -> row[0]))
        .values()
        .stream()
        .map(rows -> dynamicTest(rows.get(0)[0], () -> checkImportance(rows)));
  }

  private static void checkImportance(List<String[]> rows) {
    Path file = DATA.resolve("trees").resolve(rows.get(0)[0]);
    Map<Object, Map<String, Object>> byItem =
        run("", "importance --format json", file).expect(0).rows().stream()
            .collect(Collectors.toMap(found -> found.get("item"), found -> found));
    for (String[] row : rows) {
      Map<String, Object> found = byItem.get(row[1]);
      holdsSixDigits(found, "birnbaum_", row[2]);
      holdsSixDigits(found, "", row[3]);
      holdsSixDigits(found, "raw_", row[4]);
      if (row[5].equals("inf")) {
        assertThat(found).containsEntry("rrw", null);
      } else {
        holdsSixDigits(found, "rrw_", row[5]);
      }
    }
  }

  private static void holdsSixDigits(Map<String, Object> found, String prefix, String digits) {
    double value = Double.parseDouble(digits);
    assertThat(decimal(found, prefix + "lower").doubleValue())
        .isBetween(0.98 * value, (1 + 1e-5) * value);
    assertThat(decimal(found, prefix + "upper").doubleValue())
        .isBetween((1 - 1e-5) * value, 1.021 * value);
  }

  private static void agrees(Map<String, Object> count, String[] row) {
    assertThat(count.get("vertices")).hasToString(row[1]);
    assertThat(count.get("edges")).hasToString(row[2]);
    holdsTheTruth(count, row, "0.01");
  }

  /** In both tables, the count and the bounds on its logarithm are the columns 3 to 5. */
  private static void holdsTheTruth(Map<String, Object> count, String[] row, String error) {
    Contract.consistent(count, "", error);
    if (!row[3].isEmpty()) {
      Contract.encloses(count, "", Fraction.parse(row[3]), error);
    }
    if (!row[4].isEmpty()) {
      assertThat(decimal(count, "log10_lower")).isLessThanOrEqualTo(new BigDecimal(row[5]));
      assertThat(decimal(count, "log10_upper")).isGreaterThanOrEqualTo(new BigDecimal(row[4]));
    }
  }

  private static Stream<String[]> table(String name) throws IOException {
    return Files.readAllLines(DATA.resolve(name)).stream()
        .skip(1)
        .map(line -> line.split("\t", -1));
  }
}
