package org.edgecover.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.CountBounds;
import org.edgecover.internal.bounds.ProbabilityBounds;
import org.edgecover.internal.elimination.Elimination;
import org.edgecover.internal.exact.network.Implied;
import org.edgecover.internal.exact.network.Network;
import org.edgecover.internal.exact.plan.TreeSearch;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.schedule.Attempt;

/** Sums in doubles along a tree of joins, for narrow inputs. docs/elimination.md has the proof. */
final class TableEngine implements Engine {
  static final String NAME = "tables";

  // A search and the small tables cost this much for each edge, and the JVM's warm-up the rest.
  private static final double SEARCH_PER_EDGE = 1000;
  private static final double LEAST_SEARCH = 1e8;

  private static final double ROUNDING_PER_EDGE = 2e-15;

  @Override
  public List<String> names() {
    return List.of(NAME);
  }

  @Override
  public Optional<Attempt<CountBounds>> count(CountQuery query) {
    double floor = ROUNDING_PER_EDGE * query.size();
    return attempt(
        query.instance,
        query.run,
        tables ->
            new PlannedAttempt.Plan<>(
                tables.operations(),
                tables.bytes(),
                floor,
                () -> CountBounds.of(sum(tables, query))));
  }

  /** Returns Q, and sums 1 - Q in its own right if the complement has too few digits. */
  static Chance sum(Elimination tables, CountQuery query) {
    return tables.chance(query.boundsFailure ? query.goal / 32 : 1, query.run);
  }

  @Override
  public Optional<Attempt<ProbabilityBounds>> marginals(MarginalQuery query) {
    boolean givenFailure = query.isGivenFailure();
    return attempt(
        query.instance,
        query.run,
        tables ->
            new PlannedAttempt.Plan<>(
                tables.marginalOperations(givenFailure),
                tables.marginalBytes(givenFailure),
                0,
                () -> query.chosen(query.byTables(tables))));
  }

  static double firstSearch(Instance instance) {
    return Math.max(LEAST_SEARCH, SEARCH_PER_EDGE * Network.edgeCount(instance.structure()));
  }

  private static <B> Optional<Attempt<B>> attempt(
      Instance instance, Run run, Function<Elimination, PlannedAttempt.Plan<B>> planOf) {
    double search = firstSearch(instance);
    // Building a large tree cannot poll for a stop.
    DoubleFunction<Optional<PlannedAttempt.Plan<B>>> planner =
        rival ->
            run.await(
                search,
                () ->
                    Elimination.plan(
                            Implied.drop(instance),
                            Math.max(rival, TreeSearch.leastValue(instance.structure())),
                            run)
                        .map(planOf));
    return instance.weights().hasZero()
        ? Optional.empty()
        : Optional.of(new PlannedAttempt<>(false, search, planner));
  }
}
