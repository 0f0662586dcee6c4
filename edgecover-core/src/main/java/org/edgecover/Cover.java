package org.edgecover;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A set of edges that touches every vertex. Immutable; it takes one bit per edge of the graph. */
public final class Cover {
  private final BitSet edges;

  Cover(BitSet edges) {
    this.edges = edges;
  }

  /** Returns a new array of the chosen edges' numbers, in rising order. */
  public int[] edges() {
    int[] chosen = new int[size()];
    int edge = -1;
    for (int i = 0; i < chosen.length; i++) {
      edge = edges.nextSetBit(edge + 1);
      chosen[i] = edge;
    }
    return chosen;
  }

  /** Returns whether the edge with this number is chosen. */
  public boolean contains(int edge) {
    return edge >= 0 && edges.get(edge);
  }

  /** Returns the number of chosen edges. */
  public int size() {
    return edges.cardinality();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cover that && edges.equals(that.edges);
  }

  @Override
  public int hashCode() {
    return edges.hashCode();
  }

  @Override
  public String toString() {
    return edges.toString();
  }
}
