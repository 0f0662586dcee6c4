package org.edgecover.testing;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.edgecover.Graph;
import org.edgecover.number.Fraction;

/** The truth by definition: looks at every subset of the edges. For up to some 18 edges. */
public final class BruteForce {
  private final Graph graph;
  private final Map<Integer, Fraction> covers = new LinkedHashMap<>();

  public BruteForce(Graph graph) {
    this.graph = graph;
    extend(0, 0, 0L, Fraction.ONE);
  }

  private void extend(int edge, int chosen, long covered, Fraction weight) {
    if (weight.signum() == 0) {
      return;
    }
    if (edge == graph.edgeCount()) {
      if (Long.bitCount(covered) == graph.vertexCount()) {
        covers.put(chosen, weight);
      }
      return;
    }
    long ends = 0;
    for (int i = 0; i < graph.endCount(edge); i++) {
      ends |= 1L << graph.end(edge, i);
    }
    extend(edge + 1, chosen, covered, weight.multiply(graph.weights().absent(edge)));
    Fraction withEdge = weight.multiply(graph.weights().present(edge));
    extend(edge + 1, chosen | 1 << edge, covered | ends, withEdge);
  }

  /** The covers of positive weight, as bit masks of their edges, with their weights. */
  public Map<Integer, Fraction> covers() {
    return covers;
  }

  public Fraction count() {
    return weightOfCoversWith(0);
  }

  /** The probability that the edge is in a random cover. */
  public Fraction marginal(int edge) {
    return weightOfCoversWith(1 << edge).divide(count());
  }

  /** The total weight of the covers of each size. */
  public Fraction[] bySize() {
    Fraction[] totals = new Fraction[graph.edgeCount() + 1];
    Arrays.fill(totals, Fraction.ZERO);
    covers.forEach(
        (cover, weight) -> {
          int size = Integer.bitCount(cover);
          totals[size] = totals[size].add(weight);
        });
    return totals;
  }

  private Fraction weightOfCoversWith(int edges) {
    return covers.entrySet().stream()
        .filter(cover -> (cover.getKey() & edges) == edges)
        .map(Map.Entry::getValue)
        .reduce(Fraction.ZERO, Fraction::add);
  }
}
