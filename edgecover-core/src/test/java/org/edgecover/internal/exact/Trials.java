package org.edgecover.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.edgecover.Graph;
import org.edgecover.Weights;
import org.edgecover.internal.exact.arithmetic.IntegerWeights;
import org.edgecover.internal.exact.arithmetic.Meter;
import org.edgecover.internal.exact.network.Network;
import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.exact.plan.TreeSearch;
import org.edgecover.internal.exact.residue.Digits;
import org.edgecover.internal.exact.residue.Primes;
import org.edgecover.internal.exact.residue.ResiduePasses;
import org.edgecover.internal.exact.residue.Schedule;
import org.edgecover.internal.exact.table.BigTables;
import org.edgecover.internal.exact.table.TreeCosts;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;
import org.edgecover.testing.RandomGraphs;

/** Graphs and shortcuts for the tests of the exact engine. */
public final class Trials {
  public static final double ANY_COST = Double.POSITIVE_INFINITY;

  private Trials() {}

  public static Run run() {
    return Run.unlimited(2);
  }

  static ExactPlan plan(Graph graph) {
    return ExactPlanner.plan(RandomGraphs.problem(graph), ANY_COST, run());
  }

  static Fraction count(Graph graph) {
    return plan(graph).count(run());
  }

  static BigInteger[] polynomial(Graph graph) {
    return ExactPolynomial.of(RandomGraphs.problem(graph).graph(), run());
  }

  /** A tree on which the search spent about a fifth of the given operations. */
  public static JoinTree tree(Instance problem, double cost) {
    return tree(Network.of(problem.structure()).get(0), cost);
  }

  public static JoinTree tree(Network network, double cost) {
    double[] price = {cost};
    return TreeSearch.of(List.of(network), tree -> price[0] *= 0.999, ANY_COST, 1, run())
        .tree()
        .orElseThrow();
  }

  public static Fraction inBigIntegers(JoinTree tree, Instance problem) {
    IntegerWeights weights = new IntegerWeights(problem);
    BigTables tables =
        BigTables.of(
            new TreeCosts(tree, weights), new int[] {tree.root()}, false, new Meter(run(), "", 1));
    return weights.unscale(tables.get(tree.root())[0]);
  }

  /** Allows big integers only for subtrees of a few edges. */
  public static Fraction inResidues(JoinTree tree, Instance problem, int maxWidth, int threads) {
    IntegerWeights weights = new IntegerWeights(problem);
    Schedule schedule =
        new Schedule(
            new TreeCosts(tree, weights), 1, 0, 1, node -> node - tree.first(node) < 6, maxWidth);
    Meter meter = new Meter(Run.unlimited(threads), "", 1);
    BigTables tables = schedule.headTables(meter);
    Primes primes = new Primes(weights.countBits(), meter.run());
    long[][] residues =
        new ResiduePasses(schedule, tables, primes, new long[] {Digits.BASE}, meter).run();
    return weights.unscale(primes.combine(residues, 0));
  }

  /** The graph with no weight, one λ, a λ for each edge or a probability for each, at random. */
  public static Graph weighted(Graph graph, Random random) {
    int m = graph.edgeCount();
    return switch (random.nextInt(4)) {
      case 0 -> graph;
      case 1 -> withLambda(graph, Fraction.of(1 + random.nextInt(20), 1 + random.nextInt(20)));
      case 2 -> graph.withWeights(RandomGraphs.lambdas(random, m, 6));
      default -> graph.withWeights(RandomGraphs.probabilities(random, m, 6));
    };
  }

  static Graph withLambda(Graph graph, Fraction lambda) {
    return graph.withWeights(Weights.lambdas(Collections.nCopies(graph.edgeCount(), lambda)));
  }

  /** The graph with an edge for each u &lt; v that are adjacent. */
  static Graph of(int n, BiPredicate<Integer, Integer> adjacent) {
    IntStream.Builder ends = IntStream.builder();
    for (int v = 0; v < n; v++) {
      for (int u = 0; u < v; u++) {
        if (adjacent.test(u, v)) {
          ends.add(u).add(v);
        }
      }
    }
    return Graph.fromPairs(n, ends.build().toArray());
  }

  /** The same plain graph under other labels, with its edges in another order. */
  public static Graph shuffled(Graph graph, Random random) {
    List<Integer> labels = permutation(graph.vertexCount(), random);
    IntStream.Builder ends = IntStream.builder();
    for (int edge : permutation(graph.edgeCount(), random)) {
      for (int i = 0; i < 2; i++) {
        ends.add(i < graph.endCount(edge) ? labels.get(graph.end(edge, i)) : Graph.NO_VERTEX);
      }
    }
    return Graph.fromPairs(graph.vertexCount(), ends.build().toArray());
  }

  private static List<Integer> permutation(int count, Random random) {
    List<Integer> items = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(items, random);
    return items;
  }

  /** A multigraph of a few classes of twins, with loops at every vertex and some free edges. */
  public static Graph twins(Random random, int classes, int maxSize) {
    int[] type =
        IntStream.range(0, classes)
            .flatMap(c -> IntStream.range(0, 1 + random.nextInt(maxSize)).map(i -> c))
            .toArray();
    int[] links = random.ints((long) classes * classes, 0, 3).toArray();
    int[] loops = random.ints(classes, 3, 5).toArray();
    IntStream.Builder ends = IntStream.builder().add(Graph.NO_VERTEX).add(Graph.NO_VERTEX);
    for (int v = 0; v < type.length; v++) {
      for (int u = 0; u <= v; u++) {
        for (int i = u == v ? loops[type[v]] : links[type[u] * classes + type[v]]; i > 0; i--) {
          ends.add(u).add(v);
        }
      }
    }
    return shuffled(Graph.fromPairs(type.length, ends.build().toArray()), random);
  }
}
