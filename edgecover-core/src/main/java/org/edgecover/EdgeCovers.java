package org.edgecover;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.edgecover.internal.decay.pass.PassRunner;
import org.edgecover.number.Fraction;

/**
 * Counts and samples the edge covers of a graph: the sets of edges that touch every vertex. With
 * another {@link Problem}, a "cover" is one of its solutions, and an "edge" is what it chooses.
 *
 * <pre>{@code
 * Count count = EdgeCovers.of(graph).epsilon(1e-3).timeLimit(Duration.ofSeconds(30)).count();
 * }</pre>
 *
 * <p>Every number is exact or lies between proved bounds, rounding included. The same graph and
 * options give the same result on any number of threads, unless a limit cuts the run short.
 *
 * <p>Instances are immutable and safe to share between threads: each option returns a new one. An
 * option that is out of range, or that does not suit the method, throws {@link
 * IllegalArgumentException}.
 *
 * <p>The approximation follows Lin, Liu and Lu, "A Simple FPTAS for Counting Edge Covers" (SODA
 * 2014).
 */
public final class EdgeCovers {
  private static final int MAX_THREADS = 4096;

  private final Graph graph;
  private final Options options;

  private EdgeCovers(Graph graph, Options options) {
    this.graph = graph;
    this.options = options;
  }

  /** Starts with the graph's own weights, {@link Method#AUTO}, every core and no time limit. */
  public static EdgeCovers of(Graph graph) {
    return of(graph, Problem.EDGE_COVERS);
  }

  /**
   * As {@link #of(Graph)}, for any problem. These are hard in general, so the bounds may stay far
   * apart: see {@link Count#outcome()}.
   *
   * @throws IllegalArgumentException if the problem is one of graphs, and this is not {@linkplain
   *     Graph#isOrdinary() an ordinary one}
   */
  public static EdgeCovers of(Graph graph, Problem problem) {
    Options options = new Options();
    options.problem = problem;
    problem.requireFit(Objects.requireNonNull(graph));
    return new EdgeCovers(graph, options);
  }

  /**
   * As {@link #of(Graph)}, for a fault tree. Its count is the top event's probability, and its
   * marginals are those of the basic events, given the top event. It has no other weights, samples
   * or polynomial, and takes only {@link Method#AUTO} and {@link Method#EXACT}.
   */
  public static EdgeCovers of(FaultTree tree) {
    Options options = new Options();
    // As in cut sets, the items are events.
    options.problem = Problem.CUT_SETS;
    options.tree = tree;
    List<String> events = tree.events();
    return new EdgeCovers(Graph.fromPairs(events.size()).withLabels(events::get), options);
  }

  /**
   * Sets the error allowed, above 0 and below 1. It is relative for a count (by default 0.01) and
   * absolute for a marginal (by default 1e-6).
   */
  public EdgeCovers epsilon(double epsilon) {
    require(epsilon > 0 && epsilon < 1, "epsilon must be above 0 and below 1, not ", epsilon);
    Options changed = options.copy();
    changed.epsilon = epsilon;
    return new EdgeCovers(graph, changed);
  }

  /** Sets the method. */
  public EdgeCovers method(Method method) {
    Options changed = options.copy();
    changed.method = Objects.requireNonNull(method);
    return new EdgeCovers(graph, changed);
  }

  /**
   * Sets the depth L in place of the one that ε calls for. A computation then refuses any method
   * but {@link Method#PAPER}.
   */
  public EdgeCovers depth(int depth) {
    require(depth >= 0, "the depth must be at least 0, not ", depth);
    Options changed = options.copy();
    changed.depth = OptionalInt.of(depth);
    return new EdgeCovers(graph, changed);
  }

  /** Sets how many threads work, the caller's among them: from 1 to 4,096. */
  public EdgeCovers threads(int threads) {
    require(threads >= 1 && threads <= MAX_THREADS, "threads must be 1 to 4096, not ", threads);
    Options changed = options.copy();
    changed.threads = threads;
    return new EdgeCovers(graph, changed);
  }

  /**
   * Sets the time that each computation may take. The linear work that the first bounds need is
   * done even when no time is left.
   */
  public EdgeCovers timeLimit(Duration limit) {
    require(!limit.isNegative(), "the time limit must be at least 0, not ", limit);
    Options changed = options.copy();
    boolean fits = limit.toSeconds() < Long.MAX_VALUE / 1_000_000_000;
    changed.nanosAllowed = fits ? limit.toNanos() : Long.MAX_VALUE - 1;
    return new EdgeCovers(graph, changed);
  }

  /** Replaces the weights of what is chosen. */
  public EdgeCovers weights(Weights weights) {
    refuseTree("has its own probabilities");
    boolean ofVertices = options.problem.choosesVertices();
    return new EdgeCovers(
        ofVertices ? graph.withVertexWeights(weights) : graph.withWeights(weights), options);
  }

  /** Makes a cover of k edges weigh {@code lambda^k}. */
  public EdgeCovers lambda(Fraction lambda) {
    return weights(Weights.lambda(lambda));
  }

