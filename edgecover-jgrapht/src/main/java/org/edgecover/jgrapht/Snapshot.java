package org.edgecover.jgrapht;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.edgecover.Graph;

/** A JGraphT graph's vertices and edges, numbered in the order of its sets. Immutable. */
final class Snapshot<V, E> {
  private final List<V> vertices;
  private final List<E> edges;
  private final Map<E, Integer> edgeNumbers;
  private final Graph graph;

  Snapshot(org.jgrapht.Graph<V, E> source) {
    List<V> vertices = List.copyOf(source.vertexSet());
    this.vertices = vertices;
    edges = List.copyOf(source.edgeSet());
    edgeNumbers = numbers(edges);
    Map<V, Integer> vertexNumbers = numbers(vertices);
    int[] ends = new int[2 * edges.size()];
    for (int edge = 0; edge < edges.size(); edge++) {
      ends[2 * edge] = numberOf(source.getEdgeSource(edges.get(edge)), vertexNumbers);
      ends[2 * edge + 1] = numberOf(source.getEdgeTarget(edges.get(edge)), vertexNumbers);
    }
    graph = Graph.fromPairs(vertices.size(), ends).withLabels(v -> vertices.get(v).toString());
  }

  private static <T> Map<T, Integer> numbers(List<T> items) {
    Map<T, Integer> numbers = new HashMap<>();
    for (T item : items) {
      numbers.put(item, numbers.size());
    }
    return numbers;
  }

  private static <T> int numberOf(T item, Map<T, Integer> numbers) {
    Integer number = numbers.get(item);
    if (number == null) {
      throw new IllegalArgumentException(item + " is not in the graph");
    }
    return number;
  }

  Graph graph() {
    return graph;
  }

  List<V> vertices() {
    return vertices;
  }

  List<E> edges() {
    return edges;
  }

  int edgeNumber(E edge) {
    return numberOf(edge, edgeNumbers);
  }
}
