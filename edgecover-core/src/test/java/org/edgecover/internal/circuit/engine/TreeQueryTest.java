package org.edgecover.internal.circuit.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.edgecover.internal.circuit.RandomTree;
import org.edgecover.internal.circuit.compile.Compiler.Budget;
import org.edgecover.internal.circuit.engine.TreeQuery.Kind;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;
import org.junit.jupiter.api.Test;

/** Random circuits against brute force. */
class TreeQueryTest {
  private static final int TRIALS = Integer.getInteger("edgecover.trials", 300);

  @Test
  void withTheUsualBudgetAllIsExactOrNarrow() {
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      RandomTree tree = new RandomTree(random, 1 + random.nextInt(9));
      for (Kind kind : Kind.values()) {
        TreeQuery query = query(tree, kind, 1e-9, true);
        TreeBounds bounds = query.solve(Budget.USUAL, Run.unlimited(1));
        assertHolds(tree, bounds);
        assertThat(query.spread(bounds)).as("trial %d", trial).isLessThan(1e-9);
        assertThat(bounds.exact() != null || kind == Kind.MARGINALS).isTrue();
      }
    }
  }

  @Test
  void withATinyBudgetTheBoundsStillHold() {
    Random random = new Random(2);
    int pruned = 0;
    int useful = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      RandomTree tree = new RandomTree(random, 6 + random.nextInt(5));
      TreeQuery query = query(tree, Kind.values()[trial % 3], 1e-9, random.nextBoolean());
      Budget budget = new Budget(0, 10 + random.nextInt(25));
      TreeBounds bounds = query.solve(budget, Run.unlimited(1 + trial % 2));
      assertHolds(tree, bounds);
      pruned += bounds.isCompiled() ? 0 : 1;
      useful += !bounds.isCompiled() && bounds.probability().error() < 0.1 ? 1 : 0;
    }
    assertThat(pruned).isGreaterThan(TRIALS / 8);
    assertThat(useful).isGreaterThan(TRIALS / 30);
  }

  @Test
  void withNoTimeTheFirstBoundsHold() {
    Random random = new Random(3);
    for (int trial = 0; trial < TRIALS; trial++) {
      RandomTree tree = new RandomTree(random, 1 + random.nextInt(9));
      TreeQuery query = query(tree, Kind.IMPORTANCE, 0.01, true);
      TreeBounds bounds = query.solve(new Budget(0, 1000), new Run(1, 0, Run.NEVER, Run.SILENT));
      assertThat(bounds.measures()).hasSameSizeAs(tree.probabilities);
      assertHolds(tree, bounds);
    }
  }

  private static TreeQuery query(RandomTree tree, Kind kind, double epsilon, boolean asFractions) {
    List<EventProbability> events =
        Arrays.stream(tree.probabilities)
            .map(EventProbability::of)
            .map(event -> asFractions ? event : new EventProbability(event.chance(), null))
            .toList();
    int[] items = IntStream.range(0, events.size()).toArray();
    return new TreeQuery(tree.circuit, events, kind, items, epsilon, false);
  }

  private static void assertHolds(RandomTree tree, TreeBounds bounds) {
    Fraction risk = tree.probability();
    assertThat(bounds.probability().toInterval().contains(risk)).isTrue();
    assertThat(bounds.exact()).isIn(risk, null);
    for (int event = 0; event < bounds.measures().size() && risk.signum() > 0; event++) {
      Measures measures = bounds.measures().get(event);
      Fraction with = tree.probabilityWith(event, Fraction.ONE);
      Fraction without = tree.probabilityWith(event, Fraction.ZERO);
      assertHolds(measures.givenTop(), tree.probabilities[event].multiply(with).divide(risk));
      assertHolds(measures.share(), risk.subtract(without).divide(risk));
      assertHolds(measures.birnbaum(), with.subtract(without));
      assertHolds(measures.achievement(), with.divide(risk));
      if (without.signum() == 0) {
        assertThat(measures.reduction().upper()).isInfinite();
      } else {
        assertHolds(measures.reduction(), risk.divide(without));
      }
    }
  }

  private static void assertHolds(Measure measure, Fraction truth) {
    assertThat(measure.estimate()).isBetween(measure.lower(), measure.upper());
    if (measure.lower() != Double.NEGATIVE_INFINITY) {
      assertThat(Fraction.of(new BigDecimal(measure.lower()))).isLessThanOrEqualTo(truth);
    }
    if (measure.upper() != Double.POSITIVE_INFINITY) {
      assertThat(Fraction.of(new BigDecimal(measure.upper()))).isGreaterThanOrEqualTo(truth);
    }
  }
}
