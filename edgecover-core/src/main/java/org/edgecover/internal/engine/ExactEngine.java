package org.edgecover.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.edgecover.internal.bounds.CountBounds;
import org.edgecover.internal.bounds.ProbabilityBounds;
import org.edgecover.internal.exact.Estimate;
import org.edgecover.internal.exact.ExactMarginals;
import org.edgecover.internal.exact.ExactPlanner;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.schedule.Attempt;

/** Every digit, in integer arithmetic. docs/exact.md has the methods. */
final class ExactEngine implements Engine {
  /** Loading and warming up the planner takes about this much. */
  private static final double FIRST_SEARCH = 1e7;

  @Override
  public List<String> names() {
    return List.of("exact");
  }

  @Override
  public Optional<Attempt<CountBounds>> count(CountQuery query) {
    Run run = query.run;
    return attempt(
        query.instance,
        rival -> ExactPlanner.plan(query.instance, rival, run),
        plan -> CountBounds.exactly(plan.count(run)),
        run);
  }

  @Override
  public Optional<Attempt<ProbabilityBounds>> marginals(MarginalQuery query) {
    return attempt(
        query.instance,
        rival -> ExactMarginals.plan(query.instance, rival, query.run),
        plan -> query.chosen(query.exactly(plan)),
        query.run);
  }

  private static <E extends Estimate, B> Optional<Attempt<B>> attempt(
      Instance instance, DoubleFunction<E> planner, Function<E, B> work, Run run) {
    DoubleFunction<Optional<PlannedAttempt.Plan<B>>> plans =
        rival -> {
          run.checkpoint();
          E plan = planner.apply(rival);
          if (Double.isInfinite(rival)) {
            plan.requireFeasible(run);
          }
          Supplier<B> result = () -> run.await(plan.operations(), () -> work.apply(plan));
          return Optional.of(new PlannedAttempt.Plan<>(plan.operations(), plan.bytes(), 0, result));
        };
    return instance.weights().hasZero()
        ? Optional.empty()
        : Optional.of(new PlannedAttempt<>(true, FIRST_SEARCH, plans));
  }
}
