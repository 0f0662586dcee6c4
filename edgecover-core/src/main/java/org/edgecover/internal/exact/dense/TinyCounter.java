package org.edgecover.internal.exact.dense;

import java.math.BigInteger;
import java.util.Arrays;
import org.edgecover.internal.exact.arithmetic.Costs;
import org.edgecover.internal.exact.arithmetic.IntegerWeights;
import org.edgecover.internal.exact.arithmetic.Polynomials;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.Formula;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.Multigraph;
import org.edgecover.internal.model.Structure;
import org.edgecover.number.Fraction;

/**
 * Counts with nothing planned: over every set of a few vertices, or of a formula's few variables.
 */
public final class TinyCounter {
  // Up to these sizes, summing over all sets costs less than planning. Mixed weights allow less.
  private static final int MAX_VERTICES = 12;
  private static final int MAX_EDGES = 256;
  private static final int MAX_MIXED_VERTICES = 5;
  private static final int MAX_MIXED_EDGES = 32;

  /** With longer weights the arithmetic takes milliseconds, and needs a priced plan. */
  private static final int MAX_BITS = 30_000;

  private static final int MAX_VARIABLES = 10;
  private static final int MAX_MIXED_VARIABLES = 6;

  private TinyCounter() {}

  public static boolean takes(Instance problem) {
    Structure graph = problem.structure();
    if (graph.edgeCount() > MAX_EDGES || bits(problem) > MAX_BITS) {
      return false;
    }
    boolean uniform = problem.weights().isUniform();
    if (!problem.isGraph()) {
      return graph.vertexCount() < Long.SIZE
          && graph.edgeCount() <= (uniform ? MAX_VARIABLES : MAX_MIXED_VARIABLES);
    }
    return uniform
        ? graph.vertexCount() <= MAX_VERTICES
        : graph.vertexCount() <= MAX_MIXED_VERTICES && graph.edgeCount() <= MAX_MIXED_EDGES;
  }

  private static long bits(Instance problem) {
    long bits = 0;
    for (int edge = 0;
        !problem.weights().isPlain() && edge < problem.structure().edgeCount();
        edge++) {
      EdgeWeight weight = problem.weights().ofEdge(edge);
      bits += bits(weight.present()) + bits(weight.absent());
    }
    return bits;
  }

  private static long bits(Fraction value) {
    return (long) value.numerator().bitLength() + value.denominator().bitLength();
  }

  /** Returns log2 of the number of sets. */
  public static int width(Structure structure) {
    return structure instanceof Formula ? structure.edgeCount() : structure.vertexCount();
  }

  public static double operations(Structure graph) {
    return 3 * Costs.power(width(graph)) + 100.0 * (1 + graph.edgeCount());
  }

  public static Fraction count(Instance problem) {
    if (!problem.isGraph()) {
      IntegerWeights weights = new IntegerWeights(problem);
      return weights.unscale(formulaCount(problem, weights));
    }
    Multigraph graph = problem.graph();
    if (problem.weights().isPlain() && graph.edgeCount() < Long.SIZE - 1) {
      return Fraction.of(plainCount(graph));
    }
    IntegerWeights weights = new IntegerWeights(problem);
    return weights.unscale(
        problem.weights().isUniform()
            ? Polynomials.evaluate(subsetsByEdges(graph), weights.total(0), weights.absent(0))
            : mixedCount(graph, weights));
  }

  private static BigInteger formulaCount(Instance problem, IntegerWeights weights) {
    long[] satisfied = satisfiedClauses(problem.structure());
    long all = (1L << problem.structure().vertexCount()) - 1;
    int variables = problem.structure().edgeCount();
    BigInteger[] bySize = new BigInteger[variables + 1];
    Arrays.fill(bySize, BigInteger.ZERO);
    boolean uniform = problem.weights().isUniform();
    for (int values = 0; values < satisfied.length; values++) {
      if (satisfied[values] == all) {
        BigInteger term = BigInteger.ONE;
        for (int x = 0; !uniform && x < variables; x++) {
          int kind = weights.kind(x);
          term =
              term.multiply((values >> x & 1) == 0 ? weights.absent(kind) : weights.present(kind));
        }
        bySize[Integer.bitCount(values)] = bySize[Integer.bitCount(values)].add(term);
      }
    }
    return uniform
        ? Polynomials.evaluate(bySize, weights.present(0), weights.absent(0))
        : Polynomials.evaluate(bySize, BigInteger.ONE, BigInteger.ONE);
  }

