package org.edgecover.internal.exact.table;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.edgecover.internal.exact.arithmetic.Coins;
import org.edgecover.internal.exact.arithmetic.Costs;
import org.edgecover.internal.exact.network.Role;
import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.run.Run;

/**
 * One random cover, drawn from the root down. Each node is told the value of each open variable,
 * and which of its open clauses its edges must satisfy, and which they must not. If both children
 * of a join could satisfy a clause that needs it, either the left one does, or it does not and the
 * right one must. The tables give the weights of both cases by inclusion-exclusion.
 */
public final class Descent {
  // Fewer steps between polls stop sooner, and read the clock more often.
  private static final int STEPS_PER_CHECKPOINT = 1 << 10;

  /** The demand that a clause be satisfied. Any other demand is one state of the vertex. */
  private static final int REQUIRED = 3;

  private final BigTables tables;
  private final TableShapes shapes;
  private final JoinTree tree;
  private final RandomGenerator random;
  private final Run run;

  /** For each node, two bits for each vertex of its scope. */
  private final long[] demands;

  private int steps;

  public Descent(BigTables tables, RandomGenerator random, Run run) {
    this.tables = tables;
    this.random = random;
    this.run = run;
    shapes = tables.costs().shapes();
    tree = tables.costs().tree();
    demands = new long[tree.size()];
  }

  /** Returns the estimated cost of a draw, in which most of the open clauses are required. */
  public static double operations(TreeCosts costs) {
    JoinTree tree = costs.tree();
    double operations = 0;
    for (int node = 0; node < tree.size(); node++) {
      operations +=
          tree.isLeaf(node)
              ? 30
              : 100
                  + 2 * costs.shapes().rowLength(node) * costs.term(node)
                  + 3 * Costs.power(tree.width(node) * 3 / 4) * Costs.add(costs.bits(node));
    }
    return operations;
  }

  public BitSet draw() {
    BitSet cover = new BitSet(tree.network().variableCount());
    Leaves leaves = tables.leaves();
    for (int node = tree.root(); node >= 0; node--) {
      step();
      if (!tree.isLeaf(node)) {
        split(node);
      } else if (leaves.isVariable(node)
          && obeys(node, true, 0, 0, 1)
          && (!obeys(node, false, 0, 0, 1)
              || Coins.happens(leaves.present(node), leaves.total(node), random))) {
        cover.set(tree.edge(node));
      }
    }
    return cover;
  }

  /** Returns whether that value meets a leaf's demands from one position of its scope on. */
  private boolean obeys(int leaf, boolean present, int position, int entry, int stride) {
    if (position == tree.width(leaf)) {
      return tables.leaves().allows(leaf, present, entry);
    }
    int next = stride * shapes.radix(tree.scope(leaf)[position]);
    int demand = demand(leaf, position);
    return demand == REQUIRED
        ? obeys(leaf, present, position + 1, entry, next)
            && !obeys(leaf, present, position + 1, entry + stride, next)
        : obeys(leaf, present, position + 1, entry + demand * stride, next);
  }

  private int demand(int node, int position) {
    return (int) (demands[node] >> (2 * position)) & 3;
  }

  private void demand(int node, int rank, long demand) {
    int position = Arrays.binarySearch(tree.scope(node), rank);
    demands[node] |= position < 0 ? 0 : demand << (2 * position);
  }

  /** Passes on what is settled, and returns the ranks that are left to choose, rising. */
  private int[] inherit(int join) {
    int left = tree.left(join);
    int right = tree.right(join);
    int[] scope = tree.scope(join);
    int count = tree.closed(join);
    int[] open = Arrays.copyOf(tree.scope(right), count + scope.length);
    for (int position = 0; position < scope.length; position++) {
      int rank = scope[position];
      int demand = demand(join, position);
      if (demand == REQUIRED
          && Arrays.binarySearch(tree.scope(left), rank) >= 0
          && Arrays.binarySearch(tree.scope(right), rank) >= 0) {
        open[count++] = rank;
      } else if (demand != 0) {
        demand(left, rank, demand);
        demand(right, rank, demand);
      }
    }
    return Arrays.copyOf(open, count);
  }

  private void split(int join) {
    int[] ranks = inherit(join);
    if (ranks.length == 0) {
      return;
    }
    // A clause that was required from above has just its own two states left.
    int[] radices = new int[ranks.length];
    int closed = tree.closed(join);
    Arrays.setAll(radices, i -> i < closed ? shapes.radix(ranks[i]) : 2);
    Choice choice = new Choice(join, ranks, radices);
    for (int i = ranks.length - 1; i >= 0; i--) {
      choice.settle(ranks[i], radices[i]);
    }
  }

