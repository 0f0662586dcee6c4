package org.edgecover.internal.elimination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.edgecover.testing.Enclosures.assertEncloses;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.edgecover.Graph;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.exact.ExactMarginals;
import org.edgecover.internal.exact.ExactPlanner;
import org.edgecover.internal.exact.FormulaTruth;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.Structure;
import org.edgecover.internal.model.WeightTable;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;
import org.edgecover.testing.Families;
import org.edgecover.testing.RandomGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EliminationTest {
  private static final Run RUN = Run.unlimited(1);

  private static EdgeWeight probability(Fraction p) {
    return new EdgeWeight(p, Fraction.ONE.subtract(p));
  }

  private static Instance uniform(Structure structure, String p) {
    return new Instance(structure, WeightTable.uniform(probability(Fraction.parse(p))));
  }

  private static Structure structure(Graph graph) {
    return RandomGraphs.problem(graph).structure();
  }

  /** Each probability is within 10^-decades of 0 or of 1, or anywhere between. */
  private static Instance weighted(Structure structure, int decades, Random random) {
    return new Instance(
        structure,
        WeightTable.of(
            structure.edgeCount(),
            edge -> {
              Fraction small =
                  Fraction.parse((1 + random.nextInt(9)) + "e-" + (1 + random.nextInt(decades)));
              return probability(random.nextBoolean() ? small : Fraction.ONE.subtract(small));
            }));
  }

  private static Elimination plan(Instance instance) {
    return Elimination.plan(instance, 1e11, RUN).orElseThrow();
  }

  private static Fraction exactly(Instance instance) {
    return ExactPlanner.plan(instance, Double.POSITIVE_INFINITY, RUN).count(RUN);
  }

  private static void assertBothSides(
      Instance instance, Fraction truth, double error, Object what) {
    Chance found = plan(instance).chance(error, RUN);
    assertEncloses(found.success().toInterval(), truth, error, what);
    assertEncloses(found.failure().toInterval(), Fraction.ONE.subtract(truth), error, what);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20, 200})
  void graphsAndFormulasAgreeWithBruteForce(int decades) {
    for (int seed = 0; seed < (decades > 20 ? 60 : 200); seed++) {
      Random random = new Random(seed);
      Structure structure =
          seed % 3 == 0
              ? structure(RandomGraphs.multigraph(random, 6, 8))
              : FormulaTruth.random(random, 7).structure();
      Instance instance = weighted(structure, decades, random);
      FormulaTruth truth = new FormulaTruth(instance);
      assertBothSides(instance, truth.count, 1e-12, seed);
      double[] bounds = plan(instance).marginals(false, RUN);
      for (int x = 0; x < structure.edgeCount() && truth.count.signum() > 0; x++) {
        assertThat(truth.presentWeight[x].divide(truth.count))
            .as("seed %d, variable %d", seed, x)
            .isBetween(
                Fraction.of(new BigDecimal(bounds[2 * x])),
                Fraction.of(new BigDecimal(bounds[2 * x + 1])));
        assertThat(bounds[2 * x + 1] - bounds[2 * x]).isLessThan(1e-12);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-60", "1/21", "1/2", "0.999999999999999999999999999999"})
  void widerInputsAgreeWithTheExactEngine(String p) {
    Random random = new Random(1);
    for (Structure structure :
        List.of(
            structure(Families.grid(7, 8)),
            structure(Families.regular(random, 40, 4)),
            FormulaTruth.onGraph(RandomGraphs.problem(Families.grid(4, 6)).graph(), true)
                .structure(),
            FormulaTruth.onGraph(RandomGraphs.problem(Families.grid(7, 7)).graph(), false)
                .structure())) {
      Instance instance = uniform(structure, p);
      assertBothSides(instance, exactly(instance), 1e-11, p);
    }
  }

  /** 1/3 is rounded down every time, so the computed value drifts by thousands of ulps. */
  @Test
  void theAllowanceCoversADriftThatNoSingleStepWould() {
    Instance path = uniform(structure(Families.grid(1, 5000)), "1/3");
    assertBothSides(path, exactly(path), 1e-11, "path");
  }

  @Test
  void aHubKeepsAFailureFarBelowTheRangeOfDoubles() {
    int[] ends = new int[2 * 3000];
    Instance loops = uniform(structure(Graph.fromPairs(1, ends)), "1/2");
    assertBothSides(loops, Fraction.ONE.subtract(Fraction.of(1, 2).pow(3000)), 1e-11, "hub");
  }

  @Test
  void marginalsOfALongStripAreRecomputedInStretches() {
    Instance strip = uniform(structure(Families.grid(8, 400)), "1/21");
    Elimination plan = plan(strip);
    double[] bounds = plan.marginals(false, RUN);
    Fraction p = Fraction.of(1, 21);
    double total = plan.chance(1, RUN).success().toInterval().log10Lower();
    for (int edge = 0; edge < strip.structure().edgeCount(); edge += 1499) {
      // With the edge's probability doubled, Q grows by a factor that its marginal fixes.
      int changed = edge;
      WeightTable weights =
          WeightTable.of(
              strip.structure().edgeCount(), e -> probability(e == changed ? p.add(p) : p));
      Chance other = plan(new Instance(strip.structure(), weights)).chance(1, RUN);
      double growth = Math.pow(10, other.success().toInterval().log10Lower() - total);
      double marginal = (growth - 19.0 / 20) / (2 - 19.0 / 20);
      assertThat(marginal).isBetween(bounds[2 * edge] - 1e-9, bounds[2 * edge + 1] + 1e-9);
      assertThat(bounds[2 * edge + 1] - bounds[2 * edge]).isLessThan(1e-9);
    }
  }

  @Test
  void marginalsOfAMeshHoldTheExactOnes() {
    Instance mesh = weighted(structure(Families.grid(6, 7)), 2, new Random(1));
    double[] bounds = plan(mesh).marginals(false, RUN);
    double[] exact = ExactMarginals.plan(mesh, Double.POSITIVE_INFINITY, RUN).bounds(RUN);
    for (int i = 0; i < bounds.length; i += 2) {
      assertThat(bounds[i]).isBetween(exact[i] - 1e-11, exact[i + 1]);
      assertThat(bounds[i + 1]).isBetween(exact[i], exact[i + 1] + 1e-11);
    }
  }

  @Test
  void threadsChangeNoBit() {
    Graph mesh = Families.grid(11, 60);
    Elimination plan =
        plan(uniform(structure(Families.union(List.of(mesh, mesh, mesh, mesh, mesh))), "0.99999"));
    assertThat(plan.chance(0, Run.unlimited(4))).isEqualTo(plan.chance(0, RUN));
  }

  @Test
  void aStopEndsTheWorkMidway() {
    Elimination plan = plan(uniform(structure(Families.grid(12, 200)), "1/21"));
    AtomicInteger polls = new AtomicInteger();
    Run counting = new Run(1, Long.MAX_VALUE, () -> polls.incrementAndGet() == 5, Run.SILENT);
    assertThatThrownBy(() -> plan.chance(1, counting)).isInstanceOf(LimitReached.class);
    polls.set(0);
    Run again = new Run(1, Long.MAX_VALUE, () -> polls.incrementAndGet() == 5, Run.SILENT);
    assertThatThrownBy(() -> plan.marginals(false, again)).isInstanceOf(LimitReached.class);
  }
}
