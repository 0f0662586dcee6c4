package org.edgecover.cli.command;

import org.edgecover.EdgeCovers;
import org.edgecover.Marginals;
import org.edgecover.cli.batch.Batch;
import org.edgecover.cli.batch.EngineOptions;
import org.edgecover.cli.batch.Inputs;
import org.edgecover.cli.batch.ItemFinder;
import org.edgecover.cli.batch.Status;
import org.edgecover.cli.batch.WeightOptions;
import org.edgecover.cli.print.Format;
import org.edgecover.cli.print.item.MarginalPrinter;
import org.edgecover.cli.syntax.Arguments;
import org.edgecover.cli.syntax.Syntax;
import org.edgecover.cli.terminal.Terminal;

/** {@code edgecover marginals}. */
final class MarginalsCommand implements Command {
  private static final double DEFAULT_EPSILON = 1e-6;

  @Override
  public Syntax syntax() {
    Syntax syntax =
        new Syntax(
                "marginals",
                "Bound each edge's or item's probability of being chosen.",
                "Solutions are drawn in proportion to their weights. DOT and GraphML show the"
                    + " probability as colour and width.")
            .operand("FILE", "1", Inputs.FILE_HELP)
            .repeatable(
                "--edge",
                "U,V",
                "Only the edges between these labels; _ is a missing end. May be repeated.")
            .repeatable(
                "--item",
                "LABEL",
                "Only the vertex, set or variable with this label. May be repeated.")
            .option("--epsilon", "E", "The absolute error allowed (default: 1e-6).");
    Inputs.declareProblem(syntax);
    EngineOptions.declareMethod(syntax, EngineOptions.METHODS);
    WeightOptions.declare(syntax);
    EngineOptions.declareLimits(syntax);
    syntax.formats(Format.TABLES_AND_DRAWINGS);
    Inputs.declareTrees(syntax);
    Inputs.declare(syntax);
    return syntax
        .example("edgecover marginals roads.gr.xz --edge 1,2 --edge 3,4")
        .example("edgecover marginals network.txt --problem dominating-sets --item mill")
        .example("edgecover marginals network.txt --format dot | dot -Tsvg > network.svg");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    EngineOptions engine = new EngineOptions(arguments, DEFAULT_EPSILON, terminal);
    Format format = arguments.choice("--format", Format.TABLES_AND_DRAWINGS);
    Batch batch = new Batch(arguments, new Inputs(arguments, terminal), terminal);
    return batch.forOnlyGraph(
        (origin, started) -> {
          if (!Format.TABLES.contains(format)) {
            origin.requireGraph("picture");
          }
          EdgeCovers covers = engine.on(origin, started);
          Marginals marginals =
              arguments.has("--edge") || arguments.has("--item")
                  ? covers.marginals(ItemFinder.find(origin, arguments))
                  : covers.marginals();
          batch.computed(origin, marginals.notes());
          if (!terminal.isInterrupted()) {
            terminal.dropOutputOnInterrupt();
          }
          MarginalPrinter.print(format, origin, marginals, engine.epsilon(), terminal.out());
          return Status.of(marginals.outcome());
        });
  }
}
