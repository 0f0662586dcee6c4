package org.edgecover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.edgecover.testing.Enclosures.assertEncloses;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.edgecover.number.Fraction;
import org.edgecover.testing.Families;
import org.junit.jupiter.api.Test;

/** The choice between the engines, and what every computation promises its caller. */
class EdgeCoversTest {
  private static final Graph WIDE = Families.regular(new Random(1), 1500, 5);

  private static void assertOverlap(Count one, Count other) {
    assertThat(one.lower()).isLessThanOrEqualTo(other.upper());
    assertThat(other.lower()).isLessThanOrEqualTo(one.upper());
  }

  @Test
  void isExactWhereThatIsCheap() {
    Count count =
        EdgeCovers.of(Families.union(List.of(Families.grid(8, 8), Families.cycle(50)))).count();
    assertThat(count.method()).isEqualTo(Method.EXACT);
    assertThat(count.epsilon()).isZero();
    assertEncloses(count.bounds(), count.exact().orElseThrow(), 1e-18, "grid and cycle");
  }

  @Test
  void choosesForEachComponent() {
    // Decay cannot converge on the strip's weights, and the exact engine cannot take the rest.
    Graph strip = Families.grid(30, 5);
    Graph both = Families.union(List.of(strip, WIDE));
    Fraction tiny = Fraction.parse("1e-6");
    List<Fraction> lambdas =
        IntStream.range(0, both.edgeCount())
            .mapToObj(edge -> edge < strip.edgeCount() ? tiny : Fraction.ONE)
            .toList();
    Count count = EdgeCovers.of(both).weights(Weights.lambdas(lambdas)).count();
    assertThat(count.method()).isEqualTo(Method.DECAY);
    assertThat(count.converged()).isTrue();
    Count left = EdgeCovers.of(strip).lambda(tiny).method(Method.EXACT).count();
    Count right = EdgeCovers.of(WIDE).method(Method.DECAY).epsilon(1e-4).count();
    assertThat(count.lower()).isLessThan(left.upper().multiply(right.upper()));
    assertThat(count.upper()).isGreaterThan(left.lower().multiply(right.lower()));
  }

  @Test
  void turnsToExactWhenDecayIsSlowOrOutOfPrecision() {
    EdgeCovers grid = EdgeCovers.of(Families.grid(15, 15));
    assertThat(grid.epsilon(1e-40).count().exact()).isPresent();
    assertThat(grid.lambda(Fraction.of(1, 50)).count().exact()).isPresent();
  }

  @Test
  void exactOnAWideGraphSaysWhyAndGivesBounds() {
    Count count = EdgeCovers.of(WIDE).method(Method.EXACT).count();
    assertThat(count.outcome()).isEqualTo(Outcome.MEMORY_LIMIT);
    assertThat(count.notes()).anyMatch(note -> note.matches(".*width \\d+.*years.*memory.*"));
    assertThat(count.epsilon()).isLessThan(0.01);
    assertOverlap(count, EdgeCovers.of(WIDE).epsilon(1e-4).count());
    Marginals marginals = EdgeCovers.of(WIDE).method(Method.EXACT).marginals(0);
    assertThat(marginals.outcome()).isEqualTo(Outcome.MEMORY_LIMIT);
    assertThat(marginals.converged()).isTrue();
    assertThatThrownBy(() -> EdgeCovers.of(WIDE).method(Method.EXACT).samples(1, 1))
        .isInstanceOf(LimitException.class);
  }

  @Test
  void exactWorkThatIsCancelledLeavesBounds() {
    AtomicBoolean started = new AtomicBoolean();
    EdgeCovers grid = EdgeCovers.of(Families.grid(19, 19));
    Count count =
        grid.method(Method.EXACT)
            .onProgress(p -> started.set(true))
            .cancelWhen(started::get)
            .count();
    assertThat(count.outcome()).isEqualTo(Outcome.CANCELLED);
    assertThat(count.exact()).isEmpty();
    assertThat(count.upper()).isLessThan(count.lower().multiply(BigDecimal.valueOf(1e6)));
    assertOverlap(count, grid.method(Method.DECAY).count());
  }

  @Test
  void interruptingTheCallerCancels() {
    Thread.currentThread().interrupt();
    Count count = EdgeCovers.of(WIDE).epsilon(1e-12).count();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(count.outcome()).isEqualTo(Outcome.CANCELLED);
    assertOverlap(count, EdgeCovers.of(WIDE).count());
  }

  @Test
  void progressReportsTheErrorReached() {
    List<Progress> heard = new CopyOnWriteArrayList<>();
    Count count =
        EdgeCovers.of(WIDE)
            .method(Method.DECAY)
            .epsilon(1e-13)
            .onProgress(heard::add)
            .cancelWhen(() -> heard.stream().anyMatch(p -> p.error().orElse(1) < 1e-3))
            .count();
    assertThat(count.outcome()).isEqualTo(Outcome.CANCELLED);
    assertThat(count.epsilon()).isLessThan(1.01e-3);
    assertThat(heard.get(heard.size() - 1).timeLeft()).isPresent();
  }

  @Test
  void oneInstanceServesManyThreads() {
    EdgeCovers covers = EdgeCovers.of(WIDE).method(Method.DECAY);
    assertThat(IntStream.range(0, 8).parallel().mapToObj(i -> covers.count().bounds()).distinct())
        .containsExactly(covers.threads(1).count().bounds());
  }

  @Test
  void aClaimOfBillionsOfVerticesCostsNothing() {
    Count count =
        EdgeCovers.of(Graph.fromPairs(2_000_000_000, 0, 1)).probability(Fraction.ONE).count();
    assertThat(count.exact()).contains(Fraction.ZERO);
    assertThat(count.weakestVertices().get(0).label()).isEqualTo("2");
  }

  @Test
  void badOptionsAreRefused() {
    EdgeCovers covers = EdgeCovers.of(Families.cycle(3));
    assertThatIllegalArgumentException().isThrownBy(() -> covers.epsilon(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> covers.epsilon(1));
    assertThatIllegalArgumentException().isThrownBy(() -> covers.threads(0));
    assertThatIllegalArgumentException().isThrownBy(() -> covers.timeLimit(Duration.ofDays(-1)));
    assertThatIllegalArgumentException().isThrownBy(() -> covers.depth(3).count());
    assertThatIllegalArgumentException().isThrownBy(() -> covers.lambda(Fraction.of(-1)));
    assertThatIllegalArgumentException().isThrownBy(() -> covers.probability(Fraction.of(2)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> covers.weights(Weights.lambdas(List.of(Fraction.ONE))));
  }

  @Test
  void edgesAreFoundByTheirLabels() {
    Graph graph =
        Graph.builder().edge("a", "b").edge("b", "c").edge("b", "a").danglingEdge("a").build();
    assertThat(graph.edgesBetween("a", "b")).containsExactly(0, 2);
    assertThat(graph.edgesBetween("a", "c")).isEmpty();
  }
}
