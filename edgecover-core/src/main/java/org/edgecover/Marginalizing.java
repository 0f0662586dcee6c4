package org.edgecover;

import java.util.Arrays;
import org.edgecover.internal.bounds.ProbabilityBounds;
import org.edgecover.internal.exact.Unsatisfiable;
import org.edgecover.internal.paper.PaperEngine;
import org.edgecover.internal.paper.PaperMarginals;
import org.edgecover.internal.reduce.Simplified;
import org.edgecover.internal.solve.MarginalSolver;
import org.edgecover.internal.solve.Solution;

/** Carries out {@link EdgeCovers#marginals(int...)}. */
final class Marginalizing {
  private static final double DEFAULT_EPSILON = 1e-6;

  private final Graph graph;
  private final Job job;
  private final Question question;
  private final double epsilon;

  Marginalizing(Graph graph, Options options) {
    this.graph = graph;
    job = new Job(options);
    question = new Question(graph, options.problem);
    epsilon = options.epsilonOr(DEFAULT_EPSILON);
  }

  Marginals marginals(int[] edges) {
    if (question.isComplement) {
      return new RiskAnalysis(graph, job, question).givenFailure(edges, epsilon);
    }
    question.requireCover();
    ProbabilityBounds bounds = new ProbabilityBounds(edges.length);
    Ending ending =
        job.options.method == Method.PAPER ? byPaper(edges, bounds) : bySolver(edges, bounds);
    return new Marginals(graph, job.options.problem, edges, bounds, epsilon, ending);
  }

  private Ending byPaper(int[] edges, ProbabilityBounds bounds) {
    PaperMarginals found =
        new PaperEngine(Question.forPaper(graph, job.options.problem))
            .marginals(edges, epsilon, job.options.depth, job.run);
    for (int i = 0; i < edges.length; i++) {
      bounds.narrow(i, found.lower(i), found.upper(i));
      bounds.setEstimate(i, found.estimate(i));
    }
    String note = "each estimate is the paper's 1 - P(G, e, L) at depth L = " + found.depth();
    return job.paperEnding(bounds.error() <= epsilon, note);
  }

  private Ending bySolver(int[] edges, ProbabilityBounds bounds) {
    Simplified simplified = question.simplified;
    int[] open = Arrays.stream(edges).map(simplified::edgeInRest).filter(e -> e >= 0).toArray();
    Solution<ProbabilityBounds> solution;
    try {
      solution = MarginalSolver.marginals(simplified.rest(), open, epsilon, job.engines(), job.run);
    } catch (Unsatisfiable none) {
      throw question.unsatisfiable();
    }
    int solved = 0;
    for (int i = 0; i < edges.length; i++) {
      int fate = simplified.edgeInRest(edges[i]);
      if (fate >= 0) {
        double lower = solution.answer().lower(solved);
        double upper = solution.answer().upper(solved++);
        if (lower > upper) {
          // Both would hold if there were a solution.
          throw question.unsatisfiable();
        }
        if (simplified.isFlipped(fate)) {
          bounds.narrow(i, Math.nextDown(1 - upper), Math.nextUp(1 - lower));
        } else {
          bounds.narrow(i, lower, upper);
        }
      } else {
        double certain = fate == Simplified.TAKEN ? 1 : 0;
        bounds.narrow(i, certain, certain);
      }
    }
    Ending ending =
        question.advised(job.ending(solution, bounds.error() <= epsilon), solution, job.run);
    return !solution.isExact() && simplified.rest().hasNegation()
        ? ending.withNote("the bounds hold if there is a solution, which was not checked")
        : ending;
  }
}
