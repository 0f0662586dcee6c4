package org.edgecover.internal.engine;

import java.util.List;
import java.util.Optional;
import org.edgecover.internal.bounds.CountBounds;
import org.edgecover.internal.bounds.ProbabilityBounds;
import org.edgecover.internal.decay.DecayModels;
import org.edgecover.internal.decay.query.DecayMarginals;
import org.edgecover.internal.decay.refine.Refinement;
import org.edgecover.internal.schedule.Attempt;

/** The recursion of correlation decay, on intervals. docs/algorithm.md has the proof. */
final class DecayEngine implements Engine {
  static final String NAME = "decay";

  @Override
  public List<String> names() {
    return List.of(NAME);
  }

  @Override
  public Optional<Attempt<CountBounds>> count(CountQuery query) {
    return Optional.of(
        new Refinement(
            () -> DecayModels.forCount(query.local(), query.boundsFailure),
            query.runner,
            query::spreadOf,
            query.run));
  }

  @Override
  public Optional<Attempt<ProbabilityBounds>> marginals(MarginalQuery query) {
    return Optional.of(
        new DecayMarginals(
            query::decayModel, query.edges, query.bounds, query.spread(), query.run));
  }
}
