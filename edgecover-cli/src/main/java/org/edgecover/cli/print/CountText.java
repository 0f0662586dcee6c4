package org.edgecover.cli.print;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.edgecover.Count;
import org.edgecover.WeakVertex;
import org.edgecover.Weights;
import org.edgecover.cli.terminal.Escapes;
import org.edgecover.cli.terminal.Output;
import org.edgecover.number.Fraction;
import org.edgecover.number.Interval;

/** Counts for people. */
final class CountText implements CountPrinter {
  private static final int LABEL_WIDTH = 16;
  private static final int SUMMARY_DIGITS = 12;
  private static final int ISOLATION_DIGITS = 4;

  /** About 2,000 digits, or one screen. */
  private static final int MOST_BITS_UNASKED = 6644;

  /** An error that says too little for "estimate ± error" to be worth reading. */
  private static final BigDecimal VAGUE = new BigDecimal("0.5");

  private static final BigDecimal LEAST_PERCENTAGE = new BigDecimal("0.0001");

  private final double asked;
  private final boolean allDigits;
  private final Output out;
  private final StringBuilder text = new StringBuilder();

  CountText(double asked, boolean allDigits, Output out) {
    this.asked = asked;
    this.allDigits = allDigits;
    this.out = out;
  }

  @Override
  public void print(Origin origin, Count count) {
    text.setLength(0);
    text.append(origin.heading());
    Weights weights = origin.graph().weights();
    String name =
        weights.areProbabilities()
            ? "none isolated"
            : weights.isPlain() ? "edge covers" : "total weight";
    RoundedCount rounded = RoundedCount.of(count, asked);
    if (count.exact().isPresent()) {
      addExact(name, count.exact().get(), count.bounds(), rounded.value());
      if (count.failure().isPresent()) {
        addBounds("some isolated", Enclosure.rounded(count.failure().get(), SUMMARY_DIGITS), false);
      }
    } else {
      addBounds(name, rounded.value(), true);
      if (!weights.areProbabilities() && rounded.value().lower().signum() > 0) {
        add("  log10", rounded.value().log10Lower() + " to " + rounded.value().log10Upper());
      }
      if (rounded.failure() != null) {
        addBounds("some isolated", rounded.failure(), true);
      }
    }
    addWeakest(count);
    if (count.exact().isEmpty()) {
      String method = count.method().name().toLowerCase(Locale.ROOT);
      String goal = relative(BigDecimal.valueOf(asked));
      add("method", rounded.converged() ? method : method + "; " + goal + " was not reached");
    }
    out.print(text);
  }

  private void addExact(String name, Fraction value, Interval bounds, Enclosure rounded) {
    if (rounded.isPoint()) {
      add(name, Decimals.spell(rounded.lower()) + " (exact)");
    } else if (allDigits || bitLength(value) <= MOST_BITS_UNASKED) {
      add(name, value + " (exact)");
      add("  about", about(bounds.lower(), SUMMARY_DIGITS));
    } else {
      addBounds(name, Enclosure.rounded(bounds, SUMMARY_DIGITS), false);
      add("  exactly", "known, but long: --exact or --format json prints every digit");
    }
  }

  private void addBounds(String name, Enclosure bounds, boolean withError) {
    String lower = Decimals.spell(bounds.lower());
    String range = lower + " and " + Decimals.spell(bounds.upper());
    if (bounds.isPoint()) {
      add(name, lower + " (exact)");
    } else if (!withError || bounds.epsilon().compareTo(VAGUE) > 0) {
      add(name, "between " + range);
    } else {
      add(name, Decimals.spell(bounds.estimate()) + ", within " + relative(bounds.epsilon()));
      add("  between", range);
    }
  }

  private void addWeakest(Count count) {
    String name = "weakest";
    for (WeakVertex vertex : count.weakestVertices()) {
      BigDecimal chance = Enclosure.rounded(vertex.isolationProbability(), SUMMARY_DIGITS).upper();
      String bound = Decimals.spell(tidy(chance, ISOLATION_DIGITS, RoundingMode.CEILING));
      add(name, Escapes.plain(vertex.label()) + " (isolated with probability <= " + bound + ")");
      name = "";
    }
  }

  private void add(String name, String value) {
    text.append("  ").append(name).append(" ".repeat(LABEL_WIDTH - name.length()));
    text.append(value).append('\n');
  }

  private static int bitLength(Fraction value) {
    return value.numerator().bitLength() + value.denominator().bitLength();
  }

  private static String about(BigDecimal value, int digits) {
    return Decimals.spell(value.round(new MathContext(digits)));
  }

  private static BigDecimal tidy(BigDecimal value, int digits, RoundingMode direction) {
    return value.round(new MathContext(digits, direction)).stripTrailingZeros();
  }

  private static String relative(BigDecimal error) {
    return error.compareTo(LEAST_PERCENTAGE) >= 0
        ? error.movePointRight(2).stripTrailingZeros().toPlainString() + "%"
        : "a relative " + Decimals.spell(error.stripTrailingZeros());
  }
}
