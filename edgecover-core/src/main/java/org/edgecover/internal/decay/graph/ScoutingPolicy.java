package org.edgecover.internal.decay.graph;

/**
 * Decides by the clock whether a {@link Scout} pays, which depends on the processor's caches. That
 * is safe because scouting changes no result.
 */
final class ScoutingPolicy {
  /** A visit that is quicker than this is not waiting for main memory. */
  private static final double MEMORY_BOUND_NANOS = 60;

  // Frequent trials notice a change sooner, and spend more chunks on the slower way.
  private static final int CHUNKS_BETWEEN_TRIALS = 12;

  private double nanosWithout;
  private double nanosWith;
  private int chunks;

  boolean scoutsNextChunk() {
    boolean trial = ++chunks % CHUNKS_BETWEEN_TRIALS == 0;
    return nanosWithout > MEMORY_BOUND_NANOS && (nanosWith < nanosWithout) != trial;
  }

  void record(boolean scouted, double nanosPerVisit) {
    if (scouted) {
      nanosWith = nanosPerVisit;
    } else {
      nanosWithout = nanosPerVisit;
    }
  }
}
