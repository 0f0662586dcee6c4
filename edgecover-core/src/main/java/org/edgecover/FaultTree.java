package org.edgecover;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.edgecover.internal.circuit.engine.EventProbability;
import org.edgecover.internal.circuit.model.Circuit;
import org.edgecover.internal.circuit.model.CircuitBuilder;
import org.edgecover.number.Fraction;
import org.edgecover.number.Interval;

/**
 * A static fault tree: gates over independent basic events, any of which may be shared or negated.
 * Immutable. {@link EdgeCovers#of(FaultTree)} quantifies it.
 *
 * <pre>{@code
 * FaultTree.Builder tree = FaultTree.builder();
 * FaultTree.Event grid = tree.event("grid", Fraction.parse("0.002"));
 * FaultTree.Event diesel = tree.event("diesel", Fraction.parse("0.03"));
 * Count risk = EdgeCovers.of(tree.build("blackout", tree.and(grid, diesel))).count();
 * }</pre>
 */
public final class FaultTree {
  final Circuit circuit;
  final List<EventProbability> probabilities;
  private final String topEvent;
  private final List<String> events;
  private final int gateCount;

  private FaultTree(Builder builder, String topEvent, int top) {
    circuit = builder.circuit.build(top);
    probabilities = List.copyOf(builder.probabilities);
    this.topEvent = Objects.requireNonNull(topEvent);
    events = List.copyOf(builder.names);
    gateCount = builder.gateCount;
  }

  /** Returns a builder with no events. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the name of the top event. */
  public String topEvent() {
    return topEvent;
  }

  /** Returns the names of the basic events. Results number them in this order, from 0. */
  public List<String> events() {
    return events;
  }

  /** Returns the number of gates that were made. Negations are not counted. */
  public int gateCount() {
    return gateCount;
  }

  @Override
  public String toString() {
    return "FaultTree[" + topEvent + ", " + events.size() + " events, " + gateCount + " gates]";
  }

  /** A basic event, a constant or the output of a gate. Only its own builder takes it. */
  public static final class Event {
    private final Builder builder;
    private final int literal;

    private Event(Builder builder, int literal) {
      this.builder = builder;
      this.literal = literal;
    }
  }

  /**
   * Makes a tree from the bottom up. Not thread-safe. A wrong argument throws {@link
   * IllegalArgumentException}.
   */
  public static final class Builder {
    /** A vote of k out of n becomes about 2k(n - k) plain gates, which must fit a usual heap. */
    private static final long LARGEST_VOTE = 2_000_000;

    private final CircuitBuilder circuit = new CircuitBuilder(0);
    private final Set<String> names = new LinkedHashSet<>();
    private final List<EventProbability> probabilities = new ArrayList<>();
    private int gateCount;

    private Builder() {}

    /** Adds a basic event with a name of its own. */
    public Event event(String name, Fraction probability) {
      boolean fits = probability.signum() >= 0 && probability.compareTo(Fraction.ONE) <= 0;
      require(fits, "the probability is not between 0 and 1 for ", name);
      return add(name, EventProbability.of(probability));
    }

    /** Adds a basic event whose probability is enclosed. The results hold for all of its values. */
    public Event event(String name, Interval probability) {
      boolean fits = probability.upper().compareTo(BigDecimal.ONE) <= 0;
      require(fits, "the probability is not between 0 and 1 for ", name);
      return add(name, EventProbability.of(probability));
    }

    private Event add(String name, EventProbability probability) {
      require(names.add(Objects.requireNonNull(name)), "two basic events are named ", name);
      probabilities.add(probability);
      return new Event(this, circuit.leaf());
    }

    /** Returns a house event, which is no item of the results. */
    public Event constant(boolean occurs) {
      return new Event(this, occurs ? Circuit.TRUE : Circuit.FALSE);
    }

    /** Returns the event that this one does not occur. */
    public Event not(Event input) {
      return new Event(this, literals(input)[0] ^ 1);
    }

    /** Returns the event that all of these occur. */
    public Event and(Event... inputs) {
      return gate(circuit.and(literals(inputs)));
    }

    /** Returns the event that any of these occurs. */
    public Event or(Event... inputs) {
      return gate(circuit.or(literals(inputs)));
    }

    /** Returns the event that an odd number of these occur. */
    public Event xor(Event... inputs) {
      return gate(circuit.parity(literals(inputs)));
    }

    /**
     * Returns the event that from {@code least} to {@code most} of these occur. For a vote of k out
     * of n, they are k and n. Each k may have k(n - k) up to 2,000,000.
     */
    public Event between(int least, int most, Event... inputs) {
      require(least >= 0 && least <= most, "no number of inputs is from ", least + " to " + most);
      int[] literals = literals(inputs);
      int enough = atLeast(least, literals);
      return gate(circuit.and(enough, atLeast(Math.min(most, inputs.length) + 1, literals) ^ 1));
    }

    private int atLeast(int k, int[] literals) {
      int n = literals.length;
      require(k < 2 || (long) k * (n - k) <= LARGEST_VOTE, "too large a vote: ", k + " of " + n);
      return circuit.atLeast(k, literals);
    }

    /** Returns the tree of this top event. The builder may go on, and make others. */
    public FaultTree build(String name, Event top) {
      return new FaultTree(this, name, literals(top)[0]);
    }

    private Event gate(int literal) {
      gateCount++;
      return new Event(this, literal);
    }

    private int[] literals(Event... inputs) {
      int[] literals = new int[inputs.length];
      for (int i = 0; i < inputs.length; i++) {
        require(inputs[i].builder == this, "an input is from another builder", "");
        literals[i] = inputs[i].literal;
      }
      return literals;
    }

    private static void require(boolean holds, String message, String value) {
      if (!holds) {
        throw new IllegalArgumentException(message + value);
      }
    }
  }
}
