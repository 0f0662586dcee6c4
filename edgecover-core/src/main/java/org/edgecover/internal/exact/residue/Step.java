package org.edgecover.internal.exact.residue;

/** One part of a pass: it writes the table of one node, in blocks that threads can share. */
interface Step {
  /** A thread's arrays, which hold nothing from one step to the next. */
  final class Scratch {
    static final int PLACES = 1 << 8;

    final int[] leftPlaces = new int[PLACES];
    final int[] rightPlaces = new int[PLACES];
    final Tile tile = new Tile();
  }

  /**
   * One pass under way: its tables, its prime, its point with that point's powers, and its slice.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Lane(long[] cells, Modulus modulus, long point, long[] powers, long slice) {}

  int blockCount();

  /** Writes into the scratch what all blocks and lanes have in common. */
  void prepare(Scratch scratch);

  void compute(Lane lane, int fromBlock, int toBlock, Scratch scratch);
}
