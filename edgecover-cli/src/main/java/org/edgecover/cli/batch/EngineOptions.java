package org.edgecover.cli.batch;

import java.time.Duration;
import java.util.List;
import org.edgecover.EdgeCovers;
import org.edgecover.Graph;
import org.edgecover.Method;
import org.edgecover.Problem;
import org.edgecover.Progress;
import org.edgecover.cli.print.LongRun;
import org.edgecover.cli.print.Origin;
import org.edgecover.cli.syntax.Arguments;
import org.edgecover.cli.syntax.Refusal;
import org.edgecover.cli.syntax.Syntax;
import org.edgecover.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** The options that steer a computation. They are checked before any file is read. */
public final class EngineOptions {
  public static final List<Method> METHODS =
      List.of(Method.AUTO, Method.DECAY, Method.EXACT, Method.TABLES, Method.PAPER);

  public static final List<Method> METHODS_BUT_PAPER = METHODS.subList(0, 4);
  public static final List<Method> METHODS_FOR_SAMPLES = METHODS.subList(0, 3);
  private static final int MAX_THREADS = 4096;
  private static final int NOT_GIVEN = -1;

  private final Terminal terminal;
  private final double epsilon;
  private final Method method;
  private final int depth;
  private final int threads;
  private final int weakest;
  private final @Nullable Duration timeLimit;

  /** For a command whose answers have no error. */
  public EngineOptions(Arguments arguments, Terminal terminal) {
    this(arguments, Double.NaN, terminal);
  }

  public EngineOptions(Arguments arguments, double defaultEpsilon, Terminal terminal) {
    this.terminal = terminal;
    epsilon = arguments.has("--epsilon") ? arguments.error("--epsilon") : defaultEpsilon;
    Method named = arguments.choice("--method", METHODS);
    if (named != Method.EXACT) {
      arguments.refuseTogether("--exact", "--method");
    }
    method = arguments.has("--exact") ? Method.EXACT : named;
    depth = optional(arguments, "--depth", 0, Integer.MAX_VALUE);
    if (depth != NOT_GIVEN && method != Method.PAPER) {
      throw new Refusal("--depth is the depth of the paper's algorithm: add --method paper");
    }
    threads = optional(arguments, "--threads", 1, MAX_THREADS);
    weakest = optional(arguments, "--weakest", 0, Integer.MAX_VALUE);
    timeLimit = arguments.has("--time-limit") ? arguments.duration("--time-limit") : null;
  }

  private static int optional(Arguments arguments, String option, int least, int greatest) {
    return arguments.has(option) ? (int) arguments.integer(option, least, greatest) : NOT_GIVEN;
  }

  public static void declareMethod(Syntax syntax, List<Method> methods) {
    syntax
        .choice(
            "--method",
            "METHOD",
            methods,
            "${COMPLETION-CANDIDATES}. The default, auto, is exact where that is cheap, and otherwise takes the quickest engine.")
        .flag("--exact", "Short for --method exact.");
    if (methods.contains(Method.PAPER)) {
      syntax.option("--depth", "L", "With --method paper: this depth instead of the theorem's.");
    }
  }

  public static void declareWeakest(Syntax syntax) {
    syntax.option("--weakest", "N", "With probabilities: show the N weakest nodes (default: 5).");
  }

  public static void declareLimits(Syntax syntax) {
    syntax
        .option(
            "--time-limit",
            "TIME",
            "Stop after this long on one graph, reading included: 500ms, 30s, 5m or 2h.")
        .option("--threads", "N", "Use N threads (default: one for each core).");
  }

  public double epsilon() {
    return epsilon;
  }

  public Method method() {
    return method;
  }

  /** Returns the computation, with the time that is left since {@code started}, in nanoseconds. */
  public EdgeCovers on(Origin origin, long started) {
    Origin.Tree tree = origin.tree();
    return tree != null
        ? steered(EdgeCovers.of(tree.gates()), origin.place().title(), started)
        : on(origin.graph(), origin.problem(), origin.place().title(), started);
  }

  /** As above, for a graph that is in no file. */
  public EdgeCovers on(Graph graph, Problem problem, String title, long started) {
    return steered(EdgeCovers.of(graph, problem), title, started);
  }

  private EdgeCovers steered(EdgeCovers plain, String title, long started) {
    EdgeCovers covers = plain.method(method).cancelWhen(terminal::shouldStop);
    if (!Double.isNaN(epsilon)) {
      covers = covers.epsilon(epsilon);
    }
    if (depth != NOT_GIVEN) {
      covers = covers.depth(depth);
    }
    if (weakest != NOT_GIVEN) {
      covers = covers.weakest(weakest);
    }
    if (threads != NOT_GIVEN) {
      covers = covers.threads(threads);
    }
    if (timeLimit != null) {
      Duration left = timeLimit.minusNanos(System.nanoTime() - started);
      covers = covers.timeLimit(left.isNegative() ? Duration.ZERO : left);
    }
    return covers.onProgress(progress -> report(title, progress));
  }

  private void report(String title, Progress progress) {
    terminal.advance(progress);
    if (progress.forecast().isPresent()) {
      terminal.say(title + ": note: " + LongRun.note(progress.forecast().get()));
    }
  }
}
