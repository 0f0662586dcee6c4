package org.edgecover.internal.exact;

import java.math.BigInteger;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;

/** Every edge's probability of being in a random cover. */
public final class ExactMarginals extends Estimate {
  private final KeptSums sums;
  private final int edgeCount;

  ExactMarginals(KeptSums sums, int edgeCount) {
    super(sums.withWalk(), sums.bytes(), sums.width());
    this.sums = sums;
    this.edgeCount = edgeCount;
  }

  /** Returns a plan, whose operations exceed the limit if it found none that cheap. */
  public static ExactMarginals plan(Instance problem, double limit, Run run) {
    return new ExactMarginals(
        KeptSums.plan(problem, KeptSums.Use.MARGINALS, limit, run),
        problem.structure().edgeCount());
  }

  /**
   * Returns bounds, a few ulps apart, on the probability that each edge e is present: the lower at
   * 2e and the upper at 2e + 1.
   *
   * @throws LimitReached if the run ends or the heap is too small
   * @throws Unsatisfiable if there is no cover
   */
  public double[] bounds(Run run) {
    double[] bounds = new double[2 * edgeCount];
    return run.await(
        operations(),
        () -> {
          find(run, (edge, part, whole) -> enclose(part, whole, bounds, 2 * edge));
          return bounds;
        });
  }

  /** Hears that an edge's probability is part / whole, a quotient that is not reduced. */
  @FunctionalInterface
  public interface Shares {
    void accept(int edge, BigInteger part, BigInteger whole);
  }

  /**
   * Gives every edge's exact probability, in no order and on the caller's thread. The whole is the
   * same for all. It throws as {@link #bounds} does.
   */
  public void find(Run run, Shares shares) {
    attempt(
        run,
        "exact marginals",
        meter -> {
          sums.compute(meter).marginals().accept(shares);
          return shares;
        });
  }

  /** Writes bounds on part / whole, where 0 ≤ part ≤ whole. */
  static void enclose(BigInteger part, BigInteger whole, double[] bounds, int at) {
    int partShift = part.bitLength() - Long.SIZE;
    int wholeShift = whole.bitLength() - Long.SIZE;
    double quotient =
        Math.scalb(
            part.shiftRight(partShift).doubleValue() / whole.shiftRight(wholeShift).doubleValue(),
            partShift - wholeShift);
    // Two cuts err by 2^-63 each and three roundings by 2^-53, which is under 4 ulps together;
    // scaling to a subnormal adds at most 1.
    double margin = 6 * Math.ulp(quotient);
    bounds[at] = part.equals(whole) ? 1 : Math.max(0, quotient - margin);
    bounds[at + 1] = part.signum() == 0 ? 0 : Math.min(1, quotient + margin);
  }
}
