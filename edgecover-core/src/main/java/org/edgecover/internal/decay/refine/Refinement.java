package org.edgecover.internal.decay.refine;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.CountBounds;
import org.edgecover.internal.decay.pass.DecayModel;
import org.edgecover.internal.decay.pass.LocalRunner;
import org.edgecover.internal.decay.pass.Pass;
import org.edgecover.internal.decay.pass.PassRunner;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.schedule.Attempt;
import org.edgecover.internal.schedule.Measurement;
import org.edgecover.internal.schedule.Trend;
import org.edgecover.internal.schedule.Turn;
import org.jspecify.annotations.Nullable;

/**
 * The recursion's attempt at Q. Each step is a pass over the roots, at a threshold that the {@link
 * Trend} picks. With many roots, the passes that find the threshold take only a sample of them, so
 * that one pass over all is usually enough.
 */
public final class Refinement implements Attempt<CountBounds> {
  // A larger sample finds the threshold more surely, and costs more.
  private static final int SAMPLED_ROOTS = 512;
  private static final int LEAST_STRIDE = 8;
  private static final int MOST_STRIDE = 128;

  /** Up to this many more samples are taken, while each may save this share of the full pass. */
  private static final int MOST_INTERPOLATIONS = 3;

  private static final double WORTHWHILE_SAVING = 0.04;

  /** A pass that costs this many times its forecast is broken off, and a coarser one is tried. */
  private static final double OVERRUN = 6;

  // No pass is broken off before this, or this much for each root.
  private static final double LEAST_ALLOWANCE = 5e7;
  private static final double LEAST_ALLOWANCE_PER_ROOT = 1e4;

  /** Below this, what equal surroundings save is not worth measuring. */
  private static final double LONG_PASS = 1e8;

  private final Supplier<DecayModel> layout;
  private final PassRunner runner;
  private final ToDoubleFunction<Chance> spreadOf;
  private final Run run;
  private @Nullable Passes passes;
  private @Nullable Chance bounds;
  private Trend trend = new Trend(DecayModel.FIRST_THRESHOLD);
  private Calibration calibration = new Calibration(0);
  private int stride = 1;
  private int interpolations;

  /** The threshold of the last pass over all roots. */
  private double threshold = Double.POSITIVE_INFINITY;

  /** The operations as the kernels count them, and the share of those that no cache saves. */
  private double counted;

  private double shareComputed = 1;

  /** Lays the model out on its first step. The function measures bounds as the scheduler does. */
  public Refinement(
      Supplier<DecayModel> layout, PassRunner runner, ToDoubleFunction<Chance> spreadOf, Run run) {
    this.layout = layout;
    this.runner = runner;
    this.spreadOf = spreadOf;
    this.run = run;
  }

  private Passes passes() {
    if (passes == null) {
      DecayModel model = layout.get();
      boolean isLocal = model.rootCount() == 0 || run.shouldStop();
      passes = new Passes(model, isLocal ? new LocalRunner() : runner, run);
      calibration = new Calibration(model.roundingSpread());
      int even = Math.min(MOST_STRIDE, model.rootCount() / SAMPLED_ROOTS);
      stride = even >= LEAST_STRIDE && model.suitsSampling() ? even : 1;
    }
    return passes;
  }

  @Override
  public double forecast(double spread) {
    if (trend.isEmpty() && !isFinal()) {
      return Double.NaN;
    }
    return obstacle(spread) == Limit.PRECISION
        ? Double.POSITIVE_INFINITY
        : shareComputed * trend.forecast(aim(calibration.target(spread)));
  }

  @Override
  public double nextStep(double spread) {
    if (isFinal() || trend.isEmpty()) {
      return isFinal() ? Double.POSITIVE_INFINITY : 1;
    }
    double target = calibration.target(spread);
    double sampled = nextSample(target);
    double operations =
        sampled > 0
            ? trend.at(sampled).operations() / stride
            : trend.at(nextInFull(target)).operations();
    return shareComputed * operations;
  }

  @Override
  public Limit obstacle(double spread) {
    return isFinal() || isStuck(calibration.target(spread)) || spread < calibration.floor()
        ? Limit.PRECISION
        : Limit.WORK;
  }

  /** Returns whether only rounding is left of its bounds' spread. */
  private boolean isFinal() {
    return bounds != null
        && (calibration.isAtFloor() || (isStuck(0) && threshold <= trend.finest().threshold()));
  }

  private boolean isStuck(double target) {
    return !trend.isEmpty() && trend.finest().spread() > target && trend.isStuck();
  }

  /** A sample of the same threshold tells what a pass will give, so it needs less of a margin. */
  private double aim(double target) {
    return stride == 1
        ? trend.withMargin(target)
        : StrictMath.cbrt(target * target * trend.withMargin(target));
  }

