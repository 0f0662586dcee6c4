package org.edgecover.internal.circuit.engine;

import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;

/** Numbered bounds that start at 0, in flat arrays: millions of objects would burden the heap. */
final class Ranges {
  private final double[] mantissas;
  private final long[] exponents;

  Ranges(int size) {
    mantissas = new double[2 * size];
    exponents = new long[2 * size];
  }

  Range get(int i) {
    return new Range(
        new Scaled(mantissas[2 * i], exponents[2 * i]),
        new Scaled(mantissas[2 * i + 1], exponents[2 * i + 1]));
  }

  void set(int i, Range value) {
    mantissas[2 * i] = value.lower().mantissa();
    exponents[2 * i] = value.lower().exponent();
    mantissas[2 * i + 1] = value.upper().mantissa();
    exponents[2 * i + 1] = value.upper().exponent();
  }

  void add(int i, Range value) {
    set(i, get(i).plus(value));
  }
}
