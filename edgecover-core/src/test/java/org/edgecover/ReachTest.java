package org.edgecover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgecover.testing.Enclosures.assertEncloses;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.edgecover.number.Fraction;
import org.edgecover.testing.CountingSteps;
import org.edgecover.testing.Families;
import org.edgecover.testing.HostileInputs;
import org.edgecover.testing.Steps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs on which some engine is far better than the others. Work is limited in counted steps. */
@ExtendWith(CountingSteps.class)
class ReachTest {
  private static EdgeCovers within(double steps, EdgeCovers covers) {
    long end = Steps.taken() + (long) steps;
    return covers.threads(1).cancelWhen(() -> Steps.taken() > end);
  }

  /** The sets {0, 2i + 1, 2i + 2}. */
  private static Graph hub(int sets) {
    return Graph.fromSets(
        2 * sets + 1,
        IntStream.range(0, sets)
            .mapToObj(i -> new int[] {0, 2 * i + 1, 2 * i + 2})
            .toArray(int[][]::new));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 100})
  void aSolutionThatIsPlainlyThereCountsEvenWithNoTime(int n) {
    Count count =
        EdgeCovers.of(HostileInputs.complete(n), Problem.INDEPENDENT_SETS)
            .method(Method.DECAY)
            .timeLimit(Duration.ZERO)
            .count();

    assertThat(count.lower()).isBetween(BigDecimal.ONE, BigDecimal.valueOf(n + 1));
    assertThat(count.upper()).isGreaterThanOrEqualTo(BigDecimal.valueOf(n + 1));
    assertThat(count.engines()).contains("linear");
  }

  @Test
  void theUnionBoundSettlesLongClauses() {
    Random random = new Random(1);
    int[][] clauses = new int[100][];
    Arrays.setAll(
        clauses,
        i ->
            random
                .ints(1, 401)
                .distinct()
                .limit(200)
                .map(x -> random.nextBoolean() ? x : -x)
                .toArray());

    Count count = EdgeCovers.of(Graph.fromClauses(400, clauses)).method(Method.DECAY).count();

    assertThat(count.outcome()).isEqualTo(Outcome.DONE);
    assertThat(count.engines()).containsExactly("linear");
    assertEncloses(
        count.bounds(), Fraction.of(2).pow(400).subtract(Fraction.of(2).pow(200)), 1e-12, "long");
  }

  @Test
  void oneMarginalIsExactWhereThatIsTheQuickWay() {
    EdgeCovers covers =
        EdgeCovers.of(Families.grid(12, 12), Problem.INDEPENDENT_SETS).lambda(Fraction.of(3));

    Marginals one = within(3e8, covers).marginals(65);

    assertThat(one.outcome()).isEqualTo(Outcome.DONE);
    assertThat(one.edges().get(0).estimate())
        .isCloseTo(covers.marginals().edges().get(65).estimate(), Offset.offset(2e-6));
  }

  @Test
  void aPoorEliminationOrderDoesNotStallThinning() {
    EdgeCovers covers =
        EdgeCovers.of(Families.grid(30, 30), Problem.DOMINATING_SETS).method(Method.TABLES);

    assertThat(within(6e9, covers).count().outcome()).isEqualTo(Outcome.DONE);
  }

  @Test
  void marginalsAtAHubTakeAboutLinearWork() {
    Marginals found = within(1e9, EdgeCovers.of(hub(20_000), Problem.HITTING_SETS)).marginals();

    assertThat(found.outcome()).isEqualTo(Outcome.DONE);
    assertThat(found.edges().get(0).lower()).isGreaterThan(1 - 2e-6);
    assertThat(found.edges().get(7).estimate()).isCloseTo(0.5, Offset.offset(2e-6));
  }

  @Test
  void importanceAtAHubTakesAboutLinearWork() {
    int sets = 20_000;
    EdgeCovers covers =
        EdgeCovers.of(hub(sets), Problem.CUT_SETS).probability(Fraction.parse("0.001"));

    Marginals shares = within(1e9, covers).importance().shares();

    assertThat(shares.outcome()).isEqualTo(Outcome.DONE);
    assertThat(shares.edges().get(0).upper()).isGreaterThanOrEqualTo(1);
    // Preventing any other event removes one set, which alone fails with this probability.
    double share = 1e-6 * Math.pow(1 - 1e-6, sets - 1) / -Math.expm1(sets * Math.log1p(-1e-6));
    assertThat(share).isBetween(shares.edges().get(9).lower(), shares.edges().get(9).upper());
  }

  @Test
  void everyEventOfOneLongSetHasAllTheRisk() {
    Graph one = Graph.fromSets(20_000, new int[][] {IntStream.range(0, 20_000).toArray()});
    EdgeCovers covers = EdgeCovers.of(one, Problem.CUT_SETS).probability(Fraction.parse("0.001"));

    Marginals shares = within(1e9, covers).importance().shares();

    assertThat(shares.outcome()).isEqualTo(Outcome.DONE);
    assertThat(shares.edges()).allMatch(share -> share.lower() > 0.98 && share.upper() == 1);
  }
}
