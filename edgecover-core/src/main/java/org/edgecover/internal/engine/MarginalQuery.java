package org.edgecover.internal.engine;

import org.edgecover.internal.bounds.ProbabilityBounds;
import org.edgecover.internal.decay.DecayModels;
import org.edgecover.internal.decay.pass.MarginalModel;
import org.edgecover.internal.elimination.Elimination;
import org.edgecover.internal.exact.ExactMarginals;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.schedule.Goal;
import org.edgecover.internal.schedule.Part;
import org.edgecover.internal.schedule.Scale;

/**
 * A number from 0 to 1 for some edges, and how each engine gives it: by default, the marginal. Its
 * spread is the largest error. All attempts narrow one list, so none repeats what another has done.
 */
public class MarginalQuery implements Scale<ProbabilityBounds>, Goal {
  protected final Instance instance;
  protected final Run run;
  final int[] edges;
  final ProbabilityBounds bounds;
  private final double epsilon;

  public MarginalQuery(Instance instance, int[] edges, double epsilon, Run run) {
    this.instance = instance;
    this.edges = edges;
    this.epsilon = epsilon;
    this.run = run;
    bounds = new ProbabilityBounds(edges.length);
  }

  /** Returns the layout for the recursion. */
  protected MarginalModel decayModel() {
    return DecayModels.forChoices(instance);
  }

  /** Returns the bounds for edge e at 2e and 2e + 1. */
  protected double[] exactly(ExactMarginals plan) {
    return plan.bounds(run);
  }

  /** Returns whether tables should give marginals given failure, and not given success. */
  protected boolean isGivenFailure() {
    return false;
  }

  /** Is {@link #exactly}, in doubles. */
  protected double[] byTables(Elimination tables) {
    return tables.marginals(false, run);
  }

  final ProbabilityBounds chosen(double[] pairs) {
    ProbabilityBounds found = new ProbabilityBounds(edges.length);
    for (int i = 0; i < edges.length; i++) {
      found.narrow(i, pairs[2 * edges[i]], pairs[2 * edges[i] + 1]);
    }
    return found;
  }

  /** Returns the part to schedule, where an exact answer of this cost is always taken. */
  public final Part<ProbabilityBounds> part(double cheap) {
    return new Part<>(this, bounds, Math.max(1, edges.length), cheap);
  }

  @Override
  public final ProbabilityBounds intersect(ProbabilityBounds known, ProbabilityBounds found) {
    known.narrow(found);
    return known;
  }

  @Override
  public final double spread(ProbabilityBounds found) {
    return found.error();
  }

  @Override
  public final double spread() {
    return epsilon;
  }
}
