package org.edgecover.bench.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one contender did on one case.
 *
 * @param phases the seconds that it measured itself, if it is a {@link Phase}
 */
record Trial(
    String contender,
    Role role,
    Status status,
    double seconds,
    List<Double> phases,
    long peakBytes,
    @Nullable Answer answer) {
  enum Status {
    DONE,
    /** It stopped at a limit of its own, with wider bounds than were asked for. */
    LIMIT,
    /** It was killed after {@code seconds}. */
    TIMEOUT,
    /** It crashed, or printed no answer. */
    FAILED,
    /** It did not finish an easier case of the series. */
    SKIPPED
  }

  boolean finished() {
    return status == Status.DONE;
  }
}
