package org.edgecover.internal.bounds;

import org.edgecover.number.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an instance's count Z.
 *
 * @param chance bounds on Q, which is Z over the weight of all assignments
 * @param exact Z itself, if it is known; the bounds on Q are then not needed
 */
public record CountBounds(Chance chance, @Nullable Fraction exact) {
  public static final CountBounds UNKNOWN = of(Chance.UNKNOWN);

  /** An upper bound of 0 is an exact count. */
  public static CountBounds of(Chance chance) {
    return new CountBounds(chance, chance.success().upper().isZero() ? Fraction.ZERO : null);
  }

  public static CountBounds exactly(Fraction count) {
    return new CountBounds(Chance.UNKNOWN, count);
  }

  /** Returns the tighter ends of both, which is this object if none of the other's is tighter. */
  public CountBounds intersect(CountBounds other) {
    if (exact != null || other.exact != null) {
      return exact != null ? this : other;
    }
    Chance found = other.chance.tightened();
    return chance.success().isWithin(found.success()) && chance.failure().isWithin(found.failure())
        ? this
        : of(chance.intersect(found));
  }
}
