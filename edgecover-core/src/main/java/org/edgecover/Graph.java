package org.edgecover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.edgecover.internal.model.Multigraph;

/**
 * An immutable, undirected graph with labels and weights. Vertices and edges are numbered from 0,
 * in the order given. It takes 8 bytes an edge, plus its labels and weights.
 *
 * <p>Edges may be parallel. An edge may be a loop or dangling (it has one end), and then covers one
 * vertex; or free (it has none), and then covers nothing.
 */
public final class Graph {
  /** Stands for a missing end in {@link #fromPairs}. */
  public static final int NO_VERTEX = Multigraph.NONE;

  private final Multigraph structure;
  private final IntFunction<String> labels;
  private final Weights weights;

  private Graph(Multigraph structure, IntFunction<String> labels, Weights weights) {
    this.structure = structure;
    this.labels = labels;
    this.weights = weights;
  }

  /** Returns a builder that takes vertices by their labels. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the graph whose edge e joins {@code ends[2 * e]} and {@code ends[2 * e + 1]}. Each
   * vertex's label is its number. The array is copied.
   *
   * @throws IllegalArgumentException if an end is neither a vertex nor {@link #NO_VERTEX}, or the
   *     number of ends is odd
   */
  public static Graph fromPairs(int vertexCount, int... ends) {
    if (ends.length % 2 != 0) {
      throw new IllegalArgumentException("the ends must come in pairs, but are " + ends.length);
    }
    return fromFirstPairs(vertexCount, ends, ends.length / 2);
  }

  /** As {@link #fromPairs}, from the start of an array that may be longer. It is copied too. */
  public static Graph fromFirstPairs(int vertexCount, int[] ends, int edgeCount) {
    if (vertexCount < 0 || edgeCount < 0 || edgeCount > ends.length / 2) {
      throw new IllegalArgumentException(
          vertexCount + " vertices and " + edgeCount + " edges from " + ends.length + " ends");
    }
    int[] copy = Arrays.copyOf(ends, 2 * edgeCount);
    for (int i = 0; i < copy.length; i += 2) {
      int least = Math.min(copy[i], copy[i + 1]);
      int greatest = Math.max(copy[i], copy[i + 1]);
      if (least < NO_VERTEX || greatest >= vertexCount) {
        throw new IllegalArgumentException(
            "edge " + i / 2 + " has an end that is not one of the " + vertexCount + " vertices");
      }
      if (least == NO_VERTEX) {
        copy[i] = greatest;
        copy[i + 1] = NO_VERTEX;
      }
    }
    return new Graph(new Multigraph(vertexCount, copy), Integer::toString, Weights.none());
  }

  /**
   * Returns this graph with other labels. The function is called when a label is needed, on any
   * thread, and must always give the same label for a vertex.
   */
  public Graph withLabels(IntFunction<String> labels) {
    return new Graph(structure, Objects.requireNonNull(labels), weights);
  }

  /**
   * Returns this graph with other weights.
   *
   * @throws IllegalArgumentException if they are given per edge, for another number of edges
   */
  public Graph withWeights(Weights weights) {
    weights.requireFit(edgeCount());
    return new Graph(structure, labels, weights);
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return structure.vertexCount();
  }

  /** Returns the number of edges of every kind. */
  public int edgeCount() {
    return structure.edgeCount();
  }

  /** Returns 2 for an ordinary edge or a loop, 1 for a dangling edge and 0 for a free one. */
  public int endCount(int edge) {
    Objects.checkIndex(edge, edgeCount());
    if (structure.second(edge) != NO_VERTEX) {
      return 2;
    }
    return structure.first(edge) == NO_VERTEX ? 0 : 1;
  }

  /** Returns the vertex at one end of an edge; the index is below {@link #endCount}. */
  public int end(int edge, int index) {
    Objects.checkIndex(index, endCount(edge));
    return index == 0 ? structure.first(edge) : structure.second(edge);
  }

  /** Returns the vertex's label. */
  public String label(int vertex) {
    return labels.apply(Objects.checkIndex(vertex, vertexCount()));
  }

  /**
   * Returns the numbers of the edges that join vertices with these labels, in either direction and
   * in rising order. It takes time linear in the graph's size.
   */
  public int[] edgesBetween(String one, String other) {
    BitSet first = verticesLabelled(one);
    BitSet second = verticesLabelled(other);
    return IntStream.range(0, edgeCount())
        .filter(
            edge -> {
              int v = structure.first(edge);
              int w = structure.second(edge);
              return w != NO_VERTEX
                  && ((first.get(v) && second.get(w)) || (first.get(w) && second.get(v)));
            })
        .toArray();
  }

  private BitSet verticesLabelled(String label) {
    BitSet vertices = new BitSet();
    for (int v = 0; v < vertexCount(); v++) {
      vertices.set(v, label.equals(labels.apply(v)));
    }
    return vertices;
  }

  /** Returns the weights, which are {@link Weights#none()} unless some were given. */
  public Weights weights() {
    return weights;
  }

  Multigraph structure() {
    return structure;
  }

  @Override
  public String toString() {
    return "Graph[" + vertexCount() + " vertices, " + edgeCount() + " edges]";
  }

  /** Collects a graph by labels. A new label makes a new vertex. Not thread-safe. */
  public static final class Builder {
    private final Map<String, Integer> vertices = new HashMap<>();
    private final List<String> labels = new ArrayList<>();
    private int[] ends = new int[16];
    private int edgeCount;

    private Builder() {}

    /** Adds a vertex, unless there is one with this label. */
    public Builder vertex(String label) {
      numberOf(label);
      return this;
    }

    /** Adds an edge, or a loop if the labels are equal. A repeat is a parallel edge. */
    public Builder edge(String source, String target) {
      return add(numberOf(source), numberOf(target));
    }

    /** Adds an edge with one end. */
    public Builder danglingEdge(String vertex) {
      return add(numberOf(vertex), NO_VERTEX);
    }

    /** Adds an edge with no end. */
    public Builder freeEdge() {
      return add(NO_VERTEX, NO_VERTEX);
    }

    /** Returns the graph so far. The builder stays usable. */
    public Graph build() {
      return fromFirstPairs(labels.size(), ends, edgeCount).withLabels(List.copyOf(labels)::get);
    }

    private int numberOf(String label) {
      Integer known = vertices.putIfAbsent(Objects.requireNonNull(label), labels.size());
      if (known != null) {
        return known;
      }
      labels.add(label);
      return labels.size() - 1;
    }

    private Builder add(int first, int second) {
      if (2 * edgeCount == ends.length) {
        ends = Arrays.copyOf(ends, 2 * ends.length);
      }
      ends[2 * edgeCount] = first;
      ends[2 * edgeCount + 1] = second;
      edgeCount++;
      return this;
    }
  }
}
