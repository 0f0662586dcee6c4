package org.edgecover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.edgecover.FaultTree.Event;
import org.edgecover.number.Fraction;
import org.edgecover.number.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultTreeTest {
  private static final Fraction RARE = Fraction.parse("0.001");

  private final FaultTree.Builder tree = FaultTree.builder();

  private Event[] events(int count, Fraction probability) {
    return IntStream.range(0, count)
        .mapToObj(i -> tree.event("e" + i, probability))
        .toArray(Event[]::new);
  }

  private EdgeCovers of(Event top) {
    return EdgeCovers.of(tree.build("top", top));
  }

  @Test
  void aVoteIsExact() {
    Count count = of(tree.between(2, 3, events(3, Fraction.of(1, 10)))).count();
    assertThat(count.exact()).contains(Fraction.of(28, 1000));
    assertThat(count.engines()).containsExactly("diagram");
    assertThat(count.failure()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 141})
  void aLargeVoteGetsItsWholeDiagram(int least) {
    Count count =
        of(tree.between(least, 200, events(200, Fraction.of(1, 2)))).epsilon(1e-9).count();
    BigInteger ways = BigInteger.ONE;
    BigInteger enough = BigInteger.ZERO;
    for (int k = 200; k >= least; k--) {
      enough = enough.add(ways);
      ways = ways.multiply(BigInteger.valueOf(k)).divide(BigInteger.valueOf(201 - k));
    }
    assertThat(count.bounds().contains(Fraction.of(enough, BigInteger.TWO.pow(200)))).isTrue();
    assertThat(count.epsilon()).isLessThan(1e-9);
  }

  /** With a shared event at every gate, the chain is one module of 100,000 levels. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aChainOfAHundredThousandGatesNeedsNoStack(boolean sharesAnEvent) {
    Event[] events = events(100_001, Fraction.of(1, 2));
    Event shared = sharesAnEvent ? tree.event("shared", Fraction.of(1, 2)) : tree.constant(true);
    Event top = events[0];
    for (int i = 1; i < events.length; i++) {
      top = i % 2 == 0 ? tree.and(top, events[i], shared) : tree.or(top, events[i]);
    }
    // At the fixed point p = (1 + p) / 4.
    Count count = of(top).count();
    assertThat(count.estimate().doubleValue())
        .isCloseTo(sharesAnEvent ? 1 / 6.0 : 1 / 3.0, within(1e-12));
    assertThat(count.epsilon()).isLessThan(1e-9);
  }

  @Test
  void aRiskBelowTheRangeOfDoublesKeepsItsDigits() {
    Event[] events = events(500, RARE);
    Importance importance = of(tree.between(499, 500, events)).importance();
    Fraction truth = RARE.pow(499).multiply(Fraction.parse("499.501"));
    assertThat(importance.count().bounds().contains(truth)).isTrue();
    assertThat(importance.count().epsilon()).isLessThan(1e-9);
    assertThat(importance.shares().edges().get(0).estimate()).isCloseTo(0.998, within(1e-4));
    assertThat(importance.shares().outcome()).isEqualTo(Outcome.DONE);
  }

  @Test
  void anEffectFarBelowTheRiskIsFoundWithoutFractions() {
    Interval rare = Interval.of(new BigDecimal("1e-20"), new BigDecimal("1.00000000001e-20"));
    Event a = tree.event("a", rare);
    Event b = tree.event("b", rare);
    Event[] likely = events(2, Fraction.of(1, 2));
    Event top = tree.or(tree.and(a, b, likely[0]), tree.and(tree.or(a, likely[0]), likely[1]));
    Importance importance = of(top).importance();
    Marginal least = importance.birnbaum().get(3);
    assertThat(least.item()).isEqualTo("b");
    assertThat(least.estimate()).isCloseTo(0.25e-20, withinPercentage(1e-6));
    assertThat(importance.shares().outcome()).isEqualTo(Outcome.DONE);
    assertThat(of(top).method(Method.EXACT).count().outcome()).isEqualTo(Outcome.PRECISION_LIMIT);
  }

  @Test
  void anEventThatHelpsHasANegativeShare() {
    Event[] events = events(2, Fraction.of(1, 5));
    List<Marginal> shares =
        of(tree.and(events[0], tree.not(events[1]))).importance().shares().edges();
    assertThat(shares).extracting(Marginal::item).containsExactly("e0", "e1");
    assertThat(shares.get(1).estimate()).isCloseTo(-0.25, within(1e-12));
  }

  /** Two neighbours fail in a random graph, which is far too wide for a whole diagram. */
  private Event neighboursFail(Fraction probability) {
    Random random = new Random(1);
    Event[] events = events(300, probability);
    Event[] pairs = new Event[900];
    Arrays.setAll(
        pairs, i -> tree.and(events[i % 300], events[(i + 1 + random.nextInt(299)) % 300]));
    return tree.or(pairs);
  }

  @Test
  void aTreeThatIsTooLargeGetsTheSameBoundsOnAnyNumberOfThreads() {
    EdgeCovers wide = of(neighboursFail(Fraction.parse("1e-4")));
    Count count = wide.threads(1).count();
    assertThat(count.exact()).isEmpty();
    assertThat(count.converged()).isTrue();
    assertThat(count.estimate().doubleValue()).isCloseTo(900e-8, withinPercentage(3));
    assertThat(wide.threads(3).count().bounds()).isEqualTo(count.bounds());
    Count first = wide.timeLimit(Duration.ZERO).count();
    assertThat(first.outcome()).isEqualTo(Outcome.TIME_LIMIT);
    assertThat(first.upper()).isBetween(count.lower(), new BigDecimal("1e-5"));
    assertThat(first.lower()).isPositive().isLessThan(count.upper());
  }

  @Test
  void cutSetsHaveTheMeasuresOfTheirTree() {
    Random random = new Random(2);
    List<String> values = List.of("0.3", "0.01", "1e-9", "1e-20", "0", "1");
    for (int trial = 0; trial < 150; trial++) {
      FaultTree.Builder gates = FaultTree.builder();
      List<Fraction> probabilities = new ArrayList<>(List.of(RARE));
      random.ints(5, 0, 6).forEach(i -> probabilities.add(Fraction.parse(values.get(i))));
      Event[] events = new Event[6];
      Arrays.setAll(events, i -> gates.event("e" + i, probabilities.get(i)));
      int[][] sets = new int[1 + random.nextInt(4)][];
      Arrays.setAll(sets, i -> random.ints(1 + random.nextInt(3), 0, 6).distinct().toArray());
      Event[] terms = new Event[sets.length];
      Arrays.setAll(
          terms,
          i -> gates.and(IntStream.of(sets[i]).mapToObj(e -> events[e]).toArray(Event[]::new)));
      EdgeCovers ofTree = EdgeCovers.of(gates.build("top", gates.or(terms)));
      Fraction risk = ofTree.count().exact().orElseThrow();
      if (risk.signum() > 0 && !risk.equals(Fraction.ONE)) {
        Importance ofSets =
            EdgeCovers.of(Graph.fromSets(6, sets), Problem.CUT_SETS)
                .weights(Weights.probabilities(probabilities))
                .importance();
        assertAgree(ofSets, ofTree.importance());
      }
    }
  }

  private static void assertAgree(Importance found, Importance truth) {
    List<Function<Importance, List<Marginal>>> measures =
        List.of(Importance::birnbaum, Importance::raw, Importance::rrw);
    for (Function<Importance, List<Marginal>> measure : measures) {
      assertThat(measure.apply(found)).hasSize(6);
      for (Marginal row : measure.apply(found)) {
        Marginal other =
            measure.apply(truth).stream()
                .filter(m -> m.edge() == row.edge())
                .findAny()
                .orElseThrow();
        assertThat(row.lower()).isBetween(0.97 * other.lower() - 1e-18, other.upper());
        assertThat(row.upper()).isBetween(other.lower(), 1.03 * other.upper() + 1e-18);
      }
    }
  }

  @Test
  void whatATreeLacksIsRefused() {
    Event never = tree.event("never", Fraction.ZERO);
    EdgeCovers covers = of(never);
    assertThat(covers.count().exact()).contains(Fraction.ZERO);
    assertThatThrownBy(covers::importance).isInstanceOf(NoCoverException.class);
    assertThatThrownBy(covers::marginals).hasMessageContaining("'top' cannot occur");
    assertThatIllegalArgumentException().isThrownBy(covers::polynomial);
    assertThatIllegalArgumentException().isThrownBy(() -> covers.samples(1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> covers.probability(RARE));
    assertThatIllegalArgumentException().isThrownBy(() -> covers.method(Method.DECAY).count());
    assertThatIllegalArgumentException().isThrownBy(() -> tree.event("never", RARE));
    assertThatIllegalArgumentException().isThrownBy(() -> tree.event("two", Fraction.of(2)));
    assertThatIllegalArgumentException().isThrownBy(() -> FaultTree.builder().not(never));
  }
}
