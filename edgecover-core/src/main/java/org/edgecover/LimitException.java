package org.edgecover;

import org.edgecover.internal.run.LimitReached;

/** A limit ended a computation that has no partial answer: a polynomial or a sample. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The limit that was reached. */
  private final Outcome outcome;

  LimitException(LimitReached reached) {
    super(reached.getMessage());
    outcome = Outcome.of(reached.limit());
  }

  /** Returns which limit it was; never {@link Outcome#DONE}. */
  public Outcome outcome() {
    return outcome;
  }
}
