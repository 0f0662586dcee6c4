package org.edgecover.internal.thinning;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.CountBounds;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.model.Formula;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.Structure;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.schedule.Attempt;
import org.edgecover.internal.schedule.Measurement;
import org.edgecover.internal.schedule.Trend;
import org.edgecover.internal.schedule.Turn;
import org.jspecify.annotations.Nullable;

/**
 * The attempt at Q by thinned elimination. Each step sums the whole formula at a finer threshold.
 * docs/thinning.md has the method and its proof.
 */
public final class Thinning implements Attempt<CountBounds> {
  private static final double FIRST_THRESHOLD = 2e-4;
  private static final int FIRST_WIDTH = 13;

  // An order and the narrow steps cost about this for each pair of literals in a clause, and
  // compiling the code the rest.
  private static final double OPERATIONS_PER_PAIR = 700;
  private static final double WARM_UP = 2e8;
  private static final int LONGEST_CLAUSE = 12;

  /** Edges tie more strongly, and a cutset mostly does better, so a graph gets a late start. */
  private static final double OPERATIONS_PER_PAIR_OF_EDGES = 20_000;

  /** A pass costs at least this many times the last, as a closer one might gain nothing. */
  private static final double LEAST_GROWTH = 1.3;

  /** A pass that costs this many times its forecast is broken off, and a coarser one is tried. */
  private static final double OVERRUN = 6;

  private static final double FIRST_OVERRUN = 3;

  /** The share of the heap for large tables, and how many of the widest should fit into it. */
  private static final double SHARE_OF_HEAP = 0.55;

  private static final double WIDEST_TABLES_ALIVE = 16;
  private static final int MOST_WIDTH = 25;

  /** At the width that the heap allows, a pass that gains less than this is the last. */
  private static final double LEAST_GAIN = 1.2;

  /**
   * An order counts this many neighbours past the width, so that it shuns steps which would lose
   * some.
   */
  private static final int WIDER_IN_ORDER = 3;

  private static final int WIDEST_IN_ORDER = 21;

  /** An order serves thresholds this many times finer. A new one costs, and blurs the trend. */
  private static final double ORDER_LASTS = 20;

  private final Instance instance;
  private final ToDoubleFunction<Chance> spreadOf;
  private final Run run;
  private final double bytes = SHARE_OF_HEAP * (double) Runtime.getRuntime().maxMemory();
  private final Trend trend = new Trend(FIRST_THRESHOLD);
  private @Nullable Formula formula;
  private @Nullable Order order;
  private boolean keepsOrder;
  private @Nullable Range success;
  private int mostWidth =
      Math.min(MOST_WIDTH, Math.getExponent(bytes / Table.BYTES_PER_ENTRY / WIDEST_TABLES_ALIVE));

  /** What a pass costs at any threshold. The trend has the rest. */
  private double overhead = Double.NaN;

  /** The answer's spread over that of Q, which is large where the answer is a small risk. */
  private double ratio = 1;

  // Of the last pass.
  private int width;
  private double shareAtFullWidth;

  private @Nullable Limit end;

  /** The function measures bounds as the scheduler does. */
  public Thinning(Instance instance, ToDoubleFunction<Chance> spreadOf, Run run) {
    this.instance = instance;
    this.spreadOf = spreadOf;
    this.run = run;
  }

  private double overhead() {
    if (Double.isNaN(overhead)) {
      Structure structure = instance.structure();
      int[] sizes = instance.isGraph() ? instance.graph().degrees() : null;
      overhead = WARM_UP;
      double perPair = instance.isGraph() ? OPERATIONS_PER_PAIR_OF_EDGES : OPERATIONS_PER_PAIR;
      for (int clause = 0; clause < structure.vertexCount(); clause++) {
        int size = sizes != null ? sizes[clause] : instance.formula().clauses().size(clause);
        overhead += perPair * (size > LONGEST_CLAUSE ? size : size * size);
      }
    }
    return overhead;
  }

