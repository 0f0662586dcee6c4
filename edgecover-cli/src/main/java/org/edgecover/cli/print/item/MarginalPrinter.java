package org.edgecover.cli.print.item;

import java.util.List;
import org.edgecover.Marginals;
import org.edgecover.Problem;
import org.edgecover.cli.print.Format;
import org.edgecover.cli.print.Origin;
import org.edgecover.cli.terminal.Output;

/** Prints marginals. */
public final class MarginalPrinter {
  private MarginalPrinter() {}

  /** Prints a table or a drawing; {@code asked} is the error asked for. */
  public static void print(
      Format format, Origin origin, Marginals marginals, double asked, Output out) {
    RoundedMarginals figures = new RoundedMarginals(marginals, asked, format == Format.TEXT);
    ItemTable table = new ItemTable(origin, marginals.edges(), figures, List.of());
    switch (format) {
      case TEXT -> {
        out.print(origin.heading() + meaning(origin) + ", within " + figures.error() + ":\n");
        table.printText(out);
      }
      case DOT, GRAPHML -> new Picture(format, origin, marginals.edges(), figures).print("", out);
      default -> table.printRows(format, out);
    }
  }

  private static String meaning(Origin origin) {
    if (origin.tree() != null) {
      return "The probability that each event occurs, given the top event";
    }
    if (origin.problem() == Problem.CUT_SETS && !origin.wording().isFormula()) {
      return "The probability that each event occurs, given that some set does";
    }
    boolean oriented = origin.problem() == Problem.SINK_FREE_ORIENTATIONS;
    return "The probability that each "
        + origin.wording().item().one()
        + (oriented ? " points to its target in a random " : " is in a random ")
        + origin.wording().solution().one();
  }
}
