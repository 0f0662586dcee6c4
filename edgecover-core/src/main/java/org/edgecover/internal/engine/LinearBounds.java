package org.edgecover.internal.engine;

import java.util.BitSet;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.Formula;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.SignedLists;
import org.edgecover.internal.model.WeightTable;

/**
 * Bounds on Q that cost a few passes over the clauses. A clause's <em>risk</em> is its probability
 * of being false when no other clause matters.
 */
final class LinearBounds {
  private final Formula formula;
  private final SignedLists clauses;
  private final WeightTable weights;

  /** By kind, and plain or negated: the probability that a literal is false. */
  private final Range[] falseAlone;

  private LinearBounds(Instance instance) {
    formula = instance.formula();
    clauses = formula.clauses();
    weights = instance.weights();
    falseAlone = new Range[2 * weights.kindCount()];
    for (int kind = 0; kind < weights.kindCount(); kind++) {
      EdgeWeight weight = weights.ofKind(kind);
      falseAlone[2 * kind] = Range.share(weight.absent(), weight.present());
      falseAlone[2 * kind + 1] = Range.share(weight.present(), weight.absent());
    }
  }

  static Chance of(Instance instance) {
    return new LinearBounds(instance).bounds();
  }

  private Chance bounds() {
    boolean isMonotone = !clauses.hasNegation();
    Chance all = Chance.CERTAIN;
    Chance disjoint = Chance.CERTAIN;
    Scaled risks = Scaled.ZERO;
    BitSet used = new BitSet();
    for (int clause : clauses.shortestFirst()) {
      Range risk = Range.ONE;
      boolean isDisjoint = true;
      for (int at = clauses.start(clause); at < clauses.end(clause); at++) {
        risk = risk.times(falseAlone(clauses.at(at)));
        isDisjoint &= !used.get(SignedLists.number(clauses.at(at)));
      }
      Chance holds = Chance.ofFailure(risk);
      risks = risks.plus(risk.upper(), true);
      all = all.and(holds);
      if (isDisjoint) {
        disjoint = disjoint.and(holds);
        for (int at = clauses.start(clause); at < clauses.end(clause); at++) {
          used.set(SignedLists.number(clauses.at(at)));
        }
      }
    }
    // Q is at most that of any clauses that share no variable, and 1 - Q at most the sum of risks.
    Range success = new Range(greedySolutions(), disjoint.success().upper());
    Range failure = new Range(disjoint.failure().lower(), risks);
    if (isMonotone) {
      // Q ≥ Π (1 - risk), by Harris's inequality.
      success = success.intersect(new Range(all.success().lower(), Scaled.ONE));
    }
    return new Chance(success.intersect(failure.complement()), failure.intersect(Range.UNIT))
        .tightened();
  }

  private Range falseAlone(int literal) {
    return falseAlone[2 * weights.kind(SignedLists.number(literal)) + (literal & 1)];
  }

  /** Makes a literal of each clause true, and returns the probability of those; 0 at a dead end. */
  private Scaled greedySolutions() {
    BitSet isTrue = new BitSet();
    Scaled probability = Scaled.ONE;
    for (int clause : clauses.shortestFirst()) {
      int best = -1;
      for (int at = clauses.start(clause); at < clauses.end(clause); at++) {
        int literal = clauses.at(at);
        if (isTrue.get(literal)) {
          best = literal;
          break;
        }
        best = !isTrue.get(literal ^ 1) && (best < 0 || isBetter(literal, best)) ? literal : best;
      }
      if (best < 0) {
        return Scaled.ZERO;
      }
      if (!isTrue.get(best)) {
        isTrue.set(best);
        probability = probability.times(falseAlone(best ^ 1).lower(), false);
      }
    }
    return probability;
  }

  /** Prefers the likelier literal, and then the one whose variable is in more clauses. */
  private boolean isBetter(int literal, int other) {
    int order = falseAlone(other).lower().compareTo(falseAlone(literal).lower());
    return order != 0
        ? order > 0
        : formula.endCount(SignedLists.number(literal))
            > formula.endCount(SignedLists.number(other));
  }
}
