package org.edgecover.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Outlook;
import org.edgecover.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Advances the attempts at an answer's parts until their bounds meet a goal. The attempt with the
 * best forecast leads, and each other gets a fixed share of what the leader is likely to cost. So
 * no run takes much longer than with its best engine alone. docs/scheduler.md has the rules.
 */
public final class Scheduler {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /**
   * A forecast is believed up to this many times the work behind it. More would find a better
   * engine sooner, but start the others for nothing when an early forecast is far too high.
   */
  private static final double TRUST = 32;

  // What an attempt that does not lead may spend, without and with a forecast of its own. Larger
  // shares find a better engine sooner, and slow the runs in which there is none.
  private static final double SHARE_WITHOUT_FORECAST = 1.0 / 4;
  private static final double SHARE_WITH_FORECAST = 1.0 / 48;

  /** Before this much work, a share of it goes on rough bounds, in case the run is stopped. */
  private static final double LONG_WORK = 4e9;

  private static final double SHARE_FOR_ROUGH_BOUNDS = 1.0 / 16;
  private static final double SHARE_IF_SHORT_OF_TIME = 1.0 / 4;

  /** A step may cost this many times the operations that are left, rather than not be taken. */
  private static final double OVERDRAFT = 2;

  /** The last step aims to end within this share of the time left, as forecasts err. */
  private static final double SHARE_OF_TIME = 0.85;

  /** The clock is ignored until this share of the time has gone, as first forecasts err most. */
  private static final double SHARE_BEFORE_CLOCK = 0.1;

  /** Where the time left allows less than this gain, it is tried anyway. */
  private static final double LEAST_GAIN = 1.03;

  /** With a goal out of reach, bounds get this much, and this much more for each unit of size. */
  private static final double OUT_OF_REACH = 6e9;

  private static final double OUT_OF_REACH_PER_SIZE = 1e4;

  /** Before it gives up, it takes any plan of an hour or two; of a minute, for the last digits. */
  private static final double LAST_RESORT = 3e12;

  private static final double LAST_RESORT_FOR_PRECISION = 3e10;

  private final List<? extends Part<?>> parts;
  private final Goal goal;
  private final Run run;

  /** The parts that no attempt will narrow further. */
  private final List<Part<?>> stuck = new ArrayList<>();

  private Limit obstacle = Limit.PRECISION;

  public Scheduler(List<? extends Part<?>> parts, Goal goal, Run run) {
    this.parts = parts;
    this.goal = goal;
    this.run = run;
  }

  /** Narrows the bounds. If work or memory keeps them from the goal, it stops the run with that. */
  public void narrow() {
    try {
      narrowWithin(UNLIMITED);
      if (!isMet() && obstacle != Limit.PRECISION) {
        run.stop(obstacle);
      }
    } finally {
      finish();
    }
  }

  /**
   * Runs each part's exact attempt, and returns the limit that it met, if any. The other attempts
   * then give bounds in its place.
   */
  public Optional<LimitReached> solveExactly() {
    try {
      LimitReached failure = advanceExact();
      if (failure == null) {
        narrowBeforeExact(exactAhead());
        run.expect(exactAhead(), goal.error(spread()));
        failure = advanceExact();
      }
      if (failure != null) {
        narrowWithin(run.hasTimeLimit() ? UNLIMITED : 2 * OUT_OF_REACH);
      }
      return Optional.ofNullable(failure);
    } finally {
      finish();
    }
  }

  /** Takes one step of every exact attempt: the first plans, and the second computes. */
  private @Nullable LimitReached advanceExact() {
    for (Part<?> part : parts) {
      LimitReached failure = goal.isSettled() ? null : advanceExact(part);
      if (failure != null) {
        return failure;
      }
    }
    return null;
  }

  private <B> @Nullable LimitReached advanceExact(Part<B> part) {
    for (Entry<B> entry : part.entries) {
      if (entry.attempt.isExact() && Double.isFinite(entry.nextStep(0))) {
        part.advance(entry, new Turn(0, UNLIMITED, UNLIMITED), run);
        return entry.failure();
      }
    }
    return null;
  }

  private double exactAhead() {
    double operations = 0;
    for (Part<?> part : parts) {
      for (Entry<?> entry : part.entries) {
        operations +=
            entry.attempt.isExact() && Double.isFinite(entry.forecast(0)) ? entry.forecast(0) : 0;
      }
    }
    return operations;
  }

