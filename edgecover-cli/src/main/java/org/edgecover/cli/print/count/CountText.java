package org.edgecover.cli.print.count;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.edgecover.Count;
import org.edgecover.Problem;
import org.edgecover.WeakVertex;
import org.edgecover.Weights;
import org.edgecover.cli.print.Origin;
import org.edgecover.cli.print.Wording;
import org.edgecover.cli.print.number.Decimals;
import org.edgecover.cli.print.number.Enclosure;
import org.edgecover.cli.terminal.Escapes;
import org.edgecover.cli.terminal.Output;
import org.edgecover.number.Fraction;
import org.edgecover.number.Interval;
import org.jspecify.annotations.Nullable;

/** Counts for people. */
final class CountText implements CountPrinter {

  private static final int LEAST_LABEL_WIDTH = 16;
  private static final int SUMMARY_DIGITS = 12;
  private static final int ISOLATION_DIGITS = 4;

  /** Unless asked, an integer is spelled out up to 2,000 digits and a fraction up to 60. */
  private static final int SCREEN_BITS = 6644;

  private static final int LINE_BITS = 200;

  /** An error that says too little for "estimate ± error" to be worth reading. */
  private static final BigDecimal VAGUE = new BigDecimal("0.5");

  private static final MathContext ROUGHLY_UP = new MathContext(3, RoundingMode.CEILING);

  private final double asked;
  private final Detail detail;
  private final Output out;
  private final StringBuilder text = new StringBuilder();
  private int labelWidth;

  /** What becomes of an exact count that is too long to read. */
  enum Detail {
    ROUNDED,
    ROUNDED_WITH_HINT,
    ALL_DIGITS
  }

  CountText(double asked, Detail detail, Output out) {
    this.asked = asked;
    this.detail = detail;
    this.out = out;
  }

  @Override
  public void print(Origin origin, Count count, Supplier<Count> unweighted) {
    text.setLength(0);
    text.append(origin.heading());
    Weights weights = origin.weights();
    Wording.Chances chances = origin.wording().chances();
    String solutions = origin.wording().solution().many();
    String name =
        origin.hasProbabilities()
            ? chances.counted()
            : weights.isPlain() ? solutions : "total weight";
    labelWidth = Math.max(LEAST_LABEL_WIDTH, name.length() + 2);
    addTree(origin.tree());
    RoundedCount rounded = RoundedCount.of(count, asked);
    if (count.exact().isPresent()) {
      addExact(name, count, rounded.value());
      if (count.failure().isPresent()) {
        Interval failure = count.failure().get();
        Enclosure whole = Enclosure.of(failure, asked);
        addBounds(
            chances.other(),
            whole.isPoint() ? whole : Enclosure.rounded(failure, SUMMARY_DIGITS),
            false);
      }
    } else {
      addBounds(name, rounded.value(), true);
      boolean vague = rounded.value().epsilon().compareTo(VAGUE) > 0;
      if ((vague || !origin.hasProbabilities()) && rounded.value().lower().signum() > 0) {
        addLogarithm(rounded.value());
      }
      if (rounded.failure() != null) {
        addBounds(chances.other(), rounded.failure(), true);
      }
    }
    addWeakest(count, origin.wording());
    if (!weights.isPlain()) {
      add("problem", solutions + (origin.wording().isFormula() ? " of the formula" : ""));
    }
    if (count.exact().isEmpty()) {
      String method =
          origin.tree() != null
              ? "decision diagrams"
              : count.method().name().toLowerCase(Locale.ROOT);
      String goal = Decimals.relative(BigDecimal.valueOf(asked));
      add("method", rounded.converged() ? method : method + "; " + goal + " was not reached");
    }
    if (weights.areProbabilities()) {
      text.append("  ").append(chances.risk()).append('\n');
    }
    out.print(text);
  }

  private void addTree(Origin.@Nullable Tree tree) {
    if (tree != null) {
      add("top event", Escapes.plain(tree.gates().topEvent()));
      Optional.ofNullable(tree.spelledTime()).ifPresent(time -> add("mission time", time));
    }
  }

