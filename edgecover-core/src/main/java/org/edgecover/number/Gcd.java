package org.edgecover.number;

import java.math.BigInteger;

/** Greatest common divisors. */
final class Gcd {
  private Gcd() {}

  static BigInteger of(BigInteger a, BigInteger b) {
    return a.gcd(b);
  }
}
