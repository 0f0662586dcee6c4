package org.edgecover.internal.solve;

import org.edgecover.internal.bounds.ProbabilityBounds;
import org.edgecover.internal.decay.DecayMarginals;
import org.edgecover.internal.model.Problem;
import org.edgecover.internal.run.Run;

/** Bounds the marginals of some edges, choosing between the engines by counted operations. */
public final class MarginalSolver {
  private final Problem problem;
  private final int[] edges;
  private final double epsilon;
  private final Run run;

  public MarginalSolver(Problem problem, int[] edges, double epsilon, Run run) {
    this.problem = problem;
    this.edges = edges;
    this.epsilon = epsilon;
    this.run = run;
  }

  public Solution<ProbabilityBounds> solve(Engine engine) {
    if (engine == Engine.EXACT) {
      throw new IllegalArgumentException("the exact engine gives no marginals");
    }
    return new Solution<>(
        DecayMarginals.enclose(
            problem, edges, Budget.USABLE_ERROR * epsilon, operations -> false, run),
        true,
        null);
  }
}
