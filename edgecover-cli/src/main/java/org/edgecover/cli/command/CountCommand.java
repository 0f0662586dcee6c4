package org.edgecover.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.edgecover.Count;
import org.edgecover.EdgeCovers;
import org.edgecover.Method;
import org.edgecover.Weights;
import org.edgecover.cli.batch.Batch;
import org.edgecover.cli.batch.EngineOptions;
import org.edgecover.cli.batch.Inputs;
import org.edgecover.cli.batch.Status;
import org.edgecover.cli.batch.WeightOptions;
import org.edgecover.cli.print.Format;
import org.edgecover.cli.print.Origin;
import org.edgecover.cli.print.count.CountPrinter;
import org.edgecover.cli.syntax.Arguments;
import org.edgecover.cli.syntax.Syntax;
import org.edgecover.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** {@code edgecover count}. */
final class CountCommand implements Command {
  private static final double DEFAULT_EPSILON = 0.01;
  private static final double ROUGH = 0.9;
  private static final List<Format> FORMATS =
      List.of(Format.TEXT, Format.JSON, Format.CSV, Format.MCC);

  @Override
  public Syntax syntax() {
    Syntax syntax =
        new Syntax(
                "count",
                "Count edge covers, or the solutions of another --problem.",
                "The answer is exact, or comes with proved bounds. A time limit or Ctrl-C prints"
                    + " the bounds reached so far.")
            .operand("FILE", "1..*", Inputs.FILE_HELP)
            .option("--epsilon", "E", "The relative error allowed (default: 0.01).");
    Inputs.declareProblem(syntax);
    EngineOptions.declareMethod(syntax, EngineOptions.METHODS);
    WeightOptions.declare(syntax);
    EngineOptions.declareWeakest(syntax);
    EngineOptions.declareLimits(syntax);
    syntax.formats(FORMATS);
    Inputs.declareTrees(syntax);
    Inputs.declare(syntax);
    return syntax
        .example("edgecover count roads.gr.xz --epsilon 1e-4 --time-limit 30s")
        .example("edgecover count network.txt --problem dominating-sets --exact")
        .example("edgecover count network.txt --probability 99.9% --format json")
        .example("edgecover count plant.xml --top-event NoCooling --mission-time 24")
        .example("geng -c 9 | edgecover count - --format csv");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    EngineOptions engine = new EngineOptions(arguments, DEFAULT_EPSILON, terminal);
    Inputs inputs = new Inputs(arguments, terminal);
    Format format = arguments.choice("--format", FORMATS);
    boolean allDigits = engine.method() == Method.EXACT;
    CountPrinter printer = CountPrinter.of(format, engine.epsilon(), allDigits, terminal.out());
    Batch batch = new Batch(arguments, inputs, terminal);
    if (format != Format.TEXT) {
      batch.notesAreInResults();
    }
    return batch.forEachGraph(
        (origin, started) -> {
          if (format == Format.MCC) {
            origin.requireGraph("--format mcc");
          }
          Stop stop = new Stop(terminal);
          EdgeCovers covers =
              terminal.host().adjust(engine.on(origin, started).cancelWhen(stop), stop);
          Count count = covers.count();
          List<String> notes =
              new ArrayList<>(repeatsReader(origin, count) ? List.of() : count.notes());
          String hostFailure = stop.hostFailure;
          if (hostFailure != null) {
            notes.add(hostFailure);
          }
          batch.computed(origin, notes);
          printer.print(
              origin.withNotes(notes),
              count,
              () -> covers.weights(Weights.none()).epsilon(ROUGH).count());
          return hostFailure == null ? Status.of(count.outcome()) : Status.FAILED;
        });
  }

  /** Ends a count when the user does, or when the host reports why it cannot go on. */
  private static final class Stop implements BooleanSupplier, Consumer<String> {
    private final Terminal terminal;
    private volatile @Nullable String hostFailure;

    Stop(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public void accept(String cause) {
      hostFailure = cause;
    }

    @Override
    public boolean getAsBoolean() {
      return hostFailure != null || terminal.shouldStop();
    }
  }

  /** Both the reader and the library explain a count of 0, but only the reader names the remedy. */
  private static boolean repeatsReader(Origin origin, Count count) {
    return count.upper().signum() == 0
        && origin.notes().stream().anyMatch(note -> note.contains("no cover"));
  }
}
