package org.edgecover.internal.reduce;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.edgecover.internal.model.Multigraph;
import org.edgecover.internal.model.Problem;

/**
 * The connected components of a problem, whose counts multiply. They are numbered by their least
 * vertex. Free edges, if there are any, make one last component with no vertex.
 */
public final class Components {
  private final Problem problem;
  private final int[] componentOfVertex;
  private final int[] indexInComponent;
  private final int[] vertexCounts;
  private final int[] edgeStart;
  private final int[] edgesByComponent;
  private final int count;

  /** Takes almost linear time. */
  public Components(Problem problem) {
    this.problem = problem;
    Multigraph graph = problem.graph();
    componentOfVertex = smallerRelatives(graph);
    indexInComponent = new int[graph.vertexCount()];
    int found = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      int relative = componentOfVertex[v];
      componentOfVertex[v] = relative == v ? found++ : componentOfVertex[relative];
    }
    vertexCounts = new int[found + 1];
    for (int v = 0; v < graph.vertexCount(); v++) {
      indexInComponent[v] = vertexCounts[componentOfVertex[v]]++;
    }
    edgeStart = new int[found + 2];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      edgeStart[ofEdge(edge) + 1]++;
    }
    count = edgeStart[found + 1] > 0 ? found + 1 : found;
    for (int component = 0; component <= found; component++) {
      edgeStart[component + 1] += edgeStart[component];
    }
    edgesByComponent = new int[count > 1 ? graph.edgeCount() : 0];
    int[] next = edgeStart.clone();
    for (int edge = 0; edge < edgesByComponent.length; edge++) {
      edgesByComponent[next[ofEdge(edge)]++] = edge;
    }
  }

  /** Union-find in which every vertex but its component's least points to a smaller one. */
  private static int[] smallerRelatives(Multigraph graph) {
    int[] parent = new int[graph.vertexCount()];
    Arrays.setAll(parent, v -> v);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.other(edge) != Multigraph.NONE) {
        int a = root(parent, graph.first(edge));
        int b = root(parent, graph.other(edge));
        parent[Math.max(a, b)] = Math.min(a, b);
      }
    }
    return parent;
  }

  private static int root(int[] parent, int vertex) {
    int v = vertex;
    while (parent[v] != v) {
      parent[v] = parent[parent[v]];
      v = parent[v];
    }
    return v;
  }

  public int count() {
    return count;
  }

  /** Returns the component that holds the edge. */
  public int ofEdge(int edge) {
    int first = problem.graph().first(edge);
    return first == Multigraph.NONE ? vertexCounts.length - 1 : componentOfVertex[first];
  }

  public int vertexCount(int component) {
    return vertexCounts[component];
  }

  public int edgeCount(int component) {
    return edgeStart[component + 1] - edgeStart[component];
  }

  /** Returns the component's edges in rising order, which is their order in {@link #get}. */
  public int[] edges(int component) {
    if (count > 1) {
      return Arrays.copyOfRange(edgesByComponent, edgeStart[component], edgeStart[component + 1]);
    }
    int[] all = new int[problem.graph().edgeCount()];
    Arrays.setAll(all, edge -> edge);
    return all;
  }

  /** Returns one component as a problem of its own, in time linear in its size. */
  public Problem get(int component) {
    return count == 1
        ? problem
        : renumbered(edges(component), indexInComponent, vertexCounts[component]);
  }

  /** Returns the chosen components together, in time linear in the whole problem's size. */
  public Problem union(IntPredicate chosen) {
    int[] edges = new int[problem.graph().edgeCount()];
    int edgeCount = 0;
    for (int edge = 0; edge < edges.length; edge++) {
      if (chosen.test(ofEdge(edge))) {
        edges[edgeCount++] = edge;
      }
    }
    int[] newIndex = new int[componentOfVertex.length];
    int vertexCount = 0;
    for (int v = 0; v < newIndex.length; v++) {
      if (chosen.test(componentOfVertex[v])) {
        newIndex[v] = vertexCount++;
      }
    }
    return renumbered(Arrays.copyOf(edges, edgeCount), newIndex, vertexCount);
  }

  private Problem renumbered(int[] edges, int[] newIndex, int vertexCount) {
    int[] ends = new int[2 * edges.length];
    for (int i = 0; i < edges.length; i++) {
      int first = problem.graph().first(edges[i]);
      int second = problem.graph().second(edges[i]);
      ends[2 * i] = first == Multigraph.NONE ? first : newIndex[first];
      ends[2 * i + 1] = second == Multigraph.NONE ? second : newIndex[second];
    }
    return new Problem(new Multigraph(vertexCount, ends), problem.weights().select(edges));
  }
}
