package org.edgecover.internal.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.edgecover.internal.model.Multigraph;
import org.edgecover.internal.model.Problem;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;

/** Finds a cheap way to count exactly. */
public final class ExactPlanner {
  private ExactPlanner() {}

  /** Returns whether {@link #countTiny} takes the problem, connected or not. */
  public static boolean isTiny(Problem problem) {
    return TinyCounter.takes(problem);
  }

  /** Returns Z of a tiny problem, in microseconds. */
  public static Fraction countTiny(Problem problem) {
    return TinyCounter.count(problem);
  }

  /** Returns a plan, whose operations exceed worthOperations if it found none that cheap. */
  public static ExactPlan plan(Problem problem, double worthOperations, Run run) {
    Multigraph graph = problem.graph();
    int[] left = graph.degrees();
    int[] slot = new int[graph.vertexCount()];
    Arrays.fill(slot, -1);
    int[] steps = new int[3 * graph.edgeCount()];
    int used = 0;
    int width = 0;
    for (int edge = 0; edge < graph.edgeCount() && width <= 24; edge++) {
      int closed = 0;
      for (int v : new int[] {graph.first(edge), graph.other(edge)}) {
        if (v != Multigraph.NONE) {
          if (slot[v] < 0) {
            slot[v] = Integer.numberOfTrailingZeros(~used);
            used |= 1 << slot[v];
            width = Math.max(width, slot[v] + 1);
          }
          steps[3 * edge] |= 1 << slot[v];
          closed |= --left[v] == 0 ? 1 << slot[v] : 0;
        }
      }
      steps[3 * edge + 1] = closed;
      used &= ~closed;
    }
    return new InOrder(problem, steps, width);
  }

  private static final class InOrder implements ExactPlan {
    private final Problem problem;
    private final int[] steps;
    private final int width;

    InOrder(Problem problem, int[] steps, int width) {
      this.problem = problem;
      this.steps = steps;
      this.width = width;
    }

    @Override
    public double operations() {
      return width > 24 ? Double.POSITIVE_INFINITY : bytes() * problem.graph().edgeCount();
    }

    @Override
    public double bytes() {
      return Math.scalb(64 + problem.graph().edgeCount() / 8.0, width);
    }

    @Override
    public int width() {
      return width;
    }

    @Override
    public Fraction count(Run run) {
      if (width > 24 || bytes() > Runtime.getRuntime().maxMemory() / 2.0) {
        throw new LimitReached(Limit.MEMORY, "the graph is too wide: " + width);
      }
      IntegerWeights weights = new IntegerWeights(problem);
      BigInteger[] table = new BigInteger[1 << width];
      Arrays.fill(table, BigInteger.ONE);
      for (int edge = 0; edge < problem.graph().edgeCount(); edge++) {
        run.checkpoint();
        int kind = weights.kind(edge);
        for (int s = 0; s < table.length; s++) {
          boolean untouched = (s & steps[3 * edge]) == 0;
          table[s] = table[s].multiply(untouched ? weights.total(kind) : weights.absent(kind));
        }
        for (int rest = steps[3 * edge + 1]; rest != 0; rest &= rest - 1) {
          int bit = rest & -rest;
          for (int s = 0; s < table.length; s++) {
            table[s] = (s & bit) == 0 ? table[s].subtract(table[s | bit]) : table[s ^ bit];
          }
        }
      }
      return weights.unscale(table[0]);
    }
  }
}
