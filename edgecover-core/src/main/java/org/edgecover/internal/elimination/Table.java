package org.edgecover.internal.elimination;

import java.util.Arrays;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;
import org.jspecify.annotations.Nullable;

/**
 * Numbers that are at least 0, with a count of the roundings behind them. They share one exponent
 * while they are near enough to each other. Otherwise the table is <em>spread</em>, and each has
 * its own. So no operation overflows or underflows, and each errs by at most 2^-53 of its result.
 */
final class Table {
  /** Sums of 2^100 products of two values between 2^-450 and 2^450 stay in the normal range. */
  private static final int SAFE_EXPONENT = 450;

  /** Leaves room to drift, so that a table is not scanned after every join. */
  private static final int WIDEST_SHARED_SPAN = 800;

  /** An addend this many bits below the other is under 2^-53 of the sum. */
  private static final int NEGLIGIBLE_GAP = 64;

  final double[] values;

  /** If set, entry i is values[i] · 2^exponents[i], and values[i] is 0 or in [1, 2). */
  private long @Nullable [] exponents;

  private long sharedExponent;

  /** With a shared exponent, each value is 0 or between 2^low and 2^high. */
  private int low;

  private int high;

  /** No term of any entry has been rounded more often than this. */
  private long roundings;

  private Table(int size, boolean spread) {
    values = new double[size];
    exponents = spread ? new long[size] : null;
  }

  /**
   * Returns the table that has each term added at its index. A term whose index is past the size is
   * left out.
   *
   * @param roundings the most that a term has been rounded, its addition included
   */
  static Table of(int size, int[] indices, Scaled[] terms, int roundings) {
    Table table = new Table(size, true);
    for (int i = 0; i < indices.length; i++) {
      if (indices[i] < size) {
        table.add(indices[i], terms[i].mantissa(), terms[i].exponent());
      }
    }
    table.roundings = roundings;
    return table.finished();
  }

  /**
   * Returns zeros, to which products of the two tables' entries will be added. Both are spread, or
   * neither is.
   *
   * @param growth no entry exceeds 2^growth times the largest product
   * @param roundings the most that any product is rounded on its way into an entry
   */
  static Table forProducts(Table a, Table b, int size, int growth, long roundings) {
    Table table = new Table(size, a.isSpread());
    table.sharedExponent = a.sharedExponent + b.sharedExponent;
    table.low = a.low + b.low;
    table.high = a.high + b.high + growth;
    table.roundings = a.roundings + b.roundings + roundings;
    return table;
  }

  /** Returns zeros, to which at most so many of this table's entries each will be added. */
  Table forSums(int size, int terms) {
    Table table = new Table(size, isSpread());
    table.sharedExponent = sharedExponent;
    table.low = low;
    table.high = high + Integer.SIZE - Integer.numberOfLeadingZeros(terms);
    table.roundings = roundings + terms;
    return table;
  }

  /** Returns zeros for {@link #copy} and {@link #add} to work in, with no scale of their own. */
  static Table scratch(int size, boolean spread) {
    return new Table(size, spread);
  }

  int size() {
    return values.length;
  }

  boolean isSpread() {
    return exponents != null;
  }

  /** Returns the same numbers, each with its own exponent. */
  Table spread() {
    if (isSpread()) {
      return this;
    }
    Table table = new Table(size(), true);
    for (int i = 0; i < size(); i++) {
      table.add(i, values[i], sharedExponent);
    }
    table.roundings = roundings;
    return table;
  }

  /** Copies entries from a table of the same form, which may be this one. */
  void copy(int to, Table source, int from, int count) {
    System.arraycopy(source.values, from, values, to, count);
    if (exponents != null && source.exponents != null) {
      System.arraycopy(source.exponents, from, exponents, to, count);
    }
  }

  void clear(int from, int count) {
    Arrays.fill(values, from, from + count, 0);
  }

  /** Adds entries from a table of the same form, which may be this one. */
  void add(int to, Table source, int from, int count) {
    long[] scales = source.exponents;
    for (int i = 0; i < count; i++) {
      if (scales == null) {
        values[to + i] += source.values[from + i];
      } else {
        add(to + i, source.values[from + i], scales[from + i]);
      }
    }
  }

  /** Writes the sums of two runs of this table's entries to a third. */
  void sum(int to, int first, int second, int count) {
    if (isSpread()) {
      copy(to, this, first, count);
      add(to, this, second, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      values[to + i] = values[first + i] + values[second + i];
    }
  }

  /**
   * Turns each pair (a, b) whose indices differ in the bit into (b, a + b), among the first
   * entries. The entry after those is scratch.
   */
  void swapAndAdd(int bit, int count) {
    for (int i = 0; i < count; i = (i + bit + 1) & ~bit) {
      if (isSpread()) {
        sum(count, i, i + bit, 1);
        copy(i, this, i + bit, 1);
        copy(i + bit, this, count, 1);
      } else {
        double second = values[i + bit];
        values[i + bit] += values[i];
        values[i] = second;
      }
    }
  }

  /** Adds a[i] · b[j] to an entry, where all three tables have the same form. */
  void addProduct(int to, Table a, int i, Table b, int j) {
    double product = a.values[i] * b.values[j];
    if (a.exponents == null || b.exponents == null) {
      values[to] += product;
    } else {
      add(to, product, a.exponents[i] + b.exponents[j]);
    }
  }

  /** Adds value · 2^exponent to an entry of a spread table, with one rounding. */
  private void add(int to, double value, long exponent) {
    long[] scales = exponents;
    if (scales == null || value == 0) {
      return;
    }
    double sum = value;
    long scale = exponent;
    if (values[to] != 0) {
      // Only an entry that is still 0 gets a value outside [1, 4).
      scale = Math.max(exponent, scales[to]);
      sum = shrunk(value, scale - exponent) + shrunk(values[to], scale - scales[to]);
    }
    int excess = Math.getExponent(sum);
    values[to] = sum * powerOfTwo(-excess);
    scales[to] = scale + excess;
  }

  private static double shrunk(double value, long bits) {
    return bits > NEGLIGIBLE_GAP ? 0 : value * powerOfTwo((int) -bits);
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
  }

  /** Ends the writing: returns the same numbers in a form that is safe to multiply. */
  Table finished() {
    if (!isSpread() && low >= -SAFE_EXPONENT && high <= SAFE_EXPONENT) {
      return this;
    }
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = 0; i < size(); i++) {
      if (values[i] != 0) {
        least = Math.min(least, exponent(i) + Math.getExponent(values[i]));
        most = Math.max(most, exponent(i) + Math.getExponent(values[i]) + 1);
      }
    }
    if (least > most) {
      least = 0;
      most = 0;
    }
    if (most - least > WIDEST_SHARED_SPAN) {
      return spread();
    }
    long middle = (least + most) / 2;
    for (int i = 0; i < size(); i++) {
      if (values[i] != 0) {
        values[i] *= powerOfTwo((int) (exponent(i) - middle));
      }
    }
    exponents = null;
    sharedExponent = middle;
    low = (int) (least - middle);
    high = (int) (most - middle);
    return this;
  }

  private long exponent(int index) {
    return exponents == null ? sharedExponent : exponents[index];
  }

  /** Returns bounds on what the entry would be without rounding. */
  Range bounds(int index) {
    Scaled computed = Scaled.of(values[index], exponent(index));
    return new Range(computed, computed).withRoundings(roundings);
  }
}
