package org.edgecover.internal.solve;

import java.util.List;
import org.edgecover.internal.bounds.ProbabilityBounds;
import org.edgecover.internal.engine.Engines;
import org.edgecover.internal.engine.MarginalQuery;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.schedule.Part;
import org.edgecover.internal.schedule.Scheduler;

/** Schedules the engines on the marginals of some edges, or on numbers that follow from them. */
public final class MarginalSolver {
  /** An exact pass gives every edge, so it is cheap only up to this much for each one asked. */
  private static final double CHEAP_PER_EDGE = 1e6;

  private MarginalSolver() {}

  public static Solution<ProbabilityBounds> marginals(
      Instance problem, int[] edges, double epsilon, Engines engines, Run run) {
    return solve(
        new MarginalQuery(problem, edges, Counter.USABLE_ERROR * epsilon, run),
        edges.length,
        engines,
        run);
  }

  static Solution<ProbabilityBounds> solve(
      MarginalQuery query, int edges, Engines engines, Run run) {
    Part<ProbabilityBounds> part = query.part(Math.min(Counter.CHEAP, CHEAP_PER_EDGE * edges));
    engines.start(part, engine -> engine.marginals(query));
    LimitReached exactFailure = engines.run(new Scheduler(List.of(part), query, run));
    boolean isExact = part.isExact() || (edges == 0 && engines.allowsExact());
    return new Solution<>(part.bounds(), List.of(), isExact, exactFailure);
  }
}
