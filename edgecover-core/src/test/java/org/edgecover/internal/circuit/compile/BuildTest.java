package org.edgecover.internal.circuit.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.edgecover.internal.circuit.RandomTree;
import org.edgecover.internal.circuit.model.Circuit;
import org.edgecover.internal.circuit.model.Modules;
import org.edgecover.internal.exact.diagram.Diagram;
import org.edgecover.internal.run.Run;
import org.junit.jupiter.api.Test;

class BuildTest {
  @Test
  void prunedDiagramsEncloseTheFunctionInEveryState() {
    Random random = new Random(1);
    int inexact = 0;
    for (int trial = 0; trial < 400; trial++) {
      RandomTree tree = new RandomTree(random, 4 + random.nextInt(6));
      Circuit circuit = tree.circuit;
      double[] ofLiterals = new double[2 * circuit.firstGate()];
      Arrays.setAll(ofLiterals, literal -> literal % 2 == 0 ? 0.2 : 0.8);
      double[] thresholds = new double[2 * circuit.nodeCount()];
      Arrays.fill(thresholds, trial % 5 == 0 ? 0 : Math.pow(10, -4 * random.nextDouble()));
      // So few nodes make the build free its unused ones all the time.
      int[] order = IntStream.range(0, circuit.leafCount()).toArray();
      Build build = new Build(circuit, order, trial % 2 == 0 ? 1 << 20 : 300);
      build.prune(ofLiterals, thresholds, trial % 3);
      while (!build.isDone() && !build.isFull()) {
        build.advance(1 + random.nextInt(9), Run.unlimited(1));
      }
      if (build.isDone()) {
        Bracket bracket = new Bracket(build.diagram(false), build.diagram(true));
        assertThat(build.isExact() || thresholds[0] > 0).isTrue();
        inexact += build.isExact() ? 0 : 1;
        for (int state = 0; state < tree.truth.length; state++) {
          boolean truth = tree.truth[state];
          assertThat(holds(truth ? bracket.upper() : bracket.lower(), state)).isEqualTo(truth);
        }
      }
    }
    assertThat(inexact).isGreaterThan(100);
  }

  private static boolean holds(Diagram diagram, int state) {
    int node = diagram.root();
    while (node > Diagram.TRUE) {
      node = diagram.child(node, (state >> diagram.variable(diagram.level(node)) & 1) == 1);
    }
    return node == Diagram.TRUE;
  }

  @Test
  void everyOrderHasEachLeafOnce() {
    Random random = new Random(2);
    for (int trial = 0; trial < 100; trial++) {
      for (Modules.Piece piece : Modules.of(new RandomTree(random, 8).circuit)) {
        int[] leaves = IntStream.range(0, piece.circuit().leafCount()).toArray();
        for (LeafOrder order : LeafOrder.values()) {
          assertThat(order.of(piece.circuit())).containsExactlyInAnyOrder(leaves);
        }
      }
    }
  }
}
