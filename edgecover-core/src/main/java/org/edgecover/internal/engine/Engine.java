package org.edgecover.internal.engine;

import java.util.List;
import java.util.Optional;
import org.edgecover.internal.bounds.CountBounds;
import org.edgecover.internal.bounds.ProbabilityBounds;
import org.edgecover.internal.schedule.Attempt;

/**
 * A way to bound counts, marginals or both. Its attempts know nothing of each other, and starting
 * one costs nothing: all work happens in its steps. {@code EngineContractTest} holds every engine
 * in {@link Engines#ALL} to the rules of {@link Attempt}.
 */
public interface Engine {
  /** Returns the names of the methods that its bounds rest on. */
  List<String> names();

  /** Starts on a count, if it applies. */
  default Optional<Attempt<CountBounds>> count(CountQuery query) {
    return Optional.empty();
  }

  /** Starts on some marginals, if it applies. */
  default Optional<Attempt<ProbabilityBounds>> marginals(MarginalQuery query) {
    return Optional.empty();
  }
}
