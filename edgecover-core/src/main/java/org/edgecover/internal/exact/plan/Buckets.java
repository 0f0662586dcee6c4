package org.edgecover.internal.exact.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.edgecover.internal.exact.network.Network;
import org.edgecover.internal.model.Multigraph;

/** Bucket elimination: at its turn, each vertex joins all the parts that still hold it. */
final class Buckets {
  /** A subtree, with the turns of its vertices that are yet to come. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Part(int node, int[] turns) implements Comparable<Part> {

    @Override
    public int compareTo(Part other) {
      return turns.length != other.turns.length
          ? turns.length - other.turns.length
          : Arrays.compare(other.turns, turns);
    }
  }

  private final TreeBuilder joins;
  private final int[] head;
  private final int[] next;
  private final int[][] turns;

  private Buckets(Multigraph graph) {
    joins = new TreeBuilder(graph.edgeCount());
    head = new int[graph.vertexCount() + 1];
    Arrays.fill(head, TreeBuilder.NOTHING);
    next = new int[2 * graph.edgeCount()];
    turns = new int[next.length][];
  }

  static JoinTree tree(Network network, int[] order) {
    Multigraph graph = network.graph();
    int[] turn = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      turn[order[i]] = i;
    }
    Buckets buckets = new Buckets(graph);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int a = graph.first(edge);
      int b = graph.other(edge);
      buckets.file(edge, Scopes.of(a < 0 ? a : turn[a], b < 0 ? b : turn[b]));
    }
    List<Part> parts = new ArrayList<>();
    for (int bucket = 0; bucket <= order.length; bucket++) {
      buckets.empty(bucket, parts);
    }
    return new JoinTree(network, buckets.joins);
  }

  /** Parts that hold no vertex go to an extra, last bucket. */
  private void file(int node, int[] scope) {
    int bucket = scope.length == 0 ? head.length - 1 : scope[0];
    turns[node] = scope;
    next[node] = head[bucket];
    head[bucket] = node;
  }

  /** Joins parts of equal scope with each other, and then the narrow ones before the wide. */
  private void empty(int bucket, List<Part> parts) {
    parts.clear();
    for (int node = head[bucket]; node != TreeBuilder.NOTHING; node = next[node]) {
      parts.add(new Part(node, turns[node]));
      turns[node] = Scopes.EMPTY;
    }
    parts.sort(null);
    int all = TreeBuilder.NOTHING;
    int[] scope = Scopes.EMPTY;
    for (int from = 0, to = 0; from < parts.size(); from = to) {
      while (to < parts.size() && parts.get(to).compareTo(parts.get(from)) == 0) {
        to++;
      }
      all = joins.join(all, balanced(parts, from, to));
      scope = Scopes.union(scope, parts.get(from).turns);
    }
    if (scope.length > 0) {
      file(all, Arrays.copyOfRange(scope, 1, scope.length));
    }
  }

  private int balanced(List<Part> parts, int from, int to) {
    int middle = (from + to) >>> 1;
    return to - from == 1
        ? parts.get(from).node
        : joins.join(balanced(parts, from, middle), balanced(parts, middle, to));
  }
}
