package org.edgecover.internal.exact.dense;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.edgecover.internal.exact.arithmetic.Costs;
import org.edgecover.internal.exact.arithmetic.Meter;
import org.edgecover.internal.model.Formula;
import org.edgecover.internal.run.Run;

/**
 * The sum for a formula of few clauses and no negation. The later clauses are chosen in turn. For
 * each such choice, one table counts the untouched variables for all sets of the first clauses at
 * once.
 */
final class ClauseSetSum implements SubsetSum {
  // At most 2^30 tables. A larger one scans the variables less often, and leaves the cache.
  private static final int MAX_CLAUSES = 46;
  private static final int MAX_TABLE_CLAUSES = 16;

  private final int clauseCount;
  private final int tableClauses;

  /** Each variable's clauses, as bits. */
  private final long[] ends;

  private ClauseSetSum(Formula formula) {
    clauseCount = formula.vertexCount();
    tableClauses = Math.min(clauseCount, MAX_TABLE_CLAUSES);
    ends = new long[formula.edgeCount()];
    for (int variable = 0; variable < ends.length; variable++) {
      for (int index = 0; index < formula.endCount(variable); index++) {
        ends[variable] |= 1L << formula.end(variable, index);
      }
    }
  }

  static Optional<SubsetSum> of(Formula formula) {
    return formula.vertexCount() > MAX_CLAUSES || formula.occurrences().hasNegation()
        ? Optional.empty()
        : Optional.of(new ClauseSetSum(formula));
  }

  @Override
  public int length() {
    return ends.length + 1;
  }

  @Override
  public int width() {
    return clauseCount;
  }

  @Override
  public double operations() {
    return Costs.power(clauseCount - tableClauses) * tableOperations() + 20.0 * length();
  }

  private double tableOperations() {
    return ends.length + Costs.power(tableClauses) * (2 + tableClauses / 3.0);
  }

  @Override
  public double bytes() {
    return Integer.BYTES * Costs.power(tableClauses) + length() * (24 + Costs.bytes(clauseCount));
  }

  @Override
  public BigInteger[] coefficients(Meter meter) {
    Queue<long[]> parts = new ConcurrentLinkedQueue<>();
    Run run = meter.run();
    run.parallel(
        1 << (clauseCount - tableClauses),
        () -> {
          long[] sums = new long[length()];
          int[] table = new int[1 << tableClauses];
          parts.add(sums);
          return kept -> {
            add(kept, table, sums);
            meter.advance(tableOperations());
          };
        });
    BigInteger[] coefficients = new BigInteger[length()];
    Arrays.setAll(
        coefficients, k -> BigInteger.valueOf(parts.stream().mapToLong(sums -> sums[k]).sum()));
    return coefficients;
  }

  /** A variable is untouched if all its clauses are kept out of the set. */
  private void add(int laterKept, int[] untouched, long[] sums) {
    Arrays.fill(untouched, 0);
    for (long clauses : ends) {
      if ((clauses >> tableClauses & ~laterKept) == 0) {
        untouched[(int) clauses & (untouched.length - 1)]++;
      }
    }
    for (int bit = 1; bit < untouched.length; bit *= 2) {
      for (int start = bit; start < untouched.length; start += 2 * bit) {
        for (int kept = start; kept < start + bit; kept++) {
          untouched[kept] += untouched[kept - bit];
        }
      }
    }
    int others = clauseCount - Integer.bitCount(laterKept);
    for (int kept = 0; kept < untouched.length; kept++) {
      sums[untouched[kept]] += 1 - 2 * ((others - Integer.bitCount(kept)) & 1);
    }
  }
}
