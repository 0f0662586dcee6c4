package org.edgecover.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.edgecover.Graph;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;
import org.edgecover.testing.Families;
import org.edgecover.testing.RandomGraphs;
import org.junit.jupiter.api.Test;

class ExactPlannerTest {
  @Test
  void aShuffledGridGetsAsGoodAPlanAndTheSameCount() {
    Graph grid = Families.grid(15, 15);
    ExactPlan plan = Trials.plan(grid);
    Fraction count = plan.count(Trials.run());
    for (int seed = 0; seed < 4; seed++) {
      ExactPlan shuffled = Trials.plan(Trials.shuffled(grid, new Random(seed)));
      assertThat(shuffled.width()).isBetween(14, 16);
      assertThat(shuffled.operations()).isBetween(plan.operations() / 2, plan.operations() * 2);
      assertThat(shuffled.count(Trials.run())).isEqualTo(count);
    }
  }

  @Test
  void thePlanIsTheSameOnAnyThreads() {
    Random random = new Random(3);
    Instance problem =
        RandomGraphs.problem(Trials.of(60, (u, v) -> v == u + 1 || random.nextInt(14) == 0));
    ExactPlan alone = ExactPlanner.plan(problem, Trials.ANY_COST, Run.unlimited(1));
    ExactPlan together = ExactPlanner.plan(problem, Trials.ANY_COST, Run.unlimited(5));
    assertThat(alone.operations()).isGreaterThan(1e6).isEqualTo(together.operations());
    assertThat(alone.bytes()).isEqualTo(together.bytes());
  }

  @Test
  void aLongLadderCostsFarLessThanItsLengthSquared() {
    Graph ladder = Trials.shuffled(Families.grid(2, 50_000), new Random(1));
    assertThat(Trials.plan(ladder).operations()).isLessThan(1.5e9);
  }

  @Test
  void givesUpUnseenWhenEvenLookingIsNotWorthIt() {
    ExactPlan plan =
        ExactPlanner.plan(RandomGraphs.problem(Families.grid(300, 300)), 1e8, Trials.run());
    assertThat(plan.operations()).isInfinite();
    assertThat(plan.width()).isZero();
  }

  @Test
  void aWideBallEndsTheSearchOfALargeGraph() {
    Instance grid = RandomGraphs.problem(Families.grid(200, 200));
    ExactPlan cheap = ExactPlanner.plan(grid, 1e10, Trials.run());
    assertThat(cheap.operations()).isInfinite();
    assertThat(cheap.width()).isZero();
    assertThat(ExactPlanner.plan(grid, Trials.ANY_COST, Trials.run()).width()).isEqualTo(200);
  }

  @Test
  void aWideGraphIsRefusedWithItsWidth() {
    Graph grid = Families.grid(70, 70);
    ExactPlan plan = Trials.plan(grid);
    assertThat(plan.width()).isBetween(70, 72);
    assertThatThrownBy(() -> plan.count(Trials.run()))
        .isInstanceOfSatisfying(
            LimitReached.class, e -> assertThat(e.limit()).isEqualTo(Limit.MEMORY))
        .hasMessageContaining("width " + plan.width());
    assertThatThrownBy(() -> Trials.polynomial(grid))
        .isInstanceOf(LimitReached.class)
        .hasMessageContaining("width");
  }

  @Test
  void aPolynomialOfTooManyEdgesIsRefusedWithItsTime() {
    assertThatThrownBy(() -> Trials.polynomial(Families.grid(24, 45)))
        .isInstanceOfSatisfying(
            LimitReached.class, e -> assertThat(e.limit()).isEqualTo(Limit.TIME))
        .hasMessageContaining("would take");
  }

  @Test
  void workBeyondTheHeapIsALimit() {
    double heap = Runtime.getRuntime().maxMemory();
    ExactPlan tooLarge = new ExactPlan(1, heap, 30, meter -> Fraction.ONE);
    ExactPlan misjudged =
        new ExactPlan(1, 1, 30, meter -> Fraction.of(new long[Integer.MAX_VALUE].length));
    for (ExactPlan plan : List.of(tooLarge, misjudged)) {
      assertThatThrownBy(() -> plan.count(Trials.run()))
          .isInstanceOfSatisfying(
              LimitReached.class, e -> assertThat(e.limit()).isEqualTo(Limit.MEMORY))
          .hasMessageContaining("-Xmx");
    }
  }

  @Test
  void reportsProgressAndStopsWhenCancelled() {
    Random random = new Random(1);
    List<Graph> graphs =
        List.of(
            Families.grid(17, 17),
            Families.grid(2, 20_000),
            Trials.of(25, (u, v) -> random.nextInt(8) > 0));
    for (Graph graph : graphs) {
      List<Double> shares = new CopyOnWriteArrayList<>();
      Run run =
          new Run(
              2,
              Long.MAX_VALUE,
              () -> shares.stream().anyMatch(share -> share > 0.2),
              (stage, share, error) -> shares.add(share));
      assertThatThrownBy(() -> Trials.plan(graph).count(run))
          .isInstanceOfSatisfying(
              LimitReached.class, e -> assertThat(e.limit()).isEqualTo(Limit.CANCELLED));
      assertThat(shares).allMatch(share -> share >= 0 && share < 0.6);
    }
  }
}
