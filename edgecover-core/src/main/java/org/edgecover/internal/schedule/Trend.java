package org.edgecover.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How the spread and the work of an engine follow its threshold, by the measurements so far. Each
 * is about a power of the threshold, so a few cheap measurements tell what to try next and what a
 * goal will cost. It only steers, and uses StrictMath, so that every machine takes the same steps.
 */
public final class Trend {
  /** Each measurement should cost this many times the one before, so the last is most of all. */
  public static final double WORK_STEP = 8;

  /** No threshold is finer. It keeps a recursion under 800 levels, and only rounding is left. */
  public static final double FINEST_THRESHOLD = 1e-30;

  // The margin on a spread is this factor, or less if it would multiply the work by the second.
  private static final double MOST_MARGIN = 1.15;
  private static final double COST_OF_MARGIN = 1.2;

  private static final double SMALLEST_STEP = 1.15;
  private static final double LARGEST_STEP = 200;

  /** In a regular graph single steps are uneven, so a forecast looks back over this much growth. */
  private static final double LONG_VIEW = 32;

  /** While the work is less than this, a stagnant spread is no reason to give up. */
  private static final double NOTICEABLE_OPERATIONS = 2e7;

  /** A node that is not expanded has still cost about this much. */
  private static final double OPERATIONS_PER_LEAF = 20;

  /** By falling threshold. */
  private final List<Measurement> history = new ArrayList<>();

  /** The last attempt that was broken off, with the operations that it needs at least. */
  private @Nullable Measurement overrun;

  /** The spread is about threshold^spreadPower, and the work threshold^-workPower. */
  private double spreadPower = 0.7;

  private double workPower = 0.5;

  private final double firstThreshold;

  public Trend(double firstThreshold) {
    this.firstThreshold = firstThreshold;
  }

  public void add(Measurement now) {
    history.removeIf(earlier -> earlier.threshold() == now.threshold());
    int place = 0;
    while (place < history.size() && history.get(place).threshold() > now.threshold()) {
      place++;
    }
    history.add(place, now);
    fit();
  }

  /** Notes that the work at this threshold was broken off after this many operations. */
  public void addOverrun(double threshold, double operations) {
    overrun = new Measurement(threshold, Double.POSITIVE_INFINITY, operations);
    fit();
  }

  /** Takes a measurement of all roots, and scales those of the sample to agree with it. */
  public void calibrate(Measurement whole) {
    Measurement expected = at(whole.threshold());
    double wider = whole.spread() / expected.spread();
    double dearer = whole.operations() / expected.operations();
    boolean comparable = wider > 0 && Double.isFinite(wider);
    if (comparable) {
      history.replaceAll(
          m -> new Measurement(m.threshold(), m.spread() * wider, m.operations() * dearer));
    }
    add(whole);
  }

  private void fit() {
    if (history.isEmpty()) {
      return;
    }
    Measurement last = finest();
    if (history.size() > 1) {
      // Thresholds are rounded to powers of two, so a smaller step may have changed nothing.
      Measurement before = latest(m -> m.threshold() >= 2 * last.threshold());
      double step = log(before.threshold(), last.threshold());
      spreadPower = clamp(log(before.spread(), last.spread()) / step, 0.2, 1);
      workPower = clamp(log(last.operations(), before.operations()) / step, 0.3, 4);
    }
    Measurement broken = overrun;
    if (broken != null && broken.threshold() < last.threshold()) {
      double step = log(last.threshold(), broken.threshold());
      workPower = Math.max(workPower, log(2 * broken.operations(), last.operations()) / step);
    }
  }

  /** Returns the finest measurement that passes the test, or else the coarsest. */
  private Measurement latest(Predicate<Measurement> test) {
    int place = history.size() - 1;
    while (place > 0 && !test.test(history.get(place))) {
      place--;
    }
    return history.get(place);
  }

  /** Thresholds are distinct. A record's own equality would take 50 ms to link. */
  private int placeOf(Measurement known) {
    int place = 0;
    while (history.get(place).threshold() > known.threshold()) {
      place++;
    }
    return place;
  }

  public boolean isEmpty() {
    return history.isEmpty();
  }

  /** Returns whether the powers come from measurements, and are no longer guesses. */
  private boolean isMeasured() {
    return history.size() > 1;
  }

  private Measurement coarsest() {
    return history.get(0);
  }

  /** Returns the measurement at the lowest threshold. There must be one. */
  public Measurement finest() {
    return history.get(history.size() - 1);
  }

  /** Returns a spread a little below this one to aim at, since falling short costs another pass. */
  public double withMargin(double spread) {
    return isEmpty()
        ? spread
        : spread / Math.min(MOST_MARGIN, StrictMath.pow(COST_OF_MARGIN, rate()));
  }

  /** Returns the threshold to measure next, on the way to this spread. */
  public double next(double spread) {
    if (history.isEmpty()) {
      // If even the first attempt was too much, start from a coarser one.
      return overrun == null ? firstThreshold : Math.max(firstThreshold, 32 * overrun.threshold());
    }
    return below(clamp(stepTo(spread), SMALLEST_STEP, largestStep()));
  }

  /**
   * Is {@link #next} for measurements that are all paid in full. A short last step would cost about
   * as much as the one before it, so the short step is taken first, while it is cheap.
   */
  public double nextInFull(double spread) {
    if (history.isEmpty()) {
      return next(spread);
    }
    // One measurement tells nothing of the growth, and a wrong guess after a dear one costs much.
    double safe = Math.max(2, 10 * NOTICEABLE_OPERATIONS / finest().operations());
    double largest = isMeasured() ? largestStep() : Math.min(safe, largestStep());
    double step = stepTo(spread);
    double least = Math.min(largest, clamp(StrictMath.pow(2, 1 / workPower), SMALLEST_STEP, 4));
    if (step > largest * least && step < largest * largest) {
      return below(step / largest);
    }
    return below(clamp(step, least, step <= largest * least ? largest * least : largest));
  }

