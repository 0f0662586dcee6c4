package org.edgecover.internal.decay.query;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.edgecover.internal.bounds.ProbabilityBounds;
import org.edgecover.internal.decay.pass.DecayModel;
import org.edgecover.internal.decay.pass.MarginalModel;
import org.edgecover.internal.decay.pass.WorkMeter;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.run.Workers;
import org.edgecover.internal.schedule.Attempt;
import org.edgecover.internal.schedule.Measurement;
import org.edgecover.internal.schedule.Trend;
import org.edgecover.internal.schedule.Turn;
import org.jspecify.annotations.Nullable;

/**
 * Narrows each choice's marginal by itself. Work goes in rounds of a growing allowance for each, so
 * that under a time limit one hard choice cannot starve the others.
 */
public final class DecayMarginals implements Attempt<ProbabilityBounds> {

  /** A model that meets its threshold goes straight to ε, if that is no finer than this. */
  private static final double FIRST_ERROR = 5e-7;

  private static final double FINISHED = 0;

  /** Rounding alone leaves about half of this. */
  private static final double FINEST_ERROR = 1e-14;

  private static final double FIRST_ALLOWANCE = 8e3;

  /** A step that costs this many times the round's allowance is broken off. */
  private static final double OVERRUN = 16;

  /** A round that may cost this much is worth a forecast. */
  private static final double LONG_ROUND = 4e6;

  // What the choices that no round has reached may spend in the end, in all and each.
  private static final double OPERATIONS_TO_COMPLETE = 5e7;
  private static final double OPERATIONS_TO_COMPLETE_PER_CHOICE = 100;

  private static final int MOST_CHOICES_PER_TASK = 256;

  /**
   * A round goes in slices, each this many times all the work before, so that others get a turn.
   */
  private static final double SLICE_GROWTH = 3;

  private static final double FIRST_SLICE = 2e5;

  private final Supplier<MarginalModel> layout;
  private final int[] choices;
  private final double epsilon;
  private final Run run;
  private final Workers<Worker> workers;
  private final ProbabilityBounds bounds;
  private final double[] nextThreshold;
  private final AtomicLong spent = new AtomicLong();
  private @Nullable MarginalModel model;
  private Round round;
  private @Nullable Pilot pilot;

  /** The open choices, of which the first have had this round's allowance. */
  private static final class Round {
    final int[] open;
    final double allowance;
    int done;
    int leftOpen;
    double operations;

    Round(int[] open, double allowance) {
      this.open = open;
      this.allowance = allowance;
    }

    double perChoice() {
      return done == 0 ? allowance : (1 + operations) / done;
    }

    /** Returns the work of the rest of this round, and of the next one. */
    double ahead() {
      double next = Trend.WORK_STEP * allowance * leftOpen / Math.max(1, done);
      return perChoice() * (open.length - done) + next * open.length;
    }
  }

  /**
   * Narrows the given bounds on the listed choices' probabilities of being present. It leaves out
   * those that others bring within ε meanwhile.
   */
  public DecayMarginals(
      Supplier<MarginalModel> layout,
      int[] choices,
      ProbabilityBounds bounds,
      double epsilon,
      Run run) {
    this.layout = layout;
    this.choices = choices;
    this.bounds = bounds;
    this.epsilon = Math.max(epsilon, FINEST_ERROR);
    this.run = run;
    workers = new Workers<>(run, Worker::new);
    nextThreshold = new double[choices.length];
    int[] all = new int[choices.length];
    Arrays.setAll(all, i -> i);
    round = new Round(all, FIRST_ALLOWANCE);
  }

  private synchronized MarginalModel model() {
    if (model == null) {
      model = layout.get();
      Arrays.fill(
          nextThreshold,
          Math.max(model.meetsThreshold() ? FIRST_ERROR : DecayModel.FIRST_THRESHOLD, epsilon));
    }
    return model;
  }

  @Override
  public double forecast(double spread) {
    if (model == null || round.open.length == 0) {
      return model == null ? Double.NaN : Double.POSITIVE_INFINITY;
    }
    int unfinished = round.open.length - round.done + round.leftOpen;
    return Math.max(round.ahead(), pilot == null ? 0 : pilot.perChoice(spread) * unfinished);
  }

  @Override
  public double nextStep(double spread) {
    return round.open.length == 0 ? Double.POSITIVE_INFINITY : slice() * round.perChoice();
  }

  private int slice() {
    double operations = Math.max(FIRST_SLICE, SLICE_GROWTH * (double) spent.get());
    return (int)
        Math.min(round.open.length - round.done, Math.ceil(operations / round.perChoice()));
  }

  @Override
  public Limit obstacle(double spread) {
    return round.open.length == 0 ? Limit.PRECISION : Limit.WORK;
  }

