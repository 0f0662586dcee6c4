package org.edgecover.cli.print.item;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.edgecover.Count;
import org.edgecover.Importance;
import org.edgecover.Marginal;
import org.edgecover.WeakVertex;
import org.edgecover.cli.print.Format;
import org.edgecover.cli.print.Origin;
import org.edgecover.cli.print.Wording;
import org.edgecover.cli.print.count.CountPrinter;
import org.edgecover.cli.print.item.Drawing.Weakness;
import org.edgecover.cli.print.number.Decimals;
import org.edgecover.cli.terminal.Output;
import org.edgecover.number.Interval;

/** Prints a risk and each item's share of it. */
public final class ImportancePrinter {
  private static final MathContext CAPTION = new MathContext(2);
  private static final MathContext SHORT_UP = new MathContext(2, RoundingMode.CEILING);
  private static final MathContext UP = new MathContext(6, RoundingMode.CEILING);

  private ImportancePrinter() {}

  /** Prints the {@code top} greatest shares; {@code asked} is the error asked for. */
  public static void print(
      Format format, Origin origin, Importance importance, int top, double asked, Output out) {
    List<Marginal> all = importance.shares().edges();
    List<Marginal> rows = all.subList(0, Math.min(top, all.size()));
    RoundedShares figures =
        new RoundedShares(importance.shares(), asked, format, origin.choosesPairs());
    ItemTable table = new ItemTable(origin, rows, figures, Worth.of(importance, figures, asked));
    Wording words = origin.wording();
    switch (format) {
      case TEXT -> {
        CountPrinter.printSummary(origin, importance.count(), asked, out);
        BigDecimal error = new BigDecimal(figures.error(), SHORT_UP).min(BigDecimal.valueOf(asked));
        out.print(
            ("The share of the risk that " + remedy(words, "each") + " would remove")
                + (figures.error() <= asked ? ", within " + Decimals.relative(error) : "")
                + (rows.stream().anyMatch(RoundedShares::isNegligible) ? " or below 1e-300" : "")
                + ":\n");
        table.printText(out);
        if (!importance.birnbaum().isEmpty()) {
          out.print(Worth.LEGEND);
        }
      }
      case DOT, GRAPHML ->
          new Picture(format, origin, rows, figures)
              .ofAllWith(weakest(importance.count().weakestVertices(), words))
              .print(legend(words, importance.count()), out);
      default -> table.printRows(format, out);
    }
  }

  private static String remedy(Wording words, String which) {
    String item = which + " " + words.item().one();
    if (words.isFormula()) {
      return "giving " + item + " its safe value";
    }
    return switch (words.problem()) {
      case CUT_SETS -> "preventing " + item;
      case INDEPENDENT_SETS -> "never choosing " + item;
      default -> "making " + item + " certain";
    };
  }

  private static String legend(Wording words, Count count) {
    // Cut sets have no failure, since their count is the risk.
    Interval risk = count.failure().orElse(count.bounds());
    BigDecimal lower = risk.lower().round(new MathContext(2, RoundingMode.FLOOR));
    return (words.chances().risk() + "\nIt is between " + Decimals.spell(lower))
        + (" and " + Decimals.spell(risk.upper().round(SHORT_UP)) + ".")
        + (" A percentage is the share that " + remedy(words, "that") + " would remove.");
  }

  private static Map<Integer, Weakness> weakest(List<WeakVertex> worstFirst, Wording words) {
    Map<Integer, Weakness> weakest = new HashMap<>();
    for (WeakVertex weak : worstFirst) {
      BigDecimal chance = weak.isolationProbability().upper();
      BigDecimal worst = worstFirst.get(0).isolationProbability().upper();
      if (chance.signum() > 0) {
        double strength = Math.min(1, chance.divide(worst, UP).doubleValue());
        String rough = Decimals.spell(chance.round(CAPTION).stripTrailingZeros());
        weakest.put(
            weak.vertex(),
            new Weakness(
                Decimals.spell(chance.round(UP).stripTrailingZeros()),
                words.chances().weak() + ": " + rough,
                new Shade(Shade.Ramp.DANGER_AREA, strength)));
      }
    }
    return weakest;
  }
}
