package org.edgecover.internal.decay.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.edgecover.Graph;
import org.edgecover.Weights;
import org.edgecover.internal.decay.pass.WorkMeter;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;
import org.edgecover.testing.RandomGraphs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RootCacheTest {
  private static final int SIDE = 70;

  /** A mesh with a few missing, doubled, dangling and far-reaching edges. */
  private static Graph flawedMesh(Random random, boolean diagonals) {
    IntStream.Builder ends = IntStream.builder();
    for (int v = 0; v < SIDE * SIDE; v++) {
      for (int step : diagonals ? new int[] {1, SIDE, SIDE + 1} : new int[] {1, SIDE}) {
        int w = (v + step) % (SIDE * SIDE);
        switch (random.nextInt(3000)) {
          case 0 -> ends.add(v).add(Graph.NO_VERTEX);
          case 1 -> ends.add(v).add(w).add(v).add(w);
          case 2 -> ends.add(v).add(w).add(v).add(v);
          case 3 -> ends.add(v).add(random.nextInt(SIDE * SIDE));
          default -> ends.add(v).add(w);
        }
      }
    }
    return Graph.fromPairs(SIDE * SIDE, ends.build().toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void aHitHasTheBitsOfTheRecursion(int seed) {
    Graph graph = flawedMesh(new Random(seed), seed % 2 == 0);
    Instance problem = RandomGraphs.problem(graph.withWeights(Weights.lambda(Fraction.of(4, 5))));
    WeightedGraph weighted = new WeightedGraph(problem, false);
    Neighbours neighbours = weighted.neighbours();
    int[] degree = problem.graph().degrees();
    Supplier<Kernel> kernels =
        seed < 4
            ? () -> new WeightedKernel(weighted, new WorkMeter(Run.NEVER))
            : () ->
                new PlainKernel(
                    neighbours,
                    PlainKernel.startingStates(neighbours, degree),
                    new WorkMeter(Run.NEVER));
    Kernel direct = kernels.get();
    Kernel cached = kernels.get();
    RootCache cache = new RootCache(neighbours, cached);
    int[] order = RemovalOrder.of(neighbours);
    int hits = 0;
    for (int place = 0; place < order.length; place++) {
      double threshold = place % 3 == 0 ? 1e-6 : 3e-7;
      direct.encloseRoot(order[place], threshold);
      // A hit neither visits a vertex, nor replaces the trail in order to record the visits.
      Trail visits = new Trail(neighbours.vertexCount());
      cached.trail = visits;
      cache.encloseRoot(order[place], threshold);
      hits += cached.trail != null && visits.size() == 0 ? 1 : 0;
      assertThat(new double[] {cached.lower, cached.upper, cached.meter.operations()})
          .as("root %d", place)
          .containsExactly(direct.lower, direct.upper, direct.meter.operations());
      direct.remove(order[place]);
      cached.remove(order[place]);
    }
    assertThat(hits).isGreaterThan(100);
  }
}
