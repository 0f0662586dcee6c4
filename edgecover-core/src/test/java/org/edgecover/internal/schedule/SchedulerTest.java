package org.edgecover.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scheduler's choices, on engines with scripted costs and a clock that counts those costs. */
class SchedulerTest {
  private static final double GOAL = 0.02;
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final long SECOND = 1_000_000_000;

  /** Bounds on a logarithm whose true value is 0. */
  private record Ends(double lower, double upper) {}

  private static final Scale<Ends> WIDTH =
      new Scale<>() {
        @Override
        public Ends intersect(Ends known, Ends found) {
          Ends both =
              new Ends(Math.max(known.lower, found.lower), Math.min(known.upper, found.upper));
          return both.equals(known) ? known : both;
        }

        @Override
        public double spread(Ends ends) {
          return ends.upper - ends.lower;
        }
      };

  private double now;
  private Run run = limited(Long.MAX_VALUE);

  private Run limited(long nanos) {
    return new Run(1, nanos, Run.NEVER, Run.SILENT, () -> (long) now);
  }

  /** Lets the time of a step pass, and loses the step if the time limit falls within it. */
  private double work(double operations) {
    now += Math.min(operations, (double) run.nanosLeft());
    run.checkpoint();
    return operations;
  }

  /** Its spread falls as one over its last step, and each step is at most 4 times the last. */
  private class Refining implements Attempt<Ends> {
    final double cost;
    double shareBelow = 0.5;
    double floor;
    double last;
    double spent;

    Refining(double costOfGoal) {
      cost = costOfGoal * GOAL;
    }

    @Override
    public double forecast(double spread) {
      return last == 0 ? Double.NaN : spread < floor ? NEVER : cost / spread;
    }

    @Override
    public double nextStep(double spread) {
      double needed = 1.01 * cost / Math.max(floor, spread);
      return last == 0
          ? 1e6
          : cost / last < floor ? NEVER : Math.min(4 * last, Math.max(1.1 * last, needed));
    }

    @Override
    public double advance(Turn turn) {
      last = work(nextStep(turn.spread()));
      spent += last;
      return last;
    }

    @Override
    public Optional<Ends> bounds() {
      double spread = cost / last;
      return last == 0
          ? Optional.empty()
          : Optional.of(new Ends(-shareBelow * spread, (1 - shareBelow) * spread));
    }

    @Override
    public Limit obstacle(double spread) {
      return spread < floor ? Limit.PRECISION : Limit.WORK;
    }
  }

  /** It finds its plan once the rival costs more, and has no bounds until that is done. */
  private class Exact implements Attempt<Ends> {
    final double cost;
    double nextSearch = 1e7;
    boolean isPlanned;
    boolean isDone;

    Exact(double cost) {
      this.cost = cost;
    }

    @Override
    public double forecast(double spread) {
      return isDone ? NEVER : isPlanned ? cost : Double.NaN;
    }

    @Override
    public double nextStep(double spread) {
      return isDone ? NEVER : isPlanned ? cost : nextSearch;
    }

    @Override
    public double advance(Turn turn) {
      if (isPlanned) {
        work(cost);
        isDone = true;
        return cost;
      }
      isPlanned = cost <= 4 * turn.rival();
      nextSearch = turn.rival();
      return work(Math.min(1e8, turn.rival() / 20));
    }

    @Override
    public Optional<Ends> bounds() {
      return isDone ? Optional.of(new Ends(0, 0)) : Optional.empty();
    }

    @Override
    public boolean isExact() {
      return true;
    }
  }

  /** It never forecasts, uses the budget of its turn, and ends after a fixed amount of work. */
  private class Search implements Attempt<Ends> {
    double left;

    Search(double cost) {
      left = cost;
    }

    @Override
    public double forecast(double spread) {
      return Double.NaN;
    }

    @Override
    public double nextStep(double spread) {
      return left > 0 ? 1e6 : NEVER;
    }

    @Override
    public double advance(Turn turn) {
      double done = work(Math.min(left, turn.operations()));
      left -= done;
      return done;
    }

    @Override
    public Optional<Ends> bounds() {
      return left > 0 ? Optional.empty() : Optional.of(new Ends(0, 0));
    }
  }

  @SafeVarargs
  private static Part<Ends> part(double size, Attempt<Ends>... attempts) {
    Part<Ends> part = new Part<>(WIDTH, new Ends(-NEVER, NEVER), size, 3e8);
    for (int i = 0; i < attempts.length; i++) {
      part.add(List.of("engine " + i), attempts[i]);
    }
    return part;
  }

  private Scheduler over(Part<?>... parts) {
    return new Scheduler(List.of(parts), () -> GOAL, run);
  }

  private double narrowed(Part<Ends> part) {
    over(part).narrow();
    return WIDTH.spread(part.bounds());
  }

  @Test
  void noRunTakesMuchLongerThanItsBestEngineAlone() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      double[] costs = random.doubles(3, 9, 13).map(x -> Math.pow(10, x)).toArray();
      now = 0;

      double spread =
          narrowed(part(1, new Exact(costs[0]), new Refining(costs[1]), new Refining(costs[2])));

