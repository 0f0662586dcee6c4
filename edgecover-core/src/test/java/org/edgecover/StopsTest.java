package org.edgecover;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.edgecover.number.Fraction;
import org.edgecover.testing.CountingSteps;
import org.edgecover.testing.Families;
import org.edgecover.testing.HostileInputs;
import org.edgecover.testing.Steps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is asked of whatever input, the work polls often, and ends soon after a stop. */
@ExtendWith(CountingSteps.class)
class StopsTest {
  // For a longer search, raise the number of cases and the digits of the step that stops them.
  private static final int CASES = Integer.getInteger("edgecover.stops", 60);

  private static final int LATEST_STOP = Integer.getInteger("edgecover.stops.digits", 8);

  /** Some hundredths of a second, and the time to lay out the input. */
  private static final double BETWEEN_POLLS = 2e7;

  private static final double AFTER_STOP = 2e8;
  private static final double PER_END = 500;

  /** Cancels at a given step, and notes the longest stretch without a poll. */
  private static final class Watch implements BooleanSupplier {
    final long started = Steps.taken();
    final long patience;
    final Thread caller = Thread.currentThread();
    long lastPoll = started;
    long longestGap;
    String gapEnd = "";
    boolean stopped;

    Watch(long patience) {
      this.patience = patience;
    }

    @Override
    public synchronized boolean getAsBoolean() {
      if (Steps.taken() - lastPoll > longestGap) {
        longestGap = Steps.taken() - lastPoll;
        gapEnd =
            Arrays.stream(new Throwable().getStackTrace()).skip(2).limit(4).toList().toString();
      }
      lastPoll = Steps.taken();
      // Work on another thread takes no steps, so it is stopped when it first polls.
      stopped |= lastPoll - started > patience || Thread.currentThread() != caller;
      return stopped;
    }

    void check(Graph graph, double betweenPolls, String what) {
      double ends = IntStream.range(0, graph.edgeCount()).map(graph::endCount).sum();
      long tail = Steps.taken() - lastPoll;
      assertThat((double) Math.max(longestGap, stopped ? 0 : tail))
          .as("between polls: " + what + ", before " + gapEnd)
          .isLessThan(betweenPolls + PER_END * ends);
      assertThat((double) tail)
          .as("after the stop: " + what)
          .isLessThan(AFTER_STOP + PER_END * ends);
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, CASES);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyWorkPollsOftenAndEndsSoonAfterAStop(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Problem problem =
        random.nextInt(3) == 0
            ? Problem.EDGE_COVERS
            : Problem.values()[random.nextInt(Problem.values().length)];
    boolean ofSets =
        problem == Problem.HITTING_SETS
            || problem == Problem.CUT_SETS
            || problem == Problem.SET_COVERS;
    Graph graph =
        ofSets
            ? HostileInputs.formula(random, problem != Problem.HITTING_SETS && random.nextBoolean())
            : HostileInputs.graph(random);
    String command =
        List.of("count", "count", "marginals", "samples", "polynomial", "importance")
            .get(random.nextInt(6));
    Graph formula = problem.formula(graph);
    Weights weights =
        HostileInputs.weights(random, formula.edgeCount(), command.equals("importance"));
    boolean fitsPaper =
        problem == Problem.EDGE_COVERS
            && weights.isPlain()
            && List.of("count", "marginals").contains(command);
    Method method =
        fitsPaper && random.nextBoolean()
            ? Method.PAPER
            : List.of(Method.AUTO, Method.TABLES, Method.DECAY, Method.EXACT, Method.AUTO)
                .get(random.nextInt(5));
    double epsilon = Math.pow(10, -1 - random.nextInt(9));
    EdgeCovers covers =
        EdgeCovers.of(graph, problem).weights(weights).method(method).epsilon(epsilon).threads(1);

    Watch watch = new Watch((long) Math.pow(10, random.nextDouble(5, LATEST_STOP)));
    String what =
        String.join(
            " ",
            "seed " + seed,
            command,
            problem.name(),
            graph.toString(),
            weights.toString(),
            method.name());
    ask(covers.cancelWhen(watch), command, epsilon, formula.edgeCount(), watch, what);
    watch.check(formula, BETWEEN_POLLS, what.substring(0, Math.min(200, what.length())));
  }

  private static void ask(
      EdgeCovers covers, String command, double epsilon, int items, Watch watch, String what) {
    try {
      switch (command) {
        case "count" -> {
          Count count = covers.count();
          assertEnding(count.outcome(), count.epsilon(), epsilon, watch, what);
        }
        case "marginals" -> assertEachEnclosed(covers.marginals(), items, epsilon, watch, what);
        case "importance" ->
            assertEachEnclosed(covers.importance().shares(), items, epsilon, watch, what);
        case "samples" -> assertThat(covers.samples(1, 3).toList()).hasSize(3);
        default -> assertThat(covers.polynomial().coefficients()).hasSize(items + 1);
      }
    } catch (LimitException limit) {
      assertThat(command).as(what + ": " + limit).isIn("samples", "polynomial");
      assertThat(limit.outcome() != Outcome.CANCELLED || watch.stopped).as(what).isTrue();
      assertThat(limit.getMessage()).as(what).doesNotContain("NaN", "Infinity");
    } catch (NoCoverException none) {
      assertThat(command).as(what + ": " + none).isIn("marginals", "importance", "samples");
    } catch (IllegalArgumentException refused) {
      assertThat(refused.getMessage())
          .as(what)
          .containsAnyOf("both signs", "with negation", "no samples");
    }
  }

