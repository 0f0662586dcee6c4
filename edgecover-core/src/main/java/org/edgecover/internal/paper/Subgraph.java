package org.edgecover.internal.paper;

import static org.edgecover.internal.model.Multigraph.NONE;
import static org.edgecover.internal.model.SignedLists.number;

import java.util.Arrays;
import org.edgecover.internal.model.Multigraph;
import org.edgecover.internal.model.SignedLists;

/** A graph under the paper's operations G - e and G - u, which can be undone. For one thread. */
final class Subgraph {
  private final Multigraph graph;
  private final SignedLists edgesAt;
  private final boolean[] edgeRemoved;
  private final boolean[] vertexRemoved;
  private final int[] removedAt;

  /** What was removed, in order: e for an edge and ~u for a vertex. */
  private int[] trail = new int[64];

  private int trailSize;
  private int chosenEdges;

  /** Takes the edges at each vertex, in rising order and with a loop listed once. */
  Subgraph(Multigraph graph, SignedLists edgesAt) {
    this.graph = graph;
    this.edgesAt = edgesAt;
    edgeRemoved = new boolean[graph.edgeCount()];
    vertexRemoved = new boolean[graph.vertexCount()];
    removedAt = new int[graph.vertexCount()];
  }

  /** Becomes G_i of the product for Z: the first edges are gone, and so are their ends. */
  void chooseFirstEdges(int count) {
    chosenEdges = count;
  }

  /** Returns the edge's first end, or NONE if it never had one or has lost it. */
  int firstEnd(int edge) {
    return ifPresent(graph.first(edge));
  }

  /** As {@link #firstEnd}. A loop has no second end. */
  int secondEnd(int edge) {
    return ifPresent(graph.other(edge));
  }

  private int ifPresent(int vertex) {
    boolean gone =
        vertex == NONE
            || vertexRemoved[vertex]
            || number(edgesAt.at(edgesAt.start(vertex))) < chosenEdges;
    return gone ? NONE : vertex;
  }

  int degree(int vertex) {
    return edgesAt.size(vertex) - removedAt[vertex];
  }

  boolean hasEdge(int edge) {
    return !edgeRemoved[edge];
  }

  /** G - e. */
  void removeEdge(int edge) {
    edgeRemoved[edge] = true;
    countRemoval(edge, 1);
    record(edge);
  }

  /** G - u: the vertex's edges stay, and lose that end. */
  void removeVertex(int vertex) {
    vertexRemoved[vertex] = true;
    record(~vertex);
  }

  /** Returns a mark for {@link #restore}. */
  int mark() {
    return trailSize;
  }

  /** Undoes every removal since the mark. */
  void restore(int mark) {
    while (trailSize > mark) {
      int removed = trail[--trailSize];
      if (removed < 0) {
        vertexRemoved[~removed] = false;
      } else {
        edgeRemoved[removed] = false;
        countRemoval(removed, -1);
      }
    }
  }

  private void countRemoval(int edge, int change) {
    if (graph.first(edge) != NONE) {
      removedAt[graph.first(edge)] += change;
    }
    if (graph.other(edge) != NONE) {
      removedAt[graph.other(edge)] += change;
    }
  }

  private void record(int removed) {
    if (trailSize == trail.length) {
      trail = Arrays.copyOf(trail, 2 * trailSize);
    }
    trail[trailSize++] = removed;
  }
}
