package org.edgecover.internal.exact;

/** What the arithmetic costs, in operations of about 1 ns. The constants are fitted to timings. */
final class Costs {
  private Costs() {}

  static double gcd(double bits) {
    return bits * bits / 1000;
  }
}
