package org.edgecover.internal.exact;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.edgecover.internal.exact.arithmetic.Meter;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;

/**
 * Draws covers with exactly their share of the total weight, in integer arithmetic. Thread-safe.
 */
public final class ExactSampler {
  /** A way to prepare a sampler. Its operations are those of the preparation. */
  public static final class Plan extends Estimate {
    private final KeptSums sums;

    Plan(KeptSums sums) {
      super(sums.operations(), sums.bytes(), sums.width());
      this.sums = sums;
    }

    public double operationsPerSample() {
      return sums.walkOperations();
    }

    /** Returns the sampler, or throws {@link LimitReached} or {@link Unsatisfiable}. */
    public ExactSampler prepare(Run run) {
      Meter meter = new Meter(run, "preparing exact samples", operations());
      return new ExactSampler(attempt(run, () -> sums.compute(meter)));
    }
  }

  private final KeptSums.Walks walks;

  private ExactSampler(KeptSums.Walks walks) {
    this.walks = walks;
  }

  /** Returns a plan, whose operations exceed worthOperations if it found none that cheap. */
  public static Plan plan(Instance problem, double worthOperations, Run run) {
    return Estimate.planning(
        problem.structure(),
        run,
        () -> new Plan(KeptSums.plan(problem, KeptSums.Use.SAMPLES, worthOperations, run)));
  }

  /** Returns the edges of one cover, or throws {@link LimitReached} if the run ends. */
  public BitSet sample(RandomGenerator random, Run run) {
    return walks.sample(random, run);
  }
}
