package org.edgecover.internal.thinning;

import java.util.Arrays;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;
import org.jspecify.annotations.Nullable;

/**
 * A factor of the lower network and its twin in the upper one, over the same bits. Entry i of the
 * lower is values[2i] · 2^lowerExponent, and of the upper values[2i + 1] · 2^upperExponent.
 */
final class Table {
  /** A product of two values within 2^±SAFE and a scale down to 2^-2·SAFE is a normal double. */
  static final int SAFE = 240;

  /** Values within 2^±NEAR are not worth rescaling. */
  private static final int NEAR = 16;

  static final int BYTES_PER_ENTRY = 2 * Double.BYTES;

  private static final int[] NO_BITS = {};

  /** Rising. A bit that is set in an index stands for false. */
  final int[] bits;

  final double[] values;
  long lowerExponent;
  long upperExponent;

  /** Each value is 0 or between 2^low and 2^high. */
  int low;

  int high;
  boolean mayHaveZero;

  /** The step that made it, or the table that it is the rest of. It orders a step's tables. */
  int origin;

  /** The next table that waits for the same step. */
  @Nullable Table next;

  Table(int[] bits, double[] values) {
    this.bits = bits;
    this.values = values;
  }

  /** Returns a number as a table. */
  static Table of(Scaled number) {
    Table table = new Table(NO_BITS, new double[] {number.mantissa(), number.mantissa()});
    table.lowerExponent = number.exponent();
    table.upperExponent = number.exponent();
    table.high = 1;
    table.mayHaveZero = number.isZero();
    return table;
  }

  /** Returns the length of the part of the array that is in use. */
  int length() {
    return 2 << bits.length;
  }

  /** Returns a new array of all bits but the highest. */
  int[] otherBits() {
    return Arrays.copyOf(bits, bits.length - 1);
  }

  /** Takes the exponents and range of the others' product. */
  Table scaledAsProduct(Table x, Table y) {
    lowerExponent = x.lowerExponent + y.lowerExponent;
    upperExponent = x.upperExponent + y.upperExponent;
    low = x.low + y.low;
    high = x.high + y.high;
    mayHaveZero = x.mayHaveZero || y.mayHaveZero;
    return this;
  }

  /** Takes over the other's exponents and range. */
  Table scaledAs(Table other) {
    lowerExponent = other.lowerExponent;
    upperExponent = other.upperExponent;
    low = other.low;
    high = other.high;
    mayHaveZero = other.mayHaveZero;
    return this;
  }

  /**
   * Brings the values within 2^±SAFE by exact rescaling. Where they are too far apart for that, the
   * least fall to 0 in the lower network, and rise in the upper.
   */
  Table safe() {
    if (low < -SAFE || high > SAFE) {
      low = SAFE;
      high = -SAFE;
      mayHaveZero = false;
      lowerExponent += centre(0);
      upperExponent += centre(1);
      low = Math.min(low, high);
    }
    return this;
  }

  private int centre(int side) {
    double least = Double.MAX_VALUE;
    double most = 0;
    for (int i = side; i < length(); i += 2) {
      double value = values[i];
      if (value < least) {
        mayHaveZero |= value == 0;
        least = value == 0 ? least : value;
      }
      most = value > most ? value : most;
    }
    if (most == 0) {
      return 0;
    }
    int top = Math.getExponent(most) + 1;
    int bottom = Math.max(Math.getExponent(least), top - 2 * SAFE);
    int shift = top < NEAR && bottom > -NEAR ? 0 : (top + bottom) >> 1;
    double floor = Math.scalb(1.0, bottom);
    double factor = Math.scalb(1.0, -shift);
    for (int i = side; i < length() && (shift != 0 || least < floor); i += 2) {
      double value = values[i];
      values[i] = factor * (value >= floor || value == 0 ? value : side * floor);
    }
    mayHaveZero |= side == 0 && least < floor;
    low = Math.min(low, bottom - shift);
    high = Math.max(high, top - shift);
    return shift;
  }

  /** Returns the bounds that a table without bits stands for. */
  Range constant() {
    return new Range(Scaled.of(values[0], lowerExponent), Scaled.of(values[1], upperExponent));
  }
}
