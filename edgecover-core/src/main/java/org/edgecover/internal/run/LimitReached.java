package org.edgecover.internal.run;

/** Unwinds a computation that has no partial answer to return. */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Limit limit;

  /** The message is for the user: it says what was too large and what would help. */
  public LimitReached(Limit limit, String message) {
    super(message, null, false, false);
    this.limit = limit;
  }

  /** Returns the limit with its usual message. */
  public static LimitReached of(Limit limit) {
    return new LimitReached(
        limit,
        switch (limit) {
          case TIME -> "the time limit came first";
          case CANCELLED -> "the run was cancelled";
          case WORK -> "this would take over a week; with a time limit it is tried anyway";
          case MEMORY -> "the heap is too small: raise it with -Xmx";
          case PRECISION -> "double precision is too coarse for this";
        });
  }

  public Limit limit() {
    return limit;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
