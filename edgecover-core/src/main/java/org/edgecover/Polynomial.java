package org.edgecover;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;

/** The edge cover polynomial: the exact number of covers of each size. Immutable. */
public final class Polynomial {
  private final List<BigInteger> coefficients;

  Polynomial(BigInteger[] coefficients) {
    this.coefficients = List.of(coefficients);
  }

  /** Returns the numbers of covers with 0 to m edges, where the graph has m. */
  public List<BigInteger> coefficients() {
    return coefficients;
  }

  /** Returns the size of the smallest cover, if the graph has a cover. */
  public OptionalInt minimumSize() {
    for (int size = 0; size < coefficients.size(); size++) {
      if (coefficients.get(size).signum() > 0) {
        return OptionalInt.of(size);
      }
    }
    return OptionalInt.empty();
  }

  @Override
  public String toString() {
    return coefficients.toString();
  }
}
