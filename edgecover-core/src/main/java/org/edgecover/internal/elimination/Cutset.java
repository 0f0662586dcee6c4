package org.edgecover.internal.elimination;

import java.util.Optional;
import org.edgecover.internal.exact.network.Implied;
import org.edgecover.internal.exact.network.Network;
import org.edgecover.internal.exact.network.Remainder;
import org.edgecover.internal.exact.plan.CutsetSearch;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.run.Run;

/**
 * Vertices, or clauses, without which an instance is narrow. Q is the product of their factors 1 -
 * r, each taken with the earlier ones removed, and of the Q of the rest.
 *
 * @param instance one with the same Q as the caller's, whose vertices are meant here
 * @param cut for each vertex, whether it is in the cutset
 * @param rest the plan for the instance without them
 * @param operations about what the tables and the cut vertices cost together
 */
@SuppressWarnings("ArrayRecordComponent")
public record Cutset(Instance instance, boolean[] cut, Elimination rest, double operations) {
  /** The recursion neglects vertices of this degree, so the tables must leave them out too. */
  private static final int HUB_DEGREE = 64;

  /** The search counts entries, and joins that share many vertices cost more than that. */
  private static final double MOST_OVERRUN = 8;

  private static final double SMALL_JOINS_PER_EDGE = 500;

  /**
   * Returns a cutset that costs less than it is worth, if it finds one.
   *
   * @param perRoot the price of the recursion from one vertex, in operations
   * @param mostForTables about the most that the tables may cost
   */
  public static Optional<Cutset> find(
      Instance given, double perRoot, double mostForTables, double worth, Run run) {
    Instance instance = Implied.drop(given);
    Network network = Elimination.twoStateNetwork(instance.structure());
    double mostInAll =
        MOST_OVERRUN * mostForTables + SMALL_JOINS_PER_EDGE * network.graph().edgeCount();
    return CutsetSearch.of(network.graph(), perRoot, mostForTables, worth, run)
        .map(found -> of(instance, network, found, perRoot))
        .filter(found -> found.operations() < worth && found.rest().operations() < mostInAll);
  }

  private static Cutset of(
      Instance instance, Network network, CutsetSearch search, double perRoot) {
    boolean[] cut = search.cut();
    int priced = size(cut);
    if (priced > 0 && instance.isGraph()) {
      int[] degree = instance.graph().degrees();
      for (int v = 0; v < cut.length; v++) {
        cut[v] |= degree[v] >= HUB_DEGREE;
      }
    }
    Remainder rest = new Remainder(instance.structure(), network, cut);
    // A hub costs the recursion next to nothing, and a variable costs a root for each clause.
    int roots = instance.isGraph() ? priced : size(rest.droppedClauses());
    Elimination plan = new Elimination(search.treeOf(rest), instance.weights());
    return new Cutset(instance, rest.droppedClauses(), plan, plan.operations() + perRoot * roots);
  }

  public int size() {
    return size(cut);
  }

  private static int size(boolean[] cut) {
    int size = 0;
    for (boolean isCut : cut) {
      size += isCut ? 1 : 0;
    }
    return size;
  }
}
