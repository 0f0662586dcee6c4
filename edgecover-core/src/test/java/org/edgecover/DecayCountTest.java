package org.edgecover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgecover.testing.Enclosures.assertEncloses;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.edgecover.number.Fraction;
import org.edgecover.testing.BruteForce;
import org.edgecover.testing.Families;
import org.edgecover.testing.RandomGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecayCountTest {
  private static EdgeCovers decay(Graph graph) {
    return EdgeCovers.of(graph).method(Method.DECAY);
  }

  @Test
  void enclosesBruteForceAtEveryEpsilon() {
    for (int seed = 0; seed < 400; seed++) {
      Graph graph = RandomGraphs.multigraph(new Random(seed), 10, 13);
      Fraction truth = new BruteForce(graph).count();
      for (double epsilon : new double[] {0.9, 0.1, 1e-2, 1e-4, 1e-8, 1e-12}) {
        Count count = decay(graph).epsilon(epsilon).threads(1 + seed % 3).count();
        assertEncloses(count.bounds(), truth, epsilon, "seed " + seed);
        assertThat(count.converged()).isTrue();
        assertThat(count.outcome()).isEqualTo(Outcome.DONE);
      }
    }
  }

  /** The trees are expanded in full here, so only the rounding allowance keeps the truth in. */
  @ParameterizedTest
  @ValueSource(strings = {"1", "1/3"})
  void roundingErrorsThatAddUpStayInside(String lambda) {
    for (int seed = 0; seed < 40; seed++) {
      Graph part = RandomGraphs.multigraph(new Random(seed), 6, 10);
      Weights weights = Weights.lambda(Fraction.parse(lambda));
      Fraction truth = new BruteForce(part.withWeights(weights)).count().pow(1500);
      Graph copies = Families.union(Collections.nCopies(1500, part));
      Count count = decay(copies).weights(weights).epsilon(1e-30).count();
      assertEncloses(count.bounds(), truth, 1e-8, "seed " + seed);
    }
  }

  @Test
  void anEpsilonPastTheArithmeticEndsWithTheBestBounds() {
    Count count = decay(Families.grid(5, 5)).epsilon(1e-300).count();
    assertEncloses(count.bounds(), exact(Families.grid(5, 5)), 1e-13, "grid");
    assertThat(count.converged()).isFalse();
    assertThat(count.outcome()).isEqualTo(Outcome.PRECISION_LIMIT);
    assertThat(count.notes()).anyMatch(note -> note.contains("precision"));
  }

  @Test
  void workTowardsAnImpossibleEpsilonIsCapped() {
    EdgeCovers grid = decay(Families.grid(200, 200));
    Count count = grid.epsilon(1e-30).count();
    assertThat(count.outcome()).isEqualTo(Outcome.PRECISION_LIMIT);
    assertThat(count.epsilon()).isBetween(1e-9, 1e-5);
    assertThat(count.estimate()).isBetween(grid.count().lower(), grid.count().upper());
  }

  private static Fraction exact(Graph graph) {
    return EdgeCovers.of(graph).method(Method.EXACT).count().exact().orElseThrow();
  }

  @Test
  void boundsHoldWhereverTheRunIsCut() {
    Graph part = Families.regular(new Random(1), 14, 3);
    Graph graph = Families.union(Collections.nCopies(1200, part));
    Fraction truth = exact(part).pow(1200);
    double lastError = 1;
    for (int polls = 0; polls < 3000; polls += 1 + polls / 2) {
      AtomicInteger left = new AtomicInteger(polls);
      Count count =
          decay(graph)
              .epsilon(1e-8)
              .threads(1)
              .cancelWhen(() -> left.decrementAndGet() < 0)
              .count();
      assertEncloses(count.bounds(), truth, 1, polls + " polls");
      assertThat(count.upper()).isLessThan(count.lower().scaleByPowerOfTen(1200));
      assertThat(count.outcome()).isEqualTo(count.converged() ? Outcome.DONE : Outcome.CANCELLED);
      lastError = count.epsilon();
    }
    assertThat(lastError).isLessThanOrEqualTo(1e-8);
  }

  @Test
  void noTimeAtAllStillGivesBounds() {
    for (int seed = 0; seed < 200; seed++) {
      Graph graph = RandomGraphs.multigraph(new Random(seed), 9, 12);
      Count count = decay(graph).epsilon(1e-9).timeLimit(Duration.ZERO).count();
      assertEncloses(count.bounds(), new BruteForce(graph).count(), 0.99, "seed " + seed);
      assertThat(count.outcome()).isEqualTo(count.converged() ? Outcome.DONE : Outcome.TIME_LIMIT);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 63, 64, 1075, 30_000})
  void aStarHasOneCover(int leaves) {
    Graph star = Families.completeBipartite(1, leaves);
    assertEncloses(decay(star).epsilon(1e-9).count().bounds(), Fraction.ONE, 1e-9, "plain");
    Fraction lambda = Fraction.of(3, 2);
    Count weighted = decay(star).lambda(lambda).epsilon(1e-6).count();
    assertEncloses(weighted.bounds(), lambda.pow(leaves), 1e-6, "weighted");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 20, 62, 63, 64, 65, 899, 901, 3000})
  void hubsAgreeWithTheClosedFormOfK3n(int n) {
    Graph graph = Families.completeBipartite(3, n);
    for (long lambda = 1; lambda <= 2; lambda++) {
      // Each of the n picks a non-empty set of hubs; inclusion-exclusion makes every hub picked.
      BigInteger truth =
          nonEmptySubsets(3, lambda)
              .pow(n)
              .subtract(
                  BigInteger.valueOf(3)
                      .multiply(
                          nonEmptySubsets(2, lambda)
                              .pow(n)
                              .subtract(nonEmptySubsets(1, lambda).pow(n))));
      Count count = decay(graph).lambda(Fraction.of(lambda)).epsilon(1e-9).count();
      assertEncloses(count.bounds(), Fraction.of(truth), 1e-9, "lambda " + lambda);
    }
  }

  /** Nothing else is rounded here, so only the hub's neglected share keeps the truth in. */
  @ParameterizedTest
  @ValueSource(ints = {63, 64, 65})
  void aLoneHubMissesOnlyTheEmptySet(int loops) {
    Count count = decay(Graph.fromPairs(1, new int[2 * loops])).count();
    assertEncloses(count.bounds(), Fraction.of(nonEmptySubsets(loops, 1)), 1e-15, loops);
  }

  private static BigInteger nonEmptySubsets(int size, long lambda) {
    return BigInteger.valueOf(1 + lambda).pow(size).subtract(BigInteger.ONE);
  }

  @Test
  void aLongCycleHasALucasNumberOfCovers() {
    BigInteger previous = BigInteger.TWO;
    BigInteger lucas = BigInteger.ONE;
    for (int i = 1; i < 20_000; i++) {
      BigInteger next = lucas.add(previous);
      previous = lucas;
      lucas = next;
    }
    Count count = decay(Families.cycle(20_000)).epsilon(1e-7).count();
    assertEncloses(count.bounds(), Fraction.of(lucas), 1e-7, "cycle");
  }

  @Test
  void theBitsAreTheSameOnAnyNumberOfThreadsAndUnderALimitNotReached() {
    for (Graph graph :
        List.of(Families.grid(130, 130), Families.regular(new Random(2), 15_000, 3))) {
      for (Weights weights : List.of(Weights.none(), Weights.probability(Fraction.of(2, 3)))) {
        EdgeCovers covers = decay(graph).weights(weights);
        Count one = covers.threads(1).count();
        assertThat(one.epsilon()).isBetween(0.001, 0.01);
        assertThat(covers.threads(2).count().bounds()).isEqualTo(one.bounds());
        assertThat(covers.threads(5).timeLimit(Duration.ofDays(1)).count().bounds())
            .isEqualTo(one.bounds());
      }
    }
  }

  @Test
  void graphsWithNothingToCoverOrNoWayToCoverIt() {
    assertThat(decay(Graph.fromPairs(0)).count().exact()).contains(Fraction.ONE);
    Graph free = Graph.builder().freeEdge().freeEdge().freeEdge().build();
    assertEncloses(decay(free).count().bounds(), Fraction.of(8), 0, "free edges");
    Count none = decay(Graph.builder().edge("a", "b").vertex("c").build()).count();
    assertThat(none.exact()).contains(Fraction.ZERO);
    assertThat(none.notes()).anyMatch(note -> note.contains("'c'"));
  }
}