  /** An exact attempt has no bounds until it ends, so the others go first if it may be stopped. */
  private void narrowBeforeExact(double exact) {
    double timeAllows = (double) run.nanosLeft() * run.threads();
    if (exact > SHARE_WITHOUT_FORECAST * timeAllows) {
      narrowWithin(SHARE_WITHOUT_FORECAST * Math.min(exact, timeAllows));
    } else if (exact > LONG_WORK) {
      narrowWithin(SHARE_FOR_ROUGH_BOUNDS * exact);
    }
  }

  private void finish() {
    boolean missed = !isMet();
    for (Part<?> part : parts) {
      part.finish(missed && part.spread() > 0);
    }
  }

  private boolean isMet() {
    return goal.isSettled() || spread() <= goal.spread();
  }

  private double spread() {
    double sum = 0;
    for (Part<?> part : parts) {
      sum += part.spread();
    }
    return sum;
  }

  private double spent() {
    double sum = 0;
    for (Part<?> part : parts) {
      sum += part.spent();
    }
    return sum;
  }

  /**
   * The parts share the goal by size, and one that is narrower than its share leaves the rest to
   * the others. The part that has cost least goes next, so small ones are out of the way early.
   */
  private void narrowWithin(double operations) {
    double end = spent() + operations;
    stuck.clear();
    for (Part<?> part : parts) {
      solveIfCheap(part);
    }
    while (!isMet() && !run.shouldStop()) {
      List<Part<?>> open = new ArrayList<>(parts);
      open.removeAll(stuck);
      double spreadPerSize = shareOut(open);
      Part<?> next = null;
      for (Part<?> part : open) {
        next = next == null || part.spent() < next.spent() ? part : next;
      }
      if (next == null) {
        return;
      }
      double target = spreadPerSize * next.size;
      if (!step(next, target, end - spent(), open.size())) {
        stuck.add(next);
        obstacle = obstacle == Limit.PRECISION ? next.obstacle(target) : obstacle;
      }
    }
  }

  /** Leaves the parts that are wider than their shares, and returns the share of a unit of size. */
  private double shareOut(List<Part<?>> open) {
    while (true) {
      double size = 0;
      double taken = 0;
      for (Part<?> part : parts) {
        size += open.contains(part) ? part.size : 0;
        taken += open.contains(part) ? 0 : part.spread();
      }
      // If a stuck part has taken all, the others need be no narrower than it is.
      double perSize = (taken < goal.spread() ? goal.spread() - taken : taken) / size;
      if (!open.removeIf(part -> part.spread() <= perSize * part.size)) {
        return perSize;
      }
    }
  }

  private <B> void solveIfCheap(Part<B> part) {
    for (Entry<B> entry : part.entries) {
      if (entry.attempt.isExact() && entry.spent() == 0 && part.cheap > 0 && !run.shouldStop()) {
        Turn turn = new Turn(0, part.cheap, part.cheap);
        part.advance(entry, turn, run);
        if (entry.forecast(0) <= part.cheap) {
          part.advance(entry, turn, run);
        }
      }
    }
  }

  /**
   * Takes one step towards a part's share of the goal, and returns false if there is none to take.
   *
   * @param operations the most that may still be spent, which this many parts share
   */
  private <B> boolean step(Part<B> part, double target, double operations, int sharing) {
    Entry<B> best = part.leader(target);
    if (best == null) {
      return stepWithoutForecast(part, target, operations);
    }
    double forecast = best.forecast(target);
    Limit limit = part.obstacle(target);
    boolean isOutOfReach =
        run.isHopeless(forecast) || (Double.isInfinite(forecast) && limit != Limit.WORK);
    double forBounds = OUT_OF_REACH + OUT_OF_REACH_PER_SIZE * part.size - part.spent();
    double room = Math.min(operations / sharing, isOutOfReach ? forBounds : UNLIMITED);
    double nanos = nanosToAimAt(best, target) / sharing;
    boolean fits = forecast <= Math.min(OVERDRAFT * room, best.operationsIn(nanos, run));
    double reach =
        fits ? target : part.reach(target, entry -> Math.min(room, entry.operationsIn(nanos, run)));
    double aim = Math.min(reach, part.spread() / LEAST_GAIN);
    report(part, best, target, isOutOfReach ? Math.max(0, room) : forecast);
    if (stepTowards(
        part, target, aim > target && Double.isFinite(aim) ? aim : target, room, nanos)) {
      return true;
    }
    return Double.isInfinite(operations) && stepAsLastResort(part, target, limit);
  }

