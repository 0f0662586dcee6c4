package org.edgecover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgecover.testing.Enclosures.assertEncloses;

import java.util.ArrayList;
import java.util.List;
import org.edgecover.number.Fraction;
import org.edgecover.testing.Families;
import org.junit.jupiter.api.Test;

/** What the default method reaches with tables in doubles, and the recursion alone does not. */
class TablesTest {
  private static Graph grid(int rows, int columns, String lambda) {
    return Families.grid(rows, columns).withWeights(Weights.lambda(Fraction.parse(lambda)));
  }

  @Test
  void aLongStripIsCountedAtAnyWeight() {
    for (String lambda : new String[] {"1/20", "1e-200"}) {
      Count count = EdgeCovers.of(grid(5, 2000, lambda)).epsilon(1e-9).count();
      assertThat(count.outcome()).isEqualTo(Outcome.DONE);
      assertThat(count.bounds().epsilon()).isLessThan(1e-9);
    }
  }

  @Test
  void theTablesAgreeWithTheExactCount() {
    Graph strip = grid(6, 1000, "1/20");
    Count count = EdgeCovers.of(strip).epsilon(1e-9).count();
    assertThat(count.exact()).isEmpty();
    assertEncloses(
        count.bounds(),
        EdgeCovers.of(strip).method(Method.EXACT).count().exact().orElseThrow(),
        1e-9,
        "strip");
  }

  @Test
  void aLongStripHasMarginalsAtASmallWeight() {
    Marginals marginals = EdgeCovers.of(grid(7, 500, "1/50")).epsilon(1e-8).marginals();
    assertThat(marginals.outcome()).isEqualTo(Outcome.DONE);
  }

  @Test
  void aNarrowFormulaWithoutAModelIsExactlyZero() {
    // A ring of variables, each equal to the next, but for the last one.
    int length = 40_000;
    List<int[]> clauses = new ArrayList<>();
    for (int x = 1; x <= length; x++) {
      int next = x % length + 1;
      int sign = x == length ? -1 : 1;
      clauses.add(new int[] {x, -sign * next});
      clauses.add(new int[] {-x, sign * next});
    }
    Count count = EdgeCovers.of(Graph.fromClauses(length, clauses.toArray(new int[0][]))).count();
    assertThat(count.exact()).contains(Fraction.ZERO);
  }

  @Test
  void aWideGridIsThinnedToOnePercent() {
    EdgeCovers covers = EdgeCovers.of(Families.grid(30, 30), Problem.INDEPENDENT_SETS);

    Count count = covers.count();
    Count alone = covers.method(Method.TABLES).epsilon(1e-3).count();

    assertThat(count.outcome()).isEqualTo(Outcome.DONE);
    assertThat(count.method()).isEqualTo(Method.DECAY);
    assertThat(count.engines()).contains("tables");
    assertThat(alone.outcome()).isEqualTo(Outcome.DONE);
    assertThat(alone.method()).isEqualTo(Method.TABLES);
    assertThat(alone.estimate()).isBetween(count.lower(), count.upper());
  }

  @Test
  void tablesAloneKeepTheDigitsOfASmallRiskAndOfExtremeWeights() {
    EdgeCovers covers = EdgeCovers.of(Families.grid(4, 5)).epsilon(1e-9);
    for (EdgeCovers weighted :
        List.of(
            covers.probability(Fraction.parse("0.99999999999999999999")),
            covers.lambda(Fraction.parse("1e-300")))) {
      Count count = weighted.method(Method.TABLES).count();

      assertThat(count.outcome()).isEqualTo(Outcome.DONE);
      assertEncloses(
          count.bounds(), weighted.method(Method.EXACT).count().exact().orElseThrow(), 1e-9, count);
    }
  }

  @Test
  void aDividedCountIsTheSameOnAnyThreads() {
    Graph mesh = grid(50, 50, "1/4");
    Count alone = EdgeCovers.of(mesh).epsilon(0.003).threads(1).count();
    assertThat(alone.outcome()).isEqualTo(Outcome.DONE);
    assertThat(EdgeCovers.of(mesh).epsilon(0.003).threads(3).count().bounds())
        .isEqualTo(alone.bounds());
    Count rough = EdgeCovers.of(mesh).method(Method.DECAY).epsilon(0.05).count();
    assertThat(alone.bounds().lower()).isLessThan(rough.bounds().upper());
    assertThat(alone.bounds().upper()).isGreaterThan(rough.bounds().lower());
  }
}
