package org.edgecover.internal.elimination;

import java.util.Optional;
import org.edgecover.internal.exact.network.Implied;
import org.edgecover.internal.exact.plan.CutsetSearch;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.run.Run;

/**
 * Vertices without which a graph is narrow. Q is the product of their factors 1 - r, each taken
 * with the earlier ones removed, and of the Q of the rest.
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

  // Operations that any tree spends on its small joins, which are not counted as overrun.
  private static final double SMALL_JOINS_PER_EDGE = 500;

  /**
   * Returns a cutset that costs less than the limit, if it finds one.
   *
   * @param perRoot the price of the recursion from one vertex, in operations
   * @param mostForTables about the most that the tables may cost
   */
  public static Optional<Cutset> find(
      Instance given, double perRoot, double mostForTables, double limit, Run run) {
    Instance instance = Implied.drop(given);
    double mostInAll =
        MOST_OVERRUN * mostForTables + SMALL_JOINS_PER_EDGE * instance.graph().edgeCount();
    return CutsetSearch.of(instance.graph(), perRoot, mostForTables, limit, run)
        .map(found -> of(instance, found, perRoot))
        .filter(found -> found.operations() < limit && found.rest().operations() < mostInAll);
  }

  private static Cutset of(Instance instance, CutsetSearch search, double perRoot) {
    boolean[] cut = search.cut();
    // A hub costs the recursion next to nothing, so it is not priced.
    int roots = size(cut);
    int[] degree = instance.graph().degrees();
    for (int v = 0; v < cut.length && roots > 0; v++) {
      cut[v] |= degree[v] >= HUB_DEGREE;
    }
    Elimination plan = new Elimination(search.treeWithout(cut), instance.weights());
    return new Cutset(instance, cut, plan, plan.operations() + perRoot * roots);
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