  /** Returns the threshold of the next sample, or 0 if a pass over all roots is due. */
  private double nextSample(double target) {
    if (stride == 1) {
      return 0;
    }
    if (trend.isEmpty() || (trend.finest().spread() > target && !trend.isStuck())) {
      return trend.next(aim(target));
    }
    // The last sample may have gone far past the target, and samples are cheap beside the pass.
    return interpolations < MOST_INTERPOLATIONS && isFarPast(target)
        ? trend.thresholdFor(aim(target))
        : 0;
  }

  /** Returns whether a pass between two samples would save more than another sample costs. */
  private boolean isFarPast(double target) {
    double saving = 1 - trend.forecast(aim(target)) / trend.firstWithin(target).operations();
    return saving > WORTHWHILE_SAVING + 1.0 / stride;
  }

  private double nextInFull(double target) {
    if (stride == 1) {
      return trend.nextInFull(aim(target));
    }
    double bySamples =
        isFarPast(target) ? trend.thresholdFor(aim(target)) : trend.firstWithin(target).threshold();
    // A short step would redo all chunks for little. A longer one needs only the widest.
    return Math.min(bySamples, threshold / 1.5);
  }

  @Override
  public double advance(Turn turn) {
    DecayModel model = passes().model;
    double before = counted;
    double target = calibration.target(turn.spread());
    double sampled = nextSample(target);
    if (model.rootCount() == 0) {
      keep();
    } else if (sampled > 0) {
      interpolations += !trend.isEmpty() && trend.finest().spread() <= target ? 1 : 0;
      sample(sampled);
    } else {
      interpolations = 0;
      narrow(nextInFull(target), turn.spread());
    }
    if (!trend.isEmpty() && trend.finest().operations() > LONG_PASS && !run.shouldStop()) {
      shareComputed = model.shareComputed(trend.finest().operations() / model.rootCount());
    }
    return shareComputed * (counted - before);
  }

  private void sample(double at) {
    Pass pass = new Pass(at, allowance(at, stride), stride, passes().model.rootCount());
    Factors results = new Factors(pass.chunkCount());
    if (passes().compute(pass, pass.chunks(), results, shareComputed)) {
      counted += results.operations();
      trend.add(results.measurement(at, stride));
    } else {
      chargeOverrun(pass);
    }
  }

  /** Runs a pass over all roots. Near the goal the widest chunks go first, and may be enough. */
  private void narrow(double at, double spread) {
    Pass pass = passes().full(at, allowance(at, 1));
    Factors results = new Factors(pass.chunkCount());
    double reached = Double.POSITIVE_INFINITY;
    for (double least = 0.01; !results.isComplete() && reached > spread; least *= 3) {
      int[] chunks = instalment(at, results.missing(), calibration.target(spread), least);
      if (!passes().compute(pass, chunks, results, shareComputed)) {
        if (stride > 1 && !run.shouldStop()) {
          // The sample missed roots that hold most of the work, so start again without it.
          stride = 1;
          trend = new Trend(DecayModel.FIRST_THRESHOLD);
        }
        chargeOverrun(pass);
        return;
      }
      reached = keep();
    }
    counted += results.operations();
    Measurement found = passes().best.measurement(at, 1);

    threshold = results.isComplete() ? at : threshold;
    if (results.isComplete() && stride > 1) {
      trend.calibrate(found);
    } else if (results.isComplete()) {
      trend.add(found);
    }
  }

  /** Returns the widest of these chunks, as many as should bring the spread to the target. */
  private int[] instalment(double at, int[] chunks, double target, double leastShare) {
    if (bounds == null || trend.isEmpty()) {
      return chunks;
    }
    double spread = passes().best.total().spread();
    double removed = 1 - trend.at(at).spread() / trend.at(threshold).spread();
    double share = 1.1 * (1 - target / spread) / removed + leastShare;
    return share > 0 && share < 1 ? passes().best.widest(chunks, share * spread) : chunks;
  }

  /** Takes the bounds from the chunks, and returns their spread. */
  private double keep() {
    Chance chance = passes().bounds();
    bounds = chance;
    return calibration.update(passes().best.total().spread(), chance, spreadOf);
  }

  /** Returns the operations after which to break off a pass over one root in so many. */
  private double allowance(double at, int oneIn) {
    double least =
        Math.max(LEAST_ALLOWANCE, LEAST_ALLOWANCE_PER_ROOT * passes().model.rootCount() / oneIn);
    // Without a trend, all that was done has overrun. As much again is sure to do in the end.
    return Math.max(least, trend.isEmpty() ? counted : OVERRUN * trend.at(at).operations() / oneIn);
  }

  private void chargeOverrun(Pass pass) {
    if (!run.shouldStop()) {
      counted += pass.allowance();
      trend.addOverrun(pass.threshold(), pass.allowance() * pass.stride());
    }
  }

  @Override
  public Optional<CountBounds> bounds() {
    return bounds == null ? Optional.empty() : Optional.of(CountBounds.of(bounds));
  }

  @Override
  public void finish(boolean needsBounds) {
    if (needsBounds) {
      passes().complete(trend);
      keep();
    }
    if (passes != null) {
      passes.close();
    }
  }
}
