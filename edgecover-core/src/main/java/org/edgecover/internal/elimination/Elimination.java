package org.edgecover.internal.elimination;

import java.util.List;
import java.util.Optional;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.exact.arithmetic.Meter;
import org.edgecover.internal.exact.network.Network;
import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.exact.plan.TreeSearch;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.Structure;
import org.edgecover.internal.model.WeightTable;
import org.edgecover.internal.run.Run;

/**
 * A plan for summing an instance in doubles, along a tree of joins. Only rounding separates the
 * bounds, and the time is linear in the size and exponential in the tree's width, at any weights.
 * docs/elimination.md has the proof. A stop ends any method with {@code LimitReached}.
 */
public final class Elimination {
  private static final String STAGE = "summing tables";

  /** A double, and an exponent beside it if the table is spread. */
  private static final double BYTES_PER_ENTRY = 16;

  /** Several threads work at once only while their tables together take less than this. */
  private static final double BYTES_FOR_THREADS = 1e9;

  /** Joins that close many clauses at once make the second pass of {@link #chance} dearer. */
  private static final double MOST_FOR_FAILURES = 1000;

  private final JoinTree tree;
  private final WeightTable weights;
  private final TreePrice price;

  /** Takes a tree whose vertices all have two states. */
  Elimination(JoinTree tree, WeightTable weights) {
    this.tree = tree;
    this.weights = weights;
    price = new TreePrice(tree, false);
  }

  /**
   * Searches for a small share of the cost limit. The plan that it finds may cost more than the
   * limit. The instance has at least one edge.
   */
  public static Optional<Elimination> plan(Instance instance, double limit, Run run) {
    TreeSearch.Pricing pricing =
        new TreeSearch.Pricing() {
          @Override
          public double operations(JoinTree tree) {
            return new TreePrice(tree, false).operations();
          }

          @Override
          public double operationsPerEntry(int edgeCount) {
            return 2;
          }
        };
    return TreeSearch.of(List.of(twoStateNetwork(instance.structure())), pricing, limit, 1, run)
        .tree()
        .map(tree -> new Elimination(tree, instance.weights()));
  }

  private static Network twoStateNetwork(Structure structure) {
    List<Network> networks = Network.of(structure);
    return networks.get(networks.size() - 1);
  }

  /** Returns about the work of {@link #chance}, in operations of 1 ns. */
  public double operations() {
    return price.operations();
  }

  /** Returns about the most memory that {@link #chance} needs on one thread. */
  public double bytes() {
    return BYTES_PER_ENTRY * price.mostEntries();
  }

  /** Returns about the work of {@link #marginals}. */
  public double marginalOperations(boolean givenFailure) {
    return TableMarginals.OPERATIONS_PER_OPERATION * price(givenFailure).operations();
  }

  /** Returns about the most memory that {@link #marginals} needs. */
  public double marginalBytes(boolean givenFailure) {
    TreePrice cost = price(givenFailure);
    return BYTES_PER_ENTRY * (3 * cost.mostEntries() + 2 * TableMarginals.stretchEntries(cost));
  }

  private TreePrice price(boolean keepsFailures) {
    return keepsFailures ? new TreePrice(tree, true) : price;
  }

  /**
   * Returns bounds on Q, the probability that every clause holds.
   *
   * @param failureError the relative error wanted of 1 - Q, or 1 for none. If Q is too near 1 for
   *     that, a second pass sums 1 - Q in its own right. It takes some five times the work and
   *     memory, and is left out if the tree is too wide for it.
   */
  public Chance chance(double failureError, Run run) {
    LeafTables leaves = new LeafTables(tree, weights);
    Chance found = Chance.ofSuccess(probability(sum(leaves, price, run), 0));
    if (found.failure().error() <= failureError) {
      return found;
    }
    TreePrice withFailures = price(true);
    if (withFailures.operations() > MOST_FOR_FAILURES * price.operations()
        || BYTES_PER_ENTRY * withFailures.mostEntries() > Runtime.getRuntime().maxMemory()) {
      return found;
    }
    return new Chance(found.success(), probability(sum(leaves, withFailures, run), 1));
  }

  private static Range probability(Table root, int index) {
    return root.bounds(index).intersect(Range.UNIT);
  }

  private Table sum(LeafTables leaves, TreePrice cost, Run run) {
    double room = Math.min(BYTES_FOR_THREADS, Runtime.getRuntime().maxMemory() / 2.0);
    int threads = (int) Math.max(1, room / (BYTES_PER_ENTRY * cost.mostEntries()));
    Meter meter = new Meter(run, STAGE, cost.operations());
    return Branches.sum(cost, () -> new Climber(cost, leaves, meter), threads, run);
  }

  /**
   * Returns bounds on the probability that each variable x is true, given that every clause holds,
   * or else that some clause fails: the lower at 2x and the upper at 2x + 1. They are 0 and 1 if
   * what is given is impossible.
   */
  public double[] marginals(boolean givenFailure, Run run) {
    TreePrice cost = price(givenFailure);
    Meter meter =
        new Meter(run, STAGE, TableMarginals.OPERATIONS_PER_OPERATION * cost.operations());
    return new TableMarginals(cost, new LeafTables(tree, weights), meter).bounds();
  }
}
