package org.edgecover.internal.exact.plan;

import org.edgecover.internal.run.Run;

/** Counts the operations that a search spends, so that it ends at the same point on any machine. */
final class SearchBudget {
  // Operations between polls: fewer stop sooner, and read the clock more often.
  private static final double CHECKPOINT_INTERVAL = 1e6;

  private final double limit;
  private final Run run;
  private double spent;
  private double nextCheckpoint = CHECKPOINT_INTERVAL;

  SearchBudget(double limit, Run run) {
    this.limit = limit;
    this.run = run;
  }

  void spend(double operations) {
    spent += operations;
    if (spent >= nextCheckpoint) {
      nextCheckpoint = spent + CHECKPOINT_INTERVAL;
      run.checkpoint();
    }
  }

  double spent() {
    return spent;
  }

  double left() {
    return limit - spent;
  }
}
