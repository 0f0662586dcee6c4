package org.edgecover.internal.exact.arithmetic;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/** Polynomials with integer coefficients, lowest degree first. */
public final class Polynomials {
  // Horner's rule is quadratic, but on so few terms it costs less than halving does.
  private static final int HORNER_LENGTH = 32;

  private Polynomials() {}

  /** Returns the sum of c[k] x^k y^(d - k), where d is the last index. */
  public static BigInteger evaluate(BigInteger[] c, BigInteger x, BigInteger y) {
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

  /** Turns the coefficients of f(x) into those of f(x + 1). */
  public static void shiftByOne(BigInteger[] c, Meter meter) {
    Meter.Tally tally = meter.new Tally();
    for (int done = 0; done < c.length; done++) {
      for (int k = c.length - 2; k >= done; k--) {
        c[k] = c[k].add(c[k + 1]);
      }
      tally.add((c.length - done) * Costs.add(c.length / 2.0));
    }
  }

  public static double shiftOperations(double length) {
    return length * length / 2 * Costs.add(length / 2);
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
