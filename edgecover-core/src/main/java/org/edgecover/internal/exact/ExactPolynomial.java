package org.edgecover.internal.exact;

import java.math.BigInteger;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.Multigraph;
import org.edgecover.internal.model.Problem;
import org.edgecover.internal.model.WeightTable;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;

/** The number of edge covers of each size. */
public final class ExactPolynomial {
  private ExactPolynomial() {}

  /** Returns the counts for the sizes 0 to m. The graph has no isolated vertex. */
  public static BigInteger[] of(Multigraph graph, Run run) {
    int digit = graph.edgeCount() + 1;
    BigInteger base = BigInteger.ONE.shiftLeft(digit);
    WeightTable weights = WeightTable.uniform(new EdgeWeight(Fraction.of(base), Fraction.ONE));
    BigInteger packed =
        ExactPlanner.plan(new Problem(graph, weights), Double.POSITIVE_INFINITY, run)
            .count(run)
            .numerator();
    BigInteger[] counts = new BigInteger[digit];
    for (int size = 0; size < digit; size++) {
      counts[size] = packed.shiftRight(size * digit).mod(base);
    }
    return counts;
  }
}
