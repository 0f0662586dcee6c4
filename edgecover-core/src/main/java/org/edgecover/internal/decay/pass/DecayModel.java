package org.edgecover.internal.decay.pass;

import java.io.Serializable;
import java.util.function.BooleanSupplier;
import org.edgecover.internal.bounds.Chance;

/**
 * A problem laid out for the recursion: Q, the probability that every vertex is covered, as a
 * product with one factor for each root. Immutable, so threads and machines can share it.
 */
public interface DecayModel extends Serializable {
  /** Where the search for a threshold starts. */
  double FIRST_THRESHOLD = 1e-3;

  int rootCount();

  /** Returns the factors of Q that need no recursion. */
  Chance settled();

  /** Returns about the spread that rounding alone gives to a full pass. */
  double roundingSpread();

  /**
   * Returns false if a few roots may hold most of the spread or work, which a sample would miss.
   */
  default boolean suitsSampling() {
    return true;
  }

  /**
   * Returns about the share of a pass's operations that are really done, where roots with equal
   * surroundings share their results. It does not depend on the threads, as a cache's hits do.
   */
  default double shareComputed(double operationsPerRoot) {
    return 1;
  }

  /** Returns a worker for one thread, whose {@link WorkMeter} polls the stop. */
  ChunkWorker newWorker(BooleanSupplier stop);
}