  @Override
  public double forecast(double spread) {
    if (end != null || trend.isEmpty()) {
      return end != null ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return overhead() + trend.forecast(trend.withMargin(spread / ratio));
  }

  @Override
  public double nextStep(double spread) {
    if (end != null) {
      return Double.POSITIVE_INFINITY;
    }
    return overhead() + (trend.isEmpty() ? 0 : trend.at(threshold(spread)).operations());
  }

  /** Goes straight to the goal if that is near, and otherwise to a sixth of its cost at most. */
  private double threshold(double spread) {
    if (trend.isEmpty()) {
      return trend.next(spread);
    }
    double aim = trend.withMargin(spread / ratio);
    double last = trend.finest().operations();
    double needed = trend.forecast(aim);
    double most = Math.max(Trend.WORK_STEP * last, 2 * overhead);
    // Beside the overhead, some more margin costs little.
    double operations =
        needed > 2 * most ? Math.min(most, needed / 6) : needed + Math.min(needed, overhead);
    return trend.thresholdCosting(Math.max(LEAST_GROWTH * last, operations));
  }

  @Override
  public Limit obstacle(double spread) {
    return end == null ? Limit.WORK : end;
  }

  @Override
  public double advance(Turn turn) {
    double threshold = threshold(turn.spread());
    double allowance = (trend.isEmpty() ? FIRST_OVERRUN : OVERRUN) * nextStep(turn.spread());
    Fineness fineness = new Fineness(threshold, Math.min(mostWidth, widthFor(threshold)));
    try {
      return pass(fineness, allowance);
    } catch (LimitReached | OutOfMemoryError failure) {
      run.checkpoint();
      if (failure instanceof LimitReached reached && reached.limit() == Limit.WORK) {
        trend.addOverrun(threshold, allowance);
      } else {
        mostWidth = fineness.width() - 2;
        end = mostWidth < 1 ? Limit.MEMORY : null;
      }
      return allowance;
    }
  }

  /** Where few links are weak only the width limits the work, so it grows as the work may. */
  private int widthFor(double threshold) {
    if (trend.isEmpty()) {
      return Math.max(1, FIRST_WIDTH - Math.getExponent(threshold / FIRST_THRESHOLD) / 2);
    }
    double growth = trend.at(threshold).operations() / trend.finest().operations();
    return width + Math.min(MOST_WIDTH, Math.max(1, Math.getExponent(growth / shareAtFullWidth)));
  }

  private double pass(Fineness fineness, double allowance) {
    Formula whole = formula == null ? instance.formula() : formula;
    formula = whole;
    Priors priors = new Priors(instance.weights());
    Sieve sieve = Sieve.of(whole, priors, fineness);
    Order last = order;
    Order taken = last;
    boolean isNew =
        last == null || (!keepsOrder && fineness.threshold() * ORDER_LASTS < last.threshold);
    if (taken == null || isNew) {
      taken =
          new Order(
              sieve.formula(),
              priors,
              new Fineness(
                  fineness.threshold(),
                  Math.min(WIDEST_IN_ORDER, fineness.width() + WIDER_IN_ORDER)),
              run);
      order = taken;
    }
    Buckets buckets = new Buckets(sieve.formula().clauses(), taken.variables, priors);
    Sweep sweep = new Sweep(buckets, fineness, allowance, bytes, run);
    Range found = sweep.sum().times(sieve.factor()).intersect(Range.UNIT);
    if (isNew && last != null && !trend.isEmpty() && found.spread() > trend.finest().spread()) {
      // A finer pass that does worse has a poor order, and says nothing of the trend.
      order = last;
      keepsOrder = true;
      return sweep.operations() + taken.operations;
    }
    double narrowSteps =
        Math.min(sweep.operations() / 2, Step.OPERATIONS_IF_NARROW * buckets.bitCount());
    overhead = taken.operations + narrowSteps;
    width = fineness.width();
    shareAtFullWidth = sweep.shareAtFullWidth();
    take(found, fineness, sweep.hasThinned() || !sieve.isWhole());
    trend.add(
        new Measurement(fineness.threshold(), found.spread(), sweep.operations() - narrowSteps));
    return sweep.operations() + (isNew ? taken.operations : 0);
  }

  private void take(Range found, Fineness fineness, boolean hasThinned) {
    Range before = success == null ? Range.UNIT : success;
    Range both = before.intersect(found);
    success = both;
    // A lower bound of 0 on a small risk gives no ratio, but its upper bound gives the least.
    double seen = spreadOf.applyAsDouble(Chance.ofSuccess(both)) / both.spread();
    ratio =
        seen > 0 && Double.isFinite(seen)
            ? seen
            : Math.max(1, both.lower().over(both.complement().upper()));
    boolean hasGained = both.spread() * LEAST_GAIN < before.spread();
    if (!hasThinned || fineness.threshold() <= Trend.FINEST_THRESHOLD) {
      end = Limit.PRECISION;
    } else if (fineness.width() == mostWidth && !hasGained) {
      end = Limit.MEMORY;
    }
  }

  @Override
  public Optional<CountBounds> bounds() {
    return success == null
        ? Optional.empty()
        : Optional.of(CountBounds.of(Chance.ofSuccess(success)));
  }
}
