package org.edgecover.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.edgecover.Graph;
import org.edgecover.Problem;
import org.edgecover.cli.batch.Batch;
import org.edgecover.cli.batch.Inputs;
import org.edgecover.cli.batch.Status;
import org.edgecover.cli.batch.WeightOptions;
import org.edgecover.cli.print.Origin;
import org.edgecover.cli.syntax.Arguments;
import org.edgecover.cli.syntax.Refusal;
import org.edgecover.cli.syntax.Syntax;
import org.edgecover.cli.terminal.Terminal;
import org.edgecover.io.GraphFiles;
import org.edgecover.io.GraphFormat;

/** {@code edgecover convert}. */
final class ConvertCommand implements Command {
  private enum Target {
    CNF,
    EDGELIST,
    GRAPHML
  }

  private static final List<Target> TARGETS = List.of(Target.values());

  @Override
  public Syntax syntax() {
    Syntax syntax =
        new Syntax(
                "convert",
                "Print the graph as it was read, in another format.",
                "The result reads back to the same count. Where the format cannot hold the graph,"
                    + " a message says so. CNF has the problem's solutions as its models.")
            .operand("FILE", "1", Inputs.FILE_HELP)
            .choice("--to", "FORMAT", TARGETS, "${COMPLETION-CANDIDATES} (required).");
    Inputs.declareProblem(syntax);
    WeightOptions.declare(syntax);
    Inputs.declare(syntax);
    return syntax
        .example("edgecover convert network.gml --to edgelist")
        .example("edgecover convert network.gml --problem dominating-sets --to cnf")
        .example("edgecover convert network.txt --weights probability --to cnf > network.cnf");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    if (!arguments.has("--to")) {
      throw new Refusal("name the format to write: --to cnf, --to edgelist or --to graphml");
    }
    GraphFormat target = GraphFormat.named(arguments.choice("--to", TARGETS).name());
    Batch batch = new Batch(arguments, new Inputs(arguments, terminal), terminal);
    return batch.forOnlyGraph(
        (origin, started) -> {
          origin.requireGraph("form as a graph or CNF");
          terminal.end();
          terminal.dropOutputOnInterrupt();
          batch.computed(origin, write(origin, target, terminal.out()));
          return Status.DONE;
        });
  }

  /** Writes the graph or its formula, and returns the notes. */
  private static List<String> write(Origin origin, GraphFormat target, OutputStream out)
      throws IOException {
    Problem problem = origin.problem();
    boolean formula = target == GraphFormat.CNF;
    if (!formula && !origin.graph().vertexWeights().isPlain()) {
      throw new Refusal(target.id() + " cannot hold the weights of vertices; use --to cnf");
    }
    Graph graph = formula ? problem.formula(origin.graph()) : origin.graph();
    List<String> notes = new ArrayList<>(GraphFiles.write(graph, target, out));
    if (formula && problem == Problem.CUT_SETS) {
      notes.add(
          "this is the negation: its models are the states in which no set occurs, so take its"
              + " count from the total (from 1, with probabilities)");
    } else if (!formula && problem != Problem.EDGE_COVERS) {
      notes.add("read the result with --problem " + problem.id() + " to get the same count");
    }
    return notes;
  }
}
