package org.edgecover.cli.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.edgecover.FaultTree;
import org.edgecover.Graph;
import org.edgecover.Problem;
import org.edgecover.cli.print.Origin;
import org.edgecover.cli.print.Wording;
import org.edgecover.cli.syntax.Arguments;
import org.edgecover.cli.syntax.Refusal;
import org.edgecover.cli.syntax.Syntax;
import org.edgecover.cli.terminal.Terminal;
import org.edgecover.io.GraphEntry;
import org.edgecover.io.GraphFiles;
import org.edgecover.io.GraphFormat;
import org.edgecover.io.GraphReader;
import org.edgecover.io.ReadOptions;
import org.edgecover.io.ReadOptions.Header;
import org.edgecover.io.ReadOptions.Layout;
import org.edgecover.io.ReadOptions.Loops;
import org.edgecover.io.ReadOptions.Repeats;

/** The options that say how files are read, what is counted, and with which weights. */
public final class Inputs {
  public static final String STANDARD_INPUT = "-";
  public static final String FILE_HELP =
      "A graph, formula or fault tree, compressed or not; - is standard input.";

  private static final List<Repeats> REPEATS = List.of(Repeats.AUTO, Repeats.KEEP, Repeats.MERGE);
  private static final List<Loops> LOOPS = List.of(Loops.KEEP, Loops.DROP);
  private static final List<Header> HEADERS = List.of(Header.AUTO, Header.YES, Header.NO);
  private static final List<Layout> LAYOUTS = List.of(Layout.values());

  private static final List<Problem> PROBLEMS = List.of(Problem.values());

  private final Terminal terminal;

  private final ReadOptions options;
  private final WeightOptions weights;
  private final boolean wantsTree;

  /** Whether the results start with a heading for people. Samples have none. */
  private final boolean hasHeading;

  public Inputs(Arguments arguments, Terminal terminal) {
    this.terminal = terminal;

    hasHeading =
        arguments.allows("--format")
            && !arguments.allows("--samples")
            && (!arguments.has("--format") || arguments.text("--format").equalsIgnoreCase("text"));
    weights = new WeightOptions(arguments, terminal);
    ReadOptions chosen =
        weights
            .forGraph(ReadOptions.defaults())
            .repeats(arguments.choice("--repeats", REPEATS))
            .loops(arguments.choice("--loops", LOOPS))
            .header(arguments.choice("--header", HEADERS))
            .ignoreIsolated(arguments.has("--ignore-isolated"))
            .cancelWhen(terminal::shouldStop);
    wantsTree =
        arguments.has("--problem") && arguments.text("--problem").equals(Wording.FAULT_TREE);
    Optional<Problem> problem = wantsTree ? Optional.empty() : problem(arguments);
    chosen = problem.isPresent() ? chosen.problem(problem.get()) : chosen.anyProblem();
    if (arguments.has("--columns")) {
      String[] columns = arguments.text("--columns").split(",", -1);
      if (columns.length != 2 || columns[0].isBlank() || columns[1].isBlank()) {
        throw new Refusal("--columns needs two names or numbers, such as from,to or 2,3");
      }
      chosen = chosen.columns(columns[0].strip(), columns[1].strip());
    }
    if (arguments.has("--layout")) {
      chosen = chosen.layout(arguments.choice("--layout", LAYOUTS));
    }
    if (arguments.has("--sheet")) {
      chosen = chosen.sheet(arguments.text("--sheet"));
    }
    chosen = forTrees(arguments, chosen);
    options = arguments.has("--input-format") ? chosen.format(inputFormat(arguments)) : chosen;
  }

  private static ReadOptions forTrees(Arguments arguments, ReadOptions options) {
    ReadOptions chosen = options.faultTrees(true);
    if (arguments.has("--top-event")) {
      chosen = chosen.topEvent(arguments.text("--top-event"));
    }
    if (arguments.has("--mission-time")) {
      chosen = chosen.missionTime(arguments.weight("--mission-time"));
    }
    for (String file : arguments.has("--with") ? arguments.texts("--with") : List.<String>of()) {
      try {
        chosen = chosen.with(Path.of(file));
      } catch (InvalidPathException e) {
        throw new Refusal("--with '" + file + "' is not a name that Java can open here");
      }
    }
    return chosen;
  }

