package org.edgecover.internal.exact.arithmetic;

import java.util.function.ObjIntConsumer;
import org.edgecover.internal.run.Run;

/** Adds up the work of all threads, reports it, and stops them when the run ends. */
public final class Meter {
  /** About how many operations should pass between two calls of {@link #advance}. */
  public static final double STRIDE = 1e6;

  private final Run run;
  private final String stage;

  public Meter(Run run, String stage, double operations) {
    this.run = run;
    this.stage = stage;
    run.expectAtLeast(operations);
  }

  public Run run() {
    return run;
  }

  public void advance(double finished) {
    run.checkpoint();
    run.spend(stage, finished);
  }

  /** Is {@link Run#parallel}, with a tally for each thread. */
  public void parallel(int count, ObjIntConsumer<Tally> task) {
    run.parallel(
        count,
        () -> {
          Tally tally = new Tally();
          return index -> task.accept(tally, index);
        });
  }

  /** One thread's work that the meter has not heard of yet. */
  public final class Tally {
    private double pending;

    public void add(double finished) {
      pending += finished;
      if (pending >= STRIDE) {
        advance(pending);
        pending = 0;
      }
    }
  }
}
