package org.edgecover.internal.exact.residue;

import java.math.BigInteger;
import java.util.Arrays;
import org.edgecover.internal.exact.arithmetic.Costs;
import org.edgecover.internal.exact.arithmetic.IntegerWeights;
import org.edgecover.internal.exact.arithmetic.Meter;
import org.edgecover.internal.exact.network.Network;
import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.exact.table.BigTables;
import org.edgecover.internal.exact.table.TreeCosts;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.WeightTable;
import org.edgecover.number.Fraction;

/**
 * The count as a polynomial in x, along one tree. Small subtrees are counted at x = 2^56, which
 * spells out their coefficients. The rest is evaluated at x = 0 to m, and interpolated.
 *
 * <p>For a formula x is λ, and a coefficient is a number of sets of variables. For a graph x is 1 +
 * λ, and a coefficient is a signed number of sets of closed vertices, which are fewer.
 */
public final class TreePolynomial {
  private static final int MAX_DIGIT_BITS = Digits.BITS - 2;

  private final Network network;

  private final Schedule schedule;
  private final int length;

  public TreePolynomial(JoinTree tree, int maxWidth) {
    network = tree.network();
    length = network.variableCount() + 1;
    Fraction lambda = Fraction.of(isShifted() ? Digits.BASE - 1 : Digits.BASE);
    IntegerWeights weights =
        new IntegerWeights(WeightTable.uniform(new EdgeWeight(lambda, Fraction.ONE)), length - 1);
    double primes = Primes.countFor(coefficientBits());
    double setUp = primes * interpolationOperations(length) + Primes.operations(primes, length);
    int[] bits = coefficientBits(tree);
    // At a point, each edge's weights add up to at most m + 2 in magnitude.
    double bitScale = (Integer.SIZE - Integer.numberOfLeadingZeros(length)) / (double) Digits.BITS;
    schedule =
        new Schedule(
            new TreeCosts(tree, weights),
            primes * length,
            setUp,
            bitScale,
            node -> bits[node] <= MAX_DIGIT_BITS,
            maxWidth);
  }

  /** Returns whether x is 1 + λ. */
  public boolean isShifted() {
    return network.isEdgeCover();
  }

  private double coefficientBits() {
    return 1.0 + (isShifted() ? network.graph().vertexCount() : network.variableCount());
  }

  /** Returns, for each node, a bound on log2 of the magnitude of its table's coefficients. */
  private int[] coefficientBits(JoinTree tree) {
    int[] bits = new int[tree.size()];
    for (int node = 0; node < tree.size(); node++) {
      if (!tree.isLeaf(node)) {
        bits[node] =
            bits[tree.left(node)] + bits[tree.right(node)] + (isShifted() ? tree.closed(node) : 0);
      } else if (isShifted()) {
        bits[node] = 2 - tree.width(node);
      } else {
        bits[node] = tree.edge(node) < network.variableCount() ? 1 : 0;
      }
    }
    return bits;
  }

  public double operations() {
    return schedule.operations();
  }

  public double bytes() {
    return schedule.bytes() + 2.0 * length * Costs.bytes(coefficientBits());
  }

  public BigInteger[] coefficients(Meter meter) {
    BigTables tables = schedule.headTables(meter);
    BigInteger[] coefficients = new BigInteger[length];
    if (!schedule.usesResidues()) {
      Digits digits = new Digits(tables.get(schedule.tree().root()));
      Arrays.setAll(coefficients, k -> BigInteger.valueOf(digits.digit(0, k)));
      return coefficients;
    }
    Primes primes = new Primes(coefficientBits(), meter.run());
    long[] points = new long[length];
    Arrays.setAll(points, point -> point);
    long[][] residues = new ResiduePasses(schedule, tables, primes, points, meter).run();
    meter.parallel(primes.count(), (tally, i) -> interpolate(residues[i], primes.get(i), tally));
    meter.parallel(
        length,
        (tally, k) -> {
          meter.run().checkpoint();
          coefficients[k] = primes.combine(residues, k);
        });
    return coefficients;
  }

  /** Turns a polynomial's residues at 0, 1, 2, ... into those of its coefficients. */
  private static void interpolate(long[] values, Modulus modulus, Meter.Tally tally) {
    int last = values.length - 1;
    long factorial = modulus.of(1);
    for (int order = 1; order <= last; order++) {
      for (int k = last; k >= order; k--) {
        values[k] = modulus.fold(values[k] - values[k - 1]);
      }
      factorial = modulus.multiply(factorial, modulus.of(order));
      tally.add(last - order);
    }
    // Newton's form: the k-th difference over k! multiplies x (x - 1) ... (x - k + 1).
    long reciprocal = modulus.reciprocal(factorial);
    for (int order = last; order >= 0; order--) {
      long point = modulus.of(order);
      values[order] = modulus.multiply(values[order], reciprocal);
      reciprocal = modulus.multiply(reciprocal, point);
      for (int k = order; k < last; k++) {
        values[k] = modulus.fold(values[k] - modulus.multiply(values[k + 1], point));
      }
      tally.add(2.0 * (last - order));
    }
  }

  private static double interpolationOperations(double length) {
    return 1.5 * length * length;
  }
}
