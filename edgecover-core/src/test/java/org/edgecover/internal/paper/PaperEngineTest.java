package org.edgecover.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.edgecover.Graph;
import org.edgecover.Weights;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.WeightTable;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;
import org.edgecover.number.Interval;
import org.edgecover.testing.BruteForce;
import org.edgecover.testing.RandomGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperEngineTest {
  private static final OptionalInt THEOREMS_DEPTH = OptionalInt.empty();

  private static PaperEngine engine(Graph graph) {
    return new PaperEngine(RandomGraphs.problem(graph));
  }

  private static PaperCount count(Graph graph, double epsilon) {
    return engine(graph).count(epsilon, THEOREMS_DEPTH, Run.unlimited(2));
  }

  private static Graph completeBipartite(int a, int b) {
    return Graph.fromPairs(
        a + b,
        IntStream.range(0, 2 * a * b).map(i -> i % 2 == 0 ? i / 2 % a : a + i / 2 / a).toArray());
  }

  private static Graph cycle(int n) {
    return Graph.fromPairs(n, IntStream.range(0, 2 * n).map(i -> (i + 1) / 2 % n).toArray());
  }

  private static Run stoppingAfter(int checks) {
    AtomicInteger left = new AtomicInteger(checks);
    return new Run(1, Long.MAX_VALUE, () -> left.getAndDecrement() <= 0, Run.SILENT);
  }

  private static void assertEncloses(PaperMarginals marginals, BruteForce truth) {
    for (int edge = 0; edge < marginals.size(); edge++) {
      Interval bounds =
          Interval.of(new BigDecimal(marginals.lower(edge)), new BigDecimal(marginals.upper(edge)));
      assertThat(bounds.contains(truth.marginal(edge))).as("edge %d", edge).isTrue();
      assertThat(marginals.estimate(edge)).isBetween(marginals.lower(edge), marginals.upper(edge));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "0.4445", "7/10", "10", "1e400"})
  void boundsHoldAndAreAsNarrowAsAsked(String lambda) {
    for (int seed = 0; seed < (lambda.equals("1e400") ? 5 : 60); seed++) {
      Fraction odds = Fraction.parse(lambda);
      Weights weights =
          seed % 2 == 0
              ? Weights.lambda(odds)
              : Weights.probability(odds.divide(odds.add(Fraction.ONE)));
      Graph graph =
          RandomGraphs.multigraph(new Random(seed), 5, lambda.equals("1e400") ? 5 : 9)
              .withWeights(weights);
      BruteForce truth = new BruteForce(graph);
      int[] edges = IntStream.range(0, graph.edgeCount()).toArray();
      for (double epsilon : new double[] {0.75, 0.01, 1e-9, 1e-300}) {
        PaperCount count = count(graph, epsilon);
        assertThat(count.bounds().contains(truth.count())).as("seed %d", seed).isTrue();
        assertThat(count.bounds().epsilon()).isLessThanOrEqualTo(Math.max(epsilon, 1e-11));
        PaperMarginals marginals =
            engine(graph).marginals(edges, epsilon, THEOREMS_DEPTH, Run.unlimited(1));
        assertEncloses(marginals, truth);
        for (int edge : edges) {
          assertThat(marginals.upper(edge) - marginals.lower(edge))
              .isLessThanOrEqualTo(2 * Math.max(epsilon, 2e-13));
        }
      }
    }
  }

  @Test
  void boundsHoldAtAnyDepthAndWhenCutShort() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      Graph graph =
          RandomGraphs.multigraph(random, 8, 10)
              .withWeights(Weights.lambda(Fraction.of(1 + random.nextInt(4), 2)));
      BruteForce truth = new BruteForce(graph);
      int m = graph.edgeCount();
      OptionalInt depth = OptionalInt.of(random.nextInt(12));
      int checks = random.nextInt(2 * m);
      PaperCount count = engine(graph).count(0.01, depth, stoppingAfter(checks));
      assertThat(count.cutShort()).as("seed %d", seed).isEqualTo(checks < m);
      assertThat(count.bounds().contains(truth.count())).as("seed %d", seed).isTrue();
      assertThat(count.bounds().lower()).isPositive();
      int[] edges = IntStream.range(0, m).toArray();
      assertEncloses(engine(graph).marginals(edges, 0.01, depth, stoppingAfter(checks)), truth);
    }
  }

  @Test
  void theIntervalIsTheTheorems() {
    PaperCount count = count(cycle(100), 0.01);
    assertThat(count.depth()).isEqualTo(16);
    assertThat(count.bounds().epsilon()).isCloseTo(600.0 / 65536, withinPercentage(1e-3));
    assertThat(count.bounds().estimate()).isCloseTo(count.estimate(), withinPercentage(1e-14));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void hubsAndCountsBeyondDoubles(int hubs) {
    int leaves = 3000;
    BigInteger truth = BigInteger.ONE;
    if (hubs == 3) {
      // Inclusion-exclusion over the uncovered hubs.
      truth =
          BigInteger.valueOf(7)
              .pow(leaves)
              .subtract(BigInteger.valueOf(3).pow(leaves + 1))
              .add(BigInteger.valueOf(3));
    }
    Interval bounds = count(completeBipartite(hubs, leaves), 1e-6).bounds();
    assertThat(bounds.contains(Fraction.of(truth))).isTrue();
    assertThat(bounds.epsilon()).isLessThanOrEqualTo(1e-6);
  }

  @Test
  void anyDepthFitsTheStack() {
    PaperMarginals marginals =
        engine(cycle(200_000))
            .marginals(new int[] {7}, 0.01, OptionalInt.of(Integer.MAX_VALUE), Run.unlimited(1));
    assertThat(marginals.estimate(0)).isCloseTo((5 + Math.sqrt(5)) / 10, withinPercentage(1e-12));
  }

  @Test
  void stopsInsideOneEdgesTree() {
    PaperCount count =
        engine(completeBipartite(20, 20)).count(1e-9, THEOREMS_DEPTH, stoppingAfter(3));
    assertThat(count.cutShort()).isTrue();
    assertThat(count.bounds().upper())
        .isCloseTo(BigDecimal.valueOf(2).pow(400), withinPercentage(1e-9));
  }

  @Test
  void threadsChangeNoBit() {
    PaperEngine engine = engine(RandomGraphs.multigraph(new Random(1), 20_000, 30_000));
    PaperCount alone = engine.count(0.01, OptionalInt.of(3), Run.unlimited(1));
    assertThat(engine.count(0.01, OptionalInt.of(3), Run.unlimited(5))).isEqualTo(alone);
  }

  @Test
  void theRateCoversTheLargestGradientAtEveryDegree() {
    for (int thousandths = 445; thousandths < 50_000; thousandths += 1 + thousandths / 50) {
      Fraction lambda = Fraction.of(thousandths, 1000);
      DecayBound bound = DecayBound.of(WeightTable.uniform(new EdgeWeight(lambda, Fraction.ONE)));
      double l = thousandths / 1000.0;
      double q = 1 / (1 + l);
      for (int d = 1; d < 300; d++) {
        double gradient = l * d * Math.pow(q, d - 1) / Math.pow(1 + l - Math.pow(q, d), 2);
        int levels = d < 6 ? 1 : d < 36 ? 2 : d < 216 ? 3 : 4;
        assertThat(gradient).isLessThanOrEqualTo(bound.error(levels) / bound.error(0));
      }
      assertThat(bound.error(DecayBound.MAX_DEPTH)).isLessThan(0x1p-66);
    }
  }
}
