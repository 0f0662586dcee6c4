package org.edgecover.internal.decay.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgecover.testing.Enclosures.assertEncloses;

import java.util.Collections;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.edgecover.EdgeCovers;
import org.edgecover.Graph;
import org.edgecover.Method;
import org.edgecover.Weights;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.decay.DecayModels;
import org.edgecover.internal.decay.pass.ChunkWorker;
import org.edgecover.internal.decay.pass.DecayModel;
import org.edgecover.internal.decay.pass.Pass;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;
import org.edgecover.testing.Families;
import org.edgecover.testing.RandomGraphs;
import org.edgecover.testing.Refinements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stops inside a tree, and in a long pass that follows a rough one. */
class InterruptedPassTest {
  private static final Graph PART = Families.regular(new Random(3), 30, 4);

  /** Half is run without weights, so that it takes the plain kernel. */
  private static DecayModel model(int copies, String up) {
    Graph graph = Families.union(Collections.nCopies(copies, PART));
    Weights weights = up.equals("1/2") ? Weights.none() : Weights.probability(Fraction.parse(up));
    return DecayModels.forCount(RandomGraphs.problem(graph.withWeights(weights)), false);
  }

  private static Fraction truth(int copies, String up) {
    EdgeCovers part = EdgeCovers.of(PART).probability(Fraction.parse(up)).method(Method.EXACT);
    return part.count().exact().orElseThrow().pow(copies);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/2", "1/3"})
  void aTreeThatIsStoppedHalfWayStillEncloses(String up) {
    DecayModel model = model(1, up);
    Pass pass = new Pass(1e-30, Double.POSITIVE_INFINITY, 1, model.rootCount());
    for (int polls = 0; polls < 6; polls++) {
      Chance covered = model.settled();
      AtomicBoolean stopped = new AtomicBoolean();
      for (int chunk = 0; chunk < pass.chunkCount(); chunk++) {
        AtomicInteger left = new AtomicInteger(polls);
        ChunkWorker worker = model.newWorker(() -> left.getAndDecrement() <= 0);
        covered = covered.and(worker.compute(pass, chunk).chance());
        stopped.compareAndSet(false, left.get() < 0);
      }
      assertThat(stopped).isTrue();
      assertEncloses(covered.success().toInterval(), truth(1, up), 0.9, polls + " polls");
    }
  }

  @Test
  void aStopAfterARoughPassGetsItsBounds() {
    String up = "1/3";
    int copies = 400;
    double[] roughSpread = {Double.NaN};
    AtomicInteger chunksLeft = new AtomicInteger(200);
    Run.Listener listener =
        (stage, share, error) -> {
          if (error < 0.5) {
            roughSpread[0] = error;
            chunksLeft.decrementAndGet();
          }
        };
    Run run = new Run(1, TimeUnit.DAYS.toNanos(1), () -> chunksLeft.get() < 0, listener);
    Chance covered = Refinements.enclose(model(copies, up), 1e-9, run);
    assertThat(run.limit()).isPresent();
    assertThat(roughSpread[0]).isLessThan(1);
    assertEncloses(covered.success().toInterval(), truth(copies, up), 0.55 * roughSpread[0], up);
  }
}
