package org.edgecover;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.edgecover.internal.bounds.ProbabilityBounds;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;
import org.edgecover.internal.bounds.Tally;
import org.edgecover.internal.circuit.engine.Measure;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.solve.Quantity;
import org.edgecover.internal.solve.ShareSolver;
import org.edgecover.number.Fraction;

/**
 * Birnbaum's measure and the two worths of the events in cut sets. For an event of probability p
 * with the share s of a risk R, they are sR / p, 1 + s(1 - p) / p and 1 / (1 - s).
 */
final class CutSetWorths {
  /** Where s is too near 1, the risk without the event is counted; this often at most. */
  private static final int MOST_COUNTS = 16;

  // Where p is 0 it is raised to about R / 2^64, but to no less than a double's share can show.
  private static final int BITS_BELOW_RISK = 64;
  private static final int MOST_BITS = 800;

  private final Graph graph;
  private final Job job;
  private final Instance instance;
  private final Range risk;
  private final double epsilon;

  /** For each event its probability of doing harm: of occurring, unless it is negated. */
  private final Fraction[] harm;

  private final boolean[] isNegated;

  CutSetWorths(Graph graph, Job job, Question question, Tally risk, double epsilon) {
    this.graph = graph;
    this.job = job;
    this.risk = Range.of(risk.bounds());
    this.epsilon = epsilon;
    instance = question.instance;
    harm = new Fraction[graph.vertexCount()];
    isNegated = new boolean[harm.length];
    for (int event = 0; event < harm.length; event++) {
      // The formula's clauses deny the sets, so they have the opposite signs.
      isNegated[event] =
          instance.structure().endCount(event) > 0 && !instance.structure().isNegated(event, 0);
      harm[event] = signed(event, instance.weights().ofEdge(event).present());
    }
  }

  private Fraction signed(int event, Fraction probability) {
    return isNegated[event] ? Fraction.ONE.subtract(probability) : probability;
  }

  Importance.Worths of(List<Marginal> shares) {
    Range[] ifImpossible = birnbaumOfImpossible();
    List<Marginal> birnbaum = new ArrayList<>();
    List<Marginal> achievement = new ArrayList<>();
    List<Marginal> reduction = new ArrayList<>();
    int counts = 0;
    for (Marginal row : shares) {
      int event = row.edge();
      Range share = Range.of(row.lower(), row.upper());
      Range p = Range.of(harm[event]);
      Range measure = p.upper().isZero() ? ifImpossible[event] : share.times(risk).dividedBy(p);
      Range rise = measure.times(Range.of(Fraction.ONE.subtract(harm[event])));
      Measure reduced = quotient(Range.ONE, share.complement());
      if (row.upper() == 0 || p.upper().isZero()) {
        reduced = Measure.ONE;
      } else if (row.lower() > 0 && instance.structure().endCount(event) == graph.edgeCount()) {
        reduced = Measure.INFINITE;
      } else if (row.lower() > 0.5 && reduced.error() > epsilon && counts++ < MOST_COUNTS) {
        reduced = reduced.intersect(quotient(risk, riskWithout(event)));
      }
      birnbaum.add(row(event, Measure.of(measure.capped(Scaled.ONE))));
      achievement.add(
          row(event, rise.upper().isZero() ? Measure.ONE : quotient(risk.plus(rise), risk)));
      reduction.add(row(event, reduced));
    }
    return new Importance.Worths(birnbaum, achievement, reduction);
  }

  private static Measure quotient(Range dividend, Range divisor) {
    return divisor.upper().isZero() && !dividend.lower().isZero()
        ? Measure.INFINITE
        : Measure.of(dividend.dividedBy(divisor));
  }

  private Marginal row(int event, Measure measure) {
    return Marginal.of(graph, Problem.CUT_SETS, event, measure);
  }

  private Question withHarm(IntFunction<Fraction> changed) {
    List<Fraction> probabilities =
        IntStream.range(0, harm.length).mapToObj(e -> signed(e, changed.apply(e))).toList();
    Graph weighed = graph.withVertexWeights(Weights.probabilities(probabilities));
    return new Question(weighed, Problem.CUT_SETS);
  }

  private Range riskWithout(int prevented) {
    if (job.run.shouldStop()) {
      return Range.UNIT;
    }
    Question question = withHarm(event -> event == prevented ? Fraction.ZERO : harm[event]);
    RiskAnalysis analysis = new RiskAnalysis(graph, job, question);
    return Range.of(analysis.risk(Quantity.failure(List.of()), epsilon).answer().bounds());
  }

  /**
   * An event with p = 0 has no share, so all k such events get a tiny probability δ. That changes
   * an outcome with probability at most kδ, and so moves Birnbaum's measure by no more.
   */
  private Range[] birnbaumOfImpossible() {
    int[] events = IntStream.range(0, harm.length).filter(e -> harm[e].signum() == 0).toArray();
    Range[] measures = new Range[harm.length];
    IntStream.of(events).forEach(event -> measures[event] = Range.UNIT);
    if (events.length == 0 || job.run.shouldStop()) {
      return measures;
    }
    int bits = (int) Math.min(MOST_BITS, BITS_BELOW_RISK - risk.upper().exponent());
    Fraction tiny = Fraction.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits));
    Question raised = withHarm(event -> harm[event].signum() == 0 ? tiny : harm[event]);
    Tally tally = new RiskAnalysis(graph, job, raised).risk(Quantity.PROBABILITY, epsilon).answer();
    ProbabilityBounds shares =
        ShareSolver.importance(raised.instance, raised.simplified, tally, job.run)
            .solve(events, epsilon / 2, job.engines())
            .answer();
    Range scale = Range.of(tally.complement().bounds()).times(Range.powerOfTwo(bits));
    double slack = Math.scalb(events.length - 1.0, -bits);
    for (int i = 0; i < events.length; i++) {
      Measure near = Measure.of(Range.of(shares.lower(i), shares.upper(i)).times(scale));
      // The raised events only add outcomes, so a measure of 0 was 0 before.
      measures[events[i]] =
          near.upper() == 0
              ? Range.ZERO
              : Range.of(
                  Math.max(0, Math.nextDown(near.lower() - slack)),
                  Math.min(1, Math.nextUp(near.upper() + slack)));
    }
    return measures;
  }
}
