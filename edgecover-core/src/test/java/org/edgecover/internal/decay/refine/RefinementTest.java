package org.edgecover.internal.decay.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.decay.pass.ChunkResult;
import org.edgecover.internal.decay.pass.ChunkWorker;
import org.edgecover.internal.decay.pass.DecayModel;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.Run;
import org.edgecover.testing.Refinements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The loop's decisions, on models that report their work without doing it. */
class RefinementTest {
  private static final double EPSILON = 0.01;

  /** A root's spread and work at a threshold. */
  private interface Law {
    double of(int root, double threshold);
  }

  private record Model(int rootCount, Law spread, Law work, AtomicLong spent)
      implements DecayModel {
    Model(int rootCount, Law spread, Law work) {
      this(rootCount, spread, work, new AtomicLong());
    }

    @Override
    public Chance settled() {
      return Chance.CERTAIN;
    }

    @Override
    public double roundingSpread() {
      return 1e-15 * rootCount;
    }

    @Override
    public ChunkWorker newWorker(BooleanSupplier stop) {
      return (pass, chunk) -> {
        double width = 0;
        double operations = 0;
        int size = pass.chunkStart(chunk + 1) - pass.chunkStart(chunk);
        for (int i = 0; i < size; i++) {
          int root = pass.root(pass.chunkStart(chunk) + i);
          double threshold = Math.min(1, pass.threshold());
          double cost =
              Math.min(work.of(root, threshold), Math.max(1, pass.allowance() - operations));
          width += spread.of(root, cost < work.of(root, threshold) ? 1 : threshold);
          operations += Math.ceil(cost);
        }
        spent.addAndGet((long) operations);
        Range bounds = Range.of(Math.exp(-width), 1).times(Range.powerOfTwo(-size));
        return new ChunkResult(Chance.ofSuccess(bounds), width, (long) operations);
      };
    }
  }

  private static Chance enclose(Model model, Run run) {
    return Refinements.enclose(model, EPSILON, run);
  }

  /** Needs the threshold 1e-9 for its roots, and then this many operations. */
  private static Model steady(int roots, double operations) {
    return new Model(
        roots,
        (root, threshold) -> 2 * EPSILON / roots * Math.pow(threshold / 1e-9, 0.7),
        (root, threshold) -> 1 + operations / roots * Math.pow(threshold / 1e-9, -1));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 1000, 5000, 100_000})
  void aSteadyModelCostsLittleMoreThanItsLastPass(int roots) {
    Model model = steady(roots, 1e12);
    Run run = Run.unlimited(1);

    assertThat(enclose(model, run).success().error()).isBetween(0.7 * EPSILON, EPSILON);
    assertThat(run.limit()).isEmpty();
    assertThat((double) model.spent.get()).isLessThan(1.8e12);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 1000, 100_000})
  void boundsThatStayApartEndWithinSecondsUnlessTheWorkIsAskedFor(int roots) {
    for (double spread : new double[] {5, Double.POSITIVE_INFINITY}) {
      Model model =
          new Model(
              roots, (root, threshold) -> spread, (root, threshold) -> 1 + Math.pow(threshold, -3));
      Run run = Run.unlimited(1);
      enclose(model, run);

      assertThat(run.limit()).contains(Limit.WORK);
      assertThat((double) model.spent.get()).isLessThan(2e10);

      Run limited = new Run(1, Long.MAX_VALUE - 1, () -> model.spent.get() > 1e16, Run.SILENT);
      enclose(model, limited);
      assertThat(limited.limit()).contains(Limit.CANCELLED);
    }
  }

  @Test
  void aMonthOfWorkIsRefusedWithTheBoundsOfSomeSeconds() {
    Model model =
        new Model(
            100_000,
            (root, threshold) -> 2e-7 * Math.pow(threshold / 1e-12, 0.2),
            (root, threshold) -> 5e10 * Math.pow(threshold / 1e-12, -1));
    Run run = Run.unlimited(1);

    assertThat(enclose(model, run).success().error()).isLessThan(0.2);
    assertThat(run.limit()).contains(Limit.WORK);
    assertThat((double) model.spent.get()).isLessThan(3e10);
  }

  @Test
  void aSpreadThatNoThresholdRemovesEndsTheSearchWithoutALimit() {
    Model model =
        new Model(
            1000,
            (root, threshold) -> 1e-4 + threshold,
            (root, threshold) -> Math.pow(threshold, -0.4));
    Run run = Run.unlimited(1);

    assertThat(enclose(model, run).success().error()).isBetween(0.049, 0.051);
    assertThat(run.limit()).isEmpty();
    assertThat((double) model.spent.get()).isLessThan(1e10);
  }

  @Test
  void aRootThatTheSampleMissesCannotRunAway() {
    // The others need the threshold 1e-9 or so, at which this one alone would take 1e27.
    int heavy = 1;
    Model model =
        new Model(
            100_000,
            (root, threshold) -> 0.4 * Math.pow(threshold, 0.7),
            (root, threshold) -> Math.pow(threshold, root == heavy ? -3 : -0.3));
    Run run = Run.unlimited(1);
    enclose(model, run);

    assertThat(run.limit()).contains(Limit.WORK);
    assertThat((double) model.spent.get()).isLessThan(3e10);
  }

  @Test
  void aCliffInTheWorkIsClimbedIfTheGoalLiesJustPastIt() {
    Model model =
        new Model(
            500,
            (root, threshold) -> 4e-5 * Math.pow(threshold / 1e-6, 0.7),
            (root, threshold) -> (threshold < 2e-6 ? 300 : 1) * Math.pow(threshold, -0.8));

    assertThat(enclose(model, Run.unlimited(1)).success().error()).isLessThan(EPSILON);
    assertThat((double) model.spent.get()).isLessThan(10 * 500 * 300 * Math.pow(1e-6, -0.8));
  }

  @Test
  void anAmpleTimeLimitAndThreadsChangeNothing() {
    Run limited = new Run(4, Long.MAX_VALUE - 1, Run.NEVER, Run.SILENT);

    assertThat(enclose(steady(100_000, 1e11), limited))
        .isEqualTo(enclose(steady(100_000, 1e11), Run.unlimited(1)));
  }
}
