package org.edgecover;

import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.edgecover.internal.bounds.Tally;
import org.edgecover.internal.exact.ExactPolynomial;
import org.edgecover.internal.model.Formula;
import org.edgecover.internal.model.SignedLists;
import org.edgecover.internal.model.Structure;
import org.edgecover.internal.paper.PaperCount;
import org.edgecover.internal.paper.PaperEngine;
import org.edgecover.internal.reduce.Containment;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.solve.Counter;
import org.edgecover.internal.solve.Solution;
import org.edgecover.number.Fraction;

/** Carries out {@link EdgeCovers#count()} and {@link EdgeCovers#polynomial()}. */
final class Counting {
  private static final double DEFAULT_EPSILON = 0.01;

  private final Graph graph;
  private final Job job;
  private final Question question;
  private final double epsilon;
  private final boolean isProbability;

  Counting(Graph graph, Options options) {
    this.graph = graph;
    job = new Job(options);
    epsilon = options.epsilonOr(DEFAULT_EPSILON);
    question = new Question(graph, job.options.problem);
    isProbability = question.formula.weights().areProbabilities();
  }

  Count count() {
    // The paper's engine refuses unfit weights, whether or not there is a cover.
    PaperEngine paper =
        job.options.method == Method.PAPER
            ? new PaperEngine(Question.forPaper(graph, job.options.problem))
            : null;
    if (!question.simplified.hasCover()) {
      List<String> notes =
          question.isComplement ? List.of() : List.of("the count is 0: " + question.whyNoCover());
      return result(
          question.quantity.exactly(Fraction.ZERO),
          new Ending(Method.EXACT, List.of("exact"), Outcome.DONE, notes));
    }
    if (paper != null) {
      return byPaper(paper);
    }
    Solution<Tally> solution =
        Counter.count(
            question.simplified, question.quantity, epsilon, job.engines(), job.runner(), job.run);
    Ending ending = job.ending(solution, solution.answer().error() <= epsilon);
    return result(solution.answer(), question.advised(ending, solution, job.run));
  }

  private Count byPaper(PaperEngine paper) {
    PaperCount found = paper.count(epsilon, job.options.depth, job.run);
    Tally tally = tally(found);
    // The theorem bounds the count's error. A small failure probability needs a greater depth.
    while (job.options.depth.isEmpty() && tally.error() > epsilon && !job.run.shouldStop()) {
      double failure = tally.failure().map(range -> range.upper().doubleValue()).orElse(1.0);
      double finer = epsilon * failure / 4;
      if (paper.depthForCount(finer) <= found.depth()) {
        break;
      }
      PaperCount deeper = paper.count(finer, job.options.depth, job.run);
      found = deeper.cutShort() ? found : deeper;
      tally = tally(found);
    }
    String note =
        "the paper's Z(G, L) at depth L = "
            + found.depth()
            + (found.cutShort()
                ? " was not finished"
                : " is " + found.estimate().round(MathContext.DECIMAL64));
    return result(tally, job.paperEnding(tally.error() <= epsilon, note));
  }

  private Tally tally(PaperCount found) {
    return isProbability ? Tally.ofProbability(found.bounds()) : Tally.between(found.bounds());
  }

  private Count result(Tally tally, Ending ending) {
    return new Count(tally, epsilon, ending, question.weakest(job.options.weakest));
  }

  Polynomial polynomial() {
    BigInteger[] covers;
    try {
      covers = coversBySize(question.instance.structure());
    } catch (LimitReached reached) {
      throw new LimitException(reached);
    }
    if (question.isComplement) {
      int items = covers.length - 1;
      BigInteger subsets = BigInteger.ONE;
      for (int size = 0; size <= items; size++) {
        covers[size] = subsets.subtract(covers[size]);
        subsets =
            subsets
                .multiply(BigInteger.valueOf(items - size))
                .divide(BigInteger.valueOf(size + 1L));
      }
    }
    return new Polynomial(covers);
  }

  private BigInteger[] coversBySize(Structure structure) {
    int items = structure.edgeCount();
    if (structure.isolatedVertex() != Structure.NONE) {
      BigInteger[] zeros = new BigInteger[items + 1];
      Arrays.fill(zeros, BigInteger.ZERO);
      return zeros;
    }
    if (structure instanceof Formula formula) {
      SignedLists needed = Containment.needed(items, formula.clauses());
      return ExactPolynomial.of(Formula.ofClauses(items, needed).compact(), job.run);
    }
    return ExactPolynomial.of(structure, job.run);
  }
}
