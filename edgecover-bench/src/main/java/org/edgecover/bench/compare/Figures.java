package org.edgecover.bench.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Spells measurements, with no more digits than a repeat would keep. */
final class Figures {
  private Figures() {}

  static String time(Trial trial) {
    return switch (trial.status()) {
      case DONE -> time(trial.seconds());
      case LIMIT -> limit(trial.answer());
      case TIMEOUT -> "over " + rounded(trial.seconds(), RoundingMode.DOWN) + " s";
      case FAILED -> "failed";
      case SKIPPED -> "–";
    };
  }

  static String time(double seconds) {
    return rounded(seconds, RoundingMode.HALF_EVEN) + " s";
  }

  /** Returns how many times as fast the first trial was. A time-out gives a lower bound. */
  static String speedUp(Trial ours, Trial theirs) {
    if (!ours.finished()) {
      return "–";
    }
    String ratio = ratio(theirs.seconds() / ours.seconds());
    return switch (theirs.status()) {
      case DONE -> ratio;
      case TIMEOUT -> "over " + ratio;
      default -> "–";
    };
  }

  /** Rounds down, so that no ratio is overstated. */
  static String ratio(double ratio) {
    return rounded(ratio, RoundingMode.DOWN);
  }

  private static String limit(@Nullable Answer answer) {
    if (answer == null || answer.epsilon() > 0.99) {
      return "stops, far off";
    }
    BigDecimal reached = new BigDecimal(answer.epsilon(), new MathContext(2, RoundingMode.UP));
    return "stops at ε = " + reached.toString().replace('E', 'e');
  }

  private static String rounded(double value, RoundingMode mode) {
    int digits = value >= 1 ? 3 : 2;
    return BigDecimal.valueOf(value)
        .round(new MathContext(digits, mode))
        .stripTrailingZeros()
        .toPlainString();
  }
}
