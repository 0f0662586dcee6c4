package org.edgecover.internal.decay.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.edgecover.internal.bounds.ProbabilityBounds;
import org.edgecover.internal.decay.pass.ChoiceModel;
import org.edgecover.internal.decay.pass.MarginalModel;
import org.edgecover.internal.decay.pass.WorkMeter;
import org.edgecover.internal.engine.Engines;
import org.edgecover.internal.engine.MarginalQuery;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.schedule.Part;
import org.edgecover.internal.schedule.Scheduler;
import org.edgecover.testing.Families;
import org.edgecover.testing.RandomGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Marginals and samples that would take for ever, on a model that only reports its work. */
class HopelessChoicesTest {
  private final AtomicLong spent = new AtomicLong();

  /** Ten times the work narrows its bounds by a tenth. */
  private final class Slow implements ChoiceModel {
    @Override
    public MarginalWorker newMarginalWorker(WorkMeter meter) {
      return choice -> new SlowMarginal(meter);
    }

    @Override
    public SampleWorker newSampleWorker(WorkMeter meter) {
      return coin -> {
        BitSet drawn = new BitSet();
        for (int choice = 0; choice < 1000; choice++) {
          drawn.set(choice, coin.toss(0, new SlowMarginal(meter)));
        }
        return drawn;
      };
    }
  }

  private final class SlowMarginal implements MarginalModel.Marginal {
    private final WorkMeter meter;
    private double work = 1;

    SlowMarginal(WorkMeter meter) {
      this.meter = meter;
    }

    @Override
    public void enclose(double threshold) {
      for (work = 1; work < 1 / threshold && meter.mayExpand(); work *= 1.25) {
        meter.add((long) (10 * work));
        spent.addAndGet((long) (10 * work));
      }
    }

    @Override
    public double lower() {
      return 1 - upper();
    }

    @Override
    public double upper() {
      return 0.5 + 0.5 * Math.pow(0.9, Math.log10(work));
    }
  }

  private ProbabilityBounds marginals(int choices, Run run) {
    Instance unused = RandomGraphs.problem(Families.cycle(choices));
    MarginalQuery query =
        new MarginalQuery(unused, IntStream.range(0, choices).toArray(), 1e-6, run) {
          @Override
          protected MarginalModel decayModel() {
            return new Slow();
          }
        };
    Part<ProbabilityBounds> part = query.part(0);
    Engines.DECAY.start(part, engine -> engine.marginals(query));
    new Scheduler(List.of(part), query, run).narrow();
    return part.bounds();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 1000, 100_000})
  void marginalsEndWithinSecondsWithBounds(int choices) {
    Run run = Run.unlimited(1);

    assertThat(marginals(choices, run).error()).isBetween(0.1, 0.45);
    assertThat(run.limit()).contains(Limit.WORK);
    assertThat((double) spent.get()).isLessThan(2e10);
  }

  @Test
  void marginalsGoOnUnderATimeLimit() {
    Run run = new Run(1, Long.MAX_VALUE - 1, () -> spent.get() > 1e13, Run.SILENT);

    marginals(10, run);

    assertThat(run.limit()).contains(Limit.CANCELLED);
  }

  @Test
  void aSampleEndsWithTheLimitOnWork() {
    DecaySampler sampler = new DecaySampler(new Slow(), 1000, Run.unlimited(1));

    assertThatThrownBy(() -> sampler.apply(new SplittableRandom(1)))
        .isInstanceOfSatisfying(
            LimitReached.class, reached -> assertThat(reached.limit()).isEqualTo(Limit.WORK));
  }
}