  private static void assertEachEnclosed(
      Marginals found, int items, double epsilon, Watch watch, String what) {
    assertThat(found.edges())
        .as(what)
        .hasSize(items)
        .allMatch(
            m ->
                0 <= m.lower()
                    && m.lower() <= m.estimate()
                    && m.estimate() <= m.upper()
                    && m.upper() <= 1);
    assertEnding(found.outcome(), found.epsilon(), epsilon, watch, what);
  }

  /** A run is done only within ε, and cancelled only if it was. */
  private static void assertEnding(
      Outcome outcome, double reached, double epsilon, Watch watch, String what) {
    if (outcome == Outcome.DONE) {
      assertThat(reached).as(what).isLessThanOrEqualTo(epsilon);
    } else if (outcome == Outcome.CANCELLED) {
      assertThat(watch.stopped).as(what).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"200, 0.003", "400, 0.003"})
  void marginalsOfADenseGraphStopAtOnce(int n, String up) {
    Graph graph = HostileInputs.complete(n);
    Watch watch = new Watch(100_000_000);
    Marginals found =
        EdgeCovers.of(graph)
            .probability(Fraction.parse(up))
            .threads(1)
            .cancelWhen(watch)
            .marginals();

    assertThat(found.outcome()).isEqualTo(Outcome.CANCELLED);
    assertThat(found.epsilon()).isLessThan(0.01);
    assertThat(Steps.taken() - watch.lastPoll).isLessThan(200L * graph.edgeCount());
  }

  @Test
  void aCountWithHighDegreesEndsAtItsTimeLimit() {
    Graph graph = Families.regular(new Random(1), 4200, 100);
    EdgeCovers covers = EdgeCovers.of(graph).probability(Fraction.parse("0.01")).threads(1);
    long started = Steps.nanoTime();
    Count count = covers.timeLimit(Duration.ofMillis(400)).count();

    assertThat(count.outcome()).isEqualTo(Outcome.TIME_LIMIT);
    assertThat(Duration.ofNanos(Steps.nanoTime() - started)).isLessThan(Duration.ofMillis(700));
  }

  @Test
  void aProductOfManyLongCountsIsPricedAndCanBeStopped() {
    Graph graph = HostileInputs.copies(4000, Families.cycle(3));
    Fraction lambda = Fraction.parse("1e-300");
    EdgeCovers covers = EdgeCovers.of(graph).lambda(lambda).threads(1);
    Watch watch = new Watch(Long.MAX_VALUE);
    Count unasked = covers.cancelWhen(watch).count();
    watch.check(graph, BETWEEN_POLLS, "auto");
    Count limited = covers.method(Method.EXACT).timeLimit(Duration.ofSeconds(1)).count();

    // Each triangle weighs 3λ² + λ³.
    BigDecimal truth = new BigDecimal("3e-600").pow(4000, MathContext.DECIMAL128);
    for (Count count : List.of(unasked, limited)) {
      assertThat(truth).isBetween(count.lower(), count.upper());
      assertThat(count.epsilon()).isLessThan(1e-9);
    }
    assertThat(unasked.outcome()).isEqualTo(Outcome.DONE);
    assertThat(limited.outcome()).isEqualTo(Outcome.TIME_LIMIT);
  }

  /**
   * A vertex hangs on the grid by some edges of a tiny weight, which leaves few digits of 1 - r.
   */
  @ParameterizedTest
  @CsvSource({
    "1, 1e-13, DONE",
    "1, 1e-20, DONE",
    "2, 1e-13, PRECISION_LIMIT",
    "2, 1e-20, PRECISION_LIMIT"
  })
  void aTinyWeightEndsTheSearch(int tinyEdges, String weight, String outcome) {
    Graph grid = Families.grid(40, 40);
    IntStream ends = IntStream.range(0, 2 * grid.edgeCount()).map(i -> grid.end(i / 2, i % 2));
    IntStream hanging = IntStream.of(1600, 820, 1600, 830).limit(2L * tinyEdges);
    List<Fraction> lambdas = new ArrayList<>(Collections.nCopies(grid.edgeCount(), Fraction.ONE));
    lambdas.addAll(Collections.nCopies(tinyEdges, Fraction.parse(weight)));
    Graph graph = Graph.fromPairs(1601, IntStream.concat(ends, hanging).toArray());
    Watch watch = new Watch(500_000_000);
    EdgeCovers covers =
        EdgeCovers.of(graph)
            .weights(Weights.lambdas(lambdas))
            .method(Method.DECAY)
            .threads(1)
            .cancelWhen(watch);

    assertThat(covers.count().outcome()).isEqualTo(Outcome.valueOf(outcome));
    assertThat(covers.marginals(graph.edgesBetween("820", "821")).outcome())
        .isEqualTo(Outcome.valueOf(outcome));
    try {
      assertThat(covers.samples(1, 1).toList()).hasSize(1);
    } catch (LimitException limit) {
      assertThat(limit.outcome()).isEqualTo(Outcome.valueOf(outcome));
    }
    assertThat(watch.stopped).isFalse();
  }
}
