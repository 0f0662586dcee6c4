package org.edgecover.internal.circuit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.edgecover.internal.circuit.model.Circuit;
import org.edgecover.internal.circuit.model.CircuitBuilder;
import org.edgecover.number.Fraction;

/** A random circuit with negation and shared inputs, and its truth table by plain evaluation. */
public final class RandomTree {
  private static final String[] PROBABILITIES = {
    "0.01", "0.1", "0.3", "1/3", "1/2", "1/2", "0.99", "1e-12", "1e-5", "0", "1"
  };

  public final Circuit circuit;
  public final Fraction[] probabilities;

  /** By the set of events that occur, with event i as bit i. */
  public final boolean[] truth;

  public RandomTree(Random random, int events) {
    CircuitBuilder builder = new CircuitBuilder(events);
    List<Integer> literals = new ArrayList<>();
    List<boolean[]> tables = new ArrayList<>();
    for (int event = 0; event < events; event++) {
      int bit = 1 << event;
      literals.add(2 * (event + 1));
      tables.add(table(events, state -> (state & bit) != 0));
    }
    double negations = random.nextInt(3) * 0.15;
    for (int gates = 1 + random.nextInt(3 * events); gates > 0; gates--) {
      int[] inputs = new int[2 + random.nextInt(random.nextInt(8) == 0 ? 20 : 3)];
      int[] holding = new int[1 << events];
      for (int i = 0; i < inputs.length; i++) {
        // The newest gates are likelier, so that the top depends on much.
        int pick = random.nextInt(i == 0 ? Math.min(2, tables.size()) : tables.size());
        int node = tables.size() - 1 - pick;
        boolean negated = random.nextDouble() < negations;
        inputs[i] = literals.get(node) ^ (negated ? 1 : 0);
        for (int state = 0; state < holding.length; state++) {
          holding[state] += tables.get(node)[state] != negated ? 1 : 0;
        }
      }
      int kind = random.nextInt(negations > 0 ? 7 : 6);
      int least = kind < 2 ? 1 : kind < 4 ? inputs.length : 2;
      literals.add(kind == 6 ? builder.parity(inputs) : builder.atLeast(least, inputs));
      tables.add(table(events, s -> kind == 6 ? holding[s] % 2 == 1 : holding[s] >= least));
    }
    circuit = builder.build(literals.get(literals.size() - 1));
    truth = tables.get(tables.size() - 1);
    int kinds = 1 + random.nextInt(PROBABILITIES.length);
    probabilities = new Fraction[events];
    Arrays.setAll(probabilities, event -> Fraction.parse(PROBABILITIES[random.nextInt(kinds)]));
  }

  private static boolean[] table(int events, IntPredicate holds) {
    boolean[] table = new boolean[1 << events];
    for (int state = 0; state < table.length; state++) {
      table[state] = holds.test(state);
    }
    return table;
  }

  public Fraction probability() {
    return probabilityWith(0, probabilities[0]);
  }

  /** Sums over all states, with one event's probability changed. */
  public Fraction probabilityWith(int changed, Fraction probability) {
    BigInteger[] sums = new BigInteger[truth.length];
    Arrays.setAll(sums, state -> truth[state] ? BigInteger.ONE : BigInteger.ZERO);
    BigInteger whole = BigInteger.ONE;
    for (int event = probabilities.length - 1; event >= 0; event--) {
      Fraction p = event == changed ? probability : probabilities[event];
      BigInteger absent = p.denominator().subtract(p.numerator());
      for (int state = 0; state < 1 << event; state++) {
        sums[state] =
            sums[state].multiply(absent).add(sums[state + (1 << event)].multiply(p.numerator()));
      }
      whole = whole.multiply(p.denominator());
    }
    return Fraction.of(sums[0], whole);
  }
}
