package org.edgecover.internal.exact;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.edgecover.internal.bounds.Tally;
import org.edgecover.internal.exact.arithmetic.IntegerWeights;
import org.edgecover.internal.exact.arithmetic.Meter;
import org.edgecover.internal.exact.diagram.Diagram;
import org.edgecover.internal.exact.diagram.DiagramSums;
import org.edgecover.internal.exact.network.Implied;
import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.exact.table.BigTables;
import org.edgecover.internal.exact.table.Derivatives;
import org.edgecover.internal.exact.table.Descent;
import org.edgecover.internal.exact.table.TreeCosts;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.run.Run;

/**
 * A plan to compute all the partial sums in big integers, and keep them for walks from the root
 * down. They are the tables of a tree, or the values of a diagram's nodes.
 */
final class KeptSums extends Estimate {
  /**
   * The walks through the sums of a problem that has a cover.
   *
   * @param marginals may be called once, and no sample may be drawn afterwards
   */
  record Walks(Consumer<ExactMarginals.Shares> marginals, ExactSampler sampler) {}

  /** What the sums are kept for. */
  enum Use {
    MARGINALS,
    SAMPLES
  }

  /** No array holds a wider table. */
  private static final int MAX_WIDTH = 30;

  private final double walkOperations;
  private final Function<Meter, Walks> method;

  private KeptSums(
      double operations,
      double walkOperations,
      double bytes,
      int width,
      Function<Meter, Walks> method) {
    super(operations, bytes, width);
    this.walkOperations = walkOperations;
    this.method = method;
  }

  /** Looks for the way on which the sums and one walk cost least together. */
  static KeptSums plan(Instance problem, Use use, double limit, Run run) {
    return planning(problem.structure(), run, () -> search(problem, use, limit, run));
  }

  private static KeptSums search(Instance problem, Use use, double limit, Run run) {
    IntegerWeights weights = new IntegerWeights(problem);
    if (problem.structure().edgeCount() == 0) {
      return new KeptSums(
          0, 0, 0, 0, meter -> new Walks(shares -> {}, (random, task) -> new BitSet()));
    }
    if (!MethodSearch.isAffordable(problem.structure(), limit) || !weights.fitsBigInteger()) {
      return none(0);
    }
    return new MethodSearch(
            Implied.drop(problem.structure()),
            tree -> alongTree(tree, weights, use).withWalk(),
            diagram -> byDiagram(diagram, weights, use).withWalk(),
            limit,
            1,
            run)
        .cheapest(
            Optional.empty(),
            tree -> tree.width() > MAX_WIDTH ? none(tree.width()) : alongTree(tree, weights, use),
            diagram -> byDiagram(diagram, weights, use),
            KeptSums::none);
  }

  static KeptSums alongTree(JoinTree tree, IntegerWeights weights, Use use) {
    TreeCosts costs = new TreeCosts(tree, weights);
    return new KeptSums(
        costs.subtree(tree.root()),
        use == Use.MARGINALS ? Derivatives.operations(costs) : Descent.operations(costs),
        costs.allBytes() + (use == Use.MARGINALS ? Derivatives.bytes(costs) : 0),
        tree.width(),
        meter -> {
          BigTables tables = BigTables.of(costs, new int[] {tree.root()}, true, meter);
          BigInteger count = requireCover(tables.get(tree.root())[0]);
          return new Walks(
              shares ->
                  Derivatives.walk(
                      tables, (part, edge) -> shares.accept(edge, part, count), meter.new Tally()),
              (random, run) -> new Descent(tables, random, run).draw());
        });
  }

  static KeptSums byDiagram(Diagram diagram, IntegerWeights weights, Use use) {
    return new KeptSums(
        DiagramSums.operations(diagram, weights),
        use == Use.MARGINALS
            ? DiagramSums.marginalOperations(diagram, weights)
            : DiagramSums.sampleOperations(diagram, weights),
        (use == Use.MARGINALS ? 2 : 1) * DiagramSums.bytes(diagram, weights),
        diagram.width(),
        meter -> {
          DiagramSums sums = new DiagramSums(diagram, weights, meter);
          BigInteger count = requireCover(sums.count());
          return new Walks(
              shares -> {
                BigInteger[] parts = sums.marginals(meter);
                for (int edge = 0; edge < parts.length; edge++) {
                  shares.accept(edge, parts[edge], count);
                }
              },
              sums::sample);
        });
  }

  private static KeptSums none(int width) {
    double never = Double.POSITIVE_INFINITY;
    return new KeptSums(
        never,
        never,
        never,
        width,
        meter -> {
          throw Feasibility.tooWide(width);
        });
  }

  private static BigInteger requireCover(BigInteger count) {
    if (count.signum() == 0) {
      throw new Unsatisfiable();
    }
    return count;
  }

  /** Returns the cost of all marginals, or of one sample, once the sums are there. */
  double walkOperations() {
    return walkOperations;
  }

  double withWalk() {
    return operations() + walkOperations;
  }

  /** Throws {@link Unsatisfiable} if the count is 0. */
  Walks compute(Meter meter) {
    return method.apply(meter);
  }
}
