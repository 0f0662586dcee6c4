package org.edgecover.internal.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.edgecover.internal.exact.arithmetic.Costs;
import org.edgecover.internal.exact.arithmetic.IntegerWeights;
import org.edgecover.internal.exact.arithmetic.Meter;
import org.edgecover.internal.exact.arithmetic.Polynomials;
import org.edgecover.internal.exact.dense.SubsetSum;
import org.edgecover.internal.exact.dense.TinyCounter;
import org.edgecover.internal.exact.diagram.Diagram;
import org.edgecover.internal.exact.diagram.DiagramSums;
import org.edgecover.internal.exact.network.Implied;
import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.exact.residue.Slices;
import org.edgecover.internal.exact.residue.TreePolynomial;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.Multigraph;
import org.edgecover.internal.model.Structure;
import org.edgecover.internal.model.WeightTable;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;

/** The number of covers of each size. Some methods find it in powers of 1 + λ first. */
public final class ExactPolynomial extends Estimate {

  private final boolean shifted;
  private final Function<Meter, BigInteger[]> method;

  private ExactPolynomial(
      double length,
      double operations,
      double bytes,
      int width,
      boolean shifted,
      Function<Meter, BigInteger[]> method) {
    super(
        operations + (shifted ? Polynomials.shiftOperations(length) : 0),
        bytes + 2 * length * Costs.bytes(length),
        width);
    this.shifted = shifted;
    this.method = method;
  }

  /**
   * Returns the counts for the sizes 0 to m. They are all 0 if there is no cover.
   *
   * @throws LimitReached before the work, if that is out of reach
   */
  public static BigInteger[] of(Structure graph, Run run) {
    return planning(graph, run, () -> plan(Implied.drop(graph), run)).bySize(run);
  }

  BigInteger[] bySize(Run run) {
    return attempt(
        run,
        "counting by size",
        meter -> {
          BigInteger[] coefficients = method.apply(meter);
          if (shifted) {
            Polynomials.shiftByOne(coefficients, meter);
          }
          return coefficients;
        });
  }

  private static ExactPolynomial plan(Structure graph, Run run) {
    double length = graph.edgeCount() + 1.0;
    if (graph.edgeCount() == 0
        || (graph instanceof Multigraph
            && TinyCounter.takes(new Instance(graph, WeightTable.PLAIN)))) {
      return new ExactPolynomial(
          length,
          TinyCounter.operations(graph),
          0,
          graph.vertexCount(),
          true,
          meter ->
              graph instanceof Multigraph tiny
                  ? TinyCounter.subsetsByEdges(tiny)
                  : new BigInteger[] {BigInteger.ONE});
    }
    Optional<SubsetSum> sum = SubsetSum.of(graph);
    double toBeat = sum.map(SubsetSum::operations).orElse(Double.POSITIVE_INFINITY);
    return new MethodSearch(
            graph,
            tree -> new TreePolynomial(tree, Slices.MAX_WIDTH).operations(),
            diagram -> byDiagram(diagram, graph.edgeCount()).operations(),
            toBeat,
            1,
            run)
        .cheapest(
            sum.map(ExactPolynomial::bySubsets),
            tree -> alongTree(tree, Slices.MAX_WIDTH),
            diagram -> byDiagram(diagram, graph.edgeCount()),
            width -> {
              throw Feasibility.tooWide(width);
            });
  }

  static ExactPolynomial alongTree(JoinTree tree, int maxWidth) {
    TreePolynomial method = new TreePolynomial(tree, maxWidth);
    return new ExactPolynomial(
        tree.network().variableCount() + 1.0,
        method.operations(),
        method.bytes(),
        tree.width(),
        method.isShifted(),
        method::coefficients);
  }

  /** Counts at a λ so large a power of two that the count's digits are the coefficients. */
  static ExactPolynomial byDiagram(Diagram diagram, int edgeCount) {
    BigInteger base = BigInteger.ONE.shiftLeft(edgeCount);
    IntegerWeights weights =
        new IntegerWeights(
            WeightTable.uniform(new EdgeWeight(Fraction.of(base), Fraction.ONE)), edgeCount);
    return new ExactPolynomial(
        edgeCount + 1.0,
        DiagramSums.operations(diagram, weights),
        DiagramSums.bytes(diagram, weights),
        diagram.width(),
        false,
        meter -> {
          BigInteger count = new DiagramSums(diagram, weights, meter).count();
          BigInteger[] coefficients = new BigInteger[edgeCount + 1];
          Arrays.setAll(coefficients, size -> count.shiftRight(size * edgeCount).mod(base));
          return coefficients;
        });
  }

  static ExactPolynomial bySubsets(SubsetSum sum) {
    return new ExactPolynomial(
        sum.length(), sum.operations(), sum.bytes(), sum.width(), true, sum::coefficients);
  }
}
