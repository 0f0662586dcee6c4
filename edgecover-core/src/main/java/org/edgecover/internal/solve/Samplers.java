package org.edgecover.internal.solve;

import java.util.BitSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.edgecover.internal.decay.DecayModels;
import org.edgecover.internal.decay.pass.ChoiceModel;
import org.edgecover.internal.decay.query.DecaySampler;
import org.edgecover.internal.engine.Engines;
import org.edgecover.internal.exact.ExactSampler;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;

/** Chooses the sampler from the problem alone, so that a seed always gives the same covers. */
public final class Samplers {
  /** From this λ up, the decay sampler needs only a few steps per edge. */
  private static final Fraction QUICK_DECAY = Fraction.of(1, 4);

  // Where it is slow, exact sums of up to this cost are taken. Other values would change samples.
  private static final double MOST_FOR_EXACT = 1e10;
  private static final double MOST_BYTES_FOR_EXACT = 2e9;

  private Samplers() {}

  /**
   * Returns a source of functions that draw covers, one function for each thread.
   *
   * @throws LimitReached if the exact engine is asked for and out of reach, or the run stops
   */
  public static Supplier<Function<RandomGenerator, BitSet>> of(
      Instance problem, Engines engine, Run run) {
    if (engine == Engines.TABLES) {
      throw new IllegalArgumentException(
          "the method 'tables' gives no samples: use 'auto', 'decay' or 'exact'");
    }
    if (problem.hasNegation()) {
      return withNegation(problem, engine, run);
    }
    if (engine == Engines.EXACT) {
      return exactOrRefused(problem, run);
    }
    if (engine == Engines.AUTO && (!problem.isGraph() || hasSmallWeight(problem))) {
      var plan = ExactSampler.plan(problem, MOST_FOR_EXACT, run);
      if (plan.operations() <= MOST_FOR_EXACT && plan.bytes() <= MOST_BYTES_FOR_EXACT) {
        return preparedUnasked(plan, run);
      }
    }
    ChoiceModel model = DecayModels.forChoices(problem);
    return () -> new DecaySampler(model, problem.structure().edgeCount(), run);
  }

  /** A sampler's own choices void the decay engine's leaf bounds for a variable of both signs. */
  private static Supplier<Function<RandomGenerator, BitSet>> withNegation(
      Instance problem, Engines engine, Run run) {
    String reason = "samples of a formula with negation need the exact engine";
    if (engine == Engines.DECAY) {
      throw new IllegalArgumentException(reason + ": use the method 'auto' or 'exact'");
    }
    try {
      return exactOrRefused(problem, run);
    } catch (LimitReached reached) {
      throw new LimitReached(reached.limit(), reason + ", and " + reached.getMessage());
    }
  }

  private static Supplier<Function<RandomGenerator, BitSet>> exactOrRefused(
      Instance problem, Run run) {
    var plan = ExactSampler.plan(problem, Double.POSITIVE_INFINITY, run);
    plan.requireFeasible(run);
    return prepared(plan, run);
  }

  /** Falling back on the decay engine would give the seed other covers, so the user must ask. */
  private static Supplier<Function<RandomGenerator, BitSet>> preparedUnasked(
      ExactSampler.Plan plan, Run run) {
    try {
      return prepared(plan, run);
    } catch (LimitReached reached) {
      String advice = ", or use the method 'decay', which draws other samples for the same seed";
      throw reached.limit() == Limit.MEMORY
          ? new LimitReached(Limit.MEMORY, reached.getMessage() + advice)
          : reached;
    }
  }

  private static Supplier<Function<RandomGenerator, BitSet>> prepared(
      ExactSampler.Plan plan, Run run) {
    ExactSampler sampler = run.await(plan.operations(), () -> plan.prepare(run));
    double perSample = plan.operationsPerSample();
    return () -> random -> run.await(perSample, () -> sampler.sample(random, run.forTask()));
  }

  private static boolean hasSmallWeight(Instance problem) {
    for (int kind = 0; kind < problem.weights().kindCount(); kind++) {
      EdgeWeight weight = problem.weights().ofKind(kind);
      if (weight.present().compareTo(QUICK_DECAY.multiply(weight.absent())) < 0) {
        return true;
      }
    }
    return false;
  }
}
