package org.edgecover.internal.decay.pass;

import java.io.Serializable;
import java.util.Arrays;

/**
 * One sweep over the roots, cut into chunks that do not depend on who computes them.
 *
 * @param threshold a node is expanded while its effect on ln Q may exceed this
 * @param allowance the most operations for the whole pass, and so for any one chunk
 * @param stride 1 for all roots, or k for a fixed sample of one root in each k
 * @param rootCount the model's number of roots
 */
public record Pass(double threshold, double allowance, int stride, int rootCount)
    implements Serializable {
  // Small chunks share the threads evenly, and large ones cost less to hand out and combine.
  private static final int MAX_CHUNK_SIZE = 512;
  private static final int CHUNKS_OF_SMALL_PASS = 128;
  private static final int SMALL_CHUNK_SIZE = 32;

  /** The first roots see the most graph, so many cores need many chunks to share them evenly. */
  private static final int CHUNKS_OF_LARGE_PASS = 1024;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private static final int ROOTS_PER_DITHER = 16;

  /**
   * Returns the threshold for the root at this place: the power of two just above or just below
   * this pass's, in proportion. In a regular graph, whole levels of all trees would cross a single
   * threshold at once, and no pass could land near the error asked for.
   */
  public double thresholdAt(int place) {
    double uniform = ((place / ROOTS_PER_DITHER * GOLDEN_RATIO) >>> 11) * 0x1p-53;
    return Math.scalb(1.0, Math.getExponent(threshold * 2 / (1 + uniform)));
  }

  private int size() {
    return rootCount / stride;
  }

  private int chunkSize() {
    int small = Math.max(1, Math.min(SMALL_CHUNK_SIZE, size() / CHUNKS_OF_SMALL_PASS));
    return Math.max(small, Math.min(MAX_CHUNK_SIZE, size() / CHUNKS_OF_LARGE_PASS));
  }

  public int chunkCount() {
    return (size() + chunkSize() - 1) / chunkSize();
  }

  /** Returns all chunks, in rising order. */
  public int[] chunks() {
    int[] chunks = new int[chunkCount()];
    Arrays.setAll(chunks, chunk -> chunk);
    return chunks;
  }

  /** Returns the index of the chunk's first root in this pass, which ends the chunk before it. */
  public int chunkStart(int chunk) {
    return (int) Math.min(size(), (long) chunk * chunkSize());
  }

  /** Returns the place in the removal order of this pass's root with the given index. */
  public int root(int index) {
    // An uneven offset keeps the sample from falling in step with a lattice.
    return index * stride + (int) ((((index * GOLDEN_RATIO) >>> 33) * stride) >>> 31);
  }
}
