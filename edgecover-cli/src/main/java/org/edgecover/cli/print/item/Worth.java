package org.edgecover.cli.print.item;

import java.util.ArrayList;
import java.util.List;
import org.edgecover.Importance;
import org.edgecover.Marginal;
import org.edgecover.cli.print.Rows;
import org.jspecify.annotations.Nullable;

/** A further measure of importance, as columns beside the shares. */
record Worth(String name, List<Marginal> rows, RoundedShares digits, double asked) {
  static final String LEGEND =
      "With risk R, and R1 or R0 if the event does or does not occur:"
          + " birnbaum is R1 - R0, raw is R1 / R, and rrw is R / R0.\n";

  /** Returns the three measures, or none for a problem that lacks them. */
  static List<Worth> of(Importance importance, RoundedShares digits, double asked) {
    return importance.birnbaum().isEmpty()
        ? List.of()
        : List.of(
            new Worth("birnbaum", importance.birnbaum(), digits, asked),
            new Worth("raw", importance.raw(), digits, asked),
            new Worth("rrw", importance.rrw(), digits, asked));
  }

  String columns() {
    return "," + name + "," + name + "_lower," + name + "_upper";
  }

  void fill(Rows table, int place) {
    Marginal row = rows.get(place);
    table.number(finite(row.estimate(), 0));
    table.number(finite(row.lower(), -1)).number(finite(row.upper(), 1));
  }

  private @Nullable String finite(double value, int direction) {
    return Double.isFinite(value) ? digits.spell(value, direction) : null;
  }

  /**
   * Returns the title and the first rows. A measure that is not within the error shows its bounds.
   */
  List<String> cells(int count) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (Marginal row : rows.subList(0, count)) {
      boolean isNarrow =
          row.lower() == row.upper()
              || row.upper() - row.lower() <= asked * Math.abs(row.estimate());
      cells.add(
          isNarrow ? text(row.estimate(), 0) : text(row.lower(), -1) + ".." + text(row.upper(), 1));
    }
    return cells;
  }

  private String text(double value, int direction) {
    return Double.isFinite(value) ? digits.spell(value, direction) : "inf";
  }
}
