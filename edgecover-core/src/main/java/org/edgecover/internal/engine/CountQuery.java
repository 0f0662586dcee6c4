package org.edgecover.internal.engine;

import java.util.function.ToDoubleFunction;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.CountBounds;
import org.edgecover.internal.decay.pass.PassRunner;
import org.edgecover.internal.exact.network.Network;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.reduce.Renumbering;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.schedule.Scale;
import org.jspecify.annotations.Nullable;

/** A count for the engines to bound, and how its bounds are measured. */
public final class CountQuery implements Scale<CountBounds> {
  final Instance instance;
  final boolean boundsFailure;
  final double goal;
  final PassRunner runner;
  final Run run;
  private final ToDoubleFunction<Chance> spread;
  private @Nullable Instance local;

  /**
   * Takes an instance with an edge.
   *
   * @param boundsFailure whether 1 - Q must keep its relative precision
   * @param spread ln(upper / lower) of the whole answer, if Q has these bounds
   * @param goal the spread that the whole answer should reach
   */
  public CountQuery(
      Instance instance,
      boolean boundsFailure,
      ToDoubleFunction<Chance> spread,
      double goal,
      PassRunner runner,
      Run run) {
    this.goal = goal;
    this.instance = instance;
    this.boundsFailure = boundsFailure;
    this.spread = spread;
    this.runner = runner;
    this.run = run;
  }

  /** Returns an instance with the same count, whose neighbours are near in memory. */
  Instance local() {
    if (local == null) {
      local = run.shouldStop() ? instance : Renumbering.forLocality(instance);
    }
    return local;
  }

  /** Returns about the number of variables and literals. */
  public int size() {
    return Network.edgeCount(instance.structure());
  }

  double spreadOf(Chance chance) {
    return spread.applyAsDouble(chance);
  }

  @Override
  public double spread(CountBounds bounds) {
    return bounds.exact() != null ? 0 : spreadOf(bounds.chance());
  }

  @Override
  public CountBounds intersect(CountBounds known, CountBounds found) {
    return known.intersect(found);
  }
}