  private double nanosToAimAt(Entry<?> leader, double target) {
    double early = SHARE_BEFORE_CLOCK * (double) run.nanosAllowed();
    boolean isEarly =
        (double) (run.nanosAllowed() - run.nanosLeft()) < early
            && leader.nextStep(target) < leader.operationsIn(early, run);
    return run.hasTimeLimit() && !isEarly ? SHARE_OF_TIME * (double) run.nanosLeft() : UNLIMITED;
  }

  /** While no attempt can forecast, the one that will have cost least goes next. */
  private <B> boolean stepWithoutForecast(Part<B> part, double target, double operations) {
    Entry<B> next = part.least(entry -> entry.afterStep(target));
    if (next == null || next.nextStep(target) >= Math.min(operations, LAST_RESORT)) {
      return false;
    }
    advance(part, next, target, Math.min(costInShares(next, target), LAST_RESORT));
    return true;
  }

  /** The aim is the target, or a wider spread that the operations and the time allow. */
  private <B> boolean stepTowards(
      Part<B> part, double target, double aim, double room, double nanos) {
    Entry<B> leader = part.leader(aim);
    if (leader == null || room <= 0) {
      return false;
    }
    double step = leader.nextStep(aim);
    double most = Math.min(room / SHARE_WITHOUT_FORECAST, leader.operationsIn(nanos, run));
    double trusted = Math.min(TRUST * Math.max(leader.spent(), step), LAST_RESORT);
    double ahead = Math.min(Math.min(leader.forecast(target), trusted), most);
    double rival = leader.spent() + ahead;
    Entry<B> other = part.least(entry -> entry == leader ? Double.NaN : costInShares(entry, aim));
    if (other != null && costInShares(other, aim) <= rival && other.nextStep(aim) <= room) {
      advance(part, other, aim, rival);
      return true;
    }

    boolean isShortOfTime = ahead >= leader.operationsIn(nanos, run);
    double share = isShortOfTime ? SHARE_IF_SHORT_OF_TIME : SHARE_FOR_ROUGH_BOUNDS;
    if ((isShortOfTime || Math.min(ahead, room) > LONG_WORK)
        && stepForRoughBounds(part, aim, share * Math.min(rival, room), rival)) {
      return true;
    }
    if (Double.isInfinite(step) || step > OVERDRAFT * room) {
      return false;
    }
    advance(part, leader, aim, rival);
    return true;
  }

  /** Returns what the leader must cost for this entry's next step to fit into its share. */
  private static double costInShares(Entry<?> entry, double aim) {
    boolean hasForecast = !Double.isNaN(entry.forecast(aim));
    return entry.afterStep(aim) / (hasForecast ? SHARE_WITH_FORECAST : SHARE_WITHOUT_FORECAST);
  }

  private <B> boolean stepForRoughBounds(
      Part<B> part, double aim, double operations, double rival) {
    double rough = part.reach(aim, entry -> operations - entry.spent());
    Entry<B> cheapest = part.leader(rough);
    if (rough < part.spread() / 2 && cheapest != null) {
      advance(part, cheapest, rough, rival);
      return true;
    }
    return false;
  }

  /** Lets each attempt without a forecast search once more, and follows any that finds a way. */
  private <B> boolean stepAsLastResort(Part<B> part, double target, Limit limit) {
    double rival = limit == Limit.PRECISION ? LAST_RESORT_FOR_PRECISION : LAST_RESORT;
    for (Entry<B> entry : part.entries) {
      if (Double.isNaN(entry.forecast(target)) && costInShares(entry, target) <= rival) {
        advance(part, entry, target, rival);
        return true;
      }
    }
    return false;
  }

  private <B> void advance(Part<B> part, Entry<B> entry, double aim, double rival) {
    if (Double.isNaN(entry.forecast(aim))) {
      // The leader's forecast says nothing of a run in which this one may do far better.
      run.expect(entry.nextStep(aim), goal.error(spread()));
    }
    part.advance(entry, new Turn(aim, Math.max(entry.nextStep(aim), entry.spent()), rival), run);
  }

  private <B> void report(Part<B> part, Entry<B> leader, double target, double ahead) {
    double error = goal.error(spread());
    run.expect(ahead, error);
    if (ahead > LONG_WORK && Double.isFinite(spread())) {
      double minute = SHARE_OF_TIME * Outlook.MINUTE_NANOS;
      double reach = part.reach(target, entry -> leader.operationsIn(minute, run));
      double inAMinute = Math.min(error, goal.error(reach));
      run.report(new Outlook(goal.bounds().orElse(null), error, inAMinute));
    }
  }
}
