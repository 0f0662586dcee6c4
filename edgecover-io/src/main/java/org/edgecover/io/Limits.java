package org.edgecover.io;

/** The limits on input, which docs/formats.md states. Fraction has those on a weight. */
final class Limits {
  static final int VERTICES = 500_000_000;
  static final int EDGES = 1_000_000_000;
  static final int LINE_BYTES = 128 << 20;
  static final int LABEL_BYTES = (1 << 20) - 1;
  static final int ALL_LABEL_BYTES = 2_000_000_000;
  static final int COLUMNS = 1_000_000;
  static final int NESTING = 200;
  static final int PACKING_LAYERS = 3;
  static final int XZ_MEMORY_KIB = 300 << 10;

  /** An archive may unpack to this size, or to {@link #UNPACKED_RATIO} times its own if more. */
  static final long UNPACKED_BYTES = 1L << 30;

  static final int UNPACKED_RATIO = 200;

  private Limits() {}
}
