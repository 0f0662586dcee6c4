package org.edgecover.internal.exact;

import java.math.BigInteger;
import org.edgecover.internal.exact.tree.JoinTree;

/** The count in integer weights, along one tree. */
final class TreeCounter {
  private final IntegerWeights weights;
  private final Schedule schedule;

  TreeCounter(JoinTree tree, IntegerWeights weights, int maxWidth) {
    this.weights = weights;
    int primes = Primes.countFor(weights.countBits());
    schedule =
        new Schedule(
            new TreeCosts(tree, weights),
            primes,
            Costs.remainders(primes, 1),
            Integer.MAX_VALUE,
            maxWidth);
  }

  Schedule schedule() {
    return schedule;
  }

  BigInteger count(Meter meter) {
    BigTables tables = new BigTables(schedule.costs(), weights, false);
    tables.compute(schedule.heads(), meter);
    if (!schedule.usesResidues()) {
      return tables.get(schedule.tree().root())[0];
    }
    Primes primes = new Primes(weights.countBits(), meter.run());
    long[][] residues = new Passes(schedule, tables, primes, new long[] {Digits.BASE}, meter).run();
    return primes.combine(residues, 0);
  }
}
