package org.edgecover.internal.elimination;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;
import org.edgecover.internal.exact.arithmetic.Meter;
import org.edgecover.internal.exact.plan.JoinTree;

/**
 * Every variable's marginal. Q is linear in each table, so a walk down the tree finds its
 * derivatives by each leaf's entries. That walk needs the tables again. The way up keeps only the
 * stack at the start of each stretch of nodes, and the way down recomputes one stretch at a time.
 */
final class TableMarginals {
  /** The way up twice, and the way down, whose loop is the slower one. */
  static final double OPERATIONS_PER_OPERATION = 6;

  // Longer stretches hold more tables at once, and copy the stack less often.
  private static final double LEAST_STRETCH_ENTRIES = 1 << 20;

  private record Stretch(int first, List<Table> stack) {}

  private final JoinTree tree;
  private final TreePrice price;
  private final LeafTables leaves;

  private final Climber climber;

  private final Deque<Table> derivatives = new ArrayDeque<>();
  private final double[] bounds;

  TableMarginals(TreePrice price, LeafTables leaves, Meter meter) {
    tree = price.tree;
    this.price = price;
    this.leaves = leaves;
    climber = new Climber(price, leaves, meter);
    bounds = new double[2 * tree.network().variableCount()];
  }

  /** Returns the entries of one stretch, which makes all the kept stacks at most as many. */
  static double stretchEntries(TreePrice price) {
    return Math.max(LEAST_STRETCH_ENTRIES, Math.sqrt(price.allEntries() * price.mostEntries()));
  }

  /** Returns variable x's lower bound at 2x, and its upper bound at 2x + 1. */
  double[] bounds() {
    Deque<Stretch> stretches = climb();
    int root = price.keepsFailures ? 1 : 0;
    derivatives.push(Table.of(root + 1, new int[] {root}, new Scaled[] {Scaled.ONE}, 0));
    for (int end = tree.size(); !stretches.isEmpty(); ) {
      Stretch stretch = stretches.pop();
      descend(stretch, end);

      end = stretch.first();
    }
    return bounds;
  }

  private Deque<Stretch> climb() {
    Deque<Stretch> stretches = new ArrayDeque<>();
    double most = stretchEntries(price);
    double entries = most;
    for (int node = 0; node < tree.size(); node++) {
      if (entries >= most) {
        int first = stretches.isEmpty() ? 0 : stretches.element().first();
        climber.climb(first, node);
        stretches.push(new Stretch(node, List.copyOf(climber.stack)));
        entries = 0;
      }
      entries += price.entries(node);
    }
    return stretches;
  }

  private void descend(Stretch stretch, int end) {
    climber.stack.clear();
    climber.stack.addAll(stretch.stack());
    List<Table> operands = new ArrayList<>();
    for (int node = stretch.first(); node < end; node++) {
      if (!tree.isLeaf(node)) {
        Table right = climber.stack.pop();
        operands.add(climber.stack.element());
        operands.add(right);
        climber.stack.push(right);
      }
      climber.climb(node, node + 1);
    }
    for (int node = end - 1; node >= stretch.first(); node--) {
      if (!tree.isLeaf(node)) {
        Table right = operands.remove(operands.size() - 1);
        climber.differentiate(node, operands.remove(operands.size() - 1), right, derivatives);
      } else if (tree.edge(node) < tree.network().variableCount()) {
        enclose(node, derivatives.pop());
      } else {
        derivatives.pop();
      }
    }
  }

  private void enclose(int leaf, Table byEntry) {
    Range present = leaves.share(leaf, true, byEntry);
    Range absent = leaves.share(leaf, false, byEntry);
    bounds[2 * tree.edge(leaf)] = fraction(present.lower(), absent.upper(), false);
    bounds[2 * tree.edge(leaf) + 1] = fraction(present.upper(), absent.lower(), true);
  }

  /**
   * Returns part / (part + rest), rounded as told. With no model at all, the bounds say nothing.
   */
  private static double fraction(Scaled part, Scaled rest, boolean up) {
    if (part.isZero() || rest.isZero()) {
      return rest.isZero() && (up || !part.isZero()) ? 1 : 0;
    }
    // Three roundings, or an underflow of the odds, move the quotient by under 4 ulps. Odds that
    // overflow give 0, for a quotient below the least normal double.
    double quotient = 1 / (1 + rest.over(part));
    double margin = Math.max(4 * Math.ulp(quotient), Double.MIN_NORMAL);
    return up ? Math.min(1, quotient + margin) : Math.max(0, quotient - margin);
  }
}
