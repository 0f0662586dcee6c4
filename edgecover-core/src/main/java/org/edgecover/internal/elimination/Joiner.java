package org.edgecover.internal.elimination;

import org.edgecover.internal.run.Run;

/**
 * Joins two tables, or takes derivatives back through a join, by sums of products alone. One
 * thread's scratch space.
 *
 * <p>A clause that both tables hold is satisfied if either satisfies it. With the wide table W, the
 * narrow table N, and that clause's bit as the index,
 *
 * <pre>out[0] = W[0]·N[0]        out[1] = W[0]·N[1] + W[1]·(N[0] + N[1])</pre>
 *
 * and closing the clause keeps out[1]. A recursion over N's bits forms these coefficients, and a
 * loop over the bits that only W has applies each.
 */
final class Joiner {
  // Less work between polls stops sooner, and reads the clock more often.
  private static final int WORK_BETWEEN_POLLS = 1 << 20;
  private static final Table NOTHING = Table.scratch(0, false);

  /** The derivatives of the total by the entries of a join's two tables. */
  record Derivatives(Table byWide, Table byNarrow) {}

  private final Run run;
  private long workSincePoll;

  // By the narrow table's open bits, lowest first: that bit in the other indices, or else 0.
  private final int[] inWide = new int[Integer.SIZE];
  private final int[] inResult = new int[Integer.SIZE];
  private int variables;
  private int closed;
  private int levels;

  // The bits that only the wide table has, in its own index and in the result's.
  private int restOfWide;
  private int restOfResult;

  private Table wide = NOTHING;

  /** The result, or on the way back the derivatives by it. */
  private Table result = NOTHING;

  /** The narrow table, and after it the sums that each level of the recursion is working on. */
  private Table coefficients = NOTHING;

  private boolean backwards;
  private Table byWide = NOTHING;
  private Table byCoefficients = NOTHING;

  Joiner(Run run) {
    this.run = run;
  }

  Table join(JoinShape shape, Table wideTable, Table narrowTable) {
    boolean spread = wideTable.isSpread() || narrowTable.isSpread();
    Table narrow = spread ? narrowTable.spread() : narrowTable;
    prepare(shape, spread ? wideTable.spread() : wideTable, narrow);
    int shared = closed + Long.bitCount(shape.wide() & shape.narrow() & ~shape.variables());
    // A coefficient takes an addition for each shared bit, and an entry has 2^shared products.
    result =
        Table.forProducts(wide, narrow, 1 << shape.width(), 2 * shared, shared + (1L << shared));
    backwards = false;
    descend(levels, 0, narrow.size(), 0, 0);
    return result.finished();
  }

  /**
   * Joins tables whose upper halves have the weight that breaks a closed clause, and moves there
   * what breaks the clauses that this join closes.
   */
  Table joinWithFailures(JoinShape shape, Table wideTable, Table narrowTable) {
    Table open = join(shape.withFailures(), wideTable, narrowTable);
    Table sums = open.forSums(2 << shape.width(), 2 << shape.closed());
    for (int index = 0; index < open.size(); index++) {
      sums.add(shape.closing(index), open, index, 1);
    }
    return sums.finished();
  }

  /** Is {@link #differentiate} for {@link #joinWithFailures}. */
  Derivatives differentiateWithFailures(
      JoinShape shape, Table byResult, Table wideTable, Table narrowTable) {
    Table byOpen = byResult.forSums(1 << shape.withFailures().width(), 1);
    for (int index = 0; index < byOpen.size(); index++) {
      byOpen.add(index, byResult, shape.closing(index), 1);
    }
    return differentiate(shape.withFailures(), byOpen.finished(), wideTable, narrowTable);
  }

  /** Takes the derivatives by a join's result, and gives those by its two tables. */
  Derivatives differentiate(JoinShape shape, Table byResult, Table wideTable, Table narrowTable) {
    boolean spread = byResult.isSpread() || wideTable.isSpread() || narrowTable.isSpread();
    Table narrow = spread ? narrowTable.spread() : narrowTable;
    prepare(shape, spread ? wideTable.spread() : wideTable, narrow);
    result = spread ? byResult.spread() : byResult;
    int bits = levels + closed;
    int rest = Integer.bitCount(restOfWide);
    byWide = Table.forProducts(result, narrow, wide.size(), bits, bits + (1L << levels));
    // After its 2^rest products, a derivative takes one addition for each bit.
    Table byNarrow =
        Table.forProducts(result, wide, narrow.size(), rest + bits, bits + (1L << rest));
    byCoefficients = Table.scratch(2 * narrow.size(), spread);
    backwards = true;
    descend(levels, 0, narrow.size(), 0, 0);
    closeClauses(shape, byCoefficients, narrow.size());
    byNarrow.copy(0, byCoefficients, 0, narrow.size());
    return new Derivatives(byWide.finished(), byNarrow.finished());
  }

