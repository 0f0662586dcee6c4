package org.edgecover.cli.print.count;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Supplier;
import org.edgecover.Count;
import org.edgecover.cli.print.Origin;
import org.edgecover.cli.print.number.Decimals;
import org.edgecover.cli.print.number.Enclosure;
import org.edgecover.cli.print.number.Logarithms;
import org.edgecover.cli.terminal.Escapes;
import org.edgecover.cli.terminal.Output;
import org.edgecover.number.Fraction;

/** Counts in the Model Counting Competition's output format, with the bounds as comments. */
final class CountCompetition implements CountPrinter {

  private static final MathContext LOG_DIGITS = new MathContext(15);
  private static final BigDecimal NEAR = new BigDecimal("0.5");

  private final double asked;
  private final Output out;

  CountCompetition(double asked, Output out) {
    this.asked = asked;
    this.out = out;
  }

  @Override
  public void print(Origin origin, Count count, Supplier<Count> unweighted) {
    RoundedCount rounded = RoundedCount.of(count, asked);
    Enclosure value = rounded.value();
    StringBuilder text = new StringBuilder("c o ").append(origin.heading());
    for (String note : origin.notes()) {
      text.append("c o note ").append(Escapes.plain(note)).append('\n');
    }
    addBounds(text, "c o ", value);
    if (rounded.failure() != null) {
      addBounds(text, "c o failure-", rounded.failure());
    }
    boolean plain = origin.weights().isPlain();
    String declared = origin.place().task();
    String type = declared.isEmpty() ? (plain ? "mc" : "wmc") : declared;
    // A script takes any "c s" number for an answer of the quality that it asked for.
    String verdict = rounded.converged() ? verdict(count) : "UNKNOWN";
    if (!plain && count.upper().signum() == 0) {
      // Weights of 0 can make the count 0 although the formula has models.
      verdict = verdict(unweighted.get());
    }
    text.append("s ").append(verdict).append("\nc s type ").append(type).append('\n');
    if (rounded.converged()) {
      text.append("c s log10-estimate ").append(log10(count, rounded)).append('\n');
      text.append("c s ").append(solution(count, value, plain)).append('\n');
    }
    out.print(text);
  }

  private static String verdict(Count count) {
    if (count.lower().signum() > 0) {
      return "SATISFIABLE";
    }
    return count.upper().signum() == 0 ? "UNSATISFIABLE" : "UNKNOWN";
  }

  private static void addBounds(StringBuilder text, String prefix, Enclosure bounds) {
    text.append(prefix).append("lower ").append(Decimals.spell(bounds.lower())).append('\n');
    text.append(prefix).append("upper ").append(Decimals.spell(bounds.upper())).append('\n');
    text.append(prefix).append("estimate ").append(Decimals.spell(bounds.estimate())).append('\n');
    text.append(prefix).append("epsilon ").append(Decimals.spell(bounds.epsilon())).append('\n');
  }

  private static String solution(Count count, Enclosure value, boolean plain) {
    if (count.exact().isPresent()) {
      String exact = count.exact().get().toString();
      return plain
          ? "exact arb int " + exact
          : "exact arb frac " + exact + (exact.contains("/") ? "" : "/1");
    }
    if (!plain) {
      return "approx double prec-sci " + Decimals.scientific(value.estimate());
    }
    BigDecimal nearest = integer(value.estimate(), RoundingMode.HALF_EVEN);
    BigDecimal least = integer(value.lower(), RoundingMode.CEILING);
    BigDecimal greatest = integer(value.upper(), RoundingMode.FLOOR);
    return "approx double int " + nearest.max(least).min(greatest).toPlainString();
  }

  private static BigDecimal integer(BigDecimal value, RoundingMode direction) {
    return value.scale() > 0 ? value.setScale(0, direction) : value;
  }

  /** Near 1 the logarithm's digits are those of the distance from 1, which rounding would lose. */
  private static String log10(Count count, RoundedCount rounded) {
    if (count.upper().signum() == 0) {
      return "-inf";
    }
    BigDecimal value = rounded.value().estimate();
    BigDecimal aboveOne = value.subtract(BigDecimal.ONE, MathContext.DECIMAL128);
    if (count.exact().isPresent()) {
      Fraction exact = count.exact().get();
      if (aboveOne.abs().compareTo(NEAR) < 0) {
        aboveOne = exact.subtract(Fraction.ONE).toBigDecimal(MathContext.DECIMAL128);
      }
    } else if (rounded.failure() != null && aboveOne.abs().compareTo(NEAR) < 0) {
      aboveOne = rounded.failure().estimate().negate();
    }
    boolean near = aboveOne.abs().compareTo(NEAR) < 0;
    BigDecimal log = near ? Logarithms.ofOnePlus(aboveOne) : Logarithms.of(value);
    log = log.round(LOG_DIGITS).stripTrailingZeros();
    return log.scale() < 0 ? log.toPlainString() : Decimals.spell(log);
  }
}
