package org.edgecover.internal.solve;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.ProbabilityBounds;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;
import org.edgecover.internal.bounds.Tally;
import org.edgecover.internal.decay.clause.ClauseEffects;
import org.edgecover.internal.decay.clause.ClauseEffects.Effect;
import org.edgecover.internal.decay.pass.MarginalModel;
import org.edgecover.internal.decay.pass.WorkMeter;
import org.edgecover.internal.elimination.Elimination;
import org.edgecover.internal.engine.Engines;
import org.edgecover.internal.engine.MarginalQuery;
import org.edgecover.internal.exact.ExactMarginals;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.WeightTable;
import org.edgecover.internal.reduce.Simplified;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;
import org.jspecify.annotations.Nullable;

/** Bounds what each item has to do with a risk, from its effect on Q and the odds Q / (1 - Q). */
public final class ShareSolver {
  private final Readout readout;
  private final WeightTable weights;
  private final Simplified simplified;
  private final Instance rest;
  private final Range odds;
  private final double riskError;
  private final Run run;

  /** For each kind of edge in the rest, its probability. */
  private final Range[] trueAlone;

  private ShareSolver(
      Readout readout, Instance instance, Simplified simplified, Tally risk, Run run) {
    this.readout = readout;
    this.simplified = simplified;
    this.run = run;
    weights = instance.weights();
    rest = simplified.rest();
    boolean isWhole = risk.failure().isPresent();
    Range failure = Range.of(risk.failure().orElseGet(risk::bounds));
    boolean isCertain = !isWhole && risk.exact().equals(Optional.of(Fraction.ONE));
    Range success = isWhole ? Range.of(risk.bounds()) : failure.complement();
    odds = isCertain || failure.upper().isZero() ? Range.ZERO : success.dividedBy(failure);
    riskError = risk.error();
    trueAlone = new Range[rest.weights().kindCount()];
    Arrays.setAll(trueAlone, kind -> Range.of(rest.weights().ofKind(kind).present()));
  }

  /** Solves for the share of the risk that making each item's literal true removes. */
  public static ShareSolver importance(
      Instance instance, Simplified simplified, Tally probability, Run run) {
    return new ShareSolver(Readout.IMPORTANCE, instance, simplified, probability, run);
  }

  /** Solves for each item's probability of being present, given failure. */
  public static ShareSolver givenFailure(
      Instance instance, Simplified simplified, Tally failure, Run run) {
    return new ShareSolver(Readout.GIVEN_FAILURE, instance, simplified, failure, run);
  }

  public Solution<ProbabilityBounds> solve(int[] items, double epsilon, Engines engines) {
    int[] open = Arrays.stream(items).map(simplified::edgeInRest).filter(this::isOpen).toArray();
    if (odds.upper().isZero()) {
      return Solution.exactly(ofItems(items, null));
    }
    // No work on the items makes up for what the risk lacks. Only decay takes a weight of 0.
    double error = readout.errorOnScale(Math.max(epsilon, 4 * riskError));
    Solution<ProbabilityBounds> onScale =
        MarginalSolver.solve(
            new Query(open, Counter.USABLE_ERROR * error),
            open.length,
            rest.weights().hasZero() ? Engines.DECAY : engines,
            run);
    return onScale.with(ofItems(items, onScale.answer()));
  }

  /** An edge with the marginal m, made certain, multiplies Q by m / p. */
  private final class Query extends MarginalQuery {
    Query(int[] edges, double error) {
      super(rest, edges, error, ShareSolver.this.run);
    }

    @Override
    public double error(double spread) {
      return Math.min(1, spread / readout.errorOnScale(1));
    }

    @Override
    protected MarginalModel decayModel() {
      ClauseEffects effects = new ClauseEffects(rest);
      return meter -> new Reader(effects, meter);
    }

    @Override
    protected double[] exactly(ExactMarginals plan) {
      double[] pairs = new double[2 * rest.structure().edgeCount()];
      plan.find(
          run, (edge, part, whole) -> put(pairs, edge, read(edge, exactEffect(edge, part, whole))));
      return pairs;
    }

    private Effect exactEffect(int edge, BigInteger part, BigInteger whole) {
      Fraction p = rest.weights().ofEdge(edge).present();
      BigInteger divisor = whole.multiply(p.numerator());
      BigInteger change = part.multiply(p.denominator()).subtract(divisor);
      Range size =
          new Range(
              Scaled.quotient(change.abs(), divisor, false),
              Scaled.quotient(change.abs(), divisor, true));
      return change.signum() < 0 ? new Effect(Range.ZERO, size) : new Effect(size, Range.ZERO);
    }

