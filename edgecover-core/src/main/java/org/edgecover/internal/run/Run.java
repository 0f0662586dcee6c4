package org.edgecover.internal.run;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The threads, the one deadline and the progress listener of a computation. Thread-safe. */
public final class Run {
  /** Hears how far a stage is, from 0 to 1, and the error reached so far, which may be NaN. */
  @FunctionalInterface
  public interface Listener {
    void progress(String stage, double share, double error);
  }

  /** Ignores all progress. */
  public static final Listener SILENT = (stage, share, error) -> {};

  /** Never cancels. */
  public static final BooleanSupplier NEVER = () -> false;

  private final int threads;
  private final long started = System.nanoTime();
  private final long nanosAllowed;
  private final BooleanSupplier cancelled;
  private final Listener listener;
  private final Thread caller = Thread.currentThread();
  private volatile @Nullable Limit limit;

  /** Starts the clock. Interrupting the thread that calls this cancels the run. */
  public Run(int threads, long nanosAllowed, BooleanSupplier cancelled, Listener listener) {
    this.threads = threads;
    this.nanosAllowed = nanosAllowed;
    this.cancelled = cancelled;
    this.listener = listener;
  }

  /** Returns a run that nothing stops. */
  public static Run unlimited(int threads) {
    return new Run(threads, Long.MAX_VALUE, NEVER, SILENT);
  }

  /** Returns a silent run on one thread that stops when this one does, for one of many tasks. */
  public Run forTask() {
    return new Run(1, Long.MAX_VALUE, this::shouldStop, SILENT);
  }

  public int threads() {
    return threads;
  }

  /** Returns the time limit, which is {@link Long#MAX_VALUE} if there is none. */
  public long nanosAllowed() {
    return nanosAllowed;
  }

  /** Returns whether work should end now. Once true it stays true. Costs some 30 ns. */
  public boolean shouldStop() {
    if (limit == null) {
      if (cancelled.getAsBoolean() || caller.isInterrupted()) {
        limit = Limit.CANCELLED;
      } else if (System.nanoTime() - started >= nanosAllowed) {
        limit = Limit.TIME;
      }
    }
    return limit != null;
  }

  /** Returns why {@link #shouldStop} has returned true, if it has. */
  public Optional<Limit> limit() {
    return Optional.ofNullable(limit);
  }

  /** Throws {@link LimitReached} if work should end now. */
  public void checkpoint() {
    if (shouldStop()) {
      Limit reached = limit().orElseThrow();
      throw new LimitReached(
          reached, reached == Limit.TIME ? "the time limit came first" : "the run was cancelled");
    }
  }

  /** Passes progress to the listener, which thins it out. */
  public void report(String stage, double share, double error) {
    listener.progress(stage, share, error);
  }

  /**
   * Does the tasks 0 to count - 1 on this run's threads, the caller's among them, and waits for
   * them. Each thread gets one worker from the supplier and gives it tasks in rising order. The
   * first exception keeps further tasks from starting, and is thrown here.
   */
  public void parallel(int count, Supplier<? extends IntConsumer> workers) {
    Crew.work(Math.min(threads, count), count, workers);
  }
}
