package org.edgecover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgecover.testing.Enclosures.assertEncloses;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgecover.number.Fraction;
import org.edgecover.testing.BruteForce;
import org.edgecover.testing.Families;
import org.edgecover.testing.RandomGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightedCountTest {
  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DECAY", "EXACT"})
  void mixedWeightsFromAMillionthToAMillion(Method method) {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Graph graph = RandomGraphs.multigraph(random, 7, 10);
      graph = graph.withWeights(RandomGraphs.lambdas(random, graph.edgeCount(), seed % 7));
      double epsilon = Math.pow(10, -1 - random.nextInt(6));
      Count count = EdgeCovers.of(graph).method(method).epsilon(epsilon).count();
      assertEncloses(count.bounds(), new BruteForce(graph).count(), epsilon, "seed " + seed);
      assertThat(count.failure()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DECAY", "EXACT"})
  void epsilonAppliesToTheFailureProbabilityToo(Method method) {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Graph graph = RandomGraphs.multigraph(random, 6, 10);
      graph = graph.withWeights(RandomGraphs.probabilities(random, graph.edgeCount(), seed % 7));
      double epsilon = Math.pow(10, -1 - random.nextInt(6));
      Fraction truth = new BruteForce(graph).count();
      Count count = EdgeCovers.of(graph).method(method).epsilon(epsilon).count();
      assertEncloses(count.bounds(), truth, epsilon, "seed " + seed);
      assertEncloses(count.failure().orElseThrow(), Fraction.ONE.subtract(truth), epsilon, seed);
    }
  }

  @Test
  void weightsBeyondDoublesStayEnclosed() {
    int converged = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      Graph graph = RandomGraphs.multigraph(random, 4, 6);
      int decades = seed % 3 == 0 ? 400 : 35;
      graph = graph.withWeights(RandomGraphs.probabilities(random, graph.edgeCount(), decades));
      Fraction truth = new BruteForce(graph).count();
      Count count = EdgeCovers.of(graph).method(Method.DECAY).count();
      assertEncloses(count.bounds(), truth, count.converged() ? 0.01 : 1.01, "seed " + seed);
      assertThat(count.lower()).isPositive();
      assertThat(count.failure().orElseThrow().contains(Fraction.ONE.subtract(truth))).isTrue();
      converged += count.converged() ? 1 : 0;
    }
    assertThat(converged).isGreaterThan(50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-6", "1e-200", "1e-2000"})
  void aFailureProbabilityOfAnySizeKeepsItsDigits(String down) {
    Graph graph = Families.grid(3, 3);
    graph = graph.withWeights(Weights.probability(Fraction.ONE.subtract(Fraction.parse(down))));
    EdgeCovers covers = EdgeCovers.of(graph).epsilon(1e-9);
    Fraction truth =
        Fraction.ONE.subtract(covers.method(Method.EXACT).count().exact().orElseThrow());
    assertEncloses(covers.method(Method.DECAY).count().failure().orElseThrow(), truth, 1e-9, down);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DECAY", "EXACT"})
  void zeroWeightsDeleteAndForceEdges(Method method) {
    int positive = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Graph graph = RandomGraphs.multigraph(random, 5, 9);
      List<Fraction> present = thirds(random, graph.edgeCount());
      Weights weights =
          seed % 2 == 0
              ? Weights.probabilities(present)
              : Weights.literals(present, thirds(random, graph.edgeCount()));
      Fraction truth = new BruteForce(graph.withWeights(weights)).count();
      Count count = EdgeCovers.of(graph).weights(weights).method(method).epsilon(1e-6).count();
      assertEncloses(count.bounds(), truth, 1e-6, "seed " + seed);
      assertThat(count.outcome()).as("seed " + seed).isEqualTo(Outcome.DONE);
      positive += truth.signum();
    }
    assertThat(positive).isBetween(200, 380);
  }

  private static List<Fraction> thirds(Random random, int count) {
    return Stream.generate(() -> Fraction.of(random.nextInt(4), 3)).limit(count).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {70, 950, 2500})
  void aBundleOfParallelEdgesStaysEnclosed(int edges) {
    Graph bundle = Graph.fromPairs(2, IntStream.range(0, 2 * edges).map(i -> i % 2).toArray());
    Count count = EdgeCovers.of(bundle).probability(Fraction.of(1, 2)).method(Method.DECAY).count();
    Fraction allDown = Fraction.of(1, 2).pow(edges);
    assertEncloses(count.bounds(), Fraction.ONE.subtract(allDown), 1e-14, edges);
    assertEncloses(count.failure().orElseThrow(), allDown, count.converged() ? 0.01 : 0.5, edges);
  }

  @Test
  void namesTheVerticesMostLikelyToBeIsolated() {
    Graph graph =
        Graph.builder().edge("hub", "a").edge("hub", "b").edge("hub", "c").edge("b", "c").build();
    List<Fraction> up = Stream.of("0.9", "0.5", "1", "0.5").map(Fraction::parse).toList();
    List<WeakVertex> weakest =
        EdgeCovers.of(graph).weights(Weights.probabilities(up)).count().weakestVertices();
    assertThat(weakest).extracting(WeakVertex::label).containsExactly("b", "a");
    assertEncloses(weakest.get(0).isolationProbability(), Fraction.of(1, 4), 1e-14, "b");
    assertEncloses(weakest.get(1).isolationProbability(), Fraction.of(1, 10), 1e-14, "a");
  }

  @Test
  void weightsTooSmallToConvergeEndAtTheTimeLimitWithBounds() {
    EdgeCovers covers = EdgeCovers.of(Families.grid(40, 6)).lambda(Fraction.parse("1e-6"));
    Count count = covers.method(Method.DECAY).timeLimit(Duration.ofMillis(300)).count();
    assertThat(count.outcome()).isEqualTo(Outcome.TIME_LIMIT);
    assertThat(count.lower()).isPositive();
    assertThat(count.bounds().contains(covers.method(Method.EXACT).count().exact().orElseThrow()))
        .isTrue();
  }

  @Test
  void tinyWeightsOnALongCycleDoNotOverflowTheStack() {
    EdgeCovers covers = EdgeCovers.of(Families.cycle(3000)).lambda(Fraction.parse("1e-9"));
    Count count = covers.method(Method.DECAY).count();
    assertThat(count.outcome()).isEqualTo(Outcome.PRECISION_LIMIT);
    // The two perfect matchings are among the covers.
    assertThat(count.upper()).isGreaterThan(new BigDecimal("2e-13500"));
    assertThat(count.lower()).isPositive().isLessThan(new BigDecimal("2e-13500"));
  }
}