    /** A difference of marginals keeps more digits if what is given is the rarer event. */
    @Override
    protected boolean isGivenFailure() {
      Scaled forced = Assembly.product(simplified.factors()).upper();
      return odds.shareBeside(Range.ONE).lower().over(forced) > 0.5;
    }

    @Override
    protected double[] byTables(Elimination tables) {
      boolean isGivenFailure = isGivenFailure();
      double[] marginals = tables.marginals(isGivenFailure, run);
      // Given failure, a marginal is p - p · (Q / F) · (gain - loss), with the rest's own Q and F.
      Chance ofRest = isGivenFailure ? tables.chance(0, run) : Chance.CERTAIN;
      Range scale = ofRest.failure().dividedBy(ofRest.success());
      double[] pairs = new double[marginals.length];
      for (int edge = 0; edge < pairs.length / 2; edge++) {
        Range p = trueAlone[rest.weights().kind(edge)];
        double least = Math.nextDown(marginals[2 * edge] - p.upper().toDouble(true));
        double most = Math.nextUp(marginals[2 * edge + 1] - p.lower().toDouble(false));
        Range rise = Range.of(Math.max(0, least), Math.max(0, most)).dividedBy(p);
        Range fall = Range.of(Math.max(0, -most), Math.max(0, -least)).dividedBy(p);
        Effect effect =
            isGivenFailure
                ? new Effect(fall.times(scale), rise.times(scale))
                : new Effect(rise, fall);
        put(pairs, edge, read(edge, effect));
      }
      return pairs;
    }

    private void put(double[] pairs, int edge, Range value) {
      pairs[2 * edge] = readout.toScale(value.lower(), false);
      pairs[2 * edge + 1] = readout.toScale(value.upper(), true);
    }
  }

  private Range read(int edge, Effect effect) {
    return readout.of(effect, trueAlone[rest.weights().kind(edge)], odds);
  }

  private final class Reader implements MarginalModel.MarginalWorker, MarginalModel.Marginal {
    private final ClauseEffects.Worker worker;
    private int edge;
    private Range value = Range.UNIT;

    Reader(ClauseEffects effects, WorkMeter meter) {
      worker = effects.newWorker(meter);
    }

    @Override
    public MarginalModel.Marginal of(int choice) {
      edge = choice;
      return this;
    }

    @Override
    public void enclose(double threshold) {
      // The width on the scale comes from many nodes, so each gets a small part of it.
      value = read(edge, worker.enclose(edge, threshold / Math.sqrt(readout.errorOnScale(1))));
    }

    @Override
    public double lower() {
      return readout.toScale(value.lower(), false);
    }

    @Override
    public double upper() {
      return readout.toScale(value.upper(), true);
    }
  }

  private ProbabilityBounds ofItems(int[] items, @Nullable ProbabilityBounds onScale) {
    ProbabilityBounds bounds = new ProbabilityBounds(items.length, readout == Readout.IMPORTANCE);
    int solved = 0;
    for (int i = 0; i < items.length; i++) {
      int fate = simplified.edgeInRest(items[i]);
      boolean negated = fate == Simplified.DELETED || (fate >= 0 && simplified.isFlipped(fate));
      Range value;
      if (!isOpen(fate) || onScale == null) {
        value = ofSettled(weights.ofEdge(items[i]), negated, fate < 0);
      } else {
        double lower = readout.fromScale(onScale.lower(solved), false);
        value = Range.of(lower, readout.fromScale(onScale.upper(solved++), true));
      }
      value = negated && readout == Readout.GIVEN_FAILURE ? value.complement() : value;
      bounds.narrow(i, value.lower().toDouble(false), value.upper().toDouble(true));
    }
    return bounds;
  }

  private boolean isOpen(int fate) {
    return fate >= 0 && rest.structure().endCount(fate) > 0;
  }

  /** A literal that every cover needs has the gain q / p, and one that no clause needs has none. */
  private Range ofSettled(EdgeWeight weight, boolean negated, boolean isForced) {
    Range p = Range.of(negated ? weight.absent() : weight.present());
    Range q = Range.of(negated ? weight.present() : weight.absent());
    return readout.of(new Effect(isForced ? q.dividedBy(p) : Range.ZERO, Range.ZERO), p, odds);
  }
}
