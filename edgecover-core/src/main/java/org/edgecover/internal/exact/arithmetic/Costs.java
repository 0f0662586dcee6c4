package org.edgecover.internal.exact.arithmetic;

/** What the arithmetic costs, in operations of about 1 ns. The constants are fitted to timings. */
public final class Costs {
  /** A product of residues that is added to a sum. */
  public static final double MODULAR_TERM = 1.1;

  /** Reducing such a sum and storing it. */
  public static final double MODULAR_ENTRY = 1.4;

  /** Starting on one table for one prime. */
  public static final double MODULAR_STEP = 12;

  /** A residue times a small integer in a chain of joins, where the loops are vectorised. */
  public static final double CHAIN_TERM = 0.13;

  /** Starting such a loop. */
  public static final double CHAIN_CALL = 15;

  /** Reading an entry into a chain, or writing one out. */
  public static final double CHAIN_END = 0.7;

  // The overhead of a call to BigInteger, and the length from which it multiplies by Karatsuba.
  private static final double BIG_CALL = 25;
  private static final double KARATSUBA_BITS = 2560;

  private Costs() {}

  public static double power(int exponent) {
    return Math.scalb(1.0, exponent);
  }

  public static double add(double bits) {
    return BIG_CALL / 2 + bits / 32;
  }

  public static double multiply(double bits, double otherBits) {
    double longer = Math.max(bits, otherBits);
    double shorter = Math.min(bits, otherBits);
    if (shorter < KARATSUBA_BITS) {
      return BIG_CALL + longer / 64 * (2 + shorter / 60);
    }
    return 0.04 * longer * Math.sqrt(Math.sqrt(longer * shorter));
  }

  static double gcd(double bits) {
    return 20 * multiply(bits, bits);
  }

  /** Returns the heap that one BigInteger takes. */
  public static double bytes(double bits) {
    return 68 + bits / 8;
  }

  /** Returns how many threads can each have so many bytes now, and at least 1. */
  public static int copiesThatFit(double bytes) {
    Runtime runtime = Runtime.getRuntime();
    double free = (double) (runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory());
    return (int) Math.max(1, free / 2 / bytes);
  }
}
