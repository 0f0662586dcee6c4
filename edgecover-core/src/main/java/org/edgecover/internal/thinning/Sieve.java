package org.edgecover.internal.thinning;

import java.util.BitSet;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;
import org.edgecover.internal.model.Formula;
import org.edgecover.internal.model.SignedLists;

/**
 * A formula without the clauses that would cost a wide table and seldom fail. Given any other
 * monotone clauses, one fails no more often than it does alone (Harris's inequality). So leaving
 * out a clause of risk r costs a factor between 1 - r and 1.
 *
 * @param factor bounds on the whole formula's Q over this one's
 */
record Sieve(Formula formula, Range factor) {
  /** A clause of two literals makes no table wider than one bit. */
  private static final int SHORTEST = 3;

  static Sieve of(Formula whole, Priors priors, Fineness fineness) {
    SignedLists clauses = whole.clauses();
    BitSet leftOut = new BitSet();
    Scaled least = Scaled.ONE;
    boolean isMonotone = !clauses.hasNegation();
    for (int clause = 0; clause < clauses.count() && isMonotone; clause++) {
      double roughly = 1;
      for (int at = clauses.start(clause); at < clauses.end(clause); at++) {
        roughly *= priors.falseChance(clauses.at(at));
      }
      int size = clauses.size(clause);
      if (size >= SHORTEST && roughly < 0.5 && !fineness.keeps(roughly, size - 2)) {
        Range risk = Range.ONE;
        for (int at = clauses.start(clause); at < clauses.end(clause); at++) {
          risk = risk.times(priors.falseAlone(clauses.at(at)));
        }
        least = least.times(risk.complement().lower(), false);
        leftOut.set(clause);
      }
    }
    return leftOut.isEmpty()
        ? new Sieve(whole, Range.ONE)
        : new Sieve(
            Formula.ofClauses(whole.edgeCount(), clauses.filtered(clause -> !leftOut.get(clause))),
            new Range(least, Scaled.ONE));
  }

  boolean isWhole() {
    return factor.lower().compareTo(Scaled.ONE) == 0;
  }
}
