package org.edgecover.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.edgecover.internal.exact.arithmetic.Costs;
import org.edgecover.internal.exact.arithmetic.IntegerWeights;
import org.edgecover.internal.exact.arithmetic.Polynomials;
import org.edgecover.internal.exact.dense.SubsetSum;
import org.edgecover.internal.exact.dense.TinyCounter;
import org.edgecover.internal.exact.diagram.Diagram;
import org.edgecover.internal.exact.diagram.DiagramSums;
import org.edgecover.internal.exact.network.Implied;
import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.exact.residue.Slices;
import org.edgecover.internal.exact.residue.TreeCounter;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.Structure;
import org.edgecover.internal.reduce.Components;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;

/** Finds a cheap way to count exactly: by a tree of joins, a sum over sets, or a diagram. */
public final class ExactPlanner {
  private static final double TINY_BYTES = 1 << 16;

  // A component planned alone needs fewer primes, but pays for a search of its own.
  private static final int LARGE_EDGES = 100;

  private ExactPlanner() {}

  /** Returns whether {@link #countTiny} takes the problem, connected or not. */
  public static boolean isTiny(Instance problem) {
    return TinyCounter.takes(problem);
  }

  /** Returns Z of a tiny problem, in microseconds. */
  public static Fraction countTiny(Instance problem) {
    return TinyCounter.count(problem);
  }

  /**
   * Returns a plan, whose operations exceed the limit if it found none that cheap. Planning takes a
   * small share of the lesser of the two, and gives the same plan on any machine.
   */
  public static ExactPlan plan(Instance problem, double limit, Run run) {
    Structure graph = problem.structure();
    if (isTiny(problem)) {
      return new ExactPlan(
          TinyCounter.operations(graph),
          TINY_BYTES,
          TinyCounter.width(graph),
          meter -> countTiny(problem));
    }
    return MethodSearch.isAffordable(graph, limit)
        ? Estimate.planning(graph, run, () -> byComponents(Implied.drop(problem), limit, run))
        : none(0);
  }

  /**
   * Plans the large components one by one, since each needs only the primes for its own count.
   * Dropping the implied vertices may have split a problem that was connected.
   */
  private static ExactPlan byComponents(Instance problem, double limit, Run run) {
    IntegerWeights weights = new IntegerWeights(problem);
    if (!weights.fitsBigInteger()) {
      return none(0);
    }

    Components components = new Components(problem);
    List<Integer> large = new ArrayList<>();
    List<Integer> small = new ArrayList<>();
    for (int component = 0; component < components.count(); component++) {
      boolean isLarge =
          components.edgeCount(component) >= LARGE_EDGES && components.vertexCount(component) > 1;
      (isLarge ? large : small).add(component);
    }
    if (components.count() == 1 || large.isEmpty()) {
      return search(problem, limit, 1, run);
    }
    double largeEdges = large.stream().mapToInt(components::edgeCount).sum();
    List<ExactPlan> parts = new ArrayList<>();
    for (int component : large) {
      double share = components.edgeCount(component) / largeEdges;
      ExactPlan part = search(components.get(component), share * limit, share, run);
      if (Double.isInfinite(part.operations())) {
        return part;
      }
      parts.add(part);
    }
    if (!small.isEmpty()) {
      parts.add(search(components.union(small), limit, 1, run));
    }
    return ExactPlan.product(parts, weights, problem.structure().edgeCount());
  }

  private static ExactPlan search(Instance problem, double limit, double effort, Run run) {
    IntegerWeights weights = new IntegerWeights(problem);
    Optional<ExactPlan> bySubsets =
        problem.weights().isUniform()
            ? SubsetSum.of(problem.structure()).map(sum -> bySubsets(sum, weights))
            : Optional.empty();
    double toBeat = bySubsets.map(ExactPlan::operations).orElse(Double.POSITIVE_INFINITY);
    return new MethodSearch(
            problem.structure(),
            tree -> new TreeCounter(tree, weights, Slices.MAX_WIDTH).schedule().operations(),
            diagram -> DiagramSums.operations(diagram, weights),
            Math.min(limit, toBeat),
            effort,
            run)
        .cheapest(
            bySubsets,
            tree -> alongTree(tree, weights, Slices.MAX_WIDTH),
            diagram -> byDiagram(diagram, weights),
            ExactPlanner::none);
  }

  static ExactPlan alongTree(JoinTree tree, IntegerWeights weights, int maxWidth) {
    TreeCounter counter = new TreeCounter(tree, weights, maxWidth);
    return new ExactPlan(
        counter.schedule().operations() + weights.unscaleOperations(),
        counter.schedule().bytes(),
        tree.width(),
        meter -> weights.unscale(counter.count(meter)));
  }

  static ExactPlan byDiagram(Diagram diagram, IntegerWeights weights) {
    return new ExactPlan(
        DiagramSums.operations(diagram, weights) + weights.unscaleOperations(),
        DiagramSums.bytes(diagram, weights),
        diagram.width(),
        meter -> weights.unscale(new DiagramSums(diagram, weights, meter).count()));
  }

  static ExactPlan bySubsets(SubsetSum sum, IntegerWeights weights) {
    double bits = weights.countBits();
    double evaluation = 100.0 * sum.length() + 4 * Costs.multiply(bits, bits);
    return new ExactPlan(
        sum.operations() + evaluation + weights.unscaleOperations(),
        sum.bytes() + 8 * Costs.bytes(bits),
        sum.width(),
        meter -> {
          BigInteger[] coefficients = sum.coefficients(meter);
          return weights.unscale(
              Polynomials.evaluate(coefficients, weights.total(0), weights.absent(0)));
        });
  }

  private static ExactPlan none(int width) {
    return new ExactPlan(
        Double.POSITIVE_INFINITY,
        Estimate.tableBytes(width),
        width,
        meter -> {
          throw Feasibility.tooWide(width);
        });
  }
}
