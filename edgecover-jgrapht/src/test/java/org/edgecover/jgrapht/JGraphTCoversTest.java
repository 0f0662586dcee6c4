package org.edgecover.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.edgecover.Count;
import org.edgecover.Method;
import org.edgecover.NoCoverException;
import org.edgecover.number.Fraction;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class JGraphTCoversTest {
  private static Graph<String, String> randomGraph(Random random) {
    Graph<String, String> graph =
        random.nextBoolean()
            ? new Pseudograph<>(String.class)
            : new DirectedPseudograph<>(String.class);
    int n = 1 + random.nextInt(5);
    IntStream.range(0, n).forEach(v -> graph.addVertex("v" + (n - 1 - v)));
    for (int edge = n + random.nextInt(4) - 1; edge >= 0; edge--) {
      graph.addEdge("v" + edge % n, "v" + random.nextInt(n), "e" + edge);
    }
    return graph;
  }

  private static <V, E> List<Set<E>> allCovers(Graph<V, E> graph) {
    List<E> edges = List.copyOf(graph.edgeSet());
    List<Set<E>> covers = new ArrayList<>();
    for (int mask = 0; mask < 1 << edges.size(); mask++) {
      Set<E> chosen = new HashSet<>();
      for (int i = 0; i < edges.size(); i++) {
        if ((mask >> i & 1) == 1) {
          chosen.add(edges.get(i));
        }
      }
      if (graph.vertexSet().stream()
          .allMatch(v -> graph.edgesOf(v).stream().anyMatch(chosen::contains))) {
        covers.add(chosen);
      }
    }
    return covers;
  }

  private static Graph<String, String> path() {
    Graph<String, String> graph = new SimpleWeightedGraph<>(String.class);
    Graphs.addAllVertices(graph, List.of("a", "b", "c", "d"));
    graph.addEdge("a", "b", "ab");
    graph.addEdge("b", "c", "bc");
    graph.addEdge("c", "d", "cd");
    graph.setEdgeWeight("bc", 5);
    return graph;
  }

  @Test
  void resultsAgreeWithBruteForceOnTheCallersEdges() {
    for (int seed = 0; seed < 60; seed++) {
      Graph<String, String> graph = randomGraph(new Random(seed));
      List<Set<String>> truth = allCovers(graph);
      JGraphTCovers<String, String> covers = JGraphTCovers.of(graph);
      assertThat(covers.count().exact()).as("seed %d", seed).contains(Fraction.of(truth.size()));
      EdgeMarginals<String> marginals = covers.marginals();
      assertThat(marginals.asMap().keySet()).containsExactlyElementsOf(graph.edgeSet());
      for (String edge : graph.edgeSet()) {
        double share = truth.stream().filter(c -> c.contains(edge)).count() / (double) truth.size();
        assertThat(marginals.get(edge).estimate()).isCloseTo(share, within(1e-6));
        assertThat(marginals.get(edge).ends())
            .containsExactly(graph.getEdgeSource(edge), graph.getEdgeTarget(edge));
      }
      assertThat(covers.samples(seed, 5)).hasSize(5).isSubsetOf(truth);
    }
  }

  @Test
  void optionsReachTheEngine() {
    Graph<Integer, DefaultEdge> petersen = NamedGraphGenerator.petersenGraph();
    Count count =
        JGraphTCovers.of(petersen).with(o -> o.method(Method.DECAY).epsilon(1e-7)).count();
    assertThat(count.method()).isEqualTo(Method.DECAY);
    assertThat(count.bounds().contains(Fraction.of(allCovers(petersen).size()))).isTrue();
    assertThat(count.epsilon()).isLessThanOrEqualTo(1e-7);
  }

  @Test
  void theGraphsWeightsCountOnlyWhenAskedFor() {
    Graph<String, String> path = path();
    JGraphTCovers<String, String> covers = JGraphTCovers.of(path);
    assertThat(covers.count().exact()).contains(Fraction.of(2));
    assertThat(covers.lambdas(e -> Fraction.of((long) path.getEdgeWeight(e))).count().exact())
        .contains(Fraction.of(6));
  }

  @Test
  void theWeakestVertexIsTheCallersOwn() {
    JGraphTCovers<String, String> covers =
        JGraphTCovers.of(path()).probabilities(e -> Fraction.of(e.equals("cd") ? 5 : 9, 10));
    Count count = covers.count();
    assertThat(count.exact()).contains(Fraction.of(9, 20));
    assertThat(covers.vertices().get(count.weakestVertices().get(0).vertex())).isEqualTo("d");
  }

  @Test
  void marginalsOfChosenEdges() {
    JGraphTCovers<String, String> covers = JGraphTCovers.of(path());
    EdgeMarginals<String> marginals = covers.marginals(List.of("bc"));
    assertThat(marginals.asMap()).containsOnlyKeys("bc");
    assertThat(marginals.get("bc").estimate()).isCloseTo(0.5, within(1e-6));
    assertThat(marginals.result().converged()).isTrue();
    assertThat(covers.marginals(List.of()).asMap()).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> marginals.get("ab"));
    assertThatIllegalArgumentException().isThrownBy(() -> covers.marginals(List.of("ad")));
  }

  @Test
  void laterChangesToTheGraphAreNotSeen() {
    Graph<String, String> path = path();
    JGraphTCovers<String, String> covers = JGraphTCovers.of(path);
    path.removeVertex("a");
    assertThat(covers.samples(1, 50).distinct())
        .containsExactlyInAnyOrder(Set.of("ab", "cd"), Set.of("ab", "bc", "cd"));
  }

  @Test
  void aViewWithAnIsolatedVertexHasNoCover() {
    JGraphTCovers<String, String> covers =
        JGraphTCovers.of(new AsSubgraph<>(path(), Set.of("a", "b", "d")));
    assertThat(covers.count().exact()).contains(Fraction.ZERO);
    assertThatThrownBy(covers::marginals).isInstanceOf(NoCoverException.class);
  }
}