  /** Makes each edge up with this probability. The count is then that of no isolated vertex. */
  public EdgeCovers probability(Fraction up) {
    return weights(Weights.probability(up));
  }

  /** Sets the most that {@link Count#weakestVertices()} lists: by default 5. */
  public EdgeCovers weakest(int count) {
    require(count >= 0, "the number of weakest vertices must be at least 0, not ", count);
    Options changed = options.copy();
    changed.weakest = count;
    return new EdgeCovers(graph, changed);
  }

  /**
   * Ends a computation soon after the condition holds, as a time limit would. It is asked often and
   * from several threads. Interrupting the calling thread cancels too.
   */
  public EdgeCovers cancelWhen(BooleanSupplier condition) {
    Options changed = options.copy();
    changed.cancelled = Objects.requireNonNull(condition);
    return new EdgeCovers(graph, changed);
  }

  /**
   * Sets a listener. It is called on any thread, never twice at once, up to ten times a second, and
   * not at the end. What it throws ends the computation and reaches the caller.
   */
  public EdgeCovers onProgress(Consumer<? super Progress> listener) {
    Options changed = options.copy();
    changed.listener = Objects.requireNonNull(listener);
    return new EdgeCovers(graph, changed);
  }

  /**
   * Gives the decay engine's share of {@link #count()} to a cluster. The bounds are the same.
   * Everything else still runs on this machine.
   */
  public EdgeCovers on(Cluster cluster) {
    require(cluster instanceof PassRunner, "not a cluster that edgecover made: ", cluster);
    Options changed = options.copy();
    changed.cluster = (PassRunner) cluster;
    return new EdgeCovers(graph, changed);
  }

  /**
   * Returns the number of covers, or their total weight. A limit widens the bounds and never
   * throws.
   *
   * <p>Without weights, decay visits O(n²/ε) tree nodes at worst for n vertices, and far fewer on
   * real graphs. Weights below 1 slow it, and small ones may need a time limit.
   */
  public Count count() {
    return options.tree != null
        ? TreeAnalysis.count(options.tree, graph, options)
        : new Counting(graph, options).count();
  }

  /**
   * Returns for every edge the probability that it is in a random cover. A limit widens the bounds
   * and never throws. Without weights, each edge takes a time that depends on ε and not on n.
   *
   * @throws NoCoverException if there is no cover
   */
  public Marginals marginals() {
    int[] all = new int[options.problem.itemCount(graph)];
    Arrays.setAll(all, edge -> edge);
    return marginals(all);
  }

  /**
   * As {@link #marginals()}, for the edges with these numbers. After one linear pass over the
   * graph, each costs only its neighbourhood. An empty array asks for none.
   *
   * @throws IndexOutOfBoundsException if one is not an edge
   */
  public Marginals marginals(int... edges) {
    int[] chosen = edges.clone();
    for (int edge : chosen) {
      Objects.checkIndex(edge, options.problem.itemCount(graph));
    }
    return options.tree != null
        ? TreeAnalysis.marginals(options.tree, graph, options, chosen)
        : new Marginalizing(graph, options).marginals(chosen);
  }

  /**
   * With probabilities, returns each item's share of the risk: the part that would go if the item
   * were certain to do its job. That is to be up, for an edge of a network, and not to occur, for
   * an event in {@link Problem#CUT_SETS} or a fault tree. Here ε is relative, and by default 0.01.
   *
   * @throws IllegalArgumentException if the weights are not probabilities, or an item both helps
   *     and harms, as a variable with both signs does
   * @throws NoCoverException if the risk is 1, or for a fault tree if it is 0
   */
  public Importance importance() {
    if (options.tree != null) {
      return TreeAnalysis.importance(options.tree, graph, options);
    }
    Job job = new Job(options);
    return new RiskAnalysis(graph, job, new Question(graph, options.problem)).importance();
  }

  /**
   * Returns independent covers, each drawn in proportion to its weight, with no burn-in. They are
   * made as the stream is read, and depend only on the graph, the method and the seed. The time
   * limit runs from this call; reading past a limit throws {@link LimitException}.
   *
   * <p>Each takes about linear time, unless weights are far below 1. A count of {@link
   * Long#MAX_VALUE} gives a stream without end.
   *
   * @throws NoCoverException if there is no cover
   */
  public Stream<Cover> samples(long seed, long count) {
    require(count >= 0, "the number of samples must be at least 0, not ", count);
    refuseTree("has no samples: it has a count, marginals and importance");
    return Sampling.stream(graph, options, seed, count);
  }

  /**
   * Returns the exact number of covers of each size, whatever the weights and the method. It takes
   * time exponential in the graph's width.
   *
   * @throws LimitException if the graph is too wide, or a limit comes first
   */
  public Polynomial polynomial() {
    refuseTree("has no polynomial: it has a count, marginals and importance");
    return new Counting(graph, options).polynomial();
  }

  private void refuseTree(String reason) {
    require(options.tree == null, "a fault tree ", reason);
  }

  private static void require(boolean holds, String message, Object value) {
    if (!holds) {
      throw new IllegalArgumentException(message + value);
    }
  }
}