  public static void declareTrees(Syntax syntax) {
    syntax
        .option("--top-event", "NAME", "The gate of a fault tree to quantify (default: its top).")
        .option(
            "--mission-time",
            "T",
            "The time over which failure rates act, in their own unit (default: 8760).")
        .repeatable("--with", "FILE", "A further file of a fault tree's model. May be repeated.");
  }

  private static GraphFormat inputFormat(Arguments arguments) {
    try {
      return GraphFormat.named(arguments.text("--input-format"));
    } catch (IllegalArgumentException e) {
      throw new Refusal("--input-format " + e.getMessage());
    }
  }

  public static void declareProblem(Syntax syntax) {
    syntax.choice(
        "--problem",
        "PROBLEM",
        PROBLEMS,
        "${COMPLETION-CANDIDATES} (default: edge covers, or what the file states).");
  }

  /** Returns the problem that the user named. */
  public static Optional<Problem> problem(Arguments arguments) {
    return arguments.has("--problem")
        ? Optional.of(arguments.choice("--problem", PROBLEMS))
        : Optional.empty();
  }

  public static void declare(Syntax syntax) {
    List<String> formats = new ArrayList<>();
    for (GraphFormat format : GraphFormat.values()) {
      formats.add(format.id());
    }
    syntax
        .named(
            "--input-format",
            "NAME",
            formats,
            "${COMPLETION-CANDIDATES} (default: told from the content).")
        .choice(
            "--repeats",
            "RULE",
            REPEATS,
            "auto, the default, pairs the arcs u v and v u into one edge; keep makes every record"
                + " an edge; merge leaves one edge for each pair.")
        .choice(
            "--loops", "ACTION", LOOPS, "keep, the default (a loop covers its vertex), or drop.")
        .choice(
            "--header",
            "WHETHER",
            HEADERS,
            "auto, yes or no: is the first line of an edge list or table a header?")
        .choice(
            "--layout",
            "ROWS",
            LAYOUTS,
            "What a table's rows are: edges; lines of items; named or weighted sets; memberships; or"
                + " a matrix whose rows or columns are the sets.")
        .option(
            "--columns",
            "A,B",
            "The columns of the two ends, or of set and item, by name or by number from 1.")
        .option("--sheet", "NAME", "The sheet of an xlsx workbook (default: the first visible).")
        .flag("--ignore-isolated", "Leave out the vertices with no edge, which make the count 0.")
        .flag("--timings", "Report on standard error how long reading and computing took.");
  }

  public static String title(String file) {
    return file.equals(STANDARD_INPUT) ? "standard input" : file;
  }

  public GraphReader open(String file) throws IOException {
    if (file.equals(STANDARD_INPUT)) {
      return GraphFiles.open(terminal.in(), title(file), options);
    }
    Optional<InputStream> elsewhere = terminal.host().open(file);
    if (elsewhere.isPresent()) {
      return GraphFiles.open(elsewhere.get(), file, options);
    }
    return GraphFiles.open(path(file), options);
  }

  static Path path(String file) throws IOException {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new IOException("not a name that Java can open here; use - and a redirection", e);
    }
  }

  /** Returns the graph as the options have it: with their problem and their weights. */
  Origin origin(GraphEntry entry, GraphFormat format, String file, String title)
      throws IOException {
    Origin.Place place = new Origin.Place(file, entry.index() + 1, title, entry.task().orElse(""));
    Optional<FaultTree> gates = entry.faultTree();
    if (gates.isPresent()) {
      weights.refuseForTree();
      Origin.Tree tree = new Origin.Tree(gates.get(), entry.missionTime().orElse(null));
      return new Origin(entry.graph(), Wording.ofFaultTree(), place, "", entry.notes(), tree);
    }
    if (wantsTree) {
      throw new Refusal("this reads as " + format.id() + ", and not as a fault tree");
    }
    Problem counted = entry.problem();
    Graph graph = weights.weighed(entry.graph(), counted);
    boolean formula = format == GraphFormat.CNF || format == GraphFormat.DNF;
    Wording wording = formula ? Wording.ofFormula(counted, graph) : Wording.of(counted);
    String layout = hasHeading ? entry.layout().orElse("") : "";
    List<String> notes = new ArrayList<>(notes(entry));
    notes.remove(layout);
    return new Origin(graph, wording, place, layout, notes, null);
  }

  /** Returns the reader's notes, without advice to use an option that has no place here. */
  private List<String> notes(GraphEntry entry) {
    return weights.canUseFilesOwn()
        ? entry.notes()
        : entry.notes().stream().filter(note -> !note.contains("--weights")).toList();
  }
}
