package org.edgecover.internal.circuit.engine;

import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;
import org.edgecover.internal.bounds.Tally;
import org.edgecover.number.Fraction;
import org.edgecover.number.Interval;
import org.jspecify.annotations.Nullable;

/** Bounds on a basic event's probability, and the probability itself if it is a known fraction. */
public record EventProbability(Chance chance, @Nullable Fraction exact) {
  public static EventProbability of(Fraction exact) {
    return new EventProbability(Chance.of(exact), exact);
  }

  public static EventProbability of(Interval bounds) {
    Interval rest = Tally.ofProbability(bounds).failure().orElseThrow();
    return new EventProbability(
        new Chance(Range.of(bounds).capped(Scaled.ONE), Range.of(rest).capped(Scaled.ONE)), null);
  }

  boolean isNever() {
    return chance.success().upper().isZero();
  }

  boolean isAlways() {
    return chance.failure().upper().isZero();
  }
}
