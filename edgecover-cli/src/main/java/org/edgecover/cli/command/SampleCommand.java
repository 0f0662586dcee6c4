package org.edgecover.cli.command;

import java.util.Iterator;
import java.util.concurrent.ThreadLocalRandom;
import org.edgecover.Cover;
import org.edgecover.cli.batch.Batch;
import org.edgecover.cli.batch.EngineOptions;
import org.edgecover.cli.batch.Inputs;
import org.edgecover.cli.batch.Status;
import org.edgecover.cli.batch.WeightOptions;
import org.edgecover.cli.print.Format;
import org.edgecover.cli.print.SamplePrinter;
import org.edgecover.cli.syntax.Arguments;
import org.edgecover.cli.syntax.Syntax;
import org.edgecover.cli.terminal.Terminal;

/** {@code edgecover sample}. */
final class SampleCommand implements Command {

  @Override
  public Syntax syntax() {
    Syntax syntax =
        new Syntax(
                "sample",
                "Draw random solutions from exactly the right distribution.",
                "The samples are independent, and each is printed as soon as it is drawn. A seed"
                    + " gives the same ones on any number of threads.")
            .operand("FILE", "1", Inputs.FILE_HELP)
            .option("--samples", "N", "How many to draw (default: 1).")
            .option("--seed", "S", "An integer (default: a new one, named on standard error).");
    Inputs.declareProblem(syntax);
    EngineOptions.declareMethod(syntax, EngineOptions.METHODS_FOR_SAMPLES);
    WeightOptions.declare(syntax);
    EngineOptions.declareLimits(syntax);
    syntax.formats(Format.TABLES);
    Inputs.declare(syntax);
    return syntax
        .example("edgecover sample network.txt --samples 10 --seed 7")
        .example("edgecover sample roads.gr.xz --lambda 1/2 --format json");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    // Refuses the paper's method, which draws no samples.
    arguments.choice("--method", EngineOptions.METHODS_FOR_SAMPLES);
    EngineOptions engine = new EngineOptions(arguments, terminal);
    Format format = arguments.choice("--format", Format.TABLES);
    long count = arguments.has("--samples") ? arguments.integer("--samples", 0, Long.MAX_VALUE) : 1;
    // Nine digits are easy to type again, and survive a program that reads numbers as doubles.
    long seed =
        arguments.has("--seed")
            ? Arguments.seed("--seed", arguments.text("--seed"))
            : ThreadLocalRandom.current().nextInt(1_000_000_000);
    Batch batch = new Batch(arguments, new Inputs(arguments, terminal), terminal);
    return batch.forOnlyGraph(
        (origin, started) -> {
          Iterator<Cover> covers = engine.on(origin, started).samples(seed, count).iterator();
          if (!arguments.has("--seed")) {
            terminal.say("the seed is " + seed + "; --seed " + seed + " repeats these samples");
          }
          SamplePrinter printer = new SamplePrinter(format, origin, terminal.out());
          // The iterator draws in hasNext(), so ask whether to stop before that.
          for (long drawn = 1; !terminal.shouldStop() && covers.hasNext(); drawn++) {
            terminal.end();
            printer.print(covers.next());
            terminal.setItem("sample", drawn + 1);
            terminal.begin("drawing");
          }
          return Status.DONE;
        });
  }
}
