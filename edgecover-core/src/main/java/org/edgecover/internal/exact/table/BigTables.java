package org.edgecover.internal.exact.table;

import java.math.BigInteger;
import java.util.Arrays;
import org.edgecover.internal.exact.arithmetic.Meter;
import org.edgecover.internal.exact.plan.JoinTree;

/**
 * Tables of big integers along a tree. An entry's magnitude is the weight of the values of the
 * variables below its node that satisfy every closed clause, and agree with the states in its
 * index.
 */
public final class BigTables {
  private static final BigInteger[] DROPPED = {};

  // Operations in a task: smaller ones share the threads more evenly, and cost more to hand out.
  private static final double TASK = 2e6;

  private final TreeCosts costs;
  private final JoinTree tree;
  private final TableShapes shapes;
  private final Leaves leaves;
  private final boolean keepsAll;
  private final BigInteger[][] tables;

  private BigTables(TreeCosts costs, boolean keepsAll) {
    this.costs = costs;
    shapes = costs.shapes();
    this.keepsAll = keepsAll;
    tree = costs.tree();
    leaves = new Leaves(costs);
    tables = new BigInteger[tree.size()][];
  }

  /**
   * Computes the tables of nodes that head disjoint subtrees. Unless it keeps all, a table is
   * dropped once its parent has been computed.
   */
  public static BigTables of(TreeCosts costs, int[] heads, boolean keepsAll, Meter meter) {
    BigTables tables = new BigTables(costs, keepsAll);
    tables.compute(heads, meter);
    return tables;
  }

  TreeCosts costs() {
    return costs;
  }

  Leaves leaves() {
    return leaves;
  }

  public BigInteger[] get(int node) {
    return tables[node];
  }

  public BigInteger[] take(int node) {
    BigInteger[] table = tables[node];
    tables[node] = DROPPED;
    return table;
  }

  private void compute(int[] heads, Meter meter) {
    int[] tasks = new int[tree.size() / 2 + 1];
    int[] upper = new int[tree.size() / 2];
    int taskCount = 0;
    int upperCount = 0;
    double total = 0;
    for (int head : heads) {
      total += costs.subtree(head);
      for (int node = head; node >= tree.first(head); node--) {
        if (costs.subtree(node) <= TASK) {
          tasks[taskCount++] = node;
          node = tree.first(node);
        } else {
          upper[upperCount++] = node;
        }
      }
    }
    Meter.Tally tally = meter.new Tally();
    if (total <= TASK) {
      for (int task = 0; task < taskCount; task++) {
        computeSubtree(tasks[task], tally);
      }
      return;
    }
    // Tasks are taken in batches, lest the results of very many wait in memory for their parents.
    Arrays.sort(tasks, 0, taskCount);
    Arrays.sort(upper, 0, upperCount);
    for (int from = 0, next = 0; from < taskCount; ) {
      int to = batchEnd(tasks, from, taskCount);
      int[] batch = Arrays.copyOfRange(tasks, from, to);
      meter.parallel(batch.length, (own, task) -> computeSubtree(batch[task], own));
      for (; next < upperCount && (to == taskCount || upper[next] < tasks[to]); next++) {
        joinInParallel(upper[next], meter, tally);
      }
      from = to;
    }
  }

  private int batchEnd(int[] tasks, int from, int count) {
    int to = from;
    for (double batch = 0; to < count && batch < 32 * TASK; to++) {
      batch += costs.subtree(tasks[to]);
    }
    return to;
  }

  private void computeSubtree(int head, Meter.Tally tally) {
    for (int node = tree.first(head); node <= head; node++) {
      if (tree.isLeaf(node)) {
        tables[node] = leaves.table(node);
      } else {
        tables[node] = new BigInteger[(int) shapes.entries(node)];
        join(node, 0, tables[node].length, tally);
        dropChildren(node);
      }
    }
  }

  private void joinInParallel(int node, Meter meter, Meter.Tally tally) {
    int size = (int) shapes.entries(node);
    tables[node] = new BigInteger[size];
    double cost = costs.terms(node) * costs.term(node);
    int each = (int) Math.ceil(size / (1 + Math.floor(4 * cost / TASK)));
    int parts = (size - 1) / each + 1;
    if (parts == 1) {
      join(node, 0, size, tally);
    } else {
      meter.parallel(
          parts, (own, part) -> join(node, part * each, Math.min(size, (part + 1) * each), own));
    }
    dropChildren(node);
  }

  private void join(int node, int from, int to, Meter.Tally tally) {
    BigInteger[] left = tables[tree.left(node)];
    BigInteger[] right = tables[tree.right(node)];
    Projection leftRows = shapes.rows(node, tree.left(node));
    Projection rightRows = shapes.rows(node, tree.right(node));
    int length = (int) shapes.rowLength(node);
    double term = costs.term(node);
    for (int index = from; index < to; index++) {
      int i = leftRows.place(index);
      int j = rightRows.place(index);
      BigInteger sum = BigInteger.ZERO;
      for (int k = 0; k < length; k++) {
        sum = sum.add(left[i + k].multiply(right[j + k]));
        tally.add(term);
      }
      tables[node][index] = sum;
    }
  }

  private void dropChildren(int node) {
    if (!keepsAll) {
      tables[tree.left(node)] = DROPPED;
      tables[tree.right(node)] = DROPPED;
    }
  }
}
