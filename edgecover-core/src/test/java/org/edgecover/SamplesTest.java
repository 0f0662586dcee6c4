package org.edgecover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.MathContext;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgecover.number.Fraction;
import org.edgecover.testing.BruteForce;
import org.edgecover.testing.Families;
import org.edgecover.testing.RandomGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SamplesTest {
  private static final int DRAWS = 20_000;
  private static final int GRAPHS = 25;

  /** A right sampler passes this many standard deviations about once in 300,000 tests. */
  private static final double SURPRISING = 4.5;

  private static Graph weightedGraph(int seed) {
    Random random = new Random(seed);
    Graph graph = RandomGraphs.multigraph(random, 6, 8);
    return graph.withWeights(RandomGraphs.lambdas(random, graph.edgeCount(), seed % 3));
  }

  private static double toDouble(Fraction value) {
    return value.toBigDecimal(MathContext.DECIMAL64).doubleValue();
  }

  /** Returns chi-square over all covers, as a normal deviate (Wilson and Hilferty). */
  private static double surprise(Graph graph, Stream<Integer> masks) {
    BruteForce truth = new BruteForce(graph);
    Map<Integer, Long> seen =
        masks.collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    assertThat(truth.covers().keySet()).containsAll(seen.keySet());
    double total = toDouble(truth.count());
    double chiSquare = 0;
    int cells = 0;
    double rareExpected = 0;
    double rareSeen = 0;
    for (Map.Entry<Integer, Fraction> cover : truth.covers().entrySet()) {
      double expected = DRAWS * toDouble(cover.getValue()) / total;
      long observed = seen.getOrDefault(cover.getKey(), 0L);
      if (expected < 10) {
        rareExpected += expected;
        rareSeen += observed;
      } else {
        chiSquare += Math.pow(observed - expected, 2) / expected;
        cells++;
      }
    }
    chiSquare += Math.pow(rareSeen - rareExpected, 2) / Math.max(1, rareExpected);
    double variance = 2.0 / (9 * cells);
    return (Math.cbrt(chiSquare / cells) - 1 + variance) / Math.sqrt(variance);
  }

  private static int mask(Cover cover) {
    return Arrays.stream(cover.edges()).map(edge -> 1 << edge).sum();
  }

  @ParameterizedTest
  @EnumSource(names = {"DECAY", "EXACT"})
  void everyCoverComesInProportionToItsWeight(Method method) {
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = weightedGraph(seed);
      Stream<Cover> samples = EdgeCovers.of(graph).method(method).samples(seed, DRAWS);
      assertThat(surprise(graph, samples.map(SamplesTest::mask)))
          .as("seed " + seed)
          .isLessThan(SURPRISING);
    }
  }

  @Test
  void theSameTestCatchesASamplerThatIgnoresTheConditioning() {
    int caught = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = weightedGraph(seed);
      Random random = new Random(seed);
      double[] marginals =
          EdgeCovers.of(graph).marginals().edges().stream()
              .mapToDouble(Marginal::estimate)
              .toArray();
      Map<Integer, Fraction> covers = new BruteForce(graph).covers();
      Stream<Integer> independent =
          Stream.generate(
                  () ->
                      IntStream.range(0, marginals.length)
                          .map(edge -> random.nextDouble() < marginals[edge] ? 1 << edge : 0)
                          .sum())
              .filter(covers::containsKey);
      caught += surprise(graph, independent.limit(DRAWS)) > SURPRISING ? 1 : 0;
    }
    assertThat(caught).isGreaterThan(GRAPHS / 3);
  }

  @Test
  void aSeedGivesTheSameCoversOnAnyThreadsAndForAnyCount() {
    EdgeCovers covers = EdgeCovers.of(Families.grid(30, 30));
    List<Cover> samples = covers.threads(1).samples(7, 40).toList();
    assertThat(samples).hasSize(40).doesNotHaveDuplicates();
    assertThat(covers.threads(5).samples(7, Long.MAX_VALUE).limit(40))
        .containsExactlyElementsOf(samples);
    assertThat(covers.samples(8, 40)).doesNotContainAnyElementsOf(samples);
  }

  @Test
  void samplesCoverHubsAndKeepToForcedAndDeletedEdges() {
    Graph graph = Families.completeBipartite(3, 2000);
    List<Fraction> up =
        IntStream.range(0, 6000).mapToObj(e -> Fraction.of(e < 2 ? 2 * e : 1, 2)).toList();
    for (Cover cover :
        EdgeCovers.of(graph).weights(Weights.probabilities(up)).samples(1, 5).toList()) {
      BitSet covered = new BitSet();
      for (int edge : cover.edges()) {
        covered.set(graph.end(edge, 0));
        covered.set(graph.end(edge, 1));
      }
      assertThat(covered.cardinality()).isEqualTo(graph.vertexCount());
      assertThat(cover.contains(0)).isFalse();
      assertThat(cover.contains(1)).isTrue();
      // Each of the 2,000 has 12/7 edges on average.
      assertThat(cover.size()).isBetween(3280, 3580);
    }
  }

  @Test
  void aTimeLimitEndsAnEndlessStream() {
    Stream<Cover> samples =
        EdgeCovers.of(Families.grid(4, 4))
            .timeLimit(Duration.ofMillis(50))
            .samples(1, Long.MAX_VALUE);
    assertThatThrownBy(samples::count)
        .isInstanceOfSatisfying(
            LimitException.class, e -> assertThat(e.outcome()).isEqualTo(Outcome.TIME_LIMIT));
  }
}
