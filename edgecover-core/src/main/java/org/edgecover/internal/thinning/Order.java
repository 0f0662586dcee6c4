package org.edgecover.internal.thinning;

import java.util.Arrays;
import org.edgecover.internal.model.Formula;
import org.edgecover.internal.run.Run;

/** An order of elimination: least fill first, on a forecast in which weak links do not count. */
final class Order {
  private static final int HIGHEST_COST = 4095;
  private static final int NONE = -1;
  private static final double OPERATIONS_BETWEEN_POLLS = 1e6;

  final int[] variables;
  final double threshold;

  final double operations;

  // The variables of each cost form a list, with the latest change first.
  private final int[] heads = new int[HIGHEST_COST + 1];
  private final int[] next;
  private final int[] previous;
  private final int[] costs;
  private int least;
  private double reported;

  Order(Formula formula, Priors priors, Fineness fineness, Run run) {
    int count = formula.edgeCount();
    threshold = fineness.threshold();
    variables = new int[count];
    next = new int[count];
    previous = new int[count];
    costs = new int[count];
    Arrays.fill(heads, NONE);
    Links links = new Links(formula, priors, fineness, run);
    for (int x = count - 1; x >= 0; x--) {
      insert(x, links.cost(x));
      poll(links, run);
    }

    boolean[] isStale = new boolean[count];
    for (int done = 0; done < count; ) {
      while (heads[least] == NONE) {
        least++;
      }
      int x = heads[least];
      remove(x);
      if (isStale[x]) {
        isStale[x] = false;
        insert(x, links.cost(x));
        continue;
      }
      variables[done++] = x;
      links.eliminate(x);

      for (int neighbour : links.strongNeighbours(isStale)) {
        remove(neighbour);
        insert(neighbour, links.cost(neighbour));
      }
      poll(links, run);
    }

    operations = links.operations;
  }

  private void poll(Links links, Run run) {
    if (links.operations - reported > OPERATIONS_BETWEEN_POLLS) {
      run.spend("thinning tables", links.operations - reported);
      run.checkpoint();
      reported = links.operations;
    }
  }

  private void insert(int x, int cost) {
    costs[x] = Math.max(0, Math.min(HIGHEST_COST, cost));
    least = Math.min(least, costs[x]);
    next[x] = heads[costs[x]];
    previous[x] = NONE;
    heads[costs[x]] = x;
    if (next[x] != NONE) {
      previous[next[x]] = x;
    }
  }

  private void remove(int x) {
    if (previous[x] == NONE) {
      heads[costs[x]] = next[x];
    } else {
      next[previous[x]] = next[x];
    }
    if (next[x] != NONE) {
      previous[next[x]] = previous[x];
    }
  }
}
