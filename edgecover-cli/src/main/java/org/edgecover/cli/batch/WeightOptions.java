package org.edgecover.cli.batch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.edgecover.Graph;
import org.edgecover.Problem;
import org.edgecover.Weights;
import org.edgecover.cli.print.Wording;
import org.edgecover.cli.syntax.Arguments;
import org.edgecover.cli.syntax.Refusal;
import org.edgecover.cli.syntax.Syntax;
import org.edgecover.cli.terminal.Terminal;
import org.edgecover.io.GraphFiles;
import org.edgecover.io.ReadOptions;
import org.edgecover.io.ReadOptions.WeightUse;
import org.jspecify.annotations.Nullable;

/** The options that weigh what is chosen: one value, the graph's own values, or a table of them. */
public final class WeightOptions {
  private static final List<WeightUse> USES =
      List.of(WeightUse.LAMBDA, WeightUse.PROBABILITY, WeightUse.PERCENT);

  private final Terminal terminal;
  private final boolean declared;
  private final @Nullable Weights uniform;
  private final WeightUse use;
  private final @Nullable String field;
  private final @Nullable String table;

  /** Standard input can be read once, but each graph of a batch needs the table. */
  private byte @Nullable [] pipedTable;

  WeightOptions(Arguments arguments, Terminal terminal) {
    this.terminal = terminal;
    arguments.refuseTogether("--lambda", "--probability", "--weights");
    declared = arguments.allows("--weights");
    uniform = uniform(arguments);
    use = arguments.has("--weights") ? arguments.choice("--weights", USES) : WeightUse.NONE;
    field = needingUse(arguments, "--weight-field");
    table = needingUse(arguments, "--weights-file");
    if (Inputs.STANDARD_INPUT.equals(table) && arguments.operands().contains(table)) {
      throw new Refusal("standard input can be read only once: give - once");
    }
  }

  public static void declare(Syntax syntax) {
    syntax
        .option("--lambda", "X", "A choice of k edges or items weighs X^k: 0.5, 5e-1 or 1/2.")
        .option(
            "--probability",
            "P",
            "Each edge or item is up, or chosen, with probability P: 0.999 or 99.9%%. "
                + Wording.NETWORK_RISK)
        .choice(
            "--weights",
            "KIND",
            USES,
            "Take each one's value from the file, as one of ${COMPLETION-CANDIDATES}.")
        .option("--weights-file", "TABLE", "With --weights: a table of labels and their values.")
        .option("--weight-field", "NAME", "The column or attribute that holds the weights.");
  }

  private static @Nullable Weights uniform(Arguments arguments) {
    if (arguments.has("--probability")) {
      String text = arguments.text("--probability");
      return Weights.probability(Arguments.probability("--probability", text));
    }
    return arguments.has("--lambda") ? Weights.lambda(arguments.weight("--lambda")) : null;
  }

  private static @Nullable String needingUse(Arguments arguments, String option) {
    if (arguments.has(option) && !arguments.has("--weights")) {
      throw new Refusal(option + " needs --weights lambda, probability or percent");
    }
    return arguments.has(option) ? arguments.text(option) : null;
  }

  /** Returns the options for the graph's own file, which holds the values unless a table does. */
  ReadOptions forGraph(ReadOptions options) {
    return table == null ? forValues(options) : options;
  }

  private ReadOptions forValues(ReadOptions options) {
    return field == null ? options.weights(use) : options.weights(use).weightField(field);
  }

  /** Returns whether a reader's advice to use {@code --weights} can be followed. */
  boolean canUseFilesOwn() {
    return declared && table == null;
  }

  void refuseForTree() {
    if (uniform != null || table != null) {
      throw new Refusal(
          "a fault tree has its own probabilities; leave out --lambda, --probability and --weights");
    }
  }

  /** Returns the graph with the weights that the options give to what is chosen. */
  Graph weighed(Graph graph, Problem problem) throws IOException {
    Weights weights = table == null ? uniform : read(table, graph, problem);
    if (weights == null) {
      return graph;
    }
    if (!graph.weights().isPlain() || !graph.vertexWeights().isPlain()) {
      throw new Refusal(
          "the formula has its own weights; leave out --lambda, --probability and --weights-file");
    }
    return problem.choosesVertices()
        ? graph.withVertexWeights(weights)
        : graph.withWeights(weights);
  }

  private Weights read(String file, Graph graph, Problem problem) throws IOException {
    ReadOptions options = forValues(ReadOptions.defaults().cancelWhen(terminal::shouldStop));
    Optional<InputStream> stream;
    if (file.equals(Inputs.STANDARD_INPUT)) {
      pipedTable = pipedTable == null ? terminal.in().readAllBytes() : pipedTable;
      stream = Optional.of(new ByteArrayInputStream(pipedTable));
    } else {
      stream = terminal.host().open(file);
    }
    return stream.isPresent()
        ? GraphFiles.readWeights(stream.get(), Inputs.title(file), graph, problem, options)
        : GraphFiles.readWeights(Inputs.path(file), graph, problem, options);
  }
}
