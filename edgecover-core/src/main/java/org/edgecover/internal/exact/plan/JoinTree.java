package org.edgecover.internal.exact.plan;

import java.util.Arrays;
import org.edgecover.internal.exact.network.Network;
import org.edgecover.internal.exact.network.Role;
import org.edgecover.internal.model.Multigraph;

/**
 * An immutable binary tree whose leaves are a network's edges, at least one. Its nodes are numbered
 * in postorder, the larger child first.
 *
 * <p>A vertex is closed by the lowest node that has all its edges below. A node's scope is the
 * vertices with an edge below it that are not yet closed, and its table has one digit of index for
 * each. Vertices are ranked by the node that closes them and scopes are sorted by rank, so those
 * that a join closes are the lowest digits of both its children.
 */
public final class JoinTree {
  private final Network network;
  private final Multigraph graph;
  private final int[] rank;
  private final int[] vertexOfRank;
  private final int[] first;
  private final int[] edge;
  private final int[][] scopes;

  JoinTree(Network network, TreeBuilder joins) {
    this.network = network;
    graph = network.graph();
    int size = 2 * graph.edgeCount() - 1;
    first = new int[size];
    edge = new int[size];
    edge[size - 1] = joins.root();
    for (int node = size - 1; node >= 0; node--) {
      first[node] = node - 2 * joins.size(edge[node]) + 2;
      if (!isLeaf(node)) {
        int smaller = joins.smaller(edge[node]);
        edge[node - 1] = smaller;
        edge[node - 2 * joins.size(smaller)] = joins.larger(edge[node]);
      }
    }
    scopes = new int[size][];
    rank = new int[graph.vertexCount()];
    findScopes();
    vertexOfRank = new int[rank.length];
    for (int v = 0; v < rank.length; v++) {
      vertexOfRank[rank[v]] = v;
    }
  }

  private void findScopes() {
    int[] firstLeaf = new int[rank.length];
    int[] lastLeaf = new int[rank.length];
    Arrays.fill(firstLeaf, Integer.MAX_VALUE);
    for (int node = 0; node < size(); node++) {
      if (isLeaf(node)) {
        scopes[node] = Scopes.of(graph.first(edge[node]), graph.other(edge[node]));
        for (int v : scopes[node]) {
          firstLeaf[v] = Math.min(firstLeaf[v], node);
          lastLeaf[v] = node;
        }
      }
    }
    int closed = 0;
    for (int node = 0; node < size(); node++) {
      int[] all =
          isLeaf(node) ? scopes[node] : Scopes.union(scopes[left(node)], scopes[right(node)]);
      int open = 0;
      for (int v : all) {
        if (firstLeaf[v] >= first[node] && lastLeaf[v] <= node) {
          rank[v] = closed++;
        } else {
          all[open++] = v;
        }
      }
      scopes[node] = open == all.length ? all : Arrays.copyOf(all, open);
    }
    for (int[] scope : scopes) {
      for (int i = 0; i < scope.length; i++) {
        int value = rank[scope[i]];
        int at = i;
        for (; at > 0 && scope[at - 1] > value; at--) {
          scope[at] = scope[at - 1];
        }
        scope[at] = value;
      }
    }
  }

  public Network network() {
    return network;
  }

  public int rank(int vertex) {
    return rank[vertex];
  }

  public Role role(int rank) {
    return network.role(vertexOfRank[rank]);
  }

  public Multigraph graph() {
    return graph;
  }

  public int size() {
    return first.length;
  }

  public int root() {
    return first.length - 1;
  }

  public boolean isLeaf(int node) {
    return first[node] == node;
  }

  /** Returns the least node below or at the given one. */
  public int first(int node) {
    return first[node];
  }

  public int left(int join) {
    return first[join - 1] - 1;
  }

  public int right(int join) {
    return join - 1;
  }

  public int edge(int leaf) {
    return edge[leaf];
  }

  /** Returns the ranks of the node's open vertices, rising. Callers leave the array as it is. */
  public int[] scope(int node) {
    return scopes[node];
  }

  /** Returns the number of digits in the index of the node's table. */
  public int width(int node) {
    return scopes[node].length;
  }

  /** Returns log2 of the size of the largest table, rounded up. */
  public int width() {
    double most = 1;
    for (int[] scope : scopes) {
      double entries = 1;
      for (int open : scope) {
        entries *= role(open).states();
      }
      most = Math.max(most, entries);
    }
    return Math.getExponent(Math.nextDown(most)) + 1;
  }

  /** Returns how many vertices a join closes. */
  public int closed(int join) {
    int[] below = scopes[right(join)];
    int firstOpen = scopes[join].length == 0 ? Integer.MAX_VALUE : scopes[join][0];
    int count = 0;
    while (count < below.length && below[count] < firstOpen) {
      count++;
    }
    return count;
  }

  /** Returns the positions in a join's scope that hold vertices of the given child, as bits. */
  public long bitsOf(int join, int child) {
    int[] outer = scopes[join];
    long bits = 0;
    int at = 0;
    for (int vertex : scopes[child]) {
      while (at < outer.length && outer[at] < vertex) {
        at++;
      }
      bits |= at < outer.length && outer[at] == vertex ? 1L << at : 0;
    }
    return bits;
  }
}
