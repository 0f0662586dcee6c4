package org.edgecover.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgecover.cli.Result.generate;
import static org.edgecover.cli.Result.run;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.edgecover.Problem;
import org.edgecover.cli.Contract;
import org.edgecover.cli.Result;
import org.edgecover.number.Fraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Every command and format for every problem, against brute force. */
class ProblemsTest {
  /** A triangle with a tail. As masks, the vertices a to e are the bits 0 to 4. */
  private static final String GRAPH = "a b\nb c\nc a\nc d\nd e\n";

  private static final int[] EDGES = {0b00011, 0b00110, 0b00101, 0b01100, 0b11000};
  private static final int[] SOURCES = {0, 1, 2, 2, 3};
  private static final String FAMILY = "a b c\nb d\nc d e\na e\nb\n";
  private static final int[] SETS = {0b00111, 0b01010, 0b11100, 0b10001, 0b00010};
  private static final int ITEMS = 5;
  private static final int ALL = (1 << ITEMS) - 1;

  /** Each has five items, and tells whether a mask of them is a solution. */
  record Case(Problem problem, String input, String reading, IntPredicate solves) {
    Result ask(String command) {
      return run(input, command + " - --problem " + problem.id() + reading).expect(0);
    }

    IntStream solutions() {
      return IntStream.rangeClosed(0, ALL).filter(solves);
    }

    @Override
    public String toString() {
      return problem.id() + reading;
    }
  }

  static Stream<Case> cases() {
    String sets = " --input-format sets";
    return Stream.of(
        new Case(Problem.EDGE_COVERS, GRAPH, "", x -> union(x, i -> EDGES[i]) == ALL),
        new Case(Problem.SET_COVERS, FAMILY, sets, x -> union(x, i -> SETS[i]) == ALL),
        new Case(Problem.HITTING_SETS, FAMILY, sets, x -> meetsAll(x, SETS)),
        new Case(Problem.CUT_SETS, FAMILY, sets, x -> !meetsAll(~x, SETS)),
        new Case(Problem.CUT_SETS, GRAPH, "", x -> !meetsAll(~x, EDGES)),
        new Case(Problem.VERTEX_COVERS, GRAPH, "", x -> meetsAll(x, EDGES)),
        new Case(Problem.INDEPENDENT_SETS, GRAPH, "", x -> meetsAll(~x, EDGES)),
        new Case(Problem.DOMINATING_SETS, GRAPH, "", x -> (x | neighbours(x)) == ALL),
        new Case(Problem.TOTAL_DOMINATING_SETS, GRAPH, "", x -> neighbours(x) == ALL),
        new Case(Problem.SINK_FREE_ORIENTATIONS, GRAPH, "", x -> tails(x) == ALL));
  }

  private static int union(int chosen, IntUnaryOperator mask) {
    return IntStream.range(0, ITEMS)
        .filter(i -> (chosen >> i & 1) == 1)
        .map(mask)
        .reduce(0, (x, y) -> x | y);
  }

  private static boolean meetsAll(int chosen, int[] sets) {
    return IntStream.of(sets).allMatch(set -> (set & chosen) != 0);
  }

  private static int neighbours(int chosen) {
    return union(chosen, v -> union(ALL, e -> (EDGES[e] >> v & 1) * (EDGES[e] ^ 1 << v)));
  }

