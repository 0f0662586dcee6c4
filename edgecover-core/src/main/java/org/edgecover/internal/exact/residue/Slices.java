package org.edgecover.internal.exact.residue;

import java.util.Arrays;
import org.edgecover.internal.exact.arithmetic.Costs;
import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.exact.table.Projection;
import org.edgecover.internal.exact.table.TableShapes;

/**
 * Vertices whose states are fixed in turn, outside the tree, so that the tables of residues are
 * smaller. The steps that do not hold such a vertex are repeated for each of its states.
 */
public final class Slices {
  /** Tables of 2^26 entries take 512 MB each. */
  public static final int MAX_WIDTH = 26;

  /** Tables up to this width stay in a cache. */
  private static final int SMALL_WIDTH = 18;

  // The repeated work that is accepted in return for smaller tables, and the most slices.
  private static final double SLIGHT_OVERHEAD = 1.05;
  private static final long MAX_COUNT = 1L << 40;

  private final Schedule schedule;
  private final JoinTree tree;
  private final TableShapes whole;
  private TableShapes shapes;

  /** The fixed ranks, whose states are the digits of a slice's number, lowest first. */
  private int[] fixed = {};

  private long count = 1;

  /** Slices down to 2^maxWidth entries at any cost, and further while that is almost free. */
  Slices(Schedule schedule, int maxWidth) {
    this.schedule = schedule;
    tree = schedule.tree();
    whole = schedule.costs().shapes();
    shapes = whole;
    while (true) {
      int widest = tree.root();
      double entries = 1;
      double sliceOperations = 0;
      for (int step : schedule.steps()) {
        sliceOperations += cost(step);
        if (shapes.entries(step) > entries) {
          widest = step;
          entries = shapes.entries(step);
        }
      }
      if (entries <= Costs.power(Math.min(maxWidth, SMALL_WIDTH)) || count >= MAX_COUNT) {
        return;
      }
      double[] holding = costsOfStepsHolding();
      int best = -1;
      for (int rank : tree.scope(widest)) {
        if (shapes.radix(rank) > 1 && (best < 0 || holding[rank] > holding[best])) {
          best = rank;
        }
      }
      double overhead = 1 + (whole.radix(best) - 1) * (1 - holding[best] / sliceOperations);
      if (entries <= Costs.power(maxWidth) && overhead > SLIGHT_OVERHEAD) {
        return;
      }
      fixed = Arrays.copyOf(fixed, fixed.length + 1);
      fixed[fixed.length - 1] = best;
      count *= whole.radix(best);
      shapes = shapes.fixing(best);
    }
  }

  private double[] costsOfStepsHolding() {
    double[] holding = new double[tree.graph().vertexCount()];
    for (int step : schedule.steps()) {
      double cost = cost(step);
      for (int rank : tree.scope(step)) {
        holding[rank] += cost;
      }
      for (int i = schedule.isHead(step) ? 0 : tree.closed(step); i > 0; i--) {
        holding[tree.scope(tree.right(step))[i - 1]] += cost;
      }
    }
    return holding;
  }

  /** Returns the number of slices. */
  long count() {
    return count;
  }

  /** Returns the shapes of the tables within one slice. */
  TableShapes shapes() {
    return shapes;
  }

  /** Returns the cost of one step in one slice. */
  double cost(int step) {
    return schedule.isHead(step)
        ? schedule.loadCost(step, shapes.entries(step))
        : Schedule.joinCost(shapes.entries(step), shapes.rowLength(step));
  }

  /**
   * Maps each entry of a node's first slice, in the given layout, to its place in the whole table.
   */
  Projection places(int node, int[] layout) {
    return shapes.projection(layout, tree.scope(node), whole);
  }

  /** Returns how far those places are shifted in the given slice. */
  int shift(int node, long slice) {
    int shift = 0;
    long rest = slice;
    for (int rank : fixed) {
      shift += (int) (rest % whole.radix(rank)) * whole.stride(tree.scope(node), rank);
      rest /= whole.radix(rank);
    }
    return shift;
  }
}
