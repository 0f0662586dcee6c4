package org.edgecover.internal.elimination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgecover.testing.Enclosures.assertEncloses;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.edgecover.Graph;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.decay.DecayModels;
import org.edgecover.internal.decay.pass.DecayModel;
import org.edgecover.internal.exact.ExactPlanner;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.WeightTable;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;
import org.edgecover.testing.Families;
import org.edgecover.testing.RandomGraphs;
import org.edgecover.testing.Refinements;
import org.junit.jupiter.api.Test;

class CutsetTest {
  private static final Run RUN = Run.unlimited(1);

  /** Tables this small cannot hold the whole of any graph here. */
  private static Cutset narrowCutset(Instance instance) {
    return Cutset.find(instance, 1000, 2000, 1e12, RUN).orElseThrow();
  }

  private static Fraction probability(Instance instance) {
    Fraction count = ExactPlanner.plan(instance, Double.POSITIVE_INFINITY, RUN).count(RUN);
    for (int edge = 0; edge < instance.structure().edgeCount(); edge++) {
      count = count.divide(instance.weights().ofEdge(edge).total());
    }
    return count;
  }

  private static void assertDivides(Instance instance, boolean boundFailure, Object what) {
    Cutset cutset = narrowCutset(instance);
    assertThat(cutset.size())
        .as("%s", what)
        .isBetween(1, instance.structure().vertexCount() * 9 / 10);
    Chance rest = cutset.rest().chance(boundFailure ? 1e-9 : 1, RUN);
    DecayModel model = DecayModels.forCutset(cutset.instance(), cutset.cut(), boundFailure);
    ToDoubleFunction<Chance> spread =
        roots -> {
          Chance whole = rest.and(roots).tightened();
          return Math.max(whole.success().spread(), boundFailure ? whole.failure().spread() : 0);
        };
    Chance found = rest.and(Refinements.enclose(model, 5e-7, spread, RUN)).tightened();

    Fraction truth = probability(instance);
    assertEncloses(found.success().toInterval(), truth, 1e-6, what);
    if (boundFailure) {
      assertEncloses(found.failure().toInterval(), Fraction.ONE.subtract(truth), 1e-6, what);
    }
  }

  @Test
  void theRootsAndTheRestMultiplyToTheWhole() {
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(seed);
      Graph graph =
          Families.union(
              List.of(
                  seed % 2 == 0 ? Families.grid(9, 12) : Families.regular(random, 40, 5),
                  RandomGraphs.multigraph(random, 40, 80),
                  Families.completeBipartite(2, 70)));
      WeightTable weights =
          switch (seed % 3) {
            case 0 -> WeightTable.PLAIN;
            case 1 -> WeightTable.uniform(new EdgeWeight(Fraction.of(9999), Fraction.ONE));
            default ->
                WeightTable.of(
                    graph.edgeCount(),
                    edge -> new EdgeWeight(Fraction.of(2 + random.nextInt(9), 3), Fraction.ONE));
          };
      assertDivides(
          new Instance(RandomGraphs.problem(graph).graph(), weights), seed % 3 == 1, seed);
    }
  }

  @Test
  void aMeshIsCutIntoStripsWithinTheBudget() {
    Cutset cutset =
        Cutset.find(RandomGraphs.problem(Families.grid(100, 100)), 1e9, 1e8, 1e13, RUN)
            .orElseThrow();
    assertThat(cutset.size()).isBetween(250, 450);
    assertThat(cutset.rest().operations()).isLessThan(3e8);
  }

  @Test
  void noCutsetIsFoundWhereItWouldNotPay() {
    Instance expander = RandomGraphs.problem(Families.regular(new Random(1), 4000, 3));
    assertThat(Cutset.find(expander, 2e6, 4e9, 1e9, RUN)).isEmpty();
  }
}
