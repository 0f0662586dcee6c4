package org.edgecover.internal.run;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The threads, the one deadline and the progress listener of a computation. Thread-safe. */
public final class Run {
  /** Hears how far a stage is, from 0 to 1, and the error reached so far, which may be NaN. */
  @FunctionalInterface
  public interface Listener {
    void progress(String stage, double share, double error);

    /** Hears what has been reached, once the run looks long. */
    default void outlook(Outlook outlook) {}
  }

  /** Ignores all progress. */
  public static final Listener SILENT = (stage, share, error) -> {};

  /** Never cancels. */
  public static final BooleanSupplier NEVER = () -> false;

  /** About a week of two cores. */
  private static final double HOPELESS_OPERATIONS = 1.2e15;

  /** Some seconds, which hopeless work gets in order to show the best bounds that it can. */
  public static final double OPERATIONS_IF_HOPELESS = 3e9;

  /** Work of some hundredths of a second need not be stopped. */
  private static final double UNNOTICED_OPERATIONS = 2e7;

  private final int threads;
  private final LongSupplier clock;
  private final long started;
  private final long nanosAllowed;
  private final BooleanSupplier cancelled;
  private final Listener listener;
  private final Thread caller = Thread.currentThread();
  private volatile @Nullable Limit limit;
  private volatile boolean triesAnyWork;
  private volatile int threadsThatFit;
  private final Stage stage = new Stage();

  /** Starts the clock. Interrupting the thread that calls this cancels the run. */
  public Run(int threads, long nanosAllowed, BooleanSupplier cancelled, Listener listener) {
    this(threads, nanosAllowed, cancelled, listener, System::nanoTime);
  }

  /** As above, with a clock of nanoseconds. */
  public Run(
      int threads,
      long nanosAllowed,
      BooleanSupplier cancelled,
      Listener listener,
      LongSupplier clock) {
    this.clock = clock;
    started = clock.getAsLong();
    this.threads = threads;
    this.nanosAllowed = nanosAllowed;
    this.cancelled = cancelled;
    this.listener = listener;
    triesAnyWork = nanosAllowed != Long.MAX_VALUE;
    threadsThatFit = threads;
  }

  /** Returns a run that nothing stops. */
  public static Run unlimited(int threads) {
    return new Run(threads, Long.MAX_VALUE, NEVER, SILENT);
  }

  /** Returns a silent run on one thread that stops when this one does, for one of many tasks. */
  public Run forTask() {
    Run task = new Run(1, Long.MAX_VALUE, this::shouldStop, SILENT);
    task.triesAnyWork = triesAnyWork;
    return task;
  }

  /** Calls no work hopeless from now on, as under a time limit. It is for a run with a cluster. */
  public void tryAnyWork() {
    triesAnyWork = true;
  }

  /** Returns whether this many operations are too many to start on unasked. */
  public boolean isHopeless(double operations) {
    return !triesAnyWork && operations > HOPELESS_OPERATIONS;
  }

  /** Returns how many of the threads the heap has had room for. */
  public int threadsThatFit() {
    return threadsThatFit;
  }

  /** Halves the threads of all later work. Returns false if there is only one. */
  boolean halveThreads() {
    int before = threadsThatFit;
    threadsThatFit = Math.max(1, before / 2);
    return before > 1;
  }

  public int threads() {
    return threads;
  }

  /** Returns the time limit, which is {@link Long#MAX_VALUE} if there is none. */
  public long nanosAllowed() {
    return nanosAllowed;
  }

  public boolean hasTimeLimit() {
    return nanosAllowed != Long.MAX_VALUE;
  }

  /** Returns the time until the limit, which is centuries if there is none. */
  public long nanosLeft() {
    return nanosAllowed - (clock.getAsLong() - started);
  }

  /** Ends the run for this reason, unless it has ended already. */
  public void stop(Limit reason) {
    if (limit == null) {
      limit = reason;
    }
  }

  /** Returns whether work should end now. Once true it stays true. Costs some 30 ns. */
  public boolean shouldStop() {
    if (limit == null) {
      if (cancelled.getAsBoolean() || caller.isInterrupted()) {
        limit = Limit.CANCELLED;
      } else if (nanosLeft() <= 0) {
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
      throw LimitReached.of(limit().orElseThrow());
    }
  }

  /** Passes progress to the listener, which thins it out. */
  public void report(String name, double share, double error) {
    stage.enter(name);
    // Work that was left behind by a stop must not call the listener after its caller has returned.
    if (limit == null) {
      listener.progress(name, share, error);
    }
  }

  /** Sets the operations that lie ahead and the error so far, for {@link #spend} to report. */
  public void expect(double operations, double error) {
    stage.expect(operations, error);
  }

  /** Is {@link #expect}, for work that may be one piece of what is expected already. */
  public void expectAtLeast(double operations) {
    stage.expectAtLeast(operations);
  }

  /** Reports work that was just done, as a share of what is expected. */
  public void spend(String name, double operations) {
    report(name, stage.add(name, operations), stage.error());
  }

  /**
   * Does work of this many operations, parts of which cannot poll, and throws {@link LimitReached}
   * as soon as the run should stop.
   */
  public <T> T await(double operations, Supplier<T> work) {
    return operations < UNNOTICED_OPERATIONS ? work.get() : Errand.await(work, this);
  }

  /** Tells the listener what has been reached. */
  public void report(Outlook outlook) {
    listener.outlook(outlook);
  }

  /**
   * Does the tasks 0 to count - 1 on this run's threads, the caller's among them, and waits for
   * them. Each thread gets one worker from the supplier and gives it tasks in rising order. The
   * first exception keeps further tasks from starting, and is thrown here.
   */
  public void parallel(int count, Supplier<? extends IntConsumer> workers) {
    Crew.work(Math.min(threadsThatFit, count), count, workers);
  }
}
