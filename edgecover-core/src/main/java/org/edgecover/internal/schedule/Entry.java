package org.edgecover.internal.schedule;

import java.util.List;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** An attempt, with what it has cost so far. */
final class Entry<B> {
  /** A shorter step is mostly the JVM's warm-up, and says little of the pace. */
  private static final double NANOS_TO_MEASURE = 1e8;

  private static final double OPERATIONS_TO_MEASURE = 5e7;

  /** Until a step has been timed, a thread is taken to do this many operations in 1 ns. */
  private static final double FIRST_PACE = 0.5;

  final List<String> engines;
  final Attempt<B> attempt;

  /** The spread of its own bounds. */
  double spread = Double.POSITIVE_INFINITY;

  private double spent;
  private double operationsPerNano = Double.NaN;
  private @Nullable LimitReached failure;

  Entry(List<String> engines, Attempt<B> attempt) {
    this.engines = engines;
    this.attempt = attempt;
  }

  double spent() {
    return spent;
  }

  /** Returns the limit of its own that ended the attempt, if one did. */
  @Nullable LimitReached failure() {
    return failure;
  }

  double forecast(double aim) {
    return failure == null ? attempt.forecast(aim) : Double.NaN;
  }

  double nextStep(double aim) {
    return failure == null ? attempt.nextStep(aim) : Double.POSITIVE_INFINITY;
  }

  /** Returns what it will have cost after its next step. */
  double afterStep(double aim) {
    return spent + nextStep(aim);
  }

  Limit obstacle(double aim) {
    return failure == null ? attempt.obstacle(aim) : failure.limit();
  }

  /** Returns how many of its operations fit into this time. */
  double operationsIn(double nanos, Run run) {
    return nanos
        * (Double.isNaN(operationsPerNano)
            ? (attempt.isExact() ? 1 : FIRST_PACE) * run.threads()
            : operationsPerNano);
  }

  void advance(Turn turn, Run run) {
    long nanosBefore = run.nanosLeft();
    try {
      double cost = Math.max(1, attempt.advance(turn));
      spent += cost;
      double nanos = (double) (nanosBefore - run.nanosLeft());
      if (nanos > NANOS_TO_MEASURE && cost > OPERATIONS_TO_MEASURE && !attempt.isExact()) {
        operationsPerNano = cost / nanos;
      }
    } catch (LimitReached reached) {
      failure = reached;
    } catch (OutOfMemoryError full) {
      failure = LimitReached.of(Limit.MEMORY);
    }
  }
}
