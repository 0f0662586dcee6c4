package org.edgecover;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.edgecover.internal.bounds.Tally;
import org.edgecover.number.Fraction;
import org.edgecover.number.Interval;

/**
 * The number of edge covers, or their total weight, between proved bounds. Immutable. The bounds
 * hold whatever the {@link #outcome()}, rounding included.
 */
public final class Count {
  private final Tally tally;
  private final double epsilonAsked;
  private final Ending ending;
  private final List<WeakVertex> weakestVertices;

  Count(Tally tally, double epsilonAsked, Ending ending, List<WeakVertex> weakestVertices) {
    this.tally = tally;
    this.epsilonAsked = epsilonAsked;
    this.ending = ending;
    this.weakestVertices = List.copyOf(weakestVertices);
  }

  /** Returns the bounds. Those of an exact count differ only if it needs over 40 digits. */
  public Interval bounds() {
    return tally.bounds();
  }

  /** Returns a number that is at most the count. */
  public BigDecimal lower() {
    return bounds().lower();
  }

  /** Returns a number that is at least the count. */
  public BigDecimal upper() {
    return bounds().upper();
  }

  /**
   * Returns a number within a factor 1 ± {@link #epsilon()} of the count, after rounding: an exact
   * count that takes over 40 digits, as 1/3 does, is rounded to about that many here. {@link
   * #exact()} has it whole.
   */
  public BigDecimal estimate() {
    return bounds().estimate();
  }

  /** Returns the count itself, if it is known. Without weights it is an integer. */
  public Optional<Fraction> exact() {
    return tally.exact();
  }

  /** Returns the relative error reached, rounded up; 0 for an exact count. */
  public double epsilon() {
    return tally.exact().isPresent() ? 0 : bounds().epsilon();
  }

  /** Returns whether the error asked for was reached, by the {@link #failure()} bounds too. */
  public boolean converged() {
    return tally.error() <= epsilonAsked;
  }

  /** Returns why the computation ended. */
  public Outcome outcome() {
    return ending.outcome();
  }

  /**
   * Returns {@link Method#EXACT} for an exact count, and otherwise the method asked for, or {@link
   * Method#DECAY} in place of {@code AUTO} and {@code EXACT}.
   */
  public Method method() {
    return ending.method();
  }

  /**
   * Returns the names of the engines that the bounds rest on, in alphabetical order: {@code decay},
   * {@code diagram}, {@code exact}, {@code linear}, {@code paper} or {@code tables}. Later releases
   * may add more.
   */
  public List<String> engines() {
    return ending.engines();
  }

  /** Returns remarks for people, such as what a limit was. Their wording may change. */
  public List<String> notes() {
    return ending.notes();
  }

  /**
   * With probabilities, returns bounds on 1 minus the count: the probability that some vertex is
   * isolated. They keep their relative precision however small that is. With {@link
   * Problem#CUT_SETS} or a fault tree it is empty, since the count is itself the probability of
   * failure.
   */
  public Optional<Interval> failure() {
    return tally.failure();
  }

  /**
   * With probabilities, returns up to five vertices most likely to be isolated, worst first; or
   * just the first vertex with no edge, if there is one. {@link EdgeCovers#weakest} asks for more.
   * For another problem they are the clauses of its {@link Problem#formula}, such as the cut sets.
   */
  public List<WeakVertex> weakestVertices() {
    return weakestVertices;
  }

  @Override
  public String toString() {
    return exact().map(Fraction::toString).orElseGet(() -> bounds().toString());
  }
}