  /** Bounds that are far apart may still pin the logarithm down, so its own error is given. */
  private void addLogarithm(Enclosure bounds) {
    String lower = bounds.log10Lower();
    String upper = bounds.log10Upper();
    if (bounds.epsilon().compareTo(VAGUE) <= 0) {
      add("  log10", lower + " to " + upper);
      return;
    }
    BigDecimal least = new BigDecimal(lower);
    BigDecimal greatest = new BigDecimal(upper);
    BigDecimal middle = least.add(greatest).divide(BigDecimal.valueOf(2), 2, RoundingMode.HALF_UP);
    BigDecimal error =
        middle.subtract(least).max(greatest.subtract(middle)).setScale(2, RoundingMode.CEILING);
    String share =
        least.compareTo(error) > 0
            ? ", within " + Decimals.relative(error.divide(least, ROUGHLY_UP))
            : "";
    add("  log10", middle + " ± " + error + share);
  }

  private void addExact(String name, Count count, Enclosure rounded) {
    Fraction value = count.exact().orElseThrow();
    boolean integer = value.denominator().equals(BigInteger.ONE);
    int digits = SUMMARY_DIGITS + leadingNines(count);
    if (rounded.isPoint()) {
      add(name, Decimals.spell(rounded.lower()) + " (exact)");
    } else if (detail == Detail.ALL_DIGITS
        || bitLength(value) <= (integer ? SCREEN_BITS : LINE_BITS)) {
      add(name, value + " (exact)");
      add("  about", Decimals.spell(count.lower().round(new MathContext(digits))));
    } else {
      addBounds(name, Enclosure.rounded(count.bounds(), digits), false);
      if (detail == Detail.ROUNDED_WITH_HINT) {
        add("  exactly", "known, but long: --exact or --format json prints every digit");
      }
    }
  }

  /** A probability near 1 needs so many more digits to say anything. */
  private static int leadingNines(Count count) {
    BigDecimal failure = count.failure().map(Interval::upper).orElse(BigDecimal.ONE);
    return (int) Math.max(0, Math.min(SUMMARY_DIGITS, -Decimals.exponent(failure) - 1));
  }

  private void addBounds(String name, Enclosure bounds, boolean withError) {
    String lower = Decimals.spell(bounds.lower());
    String range = lower + " and " + Decimals.spell(bounds.upper());
    if (bounds.isPoint()) {
      add(name, lower + " (exact)");
    } else if (!withError || bounds.epsilon().compareTo(VAGUE) > 0) {
      add(name, "between " + range);
      if (withError && bounds.lower().signum() > 0) {
        BigDecimal factor = bounds.upper().divide(bounds.lower(), ROUGHLY_UP);
        add("  apart by", "a factor of " + Decimals.spell(factor));
      }
    } else {
      add(
          name,
          Decimals.spell(bounds.estimate()) + ", within " + Decimals.relative(bounds.epsilon()));
      add("  between", range);
    }
  }

  private void addWeakest(Count count, Wording words) {
    String name = words.problem() == Problem.CUT_SETS ? "likeliest" : "weakest";
    for (WeakVertex vertex : count.weakestVertices()) {
      Enclosure chance = Enclosure.rounded(vertex.isolationProbability(), ISOLATION_DIGITS);
      String bound =
          (chance.isPoint() ? "" : "at most ")
              + Decimals.spell(chance.upper().stripTrailingZeros());
      String condition = words.condition(Escapes.plain(vertex.label()));
      add(name, condition + ", " + words.chances().weak() + " with probability " + bound);
      name = "";
    }
  }

  private void add(String name, String value) {
    text.append("  ").append(name).append(" ".repeat(labelWidth - name.length()));
    text.append(value).append('\n');
  }

  private static int bitLength(Fraction value) {
    return value.numerator().bitLength() + value.denominator().bitLength();
  }
}
