package org.edgecover.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.edgecover.Graph;
import org.edgecover.number.Fraction;
import org.edgecover.testing.BruteForce;
import org.edgecover.testing.Families;
import org.edgecover.testing.RandomGraphs;
import org.junit.jupiter.api.Test;

class ExactMarginalsTest {
  @Test
  void encloseBruteForceTightly() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Graph graph = Trials.weighted(RandomGraphs.multigraph(random, 8, 9), random);
      BruteForce truth = new BruteForce(graph);
      double[] bounds = bounds(graph);
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        assertEncloses(bounds, edge, truth.marginal(edge));
      }
    }
  }

  @Test
  void addUpToTheMeanSizeOfACover() {
    Graph grid = Families.grid(7, 12);
    BigInteger[] counts = Trials.polynomial(grid);
    BigInteger sizes = BigInteger.ZERO;
    for (int size = 0; size < counts.length; size++) {
      sizes = sizes.add(counts[size].multiply(BigInteger.valueOf(size)));
    }
    double[] bounds = bounds(grid);
    Fraction[] sums = {Fraction.ZERO, Fraction.ZERO};
    for (int i = 0; i < bounds.length; i++) {
      sums[i % 2] = sums[i % 2].add(exactly(bounds[i]));
    }
    assertThat(Fraction.of(sizes).divide(Trials.count(grid))).isBetween(sums[0], sums[1]);
    assertThat(sums[1].subtract(sums[0])).isLessThan(Fraction.parse("1e-12"));
  }

  @Test
  void quotientsAreEnclosedDownToUnderflow() {
    Random random = new Random(1);
    for (int gap = 0; gap < 1200; gap++) {
      BigInteger part = new BigInteger(1 + random.nextInt(200), random).add(BigInteger.ONE);
      BigInteger whole = new BigInteger(part.bitLength() + gap, random).add(part);
      double[] bounds = new double[2];
      ExactMarginals.enclose(part, whole, bounds, 0);
      assertEncloses(bounds, 0, Fraction.of(part, whole));
    }
  }

  @Test
  void aForcedEdgeHasProbabilityOne() {
    assertThat(bounds(Families.grid(1, 3))).containsExactly(1, 1, 1, 1);
    assertThat(bounds(Graph.fromPairs(0, new int[0]))).isEmpty();
  }

  private static double[] bounds(Graph graph) {
    return ExactMarginals.plan(RandomGraphs.problem(graph), Trials.ANY_COST, Trials.run())
        .bounds(Trials.run());
  }

  private static void assertEncloses(double[] bounds, int edge, Fraction truth) {
    double lower = bounds[2 * edge];
    double upper = bounds[2 * edge + 1];
    assertThat(truth).isBetween(exactly(lower), exactly(upper));
    assertThat(upper - lower).isLessThanOrEqualTo(13 * Math.ulp(upper));
  }

  private static Fraction exactly(double value) {
    return Fraction.of(new BigDecimal(value));
  }
}
