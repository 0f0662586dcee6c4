package org.edgecover.internal.schedule;

import java.util.Optional;
import org.edgecover.internal.run.Limit;

/**
 * One engine's work on one {@link Part}, in steps that the {@link Scheduler} orders. Costs are in
 * operations of about 1 ns of one core, which are counted and never timed. A <em>spread</em> is the
 * width of bounds, as the part's {@link Scale} measures it.
 *
 * @param <B> the type of the bounds
 */
public interface Attempt<B> {
  /**
   * Returns the operations still needed for bounds of this spread. They are infinite if it sees no
   * way there, and NaN if it cannot tell, as before its first step.
   */
  double forecast(double spread);

  /** Returns about the cost of its next step towards this spread; infinite if it has none left. */
  double nextStep(double spread);

  /**
   * Takes one step, and returns its cost. If the run stops, it returns early or throws {@code
   * LimitReached}. Throwing that for a limit of its own, or filling the heap, ends only this
   * attempt.
   */
  double advance(Turn turn);

  /** Returns proved bounds, if it has any. */
  Optional<B> bounds();

  /** Returns whether its result will be exact. Then a finite forecast is the cost of one step. */
  default boolean isExact() {
    return false;
  }

  /** Returns what keeps it from this spread, where the forecast is out of reach. */
  default Limit obstacle(double spread) {
    return Limit.WORK;
  }

  /**
   * Ends the attempt, and frees what it holds.
   *
   * @param needsBounds whether the goal was missed, so that a brief pass for first bounds is due,
   *     even after a stop
   */
  default void finish(boolean needsBounds) {}
}
