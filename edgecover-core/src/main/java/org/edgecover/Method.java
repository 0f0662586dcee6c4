package org.edgecover;

/** A way to compute an answer. Later releases may add more. */
public enum Method {
  /** Exact where that is cheap, and elsewhere whichever engine is quickest. */
  AUTO,

  /** Adaptive correlation decay with proved bounds. Without weights it takes polynomial time. */
  DECAY,

  /** Every digit, in time exponential in the graph's width. */
  EXACT,

  /** Lin, Liu and Lu's algorithm as published, with its worst-case depth. For small graphs. */
  PAPER,

  /** Only elimination in doubles, thinned where the input is wide. It gives no samples. */
  TABLES
}
