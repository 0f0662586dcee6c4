package org.edgecover;

/** The graph has no cover of positive weight, so it has no marginals and no samples. */
public final class NoCoverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoCoverException(String cause) {
    super("the graph has no edge cover: " + cause);
  }
}
