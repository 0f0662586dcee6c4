package org.edgecover.internal.solve;

import java.util.List;
import org.edgecover.internal.run.LimitReached;
import org.jspecify.annotations.Nullable;

/**
 * An answer, with how it came about.
 *
 * @param engines for a count, the names of the engines that it rests on
 * @param exactFailure what kept the exact engine from the answer that was asked of it
 */
public record Solution<T>(
    T answer, List<String> engines, boolean isExact, @Nullable LimitReached exactFailure) {
  private static final List<String> EXACT = List.of("exact");

  public static <T> Solution<T> exactly(T answer) {
    return new Solution<>(answer, EXACT, true, null);
  }

  /** Returns an answer from exact parts, which were multiplied with rounding. */
  static <T> Solution<T> rounded(T answer, @Nullable LimitReached exactFailure) {
    return new Solution<>(answer, EXACT, false, exactFailure);
  }

  /** Returns another answer that came about in the same way. */
  <U> Solution<U> with(U other) {
    return new Solution<>(other, engines, isExact, exactFailure);
  }

  /** Returns this answer, with how both it and an earlier step that it rests on came about. */
  public Solution<T> after(Solution<?> earlier) {
    return new Solution<>(
        answer,
        engines,
        isExact && earlier.isExact,
        earlier.exactFailure != null ? earlier.exactFailure : exactFailure);
  }
}