  /** Returns, for each set of present variables, the set of clauses that hold. */
  private static long[] satisfiedClauses(Structure formula) {
    long[] satisfied = new long[1 << formula.edgeCount()];
    for (int x = 0; x < formula.edgeCount(); x++) {
      long[] byValue = new long[2];
      for (int index = 0; index < formula.endCount(x); index++) {
        byValue[formula.isNegated(x, index) ? 0 : 1] |= 1L << formula.end(x, index);
      }
      for (int earlier = 0; earlier < 1 << x; earlier++) {
        satisfied[earlier + (1 << x)] = satisfied[earlier] | byValue[1];
        satisfied[earlier] |= byValue[0];
      }
    }
    return satisfied;
  }

  /** Returns, for each k, the signed number of vertex sets that leave k edges untouched. */
  public static BigInteger[] subsetsByEdges(Multigraph graph) {
    int[] inside = edgesInside(graph);
    int[] signed = new int[graph.edgeCount() + 1];
    for (int kept = 0; kept < inside.length; kept++) {
      signed[inside[kept]] += sign(graph, kept);
    }
    BigInteger[] coefficients = new BigInteger[signed.length];
    for (int k = 0; k < signed.length; k++) {
      coefficients[k] = BigInteger.valueOf(signed[k]);
    }
    return coefficients;
  }

  /**
   * Sets of edges are bits of a long. Vertices that share no edge are covered independently, each
   * in 2^k - 1 ways by its k edges left, so the signed sum is only over sets of the others. Its
   * partial sums may wrap around, but the count itself is at most 2^62.
   */
  private static long plainCount(Multigraph graph) {
    long[] edgesAt = new long[graph.vertexCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      for (int index = 0; index < graph.endCount(edge); index++) {
        edgesAt[graph.end(edge, index)] |= 1L << edge;
      }
    }
    int apart = 0;
    long theirEdges = 0;
    for (int v = 0; v < edgesAt.length; v++) {
      long own = edgesAt[v];
      if ((own & theirEdges) == 0) {
        theirEdges |= own;
        edgesAt[v] = edgesAt[apart];
        edgesAt[apart++] = own;
      }
    }
    long[] untouched = new long[1 << (edgesAt.length - apart)];
    long count = 0;
    for (int set = 0; set < untouched.length; set++) {
      long left =
          set == 0
              ? (1L << graph.edgeCount()) - 1
              : untouched[set & (set - 1)] & ~edgesAt[apart + Integer.numberOfTrailingZeros(set)];
      untouched[set] = left;
      long term = (1L - 2L * (Integer.bitCount(set) & 1)) << Long.bitCount(left & ~theirEdges);
      for (int v = 0; v < apart; v++) {
        term *= (1L << Long.bitCount(left & edgesAt[v])) - 1;
      }
      count += term;
    }
    return count;
  }

  private static BigInteger mixedCount(Multigraph graph, IntegerWeights weights) {
    BigInteger count = BigInteger.ZERO;
    for (int kept = 0; kept < 1 << graph.vertexCount(); kept++) {
      BigInteger term = BigInteger.valueOf(sign(graph, kept));
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        int kind = weights.kind(edge);
        boolean untouched = (ends(graph, edge) & ~kept) == 0;
        term = term.multiply(untouched ? weights.total(kind) : weights.absent(kind));
      }
      count = count.add(term);
    }
    return count;
  }

  /** Returns, for each set of vertices, the number of edges with no end outside it. */
  private static int[] edgesInside(Multigraph graph) {
    int[] inside = new int[1 << graph.vertexCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      inside[ends(graph, edge)]++;
    }
    for (int top = 1; top < inside.length; top *= 2) {
      // First the edges whose last end is the top vertex, then all the others.
      for (int bit = 1; bit < top; bit *= 2) {
        int links = inside[top + bit];
        for (int rest = 0; rest < bit; rest++) {
          inside[top + bit + rest] = inside[top + rest] + links;
        }
      }
      for (int rest = 0; rest < top; rest++) {
        inside[top + rest] += inside[rest];
      }
    }
    return inside;
  }

  private static int ends(Multigraph graph, int edge) {
    int first = graph.first(edge);
    int second = graph.second(edge);
    return (first == Multigraph.NONE ? 0 : 1 << first)
        | (second == Multigraph.NONE ? 0 : 1 << second);
  }

  private static int sign(Multigraph graph, int kept) {
    return 1 - 2 * ((graph.vertexCount() - Integer.bitCount(kept)) & 1);
  }
}
