package org.edgecover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.edgecover.internal.bounds.ProbabilityBounds;
import org.edgecover.internal.bounds.Tally;
import org.edgecover.internal.engine.Engines;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.Structure;
import org.edgecover.internal.reduce.Simplified;
import org.edgecover.internal.solve.Counter;
import org.edgecover.internal.solve.Quantity;
import org.edgecover.internal.solve.ShareSolver;
import org.edgecover.internal.solve.Solution;
import org.edgecover.number.Fraction;

/** Carries out {@link EdgeCovers#importance()}, and the marginals of cut sets, which rest on it. */
final class RiskAnalysis {
  private static final double DEFAULT_EPSILON = 0.01;

  /** The odds against failure take twice the count's error, and each item needs some too. */
  private static final double ERROR_FOR_COUNT = 1.0 / 8;

  private final Graph graph;
  private final Job job;
  private final Question question;

  RiskAnalysis(Graph graph, Job job, Question question) {
    this.graph = graph;
    this.job = job;
    this.question = question;
  }

  Importance importance() {
    if (!question.formula.weights().areProbabilities()) {
      throw new IllegalArgumentException("importance needs probabilities as weights");
    }
    BitSet harmful = harmfulItems();
    if (!question.simplified.hasCover()) {
      throw question.certainFailure();
    }
    double epsilon = job.options.epsilonOr(DEFAULT_EPSILON);
    Solution<Tally> risk = risk(Quantity.PROBABILITY, epsilon);
    ProbabilityBounds shares = new ProbabilityBounds(question.formula.edgeCount(), true);
    Solution<?> solution = risk;
    // The reductions delete an item that always fails. It can be mended, so it needs its own pass.
    for (boolean failing : new boolean[] {false, true}) {
      IntPredicate inPass = item -> alwaysFails(item, harmful.get(item)) == failing;
      int[] items = IntStream.range(0, shares.size()).filter(inPass).toArray();
      if (items.length > 0) {
        Simplified kept = failing ? new Simplified(question.instance, inPass) : question.simplified;
        Solution<ProbabilityBounds> found =
            ShareSolver.importance(question.instance, kept, risk.answer(), job.run)
                .solve(items, epsilon, job.engines());
        for (int i = 0; i < items.length; i++) {
          shares.narrow(items[i], found.answer().lower(i), found.answer().upper(i));
        }
        solution = found.after(solution);
      }
    }
    Tally tally = question.isComplement ? risk.answer().complement() : risk.answer();
    Count count =
        new Count(
            tally,
            epsilon,
            job.ending(risk, tally.error() <= epsilon),
            question.weakest(job.options.weakest));
    Marginals ranked = ranked(shares, epsilon, job.ending(solution, shares.error() <= epsilon));
    return new Importance(
        count,
        ranked,
        question.isComplement
            ? new CutSetWorths(graph, job, question, tally, epsilon).of(ranked.edges())
            : Importance.Worths.NONE);
  }

  /** Returns each item's probability of being chosen, given that some cut set occurs. */
  Marginals givenFailure(int[] items, double epsilon) {
    question.requireFailure();
    Solution<Tally> risk = risk(Quantity.failure(List.of()), epsilon);
    Solution<ProbabilityBounds> found =
        ShareSolver.givenFailure(question.instance, question.simplified, risk.answer(), job.run)
            .solve(items, epsilon, job.engines())
            .after(risk);
    Ending ending =
        question.advised(job.ending(found, found.answer().error() <= epsilon), found, job.run);
    return new Marginals(graph, job.options.problem, items, found.answer(), epsilon, ending);
  }

  Solution<Tally> risk(Quantity quantity, double epsilon) {
    Engines engines = job.engines();
    return question.simplified.hasCover()
        ? Counter.count(
            question.simplified,
            quantity,
            ERROR_FOR_COUNT * epsilon,
            engines,
            job.runner(),
            job.run)
        : Solution.exactly(quantity.exactly(Fraction.ZERO));
  }

  /** Returns the items that are always negated, and throws if one is so only at some ends. */
  private BitSet harmfulItems() {
    Structure structure = question.instance.structure();
    BitSet harmful = new BitSet();
    for (int item = 0; item < structure.edgeCount(); item++) {
      for (int index = 0; index < structure.endCount(item); index++) {
        if (structure.isNegated(item, index) != structure.isNegated(item, 0)) {
          throw new IllegalArgumentException(
              "importance needs each item only to help or only to harm, but '"
                  + question.formula.edgeLabel(item)
                  + "' stands with both signs");
        }
        harmful.set(item, structure.isNegated(item, 0));
      }
    }
    return harmful;
  }

  private boolean alwaysFails(int item, boolean isHarmful) {
    EdgeWeight weight = question.instance.weights().ofEdge(item);
    return (isHarmful ? weight.absent() : weight.present()).signum() == 0;
  }

  private Marginals ranked(ProbabilityBounds shares, double epsilon, Ending ending) {
    Integer[] order = new Integer[shares.size()];
    Arrays.setAll(order, item -> item);
    Arrays.sort(order, Comparator.comparingDouble(item -> -shares.estimate(item)));
    int[] items = new int[order.length];
    ProbabilityBounds sorted = new ProbabilityBounds(order.length, true);
    for (int i = 0; i < order.length; i++) {
      items[i] = order[i];
      sorted.narrow(i, shares.lower(items[i]), shares.upper(items[i]));
    }
    return new Marginals(graph, job.options.problem, items, sorted, epsilon, ending);
  }
}
