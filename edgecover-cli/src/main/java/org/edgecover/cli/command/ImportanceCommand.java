package org.edgecover.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.edgecover.Importance;
import org.edgecover.Marginal;
import org.edgecover.cli.batch.Batch;
import org.edgecover.cli.batch.EngineOptions;
import org.edgecover.cli.batch.Inputs;
import org.edgecover.cli.batch.Status;
import org.edgecover.cli.batch.WeightOptions;
import org.edgecover.cli.print.Format;
import org.edgecover.cli.print.Wording;
import org.edgecover.cli.print.item.ImportancePrinter;
import org.edgecover.cli.syntax.Arguments;
import org.edgecover.cli.syntax.Refusal;
import org.edgecover.cli.syntax.Syntax;
import org.edgecover.cli.terminal.Terminal;
import org.edgecover.number.Interval;

/** {@code edgecover importance}. */
final class ImportanceCommand implements Command {
  private static final double DEFAULT_EPSILON = 0.01;
  private static final double LITTLE = 0.01;

  @Override
  public Syntax syntax() {
    Syntax syntax =
        new Syntax(
                "importance",
                "Rank the links, nodes or events by their share of the risk.",
                "A share is what making that link certain, or preventing that event, would remove."
                    + " It needs probabilities. "
                    + Wording.NETWORK_RISK)
            .operand("FILE", "1", Inputs.FILE_HELP)
            .option("--top", "N", "Only the N greatest shares (default: all).")
            .option("--epsilon", "E", "The relative error allowed in a share (default: 0.01).");
    Inputs.declareProblem(syntax);
    EngineOptions.declareMethod(syntax, EngineOptions.METHODS_BUT_PAPER);
    WeightOptions.declare(syntax);
    EngineOptions.declareWeakest(syntax);
    EngineOptions.declareLimits(syntax);
    syntax.formats(Format.TABLES_AND_DRAWINGS);
    Inputs.declareTrees(syntax);
    Inputs.declare(syntax);
    return syntax
        .example("edgecover importance roads.gr.xz --probability 99.9% --top 20")
        .example("edgecover importance plant.xml --top-event NoCooling --top 10")
        .example("edgecover importance links.csv --weights percent --format dot | dot -Tsvg");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    // Refuses the paper's method, which has no relative bounds on a share.
    arguments.choice("--method", EngineOptions.METHODS_BUT_PAPER);
    EngineOptions engine = new EngineOptions(arguments, DEFAULT_EPSILON, terminal);
    Format format = arguments.choice("--format", Format.TABLES_AND_DRAWINGS);
    int most = Integer.MAX_VALUE;
    int top = arguments.has("--top") ? (int) arguments.integer("--top", 0, most) : most;
    Batch batch = new Batch(arguments, new Inputs(arguments, terminal), terminal);
    return batch.forOnlyGraph(
        (origin, started) -> {
          if (!Format.TABLES.contains(format)) {
            origin.requireGraph("picture");
          }
          if (!origin.hasProbabilities()) {
            throw new Refusal(
                "importance needs probabilities: add --probability 99.9%, or take them from the"
                    + " file with --weights probability or --weights percent");
          }
          Importance importance = engine.on(origin, started).importance();
          batch.computed(origin, notes(importance));
          if (!terminal.isInterrupted()) {
            terminal.dropOutputOnInterrupt();
          }
          ImportancePrinter.print(
              format, origin, importance, top, engine.epsilon(), terminal.out());
          return Status.of(importance.shares().outcome());
        });
  }

  private static List<String> notes(Importance importance) {
    List<String> notes = new ArrayList<>(importance.shares().notes());
    Interval risk = importance.count().failure().orElse(importance.count().bounds());
    List<Marginal> ranked = importance.shares().edges();
    if (risk.lower().doubleValue() > 1 - LITTLE
        && !ranked.isEmpty()
        && ranked.get(0).upper() < LITTLE) {
      notes.add("failure is almost certain, so no single remedy removes much of the risk");
    }
    return notes;
  }
}
