package org.edgecover.internal.thinning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.edgecover.testing.Enclosures.assertEncloses;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.exact.ExactPlanner;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.Encodings;
import org.edgecover.internal.model.Formula;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.SignedLists;
import org.edgecover.internal.model.Structure;
import org.edgecover.internal.model.WeightTable;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;
import org.edgecover.testing.Families;
import org.edgecover.testing.RandomGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One thinned elimination, against brute force and closed forms. */
class SweepTest {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;
  private static final Fineness EXACT = new Fineness(0, 20);
  private static final int VARIABLES = 9;

  private record Result(Range bounds, boolean hasThinned, double operations) {}

  private static Result sum(Instance instance, Fineness fineness, int threads, double bytes) {
    Run run = Run.unlimited(threads);
    Priors priors = new Priors(instance.weights());
    Sieve sieve = Sieve.of(instance.formula(), priors, fineness);
    int[] order = new Order(sieve.formula(), priors, fineness, run).variables;
    Sweep sweep =
        new Sweep(
            new Buckets(sieve.formula().clauses(), order, priors), fineness, UNLIMITED, bytes, run);
    Range bounds = sweep.sum().times(sieve.factor());
    return new Result(bounds, sweep.hasThinned() || !sieve.isWhole(), sweep.operations());
  }

  private static Result sum(Instance instance, Fineness fineness) {
    return sum(instance, fineness, 1, UNLIMITED);
  }

  /** Dense clauses of 1 to 5 literals, in half of the cases with a hub. */
  private static Instance random(Random random, boolean negation, int decades) {
    int[][] clauses = new int[4 + random.nextInt(16)][];
    boolean hasHub = random.nextBoolean();
    for (int i = 0; i < clauses.length; i++) {
      int size = random.nextInt(20) == 0 ? 1 : 2 + random.nextInt(4);
      clauses[i] =
          IntStream.concat(
                  IntStream.of(1).limit(hasHub && size > 2 ? 1 : 0), random.ints(1, VARIABLES + 1))
              .distinct()
              .limit(size)
              .map(x -> negation && random.nextInt(3) == 0 ? -x : x)
              .toArray();
    }
    WeightTable weights =
        WeightTable.of(
            VARIABLES,
            x -> {
              int exponent = random.nextBoolean() ? 0 : random.nextInt(-decades, decades + 1);
              return new EdgeWeight(
                  Fraction.parse(random.nextInt(1, 10) + "e" + exponent), Fraction.of(3));
            });
    return new Instance(
        Formula.ofClauses(VARIABLES, SignedLists.ofLiterals(VARIABLES, clauses)), weights);
  }

  /** Returns the probability of the models that extend an assignment of the first variables. */
  private static Fraction bruteForce(Instance instance, int next, int values) {
    if (next == VARIABLES) {
      SignedLists clauses = instance.formula().clauses();
      IntPredicate isTrue = literal -> (values >> literal / 2 & 1) != literal % 2;
      boolean holds =
          IntStream.range(0, clauses.count())
              .allMatch(clause -> Arrays.stream(clauses.toArray(clause)).anyMatch(isTrue));
      return holds ? Fraction.ONE : Fraction.ZERO;
    }
    EdgeWeight weight = instance.weights().ofEdge(next);
    return weight
        .absent()
        .multiply(bruteForce(instance, next + 1, values))
        .add(weight.present().multiply(bruteForce(instance, next + 1, values | 1 << next)))
        .divide(weight.total());
  }

  @ParameterizedTest
  @CsvSource({"false, 0", "true, 0", "false, 30", "true, 30", "false, 300", "true, 300"})
  void narrowTablesAndCoarseThresholdsStillEncloseTheTruth(boolean negation, int decades) {
    int thinned = 0;
    int informative = 0;
    for (int seed = 0; seed < 60; seed++) {
      Instance instance = random(new Random(seed), negation, decades);
      Fraction truth = bruteForce(instance, 0, 0);
      for (int width = 1; width <= 3; width++) {
        for (double threshold : new double[] {0, 30, 300, 3000}) {
          Result found = sum(instance, new Fineness(threshold, width));
          assertEncloses(found.bounds.toInterval(), truth, 1, seed + " at width " + width);
          thinned += found.hasThinned ? 1 : 0;
          informative += found.bounds.spread() < 1 ? 1 : 0;
        }
      }
      // Entries over 2^480 apart are thinned too.
      assertEncloses(
          sum(instance, EXACT).bounds.toInterval(), truth, decades == 0 ? 1e-13 : 1, seed);
    }
    assertThat(thinned).isGreaterThan(600);
    assertThat(informative).isGreaterThan(40);
  }

  /** Each copy rounds in the same way, so the errors add up past what the last products allow. */
  @ParameterizedTest
  @ValueSource(strings = {"1/3", "2/7", "5/11"})
  void roundingIsAllowedFor(String weight) {
    Fraction lambda = Fraction.parse(weight);
    int length = 3000;
    int[][] path =
        IntStream.range(1, length).mapToObj(x -> new int[] {x, x + 1}).toArray(int[][]::new);
    BigInteger endsTrue = lambda.numerator();
    BigInteger endsFalse = lambda.denominator();
    for (int x = 1; x < length; x++) {
      BigInteger before = endsTrue;
      endsTrue = endsTrue.add(endsFalse).multiply(lambda.numerator());
      endsFalse = before.multiply(lambda.denominator());
    }
    Fraction truth =
        Fraction.of(endsTrue.add(endsFalse))
            .divide(Fraction.of(lambda.numerator().add(lambda.denominator()).pow(length)));
    Instance instance =
        new Instance(
            Formula.ofClauses(length, SignedLists.ofLiterals(length, path)),
            WeightTable.uniform(new EdgeWeight(lambda, Fraction.ONE)));

    assertEncloses(sum(instance, EXACT).bounds.toInterval(), truth, 1e-11, weight);
  }

  private static Instance vertexCovers(int rows, int columns) {
    Structure grid = RandomGraphs.problem(Families.grid(rows, columns)).structure();
    return new Instance(Encodings.edgesAsClauses(grid, false), WeightTable.PLAIN);
  }

  @Test
  void wideTablesEncloseTheExactCountOnAnyNumberOfThreads() {
    Instance grid = vertexCovers(18, 18);
    Run run = Run.unlimited(1);
    Fraction truth =
        ExactPlanner.plan(grid, UNLIMITED, run).count(run).divide(Fraction.of(2).pow(18 * 18));
    Fineness fineness = new Fineness(1e-7, 15);

    Result alone = sum(grid, fineness);

    assertThat(alone.hasThinned).isTrue();
    assertEncloses(alone.bounds.toInterval(), truth, 1e-3, "grid");
    for (int trial = 0; trial < 5; trial++) {
      assertThat(sum(grid, fineness, 4, UNLIMITED)).isEqualTo(alone);
    }
  }

  @Test
  void tenTimesTheGridCostsAboutTenTimesAsMuch() {
    Fineness fineness = new Fineness(1e-2, 12);

    double ratio =
        sum(vertexCovers(60, 600), fineness).operations
            / sum(vertexCovers(60, 60), fineness).operations;

    assertThat(ratio).isBetween(8.0, 13.0);
  }

  @Test
  void tablesStayWithinTheirMemory() {
    assertThatThrownBy(() -> sum(vertexCovers(30, 30), new Fineness(1e-6, 16), 2, 1e5))
        .isInstanceOfSatisfying(
            LimitReached.class, limit -> assertThat(limit.limit()).isEqualTo(Limit.MEMORY));
  }
}
