package org.edgecover.internal.circuit.engine;

import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Range;

/**
 * What one leaf does to a function: the function's chance given that the leaf is false, and given
 * that it is true.
 *
 * @param birnbaum the second probability less the first, which may be known far better than they
 */
record Effect(Chance ifAbsent, Chance ifPresent, Signed birnbaum) {
  /** The effect of a function on itself. */
  static final Effect IDENTITY =
      new Effect(new Chance(Range.ZERO, Range.ONE), Chance.CERTAIN, Signed.ONE);

  /** Returns the effect of a leaf that the function does not depend on. */
  static Effect none(Chance chance) {
    return new Effect(chance, chance, Signed.ZERO);
  }

  static Effect between(Chance ifAbsent, Chance ifPresent) {
    Signed bySuccess = Signed.difference(ifPresent.success(), ifAbsent.success());
    Signed byFailure = Signed.difference(ifAbsent.failure(), ifPresent.failure());
    return new Effect(ifAbsent, ifPresent, bySuccess.intersect(byFailure));
  }

  /** Returns the effect on the top, where this is that on a module with the given effect there. */
  Effect through(Effect module) {
    return new Effect(
        module.given(ifAbsent), module.given(ifPresent), birnbaum.times(module.birnbaum));
  }

  Effect withBirnbaum(Signed narrower) {
    return new Effect(ifAbsent, ifPresent, narrower);
  }

  /** Returns the function's chance if the leaf has this one. */
  private Chance given(Chance leaf) {
    return new Chance(
        NodeChances.mix(leaf, ifAbsent.success(), ifPresent.success()),
        NodeChances.mix(leaf, ifAbsent.failure(), ifPresent.failure()));
  }
}
