package org.edgecover.cli;

import org.edgecover.Outcome;

/** Exit statuses. A batch ends with the greatest of its graphs'. */
final class Status {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int REFUSED = 2;
  static final int LIMIT = 3;
  static final int INTERRUPTED = 130;
  static final int CLOSED_PIPE = 141;

  private Status() {}

  static int of(Outcome outcome) {
    if (outcome == Outcome.DONE) {
      return DONE;
    }
    return outcome == Outcome.CANCELLED ? INTERRUPTED : LIMIT;
  }
}
