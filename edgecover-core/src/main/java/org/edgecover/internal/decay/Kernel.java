package org.edgecover.internal.decay;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What both recursions share: the vertices that are live, a count of work, and a way to stop. */
abstract class Kernel {
  private static final int VISITS_BETWEEN_POLLS = 1 << 14;

  private final BooleanSupplier stop;
  private long nextPoll = VISITS_BETWEEN_POLLS;

  /** The tree nodes whose lists were read so far. */
  long visits;

  /** If set, it is told the vertex of each visit. */
  @Nullable Trail trail;

  /** The bounds that the last recursion left. */
  double lower;

  double upper;

  Kernel(BooleanSupplier stop) {
    this.stop = stop;
  }

  /** Runs the recursion from a live vertex, and leaves the state as it was. */
  abstract void encloseRoot(int root, double threshold);

  /** Between roots, returns a live vertex's number of edges, and 0 for any other. */
  abstract int liveDegree(int vertex);

  /** Drops a live vertex's constraint. Its edges then dangle from their other ends. */
  abstract void remove(int vertex);

  /** Undoes {@link #remove}. */
  abstract void restore(int vertex);

  /** Must be called before a vertex's list is read. */
  final void visit(int vertex) {
    visits++;
    if (trail != null) {
      trail.add(vertex);
    }
  }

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
