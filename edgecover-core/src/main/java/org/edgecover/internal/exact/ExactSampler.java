package org.edgecover.internal.exact;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;

/**
 * Draws covers with exactly their share of the total weight, in integer arithmetic. Thread-safe.
 */
public interface ExactSampler {
  /** Returns the edges of one cover, or throws {@link LimitReached} if the run ends. */
  BitSet sample(RandomGenerator random, Run run);

  /** Returns a plan, whose operations exceed the limit if it found none that cheap. */
  static Plan plan(Instance problem, double limit, Run run) {
    return new Plan(KeptSums.plan(problem, KeptSums.Use.SAMPLES, limit, run));
  }

  /** A way to prepare a sampler. Its operations are those of the preparation. */
  final class Plan extends Estimate {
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
      return attempt(run, "preparing exact samples", sums::compute).sampler();
    }
  }
}