  private double below(double step) {
    return Math.max(FINEST_THRESHOLD, finest().threshold() / step);
  }

  private double largestStep() {
    return clamp(StrictMath.pow(WORK_STEP, 1 / workPower), SMALLEST_STEP, LARGEST_STEP);
  }

  private double stepTo(double spread) {
    return StrictMath.pow(finest().spread() / spread, 1 / spreadPower);
  }

  /** Returns the threshold that would cost this much, which is more than the finest has cost. */
  public double thresholdCosting(double operations) {
    return below(StrictMath.pow(operations / finest().operations(), 1 / workPower));
  }

  /** Returns what a measurement at this threshold would give. */
  public Measurement at(double threshold) {
    Measurement from = latest(m -> m.threshold() >= threshold);
    int next = placeOf(from) + 1;
    double step = from.threshold() / threshold;
    if (next == history.size() || step <= 1) {
      return new Measurement(
          threshold,
          from.spread() / StrictMath.pow(step, spreadPower),
          from.operations() * StrictMath.pow(step, workPower));
    }
    Measurement to = history.get(next);
    double way = StrictMath.log(step) / log(from.threshold(), to.threshold());
    return new Measurement(
        threshold,
        between(from.spread(), to.spread(), way),
        between(from.operations(), to.operations(), way));
  }

  /** Returns the finest measurement that is wider than this spread, or else the coarsest. */
  private Measurement lastWiderThan(double spread) {
    return latest(m -> m.spread() > spread);
  }

  /** Returns the coarsest measurement that is within this spread, or else the finest. */
  public Measurement firstWithin(double spread) {
    Measurement wide = lastWiderThan(spread);
    int place = placeOf(wide) + (wide.spread() > spread ? 1 : 0);
    return history.get(Math.min(place, history.size() - 1));
  }

  /** Returns the lowest threshold, among or between those measured, that costs about this much. */
  public double thresholdWithin(double operations) {
    if (history.isEmpty() || coarsest().operations() > operations) {
      return Double.POSITIVE_INFINITY;
    }
    Measurement from = latest(m -> m.operations() <= operations);
    int next = placeOf(from) + 1;
    if (next == history.size()) {
      return from.threshold();
    }
    Measurement to = history.get(next);
    double way = log(operations, from.operations()) / log(to.operations(), from.operations());
    return between(from.threshold(), to.threshold(), way);
  }

  /** Returns the threshold, among or between those measured, that comes closest to this spread. */
  public double thresholdFor(double spread) {
    Measurement wide = lastWiderThan(spread);
    Measurement narrow = firstWithin(spread);
    double way = log(wide.spread(), spread) / log(wide.spread(), narrow.spread());
    return way > 0 && way < 1
        ? between(wide.threshold(), narrow.threshold(), way)
        : narrow.threshold();
  }

  /** Returns the operations that would reach this spread: infinitely many, if nothing narrows. */
  public double forecast(double spread) {
    Measurement last = finest();
    return last.spread() <= spread
        ? at(thresholdFor(spread)).operations()
        : last.operations() * StrictMath.pow(last.spread() / spread, 1 / rate());
  }

  /** Returns r such that the spread falls as work^-r. It takes the more hopeful of two views. */
  private double rate() {
    Measurement broken = overrun;
    boolean isAhead = broken != null && broken.threshold() < finest().threshold();
    Measurement end = broken != null && isAhead ? at(broken.threshold()) : finest();
    if (end.operations() < 2 * coarsest().operations()) {
      return spreadPower / workPower;
    }
    Measurement near = latest(m -> m.operations() <= end.operations() / 2);
    Measurement far =
        latest(
            m ->
                m.operations() <= end.operations() / LONG_VIEW
                    && m.threshold() >= WORK_STEP * end.threshold());
    return Math.max(rate(near, end), rate(far, end));
  }

  private static double rate(Measurement from, Measurement to) {
    return clamp(log(from.spread(), to.spread()) / log(to.operations(), from.operations()), 0, 3);
  }

  /** Tells whether rounding, which no threshold removes, is all that is left of the spread. */
  public boolean isStuck() {
    Measurement last = finest();
    return isStuck(latest(m -> m.threshold() >= 2 * last.threshold()), last);
  }

  /** Is {@link #isStuck()}, for a caller that keeps only two measurements. */
  public static boolean isStuck(Measurement before, Measurement now) {
    // A leaf adds at most about the threshold to the spread, so more must have another cause.
    double fromLeaves = now.threshold() * now.operations() / OPERATIONS_PER_LEAF;
    boolean unexplained = fromLeaves < Math.min(1, now.spread()) / 100;
    boolean stagnant =
        before.threshold() > now.threshold() && now.spread() >= 0.95 * before.spread();
    return now.threshold() <= FINEST_THRESHOLD
        || (unexplained && stagnant && now.operations() > NOTICEABLE_OPERATIONS);
  }

  private static double log(double numerator, double denominator) {
    return StrictMath.log(numerator / denominator);
  }

  /** Returns the value this far along the way from 0 to 1, on a logarithmic scale. */
  private static double between(double from, double to, double way) {
    return StrictMath.pow(from, 1 - way) * StrictMath.pow(to, way);
  }

  /** NaN, as from two infinite spreads, gives the least. */
  private static double clamp(double value, double least, double most) {
    return value > least ? Math.min(value, most) : least;
  }
}
