package org.edgecover.internal.engine;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.edgecover.internal.exact.Feasibility;
import org.edgecover.internal.exact.plan.TreeSearch;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.schedule.Attempt;
import org.edgecover.internal.schedule.Turn;
import org.jspecify.annotations.Nullable;

/**
 * The attempt of an engine that looks for a plan, and then carries it out in one step. It looks
 * again, and harder, whenever the other ways have grown dearer.
 */
final class PlannedAttempt<B> implements Attempt<B> {
  /** What an unasked plan may assume of the heap. It is fixed, so that choices are repeatable. */
  private static final double MOST_BYTES = 2e9;

  /** A plan is kept up to this many times the rival's cost. A dearer one deserves a new search. */
  private static final double MOST_OVER_RIVAL = 4;

  /** Searches grow by at most this factor, so that another planner may find a way meanwhile. */
  private static final double MOST_GROWTH = 64;

  /** No search for a plan takes longer. */
  private static final double LONGEST_SEARCH = 2e9;

  /**
   * Work that is ready to be done.
   *
   * @param floor about the spread that rounding will leave
   */
  record Plan<B>(double operations, double bytes, double floor, Supplier<B> work) {}

  private final boolean isExact;
  private final DoubleFunction<Optional<Plan<B>>> planner;
  private double nextSearch;
  private @Nullable Plan<B> plan;
  private @Nullable B result;

  /** Takes the cost of a first search, and a planner that is told the rival's cost. */
  PlannedAttempt(boolean isExact, double firstSearch, DoubleFunction<Optional<Plan<B>>> planner) {
    this.isExact = isExact;
    this.planner = planner;
    nextSearch = firstSearch;
  }

  /** Returns whether work that nobody has asked for may take this much memory. */
  static boolean fits(double bytes) {
    return bytes <= Math.min(MOST_BYTES, Feasibility.heap());
  }

  @Override
  public double forecast(double spread) {
    if (plan == null) {
      return Double.NaN;
    }
    return result != null || spread < plan.floor() ? Double.POSITIVE_INFINITY : plan.operations();
  }

  @Override
  public double nextStep(double spread) {
    return plan == null
        ? nextSearch
        : result == null ? plan.operations() : Double.POSITIVE_INFINITY;
  }

  @Override
  public double advance(Turn turn) {
    if (plan != null) {
      result = plan.work().get();
      return plan.operations();
    }
    boolean isDemanded = Double.isInfinite(turn.rival());
    double rival = isDemanded ? turn.rival() : Math.min(turn.rival(), MOST_GROWTH * nextSearch);
    plan =
        planner
            .apply(rival)
            .filter(
                it ->
                    isDemanded || (it.operations() <= MOST_OVER_RIVAL * rival && fits(it.bytes())))
            .orElse(null);
    nextSearch = rival;
    return Math.min(LONGEST_SEARCH, TreeSearch.allowance(rival));
  }

  @Override
  public Optional<B> bounds() {
    return Optional.ofNullable(result);
  }

  @Override
  public boolean isExact() {
    return isExact;
  }

  @Override
  public Limit obstacle(double spread) {
    return plan != null && Double.isInfinite(forecast(spread)) ? Limit.PRECISION : Limit.WORK;
  }
}