  private void prepare(JoinShape shape, Table wideTable, Table narrow) {
    wide = wideTable;
    closed = shape.closed();
    levels = 0;
    variables = 0;
    restOfWide = 0;
    restOfResult = (int) (shape.wide() & ~shape.narrow());
    int nextInWide = 1 << closed;
    for (int bit = 1; bit < 1 << shape.width(); bit <<= 1) {
      int inWideTable = (shape.wide() & bit) != 0 ? nextInWide : 0;
      nextInWide += inWideTable;
      if ((shape.narrow() & bit) == 0) {
        restOfWide |= inWideTable;
      } else {
        variables |= (shape.variables() & bit) != 0 ? 1 << levels : 0;
        inWide[levels] = inWideTable;
        inResult[levels++] = bit;
      }
    }
    if (coefficients.size() < 2 * narrow.size() || coefficients.isSpread() != narrow.isSpread()) {
      coefficients = Table.scratch(2 * narrow.size(), narrow.isSpread());
    }
    coefficients.copy(0, narrow, 0, narrow.size());
    closeClauses(shape, coefficients, narrow.size());
  }

  /**
   * Turns each closed clause's pair (N[0], N[1]) into (N[1], N[0] + N[1]). This map is its own
   * transpose, so it serves the derivatives too.
   */
  private static void closeClauses(JoinShape shape, Table table, int size) {
    for (int bit = 1; bit < 1 << shape.closed(); bit <<= 1) {
      if ((shape.closedVariables() & bit) == 0) {
        table.swapAndAdd(bit, size);
      }
    }
  }

  /**
   * Applies the coefficients that start at a position and have so many open bits.
   *
   * @param free where the scratch space starts
   */
  private void descend(int bits, int at, int free, int wideStart, int resultStart) {
    if (bits == 0) {
      apply(at, wideStart, resultStart);
      return;
    }
    int level = bits - 1;
    int half = 1 << (level + closed);
    int wideSet = wideStart + inWide[level];
    int resultSet = resultStart + inResult[level];
    descend(level, at, free, wideStart, resultStart);
    if ((variables >>> level & 1) != 0) {
      descend(level, at + half, free, wideSet, resultSet);
      return;
    }
    descend(level, at + half, free, wideStart, resultSet);
    if (inWide[level] != 0) {
      coefficients.sum(free, at, at + half, half);
      if (backwards) {
        byCoefficients.clear(free, half);
      }
      descend(level, free, free + half, wideSet, resultSet);
      if (backwards) {
        byCoefficients.add(at, byCoefficients, free, half);
        byCoefficients.add(at + half, byCoefficients, free, half);
      }
    }
  }

  private void apply(int at, int wideStart, int resultStart) {
    int count = 1 << Integer.bitCount(restOfWide);
    workSincePoll += (long) count << closed;
    if (workSincePoll > WORK_BETWEEN_POLLS) {
      workSincePoll = 0;
      run.checkpoint();
    }
    if (backwards || wide.isSpread()) {
      applyInAnyForm(at, wideStart, resultStart, count);
      return;
    }
    double[] factors = coefficients.values;
    if (closed == 0) {
      addProducts(factors[at], wideStart, resultStart, count);
    }
    for (int k = 0; k + 1 < 1 << closed; k += 2) {
      addProducts(factors[at + k], factors[at + k + 1], wideStart + k, resultStart, count);
    }
  }

  private void addProducts(double factor, int wideStart, int resultStart, int count) {
    if (factor == 0) {
      return;
    }
    double[] from = wide.values;
    double[] to = result.values;
    int fromMask = restOfWide;
    int toMask = restOfResult;
    for (int n = 0, i = 0, j = 0; n < count; n++) {
      to[resultStart + j] += factor * from[wideStart + i];
      // The next number with no bits outside the mask.
      i = (i - fromMask) & fromMask;
      j = (j - toMask) & toMask;
    }
  }

  private void addProducts(double even, double odd, int wideStart, int resultStart, int count) {
    if (even + odd == 0) {
      return;
    }
    double[] from = wide.values;
    double[] to = result.values;
    int fromMask = restOfWide;
    int toMask = restOfResult;
    for (int n = 0, i = 0, j = 0; n < count; n++) {
      to[resultStart + j] += even * from[wideStart + i] + odd * from[wideStart + i + 1];
      i = (i - fromMask) & fromMask;
      j = (j - toMask) & toMask;
    }
  }

  private void applyInAnyForm(int at, int wideStart, int resultStart, int count) {
    for (int k = 0; k < 1 << closed; k++) {
      for (int n = 0, i = 0, j = 0; n < count; n++) {
        if (backwards) {
          byWide.addProduct(wideStart + i + k, result, resultStart + j, coefficients, at + k);
          byCoefficients.addProduct(at + k, result, resultStart + j, wide, wideStart + i + k);
        } else {
          result.addProduct(resultStart + j, wide, wideStart + i + k, coefficients, at + k);
        }
        i = (i - restOfWide) & restOfWide;
        j = (j - restOfResult) & restOfResult;
      }
    }
  }
}