      assertThat(spread).isLessThanOrEqualTo(GOAL);
      // Alone, a refining engine takes up to 2.4 times its last step.
      double best = Arrays.stream(costs).min().orElseThrow();
      assertThat(now).as(Arrays.toString(costs)).isLessThan(2.6 * best + 1e9);
    }
  }

  @Test
  void anEngineThatCannotForecastGetsAShare() {
    assertThat(narrowed(part(1, new Refining(1e14), new Search(1e10)))).isZero();
    assertThat(now).isLessThan(2e10);

    now = 0;
    assertThat(narrowed(part(1, new Refining(1e10), new Search(1e14)))).isBetween(GOAL / 2, GOAL);
    assertThat(now).isLessThan(3e10);
  }

  @Test
  void aCheapExactAnswerIsTakenBeforeQuickerBounds() {
    Refining quick = new Refining(1e6);

    assertThat(narrowed(part(1, new Exact(2e8), quick))).isZero();
    assertThat(quick.spent).isZero();
  }

  @Test
  void boundsAreIntersectedAndNameTheirEngines() {
    Refining goodBelow = new Refining(1e12);
    Refining goodAbove = new Refining(2e12);
    goodBelow.shareBelow = 1e-4;
    goodAbove.shareBelow = 1 - 1e-4;
    Part<Ends> part = part(1, goodBelow, goodAbove, new Refining(1e14));

    assertThat(narrowed(part)).isLessThanOrEqualTo(GOAL);
    assertThat(now).isLessThan(1e10);
    assertThat(part.engines()).containsExactly("engine 0", "engine 1");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 3, 5, 8, 13})
  void aTimeLimitIsSpentOnTheClosestBoundsThatItAllows(double seconds) {
    run = limited((long) (seconds * SECOND));
    Refining engine = new Refining(1e13);

    double spread = narrowed(part(1, new Exact(1e12), engine));

    assertThat(run.limit()).contains(Limit.TIME);
    assertThat(spread).isLessThan(engine.cost / (0.3 * seconds * SECOND));
  }

  @Test
  void aTimeLimitThatIsNotNeededChangesNothing() {
    double free = narrowed(part(1, new Exact(1e12), new Refining(1e10), new Refining(3e10)));
    double took = now;
    now = 0;
    run = limited((long) (2 * took));

    assertThat(narrowed(part(1, new Exact(1e12), new Refining(1e10), new Refining(3e10))))
        .isEqualTo(free);
    assertThat(now).isEqualTo(took);
  }

  @Test
  void anExactAttemptThatRunsOutOfTimeLeavesCheapBounds() {
    run = limited(4 * SECOND);
    Part<Ends> part = part(1, new Exact(1e10), new Refining(1e8));

    assertThat(over(part).solveExactly().orElseThrow().limit()).isEqualTo(Limit.TIME);
    assertThat(WIDTH.spread(part.bounds())).isLessThanOrEqualTo(GOAL);
  }

  @Test
  void aShortExactAttemptRunsAlone() {
    Refining other = new Refining(1e8);

    assertThat(over(part(1, new Exact(2e9), other)).solveExactly()).isEmpty();
    assertThat(other.spent).isZero();
  }

  @Test
  void aHopelessGoalEndsWithinSecondsUnlessAPlanOfHoursExists() {
    assertThat(narrowed(part(1, new Exact(1e15), new Refining(1e17)))).isLessThan(2e15 / 1e9);
    assertThat(run.limit()).contains(Limit.WORK);
    assertThat(now).isLessThan(1.5e10);

    run = limited(Long.MAX_VALUE);
    assertThat(narrowed(part(1, new Exact(5e12), new Refining(1e17)))).isZero();
  }

  @Test
  void aPlannerAloneThatFindsNothingEndsWithTheLimitOnWork() {
    assertThat(narrowed(part(1, new Exact(1e20)))).isInfinite();
    assertThat(run.limit()).contains(Limit.WORK);
  }

  @Test
  void aGoalBelowTheRoundingEndsAtTheRounding() {
    Refining engine = new Refining(1e9);
    engine.floor = 3 * GOAL;

    assertThat(narrowed(part(1, engine))).isBetween(2 * GOAL, 4 * GOAL);
    assertThat(run.limit()).isEmpty();
  }

  @Test
  void anEngineThatFillsTheHeapLeavesTheWorkToTheOthers() {
    Refining greedy =
        new Refining(1e8) {
          @Override
          public double advance(Turn turn) {
            throw new OutOfMemoryError();
          }
        };

    assertThat(narrowed(part(1, greedy, new Refining(1e10)))).isLessThanOrEqualTo(GOAL);
    assertThat(narrowed(part(1, greedy))).isInfinite();
    assertThat(run.limit()).contains(Limit.MEMORY);
  }

  @Test
  void aPartThatIsExactLeavesItsShareOfTheErrorToTheOthers() {
    Part<Ends> dense = part(1, new Exact(2e9), new Refining(1e17));
    Part<Ends> large = part(1, new Exact(1e15), new Refining(1e12));

    over(dense, large).narrow();

    assertThat(dense.isExact()).isTrue();
    assertThat(WIDTH.spread(large.bounds())).isBetween(0.9 * GOAL, GOAL);
  }
}
