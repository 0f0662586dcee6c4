package org.edgecover.number;

import java.math.BigInteger;

/**
 * Greatest common divisors in less than quadratic time, by the half-gcd method: the leading bits of
 * two numbers give a matrix that shortens both. Each matrix has determinant ±1, so it keeps the gcd
 * however well it was chosen.
 */
final class Gcd {
  private static final int JDK_BITS = 4000;
  private static final int WORD_BITS = 62;
  private static final int RECURSION_BITS = 2000;

  /** The denominator of a count is mostly a power of two times a power of one of these. */
  private static final int[] SMALL_PRIMES = {3, 5, 7, 11, 13};

  /** A number, as x times the first number of a reduction plus y times the second. */
  private record Row(BigInteger value, BigInteger x, BigInteger y) {
    Row abs() {
      return value.signum() < 0 ? new Row(value.negate(), x.negate(), y.negate()) : this;
    }
  }

  /** Two rows, the larger value first. */
  private record Pair(Row a, Row b) {
    static Pair start(BigInteger a, BigInteger b) {
      return new Pair(
          new Row(a, BigInteger.ONE, BigInteger.ZERO), new Row(b, BigInteger.ZERO, BigInteger.ONE));
    }

    Row combine(BigInteger p, BigInteger q) {
      return new Row(
              a.value.multiply(p).add(b.value.multiply(q)),
              a.x.multiply(p).add(b.x.multiply(q)),
              a.y.multiply(p).add(b.y.multiply(q)))
          .abs();
    }

    /** Repeats the steps that reduced this pair's leading bits. */
    Pair follow(Pair heads) {
      Row first = combine(heads.a.x, heads.a.y);
      Row second = combine(heads.b.x, heads.b.y);
      return first.value.compareTo(second.value) >= 0
          ? new Pair(first, second)
          : new Pair(second, first);
    }

    Pair divide() {
      return new Pair(b, combine(BigInteger.ONE, a.value.divide(b.value).negate()));
    }
  }

  private Gcd() {}

  static BigInteger of(BigInteger a, BigInteger b) {
    if (a.equals(BigInteger.ONE) || b.equals(BigInteger.ONE)) {
      return BigInteger.ONE;
    }
    if (Math.min(a.bitLength(), b.bitLength()) <= JDK_BITS) {
      return a.gcd(b);
    }
    int twos = Math.min(a.getLowestSetBit(), b.getLowestSetBit());
    return ofOdd(a.abs().shiftRight(a.getLowestSetBit()), b.abs().shiftRight(b.getLowestSetBit()))
        .shiftLeft(twos);
  }

  private static BigInteger ofOdd(BigInteger a, BigInteger b) {
    for (int prime : SMALL_PRIMES) {
      int exponent = exponentOf(b, prime);
      if (exponent > 0) {
        return withPrimePower(a, BigInteger.valueOf(prime), exponent);
      }
    }
    return euclid(a.max(b), a.min(b));
  }

  /** Returns k if the value is prime^k, and otherwise 0, mostly after a look at its low word. */
  private static int exponentOf(BigInteger value, int prime) {
    int exponent = (int) Math.round((value.bitLength() - 0.5) * Math.log(2) / Math.log(prime));
    long lowWord = 1;
    for (long rest = exponent, square = prime; rest > 0; rest >>= 1, square *= square) {
      lowWord *= (rest & 1) == 0 ? 1 : square;
    }
    return lowWord == value.longValue() && BigInteger.valueOf(prime).pow(exponent).equals(value)
        ? exponent
        : 0;
  }

  /** The first power that does not divide a has all of the prime that a has. */
  private static BigInteger withPrimePower(BigInteger a, BigInteger prime, int exponent) {
    for (long tried = 8; ; tried *= 8) {
      BigInteger power = prime.pow((int) Math.min(tried, exponent));
      BigInteger rest = a.mod(power);
      if (rest.signum() != 0 || tried >= exponent) {
        return euclid(power, rest);
      }
    }
  }

  private static BigInteger euclid(BigInteger larger, BigInteger smaller) {
    BigInteger a = larger;
    BigInteger b = smaller;
    while (b.bitLength() > JDK_BITS) {
      Pair halved = halve(a, b);
      a = halved.b.value;
      if (a.signum() == 0) {
        return halved.a.value;
      }
      b = halved.a.value.mod(a);
    }
    return a.gcd(b);
  }

  /** Reduces a ≥ b ≥ 0 until b has about half of a's bits. */
  private static Pair halve(BigInteger a, BigInteger b) {
    int bits = a.bitLength();
    int target = bits / 2 + 1;
    if (bits <= WORD_BITS) {
      return halveWords(a.longValue(), b.longValue(), target);
    }
    int maxHead = bits < RECURSION_BITS ? WORD_BITS : target;
    Pair pair = Pair.start(a, b);
    while (pair.b.value.bitLength() > target) {
      // Halving a head of 2k bits takes k bits off the whole.
      int length = pair.a.value.bitLength();
      int shift = length - Math.min(maxHead, 2 * (length - target));
      Pair next =
          pair.follow(halve(pair.a.value.shiftRight(shift), pair.b.value.shiftRight(shift)));
      pair = next.a.value.compareTo(pair.a.value) < 0 ? next : pair.divide();
    }
    return pair;
  }

  private static Pair halveWords(long first, long second, int target) {
    long[] a = {first, 1, 0};
    long[] b = {second, 0, 1};
    while (b[0] >> target != 0) {
      long quotient = a[0] / b[0];
      for (int i = 0; i < a.length; i++) {
        long rest = a[i] - quotient * b[i];
        a[i] = b[i];
        b[i] = rest;
      }
    }
    return new Pair(row(a), row(b));
  }

  private static Row row(long[] words) {
    return new Row(
        BigInteger.valueOf(words[0]), BigInteger.valueOf(words[1]), BigInteger.valueOf(words[2]));
  }
}
