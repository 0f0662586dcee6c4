package org.edgecover.internal.solve;

import java.util.BitSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.edgecover.internal.decay.DecaySampler;
import org.edgecover.internal.model.Problem;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;

/** Chooses the sampler from the problem alone, so that a seed always gives the same covers. */
public final class Samplers {
  private Samplers() {}

  /**
   * Returns a source of functions that draw covers, one function for each thread.
   *
   * @throws LimitReached if the exact engine is asked for and out of reach, or the run stops
   */
  public static Supplier<Function<RandomGenerator, BitSet>> of(
      Problem problem, Engine engine, Run run) {
    if (engine == Engine.EXACT) {
      throw new IllegalArgumentException("the exact engine does not sample");
    }
    DecaySampler sampler = new DecaySampler(problem);
    return () -> sampler.newWorker(run);
  }
}
