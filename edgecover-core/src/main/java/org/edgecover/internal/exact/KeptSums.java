package org.edgecover.internal.exact;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.Function;
import java.util.random.RandomGenerator;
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
  /** The sums of a problem that has a cover. */
  interface Walks {
    /** Call it once, and draw no sample afterwards. */
    void marginals(ExactMarginals.Shares shares, Meter meter);

    BitSet sample(RandomGenerator random, Run run);
  }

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
  static KeptSums plan(Instance problem, Use use, double worth, Run run) {
    IntegerWeights weights = new IntegerWeights(problem);
    if (problem.structure().edgeCount() == 0) {
      return new KeptSums(0, 0, 0, 0, meter -> new NoEdges());
    }
    if (!MethodSearch.isAffordable(problem.structure(), worth) || !weights.fitsBigInteger()) {
      return none(0);
    }
    MethodSearch search =
        MethodSearch.of(
            Implied.drop(problem.structure()),
            tree -> alongTree(tree, weights, use).withWalk(),
            diagram -> byDiagram(diagram, weights, use).withWalk(),
            worth,
            1,
            run);
    return search
        .plan(
            tree -> tree.width() > MAX_WIDTH ? none(tree.width()) : alongTree(tree, weights, use),
            diagram -> byDiagram(diagram, weights, use))
        .orElseGet(() -> none(search.width()));
  }

  static KeptSums alongTree(JoinTree tree, IntegerWeights weights, Use use) {
    TreeCosts costs = new TreeCosts(tree, weights);
    return new KeptSums(
        costs.subtree(tree.root()),
        use == Use.MARGINALS ? Derivatives.operations(costs) : Descent.operations(costs),
        costs.allBytes() + (use == Use.MARGINALS ? Derivatives.bytes(costs) : 0),
        tree.width(),
        meter -> {
          BigTables tables = new BigTables(costs, weights, true);
          tables.compute(new int[] {tree.root()}, meter);
          requireCover(tables.get(tree.root())[0]);
          return new TreeWalks(tables);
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
          requireCover(sums.count());
          return new DiagramWalks(sums);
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

  private static void requireCover(BigInteger count) {
    if (count.signum() == 0) {
      throw new Unsatisfiable();
    }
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

  private record TreeWalks(BigTables tables) implements Walks {
    @Override
    public void marginals(ExactMarginals.Shares shares, Meter meter) {
      BigInteger count = tables.get(tables.costs().tree().root())[0];
      Derivatives.walk(tables, (part, edge) -> shares.accept(edge, part, count), meter.new Tally());
    }

    @Override
    public BitSet sample(RandomGenerator random, Run run) {
      return new Descent(tables, random, run).draw();
    }
  }

  private record DiagramWalks(DiagramSums sums) implements Walks {
    @Override
    public void marginals(ExactMarginals.Shares shares, Meter meter) {
      BigInteger[] parts = sums.marginals(meter);
      for (int edge = 0; edge < parts.length; edge++) {
        shares.accept(edge, parts[edge], sums.count());
      }
    }

    @Override
    public BitSet sample(RandomGenerator random, Run run) {
      return sums.sample(random, run);
    }
  }

  private static final class NoEdges implements Walks {
    @Override
    public void marginals(ExactMarginals.Shares shares, Meter meter) {}

    @Override
    public BitSet sample(RandomGenerator random, Run run) {
      return new BitSet();
    }
  }
}
