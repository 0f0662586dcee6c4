package org.edgecover.internal.thinning;

/**
 * Which neighbours a step keeps. Each further one doubles the table, and so must be twice as
 * strong.
 *
 * @param threshold the strength that the thirteenth neighbour needs
 * @param width the most that are kept
 */
record Fineness(double threshold, int width) {
  /** A wider table misses the cache, so its entries cost more. */
  private static final int CACHED_WIDTH = 16;

  /** Returns whether a neighbour of this strength is kept, after so many stronger ones. */
  boolean keeps(double strength, int stronger) {
    int doublings = stronger + Math.max(0, stronger - CACHED_WIDTH) / 2;
    return stronger < width && 0x1p12 * strength > threshold * (1L << doublings);
  }
}
