package org.edgecover.internal.exact;

import java.util.List;
import java.util.function.Function;
import org.edgecover.internal.exact.arithmetic.Costs;
import org.edgecover.internal.exact.arithmetic.IntegerWeights;
import org.edgecover.internal.exact.arithmetic.Meter;
import org.edgecover.internal.exact.arithmetic.Products;
import org.edgecover.internal.exact.table.TreeCosts;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;

/** A way to count one problem exactly, with its cost. */
public final class ExactPlan extends Estimate {
  private final Function<Meter, Fraction> counter;

  ExactPlan(double operations, double bytes, int width, Function<Meter, Fraction> counter) {
    super(operations, bytes, width);
    this.counter = counter;
  }

  /** Returns the plan that multiplies the counts of a problem's parts. */
  static ExactPlan product(List<ExactPlan> parts, IntegerWeights weights, int edgeCount) {
    double bits = weights.countBits();
    double operations = Costs.multiply(bits, bits) + weights.unscaleOperations();
    double bytes = 0;
    int width = 0;
    for (ExactPlan part : parts) {
      operations += part.operations();
      bytes = Math.max(bytes, part.bytes());
      width = Math.max(width, part.width());
    }
    return new ExactPlan(
        operations,
        bytes + TreeCosts.NODE_BYTES * edgeCount,
        width,
        meter -> Products.of(parts.stream().map(part -> part.counter.apply(meter)).toList()));
  }

  /** Returns Z, or throws {@link LimitReached}. */
  public Fraction count(Run run) {
    return attempt(run, "counting exactly", counter);
  }
}
