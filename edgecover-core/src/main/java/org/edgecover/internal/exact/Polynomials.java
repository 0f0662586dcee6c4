package org.edgecover.internal.exact;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/** Polynomials with integer coefficients, lowest degree first. */
final class Polynomials {
  private static final int HORNER_LENGTH = 32;

  private Polynomials() {}

  /** Returns the sum of c[k] x^k y^(d - k), where d is the last index. */
  static BigInteger evaluate(BigInteger[] c, BigInteger x, BigInteger y) {
    return evaluate(c, 0, c.length, new Powers(x), new Powers(y));
  }

  private static BigInteger evaluate(BigInteger[] c, int from, int to, Powers x, Powers y) {
    if (to - from <= HORNER_LENGTH) {
      BigInteger sum = BigInteger.ZERO;
      BigInteger power = BigInteger.ONE;
      for (int k = to - 1; k >= from; k--) {
        sum = sum.multiply(x.base).add(c[k].multiply(power));
        power = power.multiply(y.base);
      }
      return sum;
    }
    int middle = (from + to) >>> 1;
    return y.times(evaluate(c, from, middle, x, y), to - middle)
        .add(x.times(evaluate(c, middle, to, x, y), middle - from));
  }

  /** Remembers powers of the base's odd part; its factors of 2 are shifts. */
  private static final class Powers {
    private final BigInteger base;
    private final Map<Integer, BigInteger> known = new HashMap<>();

    Powers(BigInteger base) {
      this.base = base;
    }

    BigInteger times(BigInteger value, int exponent) {
      int twos = base.getLowestSetBit();
      BigInteger power = known.computeIfAbsent(exponent, base.shiftRight(twos)::pow);
      return value.multiply(power).shiftLeft(Math.multiplyExact(twos, exponent));
    }
  }
}