  @Override
  public double advance(Turn turn) {
    long before = spent.get();
    int[] open = round.open;
    int from = round.done;
    int to = from + slice();
    int perTask = Math.max(1, Math.min(MOST_CHOICES_PER_TASK, (to - from) / (16 * run.threads())));
    model();
    workers.forEach(
        (to - from + perTask - 1) / perTask,
        (worker, task) -> {
          for (int k = from + task * perTask; k < Math.min(to, from + (task + 1) * perTask); k++) {
            worker.narrow(open[k], round.allowance);
          }
          worker.poll();
        });
    double operations = (double) (spent.get() - before);
    round.done = to;
    round.operations += operations;
    for (int k = from; k < to; k++) {
      round.leftOpen += nextThreshold[open[k]] == FINISHED ? 0 : 1;
    }
    return to < open.length || run.shouldStop() ? operations : operations + startRound();
  }

  /** Turns to the choices that are still open, and returns the cost of forecasting them. */
  private double startRound() {
    int[] open = new int[round.leftOpen];
    int size = 0;
    for (int k = 0; size < open.length; k++) {
      open[size] = round.open[k];
      size += nextThreshold[round.open[k]] == FINISHED ? 0 : 1;
    }
    round = new Round(open, Trend.WORK_STEP * round.allowance);
    if (round.ahead() < LONG_ROUND) {
      return 0;
    }
    int[] asked = new int[open.length];
    Arrays.setAll(asked, k -> choices[open[k]]);
    workers.clear();
    pilot = new Pilot(model(), asked, epsilon, round.ahead(), (double) spent.get(), run);
    return pilot.spent();
  }

  @Override
  public Optional<ProbabilityBounds> bounds() {
    return model == null ? Optional.empty() : Optional.of(bounds);
  }

  /** Gives the choices without bounds those that take no recursion, for a short while. */
  @Override
  public void finish(boolean needsBounds) {
    workers.clear();
    if (!needsBounds) {
      return;
    }
    WorkMeter meter = new WorkMeter(() -> true);
    MarginalModel.MarginalWorker marginals = model().newMarginalWorker(meter);
    double most = OPERATIONS_TO_COMPLETE + OPERATIONS_TO_COMPLETE_PER_CHOICE * choices.length;
    for (int i = 0; i < choices.length && (double) meter.operations() < most; i++) {
      if (bounds.error(i) >= 0.5) {
        MarginalModel.Marginal marginal = marginals.of(choices[i]);
        marginal.enclose(Double.POSITIVE_INFINITY);
        bounds.narrow(i, marginal.lower(), marginal.upper());
      }
    }
  }

  private final class Worker {
    private final WorkMeter meter = new WorkMeter(this::poll);
    private final MarginalModel.MarginalWorker marginals = model().newMarginalWorker(meter);
    private final boolean meetsThreshold = model().meetsThreshold();
    private long reported;
    private boolean stopped = run.shouldStop();

    /** Reports progress, also from within one long recursion, and returns whether to stop. */
    boolean poll() {
      if (!stopped) {
        spent.addAndGet(meter.operations() - reported);
        run.spend("narrowing the marginals", (double) (meter.operations() - reported));
        reported = meter.operations();
        stopped = run.shouldStop();
      }
      return stopped;
    }

    /** Lowers the choice's threshold step by step, until it has spent the allowance. */
    void narrow(int i, double allowance) {
      if (stopped || bounds.error(i) <= epsilon) {
        nextThreshold[i] = FINISHED;
        return;
      }
      MarginalModel.Marginal marginal = marginals.of(choices[i]);
      double end = (double) meter.operations() + allowance;
      Measurement before = null;
      while (nextThreshold[i] != FINISHED && (double) meter.operations() < end) {
        long start = meter.operations();
        meter.allow(OVERRUN * allowance);
        double threshold = nextThreshold[i];
        marginal.enclose(threshold);
        bounds.narrow(i, marginal.lower(), marginal.upper());
        Measurement now =
            new Measurement(threshold, bounds.error(i), (double) (meter.operations() - start));
        // This polls, even if no recursion did.
        boolean isCut = !meter.mayExpand();
        if (stopped || now.spread() <= epsilon) {
          nextThreshold[i] = FINISHED;
        } else if (isCut) {
          nextThreshold[i] = 4 * threshold;
          break;
        } else {
          boolean stuck = Trend.isStuck(before == null ? now : before, now);
          nextThreshold[i] = stuck ? FINISHED : next(now);
        }
        before = now;
      }
    }

    /** The error falls about as the threshold to the power 2/3. Wide bounds close more slowly. */
    private double next(Measurement now) {
      if (meetsThreshold && now.threshold() > epsilon) {
        return Math.max(epsilon, now.threshold() / 1000);
      }
      double surplus = 1.5 * now.spread() / epsilon;
      double largest = now.spread() > 100 * now.threshold() ? 8 : 100;
      return now.threshold() / Math.min(largest, surplus * Math.sqrt(surplus));
    }
  }
}
