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

  public Limit limit() {
    return limit;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
