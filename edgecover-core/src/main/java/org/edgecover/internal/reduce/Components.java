package org.edgecover.internal.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.edgecover.internal.model.Formula;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.Multigraph;
import org.edgecover.internal.model.SignedLists;
import org.edgecover.internal.model.Structure;

/**
 * The connected components of a problem, whose counts multiply. They are numbered by their least
 * vertex. Free edges, if there are any, make one last component with no vertex.
 */
public final class Components {
  private final Instance problem;
  private final int[] componentOfVertex;
  private final int[] vertexCounts;
  private final int[] edgeStart;
  private final int count;

  // These two stay empty if there is only one component.
  private final int[] indexInComponent;
  private final int[] edgesByComponent;

  /** Takes almost linear time. */
  public Components(Instance problem) {
    this.problem = problem;
    Structure graph = problem.structure();
    Forest forest = new Forest(graph);
    int found = forest.trees;
    count = forest.hasFreeEdge ? found + 1 : found;
    componentOfVertex = forest.parent;
    vertexCounts = new int[found + 1];
    edgeStart = new int[found + 2];
    indexInComponent = new int[count > 1 ? graph.vertexCount() : 0];
    edgesByComponent = new int[count > 1 ? graph.edgeCount() : 0];
    if (count > 1) {
      numberVertices();
      groupEdges();
    } else {
      Arrays.fill(componentOfVertex, 0);
      vertexCounts[0] = graph.vertexCount();
      Arrays.fill(edgeStart, 1, edgeStart.length, graph.edgeCount());
    }
  }

  private void numberVertices() {
    int found = 0;
    for (int v = 0; v < componentOfVertex.length; v++) {
      int relative = componentOfVertex[v];
      componentOfVertex[v] = relative == v ? found++ : componentOfVertex[relative];
      indexInComponent[v] = vertexCounts[componentOfVertex[v]]++;
    }
  }

  private void groupEdges() {
    for (int edge = 0; edge < edgesByComponent.length; edge++) {
      edgeStart[ofEdge(edge) + 1]++;
    }
    for (int component = 1; component < edgeStart.length; component++) {
      edgeStart[component] += edgeStart[component - 1];
    }
    int[] next = edgeStart.clone();
    for (int edge = 0; edge < edgesByComponent.length; edge++) {
      edgesByComponent[next[ofEdge(edge)]++] = edge;
    }
  }

  /** Union-find in which every vertex but its component's least points to a smaller one. */
  private static final class Forest {
    final int[] parent;
    int trees;
    boolean hasFreeEdge;

    Forest(Structure graph) {
      trees = graph.vertexCount();
      parent = new int[trees];
      for (int v = 0; v < parent.length; v++) {
        parent[v] = v;
      }
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        int ends = graph.endCount(edge);
        hasFreeEdge |= ends == 0;
        for (int index = 1; index < ends; index++) {
          join(graph.end(edge, 0), graph.end(edge, index));
        }
      }
    }

    private void join(int v, int w) {
      int a = root(v);
      int b = root(w);
      if (a != b) {
        parent[Math.max(a, b)] = Math.min(a, b);
        trees--;
      }
    }

    private int root(int vertex) {
      int v = vertex;
      while (parent[v] != v) {
        parent[v] = parent[parent[v]];
        v = parent[v];
      }
      return v;
    }
  }

  public int count() {
    return count;
  }

  /** Returns the component that holds the edge. */
  public int ofEdge(int edge) {
    Structure graph = problem.structure();
    return graph.endCount(edge) == 0
        ? vertexCounts.length - 1
        : componentOfVertex[graph.end(edge, 0)];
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
    int[] all = new int[problem.structure().edgeCount()];
    Arrays.setAll(all, edge -> edge);
    return all;
  }

  /** Returns one component as a problem of its own, in time linear in its size. */
  public Instance get(int component) {
    return count == 1
        ? problem
        : renumbered(edges(component), v -> indexInComponent[v], vertexCounts[component]);
  }

  /** Returns some components together, in time linear in their size. */
  public Instance union(List<Integer> chosen) {
    if (chosen.size() == 1) {
      return get(chosen.get(0));
    }
    int[] offset = new int[count];
    int vertexCount = 0;
    for (int component : chosen) {
      offset[component] = vertexCount;
      vertexCount += vertexCounts[component];
    }
    int[] edges =
        chosen.stream().flatMapToInt(component -> Arrays.stream(edges(component))).toArray();
    return renumbered(edges, v -> offset[componentOfVertex[v]] + indexInComponent[v], vertexCount);
  }

  private Instance renumbered(int[] edges, IntUnaryOperator newIndex, int vertexCount) {
    Structure part =
        problem.isGraph()
            ? new Multigraph(vertexCount, renumberedPairs(edges, newIndex))
            : Formula.ofOccurrences(vertexCount, renumberedLists(edges, newIndex)).compact();
    return new Instance(part, problem.weights().select(edges));
  }

  private int[] renumberedPairs(int[] edges, IntUnaryOperator newIndex) {
    int[] ends = new int[2 * edges.length];
    for (int i = 0; i < edges.length; i++) {
      int first = problem.graph().first(edges[i]);
      int second = problem.graph().second(edges[i]);
      ends[2 * i] = first == Multigraph.NONE ? first : newIndex.applyAsInt(first);
      ends[2 * i + 1] = second == Multigraph.NONE ? second : newIndex.applyAsInt(second);
    }
    return ends;
  }

  private SignedLists renumberedLists(int[] edges, IntUnaryOperator newIndex) {
    Structure whole = problem.structure();
    SignedLists.Builder lists = new SignedLists.Builder();
    for (int edge : edges) {
      for (int index = 0; index < whole.endCount(edge); index++) {
        lists.add(
            SignedLists.entry(
                newIndex.applyAsInt(whole.end(edge, index)), whole.isNegated(edge, index)));
      }
      lists.endList();
    }
    return lists.build();
  }
}
