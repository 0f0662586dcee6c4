package org.edgecover.internal.solve;

/** The engine that the caller insists on, if any. */
public enum Engine {
  EITHER,
  DECAY,
  EXACT
}
