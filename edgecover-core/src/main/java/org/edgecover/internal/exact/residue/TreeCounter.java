package org.edgecover.internal.exact.residue;

import java.math.BigInteger;
import org.edgecover.internal.exact.arithmetic.IntegerWeights;
import org.edgecover.internal.exact.arithmetic.Meter;
import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.exact.table.BigTables;
import org.edgecover.internal.exact.table.TreeCosts;

/** The count in integer weights, along one tree. */
public final class TreeCounter {
  private final IntegerWeights weights;
  private final Schedule schedule;

  public TreeCounter(JoinTree tree, IntegerWeights weights, int maxWidth) {
    this.weights = weights;
    int primes = Primes.countFor(weights.countBits());
    schedule =
        new Schedule(
            new TreeCosts(tree, weights),
            primes,
            Primes.operations(primes, 1),
            1,
            node -> true,
            maxWidth);
  }

  public Schedule schedule() {
    return schedule;
  }

  public BigInteger count(Meter meter) {
    BigTables tables = schedule.headTables(meter);
    if (!schedule.usesResidues()) {
      return tables.get(schedule.tree().root())[0];
    }
    Primes primes = new Primes(weights.countBits(), meter.run());
    long[][] residues =
        new ResiduePasses(schedule, tables, primes, new long[] {Digits.BASE}, meter).run();
    return primes.combine(residues, 0);
  }
}
