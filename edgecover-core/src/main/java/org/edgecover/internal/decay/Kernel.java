package org.edgecover.internal.decay;

import java.util.function.BooleanSupplier;

/** What both recursions share: the vertices that are live, a count of work, and a way to stop. */
abstract class Kernel {
  private static final int VISITS_BETWEEN_POLLS = 1 << 14;

  private final BooleanSupplier stop;
  private long nextPoll = VISITS_BETWEEN_POLLS;

  /** The tree nodes looked at so far. */
  long visits;

  Kernel(BooleanSupplier stop) {
    this.stop = stop;
  }

  /** Drops a live vertex's constraint. Its edges then dangle from their other ends. */
  abstract void remove(int vertex);

  /** Undoes {@link #remove}. */
  abstract void restore(int vertex);

  /** Returns whether a node may be expanded. Leaving it as a leaf is always sound. */
  final boolean mayExpand() {
    return visits < nextPoll || poll();
  }

  private boolean poll() {
    if (stop.getAsBoolean()) {
      return false;
    }
    nextPoll = visits + VISITS_BETWEEN_POLLS;
    return true;
  }
}