  private static int tails(int forward) {
    return union(forward, e -> 1 << SOURCES[e]) | union(~forward, e -> EDGES[e] ^ 1 << SOURCES[e]);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void countsNameTheirProblem(Case asked) {
    String truth = Long.toString(asked.solutions().count());
    assertThat(asked.ask("count --format json").row())
        .containsEntry("count", truth)
        .containsEntry("problem", asked.problem().id())
        .hasEntrySatisfying("edges", edges -> assertThat(edges).hasToString("5"));
    assertThat(asked.ask("count").out())
        .containsPattern(asked.problem().id().replace('-', '.') + " +" + truth + " \\(exact\\)");
    assertThat(asked.ask("count --format mcc").out()).contains("exact arb int " + truth + "\n");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void weightsAreThoseOfWhatIsChosen(Case asked) {
    // With probability 1/4, a choice of k of the five items has the probability 3^(5-k) / 4^5.
    int total = asked.solutions().map(x -> (int) Math.pow(3, ITEMS - Integer.bitCount(x))).sum();
    Fraction truth = Fraction.of(total, 1024);
    for (String method : List.of("exact", "decay")) {
      String command = "count --probability 25% --format json --method " + method;
      Map<String, Object> row = asked.ask(command).row();
      Contract.encloses(row, "", truth, "0.01");
      assertThat((List<?>) row.get("weakest_vertices")).isNotEmpty();
      if (asked.problem() != Problem.CUT_SETS) {
        Contract.encloses(row, "failure_", Fraction.ONE.subtract(truth), "0.01");
      }
    }
    String formula = asked.ask("convert --to cnf --probability 1/4").out();
    boolean negated = asked.problem() == Problem.CUT_SETS;
    assertThat(run(formula, "count - --format json").expect(0).row())
        .containsEntry("count", (negated ? Fraction.ONE.subtract(truth) : truth).toString());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void marginalsAreOfItems(Case asked) {
    List<Map<String, Object>> rows = asked.ask("marginals --format json").rows();
    assertThat(rows).hasSize(ITEMS);
    for (int item = 0; item < ITEMS; item++) {
      int bit = 1 << item;
      long with = asked.solutions().filter(x -> (x & bit) != 0).count();
      Fraction truth = Fraction.of(with, asked.solutions().count());
      Contract.enclosesMarginal(rows.get(item), truth, "1e-6");
      String command = "marginals --format json --item " + rows.get(item).get("item");
      Contract.enclosesMarginal(asked.ask(command).row(), truth, "1e-6");
    }
    if (asked.problem().choosesVertices()) {
      assertThat(rows).extracting(row -> row.get("item")).containsExactly("a", "b", "c", "d", "e");
    }
    assertThat(asked.ask("marginals").out().replaceFirst("  read as .*\n", ""))
        .hasLineCount(3 + ITEMS);
    assertThat(asked.ask("marginals --format csv").out()).hasLineCount(1 + ITEMS);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aDrawingHasEachItemsNumberOnce(Case asked) throws Exception {
    assertThat(asked.ask("marginals --format dot").out().split("probability=")).hasSize(1 + ITEMS);
    String xml = asked.ask("marginals --format graphml").out();
    assertThat(xml.split("<data key=\"probability\">")).hasSize(1 + ITEMS);
    NodeList data =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)))
            .getElementsByTagName("data");
    for (int i = 0; i < data.getLength(); i++) {
      Element value = (Element) data.item(i);
      String owner = value.getParentNode().getNodeName();
      assertThat(xml).contains("<key id=\"" + value.getAttribute("key") + "\" for=\"" + owner);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void samplesAndPolynomialsAreOfSolutions(Case asked) {
    String key = asked.problem().choosesVertices() ? "vertices" : "edges";
    String command = "sample --samples 400 --seed 1 --format ";
    assertThat(asked.ask(command + "json").rows().stream().map(row -> mask(row.get(key))))
        .hasSameElementsAs(asked.solutions().boxed().toList());
    assertThat(asked.ask(command + "text").out()).hasLineCount(400);
    assertThat(asked.ask(command + "csv").out().lines().map(row -> row.split(",")[0]).distinct())
        .hasSize(1 + 400);
    List<String> bySize =
        IntStream.rangeClosed(0, ITEMS)
            .mapToObj(k -> "" + asked.solutions().filter(x -> Integer.bitCount(x) == k).count())
            .toList();
    assertThat(asked.ask("polynomial --format json").row()).containsEntry("coefficients", bySize);
  }

  private static int mask(Object numbers) {
    return ((List<?>) numbers).stream().mapToInt(item -> 1 << ((Number) item).intValue()).sum();
  }

  @Test
  void textSpeaksTheProblemsLanguage() {
    String command = "sample - --samples 20 --seed 1 --problem ";
    assertThat(run("a b\nb c\nc a\n", command + "sink-free-orientations").out().lines())
        .containsOnly("a->b b->c c->a", "b->a c->b a->c");
    assertThat(run("a b\n", command + "independent-sets").out().lines()).containsOnly("", "a", "b");
    assertThat(run("p-1 p-1\n", command + "vertex-covers").out().lines()).containsOnly("p-1");
    assertThat(run(generate("cycle 5"), "polynomial - --problem independent-sets").out())
        .endsWith("  total  11\n  A maximum independent set has 2 vertices, and there are 5.\n");
  }

  @Test
  void aWeightsFileGivesValuesByLabel(@TempDir Path folder) throws IOException {
    Path values = Files.writeString(folder.resolve("w.csv"), "b,1/4\na,1/2\n");
    String command = "count - --problem vertex-covers --format json --weights-file";
    assertThat(run("a b\n", command, values, "--weights", "probability").expect(0).row())
        .containsEntry("count", "5/8");
    assertThat(run("a b\n", command, values, "--weights", "lambda").expect(0).row())
        .containsEntry("count", "7/8");
    Path graph = Files.writeString(folder.resolve("g.txt"), "a b\n");
    assertThat(run("a,2\nb,3\n", command, "-", "--weights=lambda", graph, graph).err())
        .contains("only once");
    assertThat(
            run("a,2\nb,3\n", command.replace(" - ", " "), "-", "--weights=lambda", graph, graph)
                .rows())
        .extracting(row -> row.get("count"))
        .containsExactly("11", "11");
    assertThat(run("a b\n", command, values).expect(2).err()).contains("--weights lambda");
    assertThat(run("a b\nb c\n", command, values, "--weights", "lambda").expect(2).err())
        .contains("w.csv", "'c'");
  }

  @Test
  void boundsThatAreFarApartSayHowFar() {
    String command = "count - --problem vertex-covers --method decay --time-limit 0";
    String text = run(generate("regular 200 12"), command).expect(3).out();
    Matcher said =
        Pattern.compile(
                "(?s)between (\\S+) and (\\S+).*factor of (\\S+).*log10 +(\\S+) ± ([\\d.]+)")
            .matcher(text);
    assertThat(said.find()).as(text).isTrue();
    double[] numbers =
        IntStream.range(0, 6)
            .mapToDouble(i -> i == 0 ? 0 : Double.parseDouble(said.group(i)))
            .toArray();
    double factor = numbers[2] / numbers[1];
    assertThat(numbers[3]).isBetween(factor, 1.01 * factor);
    assertThat(numbers[4] - numbers[5]).isLessThanOrEqualTo(Math.log10(numbers[1]));
    assertThat(numbers[4] + numbers[5]).isGreaterThanOrEqualTo(Math.log10(numbers[2]));
    assertThat(numbers[5]).isLessThan(Math.log10(factor) / 2 + 0.02);
  }

  @Test
  void aFormulasOwnProbabilitiesGetTheirKeys() {
    String dnf = "p dnf 2 2\nw 1 1/10\nw 2 1/5\n1 0\n2 0\n";
    assertThat(run(dnf, "count - --format json").expect(0).row())
        .containsEntry("count", "7/25")
        .containsEntry("problem", "cut-sets")
        .containsKey("weakest_vertices");
    assertThat(run(dnf, "count -").out()).contains("term {2}, true with probability 0.2");
    assertThat(run(dnf, "count - --probability 0.5").expect(2).err()).contains("own weights");
  }

  @Test
  void competitionLinesEchoTheTaskAndTellWhyACountIsZero() {
    assertThat(run("c t pmc\np cnf 2 1\nc p show 1 0\n1 2 0\n", "count - --format mcc").out())
        .contains("c s type pmc\n", "exact arb int 2\n");
    String zero = "c p weight 1 0 0\nc p weight -1 1 0\n1 0\n";
    assertThat(run("p cnf 1 1\n" + zero, "count - --format mcc").out())
        .contains("\ns SATISFIABLE\n", "frac 0/1\n");
    assertThat(run("p cnf 1 2\n" + zero + "-1 0\n", "count - --format mcc").out())
        .contains("\ns UNSATISFIABLE\n", "frac 0/1\n");
  }

  @Test
  void whatDoesNotFitIsRefusedWithTheRemedy() {
    assertThat(run(GRAPH, "marginals - --problem vertex-covers --edge a,b").expect(2).err())
        .contains("--item");
    assertThat(run(GRAPH, "marginals - --problem vertex-covers --item z").expect(2).err())
        .contains("'z' names no vertex", "'a'");
    assertThat(run(FAMILY, "count - --input-format sets --problem vertex-covers").expect(2).err())
        .contains("hitting-sets");
    assertThat(run("p hs 2 1\n1 2\n", "count - --problem cut-sets").expect(2).err())
        .contains("hitting");
    String weighted = "convert - --problem vertex-covers --lambda 2 --to edgelist";
    assertThat(run(GRAPH, weighted).expect(2).err()).contains("cnf");
  }
}
