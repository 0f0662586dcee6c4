package org.edgecover.jgrapht;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.edgecover.Count;
import org.edgecover.Cover;
import org.edgecover.EdgeCovers;
import org.edgecover.Weights;
import org.edgecover.number.Fraction;
import org.jgrapht.Graph;

/**
 * {@link EdgeCovers} for a JGraphT graph, with the same guarantees and costs, in terms of the
 * caller's own edges.
 *
 * <pre>{@code
 * JGraphTCovers<String, DefaultEdge> covers =
 *     JGraphTCovers.of(graph).with(options -> options.epsilon(1e-3));
 * Count count = covers.count();
 * double share = covers.marginals().get(edge).estimate();
 * List<Set<DefaultEdge>> samples = covers.samples(42, 10).toList();
 * }</pre>
 *
 * <p>Every edge object is one edge and covers both its ends, whatever its direction: two opposite
 * arcs are two parallel edges. The graph's own edge weights are mostly lengths, so they are used
 * only if you pass them to {@link #lambdas} or {@link #probabilities}.
 *
 * <p>Instances are immutable and thread-safe. Later changes to the graph don't affect them.
 *
 * @param <V> the type of the vertices
 * @param <E> the type of the edges
 */
public final class JGraphTCovers<V, E> {
  private final Snapshot<V, E> snapshot;
  private final EdgeCovers covers;

  private JGraphTCovers(Snapshot<V, E> snapshot, EdgeCovers covers) {
    this.snapshot = snapshot;
    this.covers = Objects.requireNonNull(covers);
  }

  /** Returns the covers of the graph as it is now. Copying it takes linear time and memory. */
  public static <V, E> JGraphTCovers<V, E> of(Graph<V, E> graph) {
    Snapshot<V, E> snapshot = new Snapshot<>(graph);
    return new JGraphTCovers<>(snapshot, EdgeCovers.of(snapshot.graph()));
  }

  /**
   * Returns a copy with other options: the error, the method, limits, threads, progress or one
   * weight for all edges. The function must derive its result from its argument.
   */
  public JGraphTCovers<V, E> with(UnaryOperator<EdgeCovers> options) {
    return new JGraphTCovers<>(snapshot, options.apply(covers));
  }

  /**
   * Returns a copy in which a cover weighs the product of its edges' values.
   *
   * @throws IllegalArgumentException if a value is negative
   */
  public JGraphTCovers<V, E> lambdas(Function<? super E, Fraction> lambda) {
    return with(options -> options.weights(Weights.lambdas(perEdge(lambda))));
  }

  /**
   * Returns a copy in which each edge is up with its own probability, so that the count is the
   * probability that no vertex is isolated.
   *
   * @throws IllegalArgumentException if a value is not from 0 to 1
   */
  public JGraphTCovers<V, E> probabilities(Function<? super E, Fraction> up) {
    return with(options -> options.weights(Weights.probabilities(perEdge(up))));
  }

  private List<Fraction> perEdge(Function<? super E, Fraction> value) {
    return snapshot.edges().stream().map(value).toList();
  }

  /** Returns the count, as {@link EdgeCovers#count()} does. */
  public Count count() {
    return covers.count();
  }

  /** Returns every edge's marginal, as {@link EdgeCovers#marginals()} does. */
  public EdgeMarginals<E> marginals() {
    return new EdgeMarginals<>(covers.marginals(), snapshot.edges());
  }

  /**
   * Returns the marginals of these edges alone.
   *
   * @throws IllegalArgumentException if one is not in the graph
   */
  public EdgeMarginals<E> marginals(Collection<? extends E> edges) {
    int[] numbers = edges.stream().mapToInt(snapshot::edgeNumber).toArray();
    return new EdgeMarginals<>(covers.marginals(numbers), snapshot.edges());
  }

  /**
   * Returns random covers, as {@link EdgeCovers#samples(long, long)} does. Each is an unmodifiable
   * set. A seed gives the same covers again if the graph lists its vertices and edges in the same
   * order.
   */
  public Stream<Set<E>> samples(long seed, long count) {
    return covers.samples(seed, count).map(this::edgesOf);
  }

  private Set<E> edgesOf(Cover cover) {
    Set<E> edges = new LinkedHashSet<>();
    for (int edge : cover.edges()) {
      edges.add(snapshot.edges().get(edge));
    }
    return Collections.unmodifiableSet(edges);
  }

  /** Returns the vertices, each at the number that it has in {@link Count#weakestVertices()}. */
  public List<V> vertices() {
    return snapshot.vertices();
  }

  /** Returns the edges, each at the number that it has in results and in {@link Weights}. */
  public List<E> edges() {
    return snapshot.edges();
  }
}
