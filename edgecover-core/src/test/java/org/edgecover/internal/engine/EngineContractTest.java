package org.edgecover.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgecover.testing.Enclosures.assertEncloses;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.CountBounds;
import org.edgecover.internal.bounds.ProbabilityBounds;
import org.edgecover.internal.decay.pass.LocalRunner;
import org.edgecover.internal.exact.FormulaTruth;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.Power;
import org.edgecover.internal.model.SignedLists;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.schedule.Attempt;
import org.edgecover.internal.schedule.Turn;
import org.edgecover.number.Fraction;
import org.edgecover.testing.RandomGraphs;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the scheduler relies on in every engine, against brute force. */
class EngineContractTest {
  private static final int CASES = 150;
  private static final double SPREAD = 1e-6;
  private static final double RIVAL = 1e11;
  private static final int MOST_STEPS = 200;

  static Stream<Named<Engine>> engines() {
    return Engines.ALL.stream().map(engine -> Named.of(engine.getClass().getSimpleName(), engine));
  }

  /** An instance, and by brute force the weight of its models and of those with each variable. */
  private record Case(Instance instance, Fraction count, Fraction total, Fraction[] with) {
    static Case of(int seed) {
      Random random = new Random(seed);
      Instance instance =
          seed % 3 == 0
              ? RandomGraphs.problem(RandomGraphs.multigraph(random, 6, 10))
              : FormulaTruth.random(random, 10);
      int variables = instance.structure().edgeCount();
      SignedLists clauses = instance.formula().clauses();
      Fraction[] with = new Fraction[variables];
      Arrays.fill(with, Fraction.ZERO);
      Fraction count = Fraction.ZERO;
      for (int set = 0; set < 1 << variables; set++) {
        int values = set;
        IntPredicate isTrue = literal -> (values >> literal / 2 & 1) != literal % 2;
        if (IntStream.range(0, clauses.count())
            .allMatch(c -> Arrays.stream(clauses.toArray(c)).anyMatch(isTrue))) {
          Fraction weight = Fraction.ONE;
          for (int x = 0; x < variables; x++) {
            EdgeWeight own = instance.weights().ofEdge(x);
            weight = weight.multiply(isTrue.test(2 * x) ? own.present() : own.absent());
          }
          count = count.add(weight);
          for (int x = 0; x < variables; x++) {
            with[x] = isTrue.test(2 * x) ? with[x].add(weight) : with[x];
          }
        }
      }
      Fraction total =
          instance.allSubsets().stream().map(Power::value).reduce(Fraction.ONE, Fraction::multiply);
      return new Case(instance, count, total, with);
    }

    Optional<Attempt<CountBounds>> count(Engine engine, Run run) {
      return engine.count(
          new CountQuery(
              instance,
              false,
              chance -> chance.success().spread(),
              SPREAD,
              new LocalRunner(),
              run));
    }

    void assertHolds(CountBounds bounds, Object what) {
      if (bounds.exact() != null) {
        assertThat(bounds.exact()).as("%s", what).isEqualTo(count);
      } else {
        Chance chance = bounds.chance().tightened();
        assertEncloses(chance.success().toInterval(), count.divide(total), 1, what);
        assertEncloses(
            chance.failure().toInterval(), Fraction.ONE.subtract(count.divide(total)), 1, what);
      }
    }
  }

  private static final List<Case> ALL = IntStream.range(0, CASES).mapToObj(Case::of).toList();

  /** Steps until the attempt has none left or is close enough, and returns what each step cost. */
  private static <B> List<Double> drive(
      Attempt<B> attempt, ToDoubleFunction<B> spread, Consumer<B> check, Run run) {
    List<Double> costs = new ArrayList<>();
    assertThat(attempt.bounds()).isEmpty();
    assertThat(attempt.forecast(SPREAD)).isNaN();
    try {
      while (attempt.nextStep(SPREAD) < RIVAL
          && !run.shouldStop()
          && attempt.bounds().map(spread::applyAsDouble).orElse(1.0) > SPREAD) {
        costs.add(attempt.advance(new Turn(SPREAD, attempt.nextStep(SPREAD), RIVAL)));
        attempt.bounds().ifPresent(check);
        assertThat(attempt.nextStep(SPREAD)).isNotNaN().isNotNegative();
        assertThat(costs)
            .hasSizeLessThan(MOST_STEPS)
            .allMatch(cost -> cost >= 0 && Double.isFinite(cost));
      }
    } catch (LimitReached reached) {
      assertThat(run.shouldStop()).isTrue();
    }
    attempt.finish(true);
    attempt.bounds().ifPresent(check);
    return costs;
  }

  private static double spreadOf(CountBounds bounds) {
    return bounds.exact() != null ? 0 : bounds.chance().success().spread();
  }

  @ParameterizedTest
  @MethodSource("engines")
  void everyStepOfACountEnclosesTheTruthAndTheLastIsAsCloseAsForecast(Engine engine) {
    int close = 0;
    for (Case each : ALL) {
      Run run = Run.unlimited(1);
      Optional<Attempt<CountBounds>> attempt = each.count(engine, run);
      if (attempt.isPresent()) {
        drive(
            attempt.get(),
            EngineContractTest::spreadOf,
            bounds -> each.assertHolds(bounds, each),
            run);
        double spread = attempt.get().bounds().map(EngineContractTest::spreadOf).orElse(1.0);
        assertThat(spread <= SPREAD || !(attempt.get().forecast(SPREAD) < RIVAL))
            .as("%s", each)
            .isTrue();
        close += spread <= SPREAD ? 1 : 0;
      }
    }
    assertThat(close).isGreaterThan(CASES / 20);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void threadsChangeNeitherTheCostsNorTheBounds(Engine engine) {
    for (Case each : ALL) {
      List<Object> results = new ArrayList<>();
      for (Run run : List.of(Run.unlimited(1), Run.unlimited(3))) {
        results.add(
            each.count(engine, run)
                .map(
                    attempt ->
                        List.of(
                            drive(attempt, EngineContractTest::spreadOf, any -> {}, run),
                            attempt.bounds())));
      }
      assertThat(results.get(1)).isEqualTo(results.get(0));
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aStopAtAnyPollLeavesNoWrongBounds(Engine engine) {
    for (int i = 0; i < CASES; i++) {
      Case each = ALL.get(i);
      AtomicInteger polls = new AtomicInteger(i % 25);
      Run run = new Run(1, Long.MAX_VALUE, () -> polls.getAndDecrement() <= 0, Run.SILENT);
      each.count(engine, run)
          .ifPresent(
              attempt ->
                  drive(
                      attempt,
                      EngineContractTest::spreadOf,
                      bounds -> each.assertHolds(bounds, each),
                      run));
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void everyStepOfMarginalsEnclosesTheTruth(Engine engine) {
    for (Case each : ALL) {
      Run run = Run.unlimited(2);
      int[] all = IntStream.range(0, each.with.length).toArray();
      Consumer<ProbabilityBounds> check =
          bounds -> {
            for (int x : all) {
              assertThat(each.with[x].divide(each.count))
                  .isBetween(
                      Fraction.of(new BigDecimal(bounds.lower(x))),
                      Fraction.of(new BigDecimal(bounds.upper(x))));
            }
          };
      engine
          .marginals(new MarginalQuery(each.instance, all, SPREAD, run))
          .filter(attempt -> each.count.signum() > 0)
          .ifPresent(attempt -> drive(attempt, ProbabilityBounds::error, check, run));
    }
  }
}
