package org.edgecover.internal.paper;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.SignedLists;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.run.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Runs the paper's algorithm on a run's threads. Each edge's value is computed by itself, so the
 * result is the same on any number of them. A run that stops still gives valid bounds.
 */
public final class PaperEngine {
  // More tasks share the threads more evenly, and cost more to hand out.
  private static final int MAX_TASKS = 1 << 14;

  /** After this many operations, a forecast costs little beside the work. */
  private static final long FORECAST_AFTER = 1_000_000_000;

  private final Instance problem;
  private final DecayBound bound;
  private final SignedLists edgesAt;

  /**
   * Prepares for the problem, in linear time.
   *
   * @throws IllegalArgumentException unless all edges have one λ, above 4/9
   */
  public PaperEngine(Instance problem) {
    this.problem = problem;
    this.bound = DecayBound.of(problem.weights());
    this.edgesAt = problem.formula().clauses();
  }

  public DecayBound bound() {
    return bound;
  }

  /** Returns Z(G, L), at the given depth or else at the theorem's for this relative error. */
  public PaperCount count(double epsilon, OptionalInt depth, Run run) {
    int m = problem.graph().edgeCount();
    PaperMarginals factors =
        estimateAll(
            m, (tree, i, l) -> tree.estimate(i, i, l), depth.orElse(depthForCount(epsilon)), run);
    return PaperCount.of(
        factors, problem.weights().ofKind(0).present(), bound.countError(m, factors.depth()));
  }

  /** Returns the theorem's depth for this relative error. */
  public int depthForCount(double epsilon) {
    return bound.depthForCount(problem.graph().edgeCount(), epsilon);
  }

  /** Returns the edges' marginals, at the given depth or else at one for this absolute error. */
  public PaperMarginals marginals(int[] edges, double epsilon, OptionalInt depth, Run run) {
    int asked = depth.orElse(bound.depthForMarginals(epsilon));
    return estimateAll(edges.length, (tree, i, l) -> tree.estimate(0, edges[i], l), asked, run);
  }

  /**
   * Returns P(G, e, L).
   *
   * @throws LimitReached if the run stops
   */
  public double absence(int edge, int depth, Run run) {
    return newTree(operations -> run.checkpoint()).estimate(0, edge, depth);
  }

  private ComputationTree newTree(LongConsumer poll) {
    return new ComputationTree(problem.graph(), edgesAt, bound, poll);
  }

  /** If the depth is hopeless, this takes one of some seconds instead, and stops the run. */
  private PaperMarginals estimateAll(int count, DepthCosts.Value value, int depth, Run run) {
    Evaluation asked = new Evaluation(count, value, depth, run);
    PaperMarginals found = asked.compute();
    DepthCosts costs = asked.costs;
    if (costs != null && found.cutShort() && !run.shouldStop()) {
      found =
          new Evaluation(count, value, costs.depthWithin(Run.OPERATIONS_IF_HOPELESS), run)
              .compute();
      run.stop(Limit.WORK);
    }
    return found;
  }

  /** All the values at one depth. Once it has proved long, it stops to forecast the rest. */
  private final class Evaluation {
    private final int count;
    private final DepthCosts.Value value;
    private final int depth;
    private final Run run;
    private final AtomicLong spent = new AtomicLong();
    private final AtomicInteger finished = new AtomicInteger();
    private volatile @Nullable DepthCosts costs;

    Evaluation(int count, DepthCosts.Value value, int depth, Run run) {
      this.count = count;
      this.value = value;
      this.depth = depth;
      this.run = run;
    }

    PaperMarginals compute() {
      double[] absent = new double[count];
      Arrays.fill(absent, Double.NaN);
      int tasks = Math.min(count, MAX_TASKS);
      try {
        new Workers<>(run, () -> newTree(this::poll))
            .forEach(
                tasks,
                (tree, task) -> {
                  run.checkpoint();
                  int end = (int) ((task + 1L) * count / tasks);
                  for (int i = (int) ((long) task * count / tasks); i < end; i++) {
                    absent[i] = value.at(tree, i, depth);
                  }
                  finished.set(end);
                  report();
                });
      } catch (LimitReached stopped) {
        // The edges that are still NaN get the bounds that hold for any edge.
      }
      return new PaperMarginals(absent, bound, depth);
    }

    private void poll(long operations) {
      run.checkpoint();
      long total = spent.addAndGet(operations);
      if (total >= FORECAST_AFTER && total - operations < FORECAST_AFTER) {
        ComputationTree probe = newTree(more -> run.checkpoint());
        costs = new DepthCosts(probe, value, count, Math.min(depth, DecayBound.MAX_DEPTH));
      }
      DepthCosts known = costs;
      double whole = known == null ? 0 : known.operations(Math.min(depth, DecayBound.MAX_DEPTH));
      if (run.isHopeless(whole)) {
        throw new LimitReached(Limit.WORK, "the depth is hopeless");
      }
      report();
    }

    private void report() {
      DepthCosts known = costs;
      double share =
          known == null
              ? (double) finished.get() / count
              : (double) spent.get() / known.operations(Math.min(depth, DecayBound.MAX_DEPTH));
      run.report("paper", share, Double.NaN);
    }
  }
}