  /** The weights of a join's two sides, for each joint state of the ranks that are not settled. */
  private final class Choice {
    private final int left;
    private final int right;
    private final boolean[] negative;
    private BigInteger[] a;
    private BigInteger[] b;
    private BigInteger whole;

    Choice(int join, int[] ranks, int[] radices) {
      left = tree.left(join);
      right = tree.right(join);
      int count = 1;
      for (int radix : radices) {
        count *= radix;
      }
      negative = new boolean[count];
      for (int i = 0, size = 1; i < ranks.length; size *= radices[i++]) {
        for (int index = size; index < size * radices[i]; index++) {
          negative[index] = negative[index % size] != tree.role(ranks[i]).isNegative(index / size);
        }
      }
      a = weights(left, ranks, radices, count);
      b = weights(right, ranks, radices, count);
      whole = together(a, b);
    }

    /** Settles the highest rank that is left. */
    void settle(int rank, int radix) {
      int size = a.length / radix;
      boolean isVariable = tree.role(rank) == Role.VARIABLE;
      if ((isVariable || radix > 2)
          && takes(block(a, radix - 1, size), block(b, radix - 1, size))) {
        demand(left, rank, radix - 1);
        demand(right, rank, radix - 1);
      } else if (isVariable) {
        a = block(a, 0, size);
        b = block(b, 0, size);
      } else if (takes(satisfying(a, size), block(b, 0, size))) {
        demand(left, rank, REQUIRED);
      } else {
        demand(left, rank, Role.FALSE);
        demand(right, rank, REQUIRED);
        a = block(a, Role.FALSE, size);
        b = satisfying(b, size);
      }
    }

    /** Takes the case with these weights by its share of the whole, or else rules it out. */
    private boolean takes(BigInteger[] caseA, BigInteger[] caseB) {
      BigInteger part = together(caseA, caseB);
      if (!Coins.happens(part, whole, random)) {
        whole = whole.subtract(part);
        return false;
      }
      a = caseA;
      b = caseB;
      whole = part;
      return true;
    }

    /** Returns the weight with which the two sides agree, and satisfy all the shared clauses. */
    private BigInteger together(BigInteger[] x, BigInteger[] y) {
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < x.length; i++) {
        step();
        BigInteger both = x[i].multiply(y[i]);
        sum = negative[i] ? sum.subtract(both) : sum.add(both);
      }
      return sum;
    }
  }

  private static BigInteger[] block(BigInteger[] weights, int state, int size) {
    return Arrays.copyOfRange(weights, state * size, (state + 1) * size);
  }

  /** Returns the weights with the clause of the highest digit satisfied. */
  private static BigInteger[] satisfying(BigInteger[] weights, int size) {
    BigInteger[] satisfied = new BigInteger[size];
    for (int i = 0; i < size; i++) {
      satisfied[i] = weights[i].subtract(weights[size + i]);
    }
    return satisfied;
  }

  /** For each joint state of the ranks: the weight with which the node also obeys its demands. */
  private BigInteger[] weights(int node, int[] ranks, int[] radices, int count) {
    int[] scope = tree.scope(node);
    int[] required = new int[scope.length];
    int requiredCount = 0;
    int[] places = new int[count];
    for (int position = 0, stride = 1; position < scope.length; position++) {
      if (demand(node, position) == REQUIRED) {
        required[requiredCount++] = stride;
      } else {
        places[0] += demand(node, position) * stride;
      }
      stride *= shapes.radix(scope[position]);
    }
    for (int i = 0, size = 1; i < ranks.length; size *= radices[i++]) {
      int stride = shapes.stride(scope, ranks[i]);
      for (int index = size; index < size * radices[i]; index++) {
        places[index] = places[index - size] + stride;
      }
    }
    BigInteger[] weights = new BigInteger[count];
    for (int index = 0; index < count; index++) {
      weights[index] = weight(tables.get(node), places[index], required, requiredCount);
    }
    return weights;
  }

  /** Returns the weight at a place, with the clauses of the first few strides satisfied. */
  private BigInteger weight(BigInteger[] table, int place, int[] strides, int count) {
    if (count == 0) {
      step();
      return table[place].abs();
    }
    return weight(table, place, strides, count - 1)
        .subtract(weight(table, place + strides[count - 1], strides, count - 1));
  }

  private void step() {
    if (++steps % STEPS_PER_CHECKPOINT == 0) {
      run.checkpoint();
    }
  }
}
