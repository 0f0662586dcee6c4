package org.edgecover.internal.exact.residue;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.edgecover.internal.exact.arithmetic.Costs;
import org.edgecover.internal.exact.arithmetic.Meter;
import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.exact.table.BigTables;
import org.edgecover.internal.exact.table.TreeCosts;

/**
 * Splits a tree between two kinds of arithmetic. Subtrees are computed once, in big integers, up to
 * their heads. The joins above them are computed in residues, once for each pass: a prime, or a
 * prime and a point. Each node goes where it costs less.
 */
public final class Schedule {
  // A larger head may save passes, but its big integers crowd the heap.
  private static final double MAX_BIG_TABLE_BYTES = 0x1p26;

  private final TreeCosts costs;
  private final JoinTree tree;
  private final int[] steps;
  private final boolean[] head;
  private final Itinerary itinerary;
  private final double operations;

  /**
   * A join is in big integers only if mayBeBig holds for it, and no table of residues has more than
   * 2^maxWidth entries. Using residues at all costs setUp. At any point, a head's entries have at
   * most bitScale times the bits of those in its table.
   */
  public Schedule(
      TreeCosts costs,
      double passes,
      double setUp,
      double bitScale,
      IntPredicate mayBeBig,
      int maxWidth) {
    this.costs = costs;
    tree = costs.tree();
    head = chooseHeads(passes, setUp, bitScale, mayBeBig);
    int[] found = new int[tree.size()];
    int from = found.length;
    double big = 0;
    for (int node = tree.root(); node >= 0; node--) {
      found[--from] = node;
      if (head[node]) {
        big += costs.subtree(node);
        node = tree.first(node);
      }
    }
    steps = Arrays.copyOfRange(found, from, found.length);
    itinerary = new Itinerary(this, new Slices(this, maxWidth), bitScale);
    operations = big + (usesResidues() ? setUp + passes * itinerary.operations() : 0);
  }

  private boolean[] chooseHeads(
      double passes, double setUp, double bitScale, IntPredicate mayBeBig) {
    boolean[] chosen = new boolean[tree.size()];
    double[] best = new double[tree.size()];

    boolean[] tooLarge = new boolean[tree.size()];
    for (int node = 0; node < tree.size(); node++) {
      double entries = costs.shapes().entries(node);
      best[node] = costs.subtree(node) + passes * loadCost(node, entries);
      if (tree.isLeaf(node)) {
        chosen[node] = true;

        continue;
      }
      int left = tree.left(node);
      int right = tree.right(node);

      tooLarge[node] =
          tooLarge[left]
              || tooLarge[right]
              || !mayBeBig.test(node)
              || costs.tableBytes(node) > MAX_BIG_TABLE_BYTES;
      double join = passes * joinCost(entries, costs.shapes().rowLength(node));
      // Only a head can be in a chain, which saves most of the join's cost.
      chosen[right] |=
          !tooLarge[right]
              && costs.subtree(right) - best[right] < join / 2
              && Chain.admits(tree, costs.shapes(), node, bitScale * costs.bits(right));
      double modular = best[left] + best[right] + join;
      chosen[node] =
          !tooLarge[node]
              && (node == tree.root()
                  ? costs.subtree(node) <= modular + setUp
                  : best[node] <= modular);
      best[node] = chosen[node] ? best[node] : modular;
    }
    return chosen;
  }

  /** Returns the cost of the residues of a head's table, or of a slice of it. */
  double loadCost(int node, double entries) {
    double entry = 2 + Costs.MODULAR_TERM * costs.bits(node) / Digits.BITS;
    return Costs.MODULAR_STEP + entries * entry;
  }

  static double joinCost(double entries, double rowLength) {
    return Costs.MODULAR_STEP + entries * (Costs.MODULAR_ENTRY + Costs.MODULAR_TERM * rowLength);
  }

  /** Computes the part in big integers. */
  public BigTables headTables(Meter meter) {
    return BigTables.of(costs, heads(), false, meter);
  }

  TreeCosts costs() {
    return costs;
  }

  JoinTree tree() {
    return tree;
  }

  /** Returns the heads and the joins above them, in postorder. */
  int[] steps() {
    return steps;
  }

  /** Tells the two kinds of steps apart. */
  boolean isHead(int step) {
    return head[step];
  }

  private int[] heads() {
    int[] heads = new int[steps.length / 2 + 1];
    int count = 0;
    for (int step : steps) {
      if (head[step]) {
        heads[count++] = step;
      }
    }
    return heads;
  }

  boolean usesResidues() {
    return steps.length > 1;
  }

  Itinerary itinerary() {
    return itinerary;
  }

  public double operations() {
    return operations;
  }

  public double bytes() {
    double kept = 0;
    double largest = 0;
    for (int node : heads()) {
      kept += 2 * costs.tableBytes(node);
      for (int below = tree.first(node); below <= node; below++) {
        largest = Math.max(largest, costs.tableBytes(below));
      }
    }
    return costs.treeBytes()
        + kept
        + 4 * largest
        + itinerary.tileBytes()
        + Long.BYTES * new Arena(itinerary).size();
  }
}
