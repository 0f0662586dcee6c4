package org.edgecover;

/** A way to compute an answer. Later releases may add more. */
public enum Method {
  /** For each component, exact where that is cheap or cheaper than decay, and decay elsewhere. */
  AUTO,

  /** Adaptive correlation decay with proved bounds. Without weights it takes polynomial time. */
  DECAY,

  /** Every digit, in time exponential in the graph's width. */
  EXACT,

  /** Lin, Liu and Lu's algorithm as published, with its worst-case depth. For small graphs. */
  PAPER
}
