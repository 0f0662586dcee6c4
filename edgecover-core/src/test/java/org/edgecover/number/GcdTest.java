package org.edgecover.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GcdTest {
  @Test
  void agreesWithTheJdk() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int bits = 1 << (8 + random.nextInt(7));
      BigInteger common = new BigInteger(random.nextInt(bits + 1), random);
      BigInteger a = new BigInteger(random.nextInt(bits + 1), random).multiply(common);
      BigInteger b = new BigInteger(random.nextInt(bits + 1), random).multiply(common);
      assertAgrees(a, b.negate());
      assertAgrees(a, a.add(common));
      assertAgrees(a, a);
    }
  }

  @Test
  void handlesTheSmallestAndVeryLargeQuotients() {
    Random random = new Random(2);
    for (int rarity : new int[] {3, 50, 100_000}) {
      BigInteger common = new BigInteger(300, random);
      BigInteger a = common;
      BigInteger b = BigInteger.ZERO;
      while (a.bitLength() < 20_000) {
        BigInteger extra = new BigInteger(random.nextInt(rarity) == 0 ? 900 : 0, random);
        BigInteger next = a.multiply(extra.add(BigInteger.ONE)).add(b);
        b = a;
        a = next;
      }
      assertThat(Gcd.of(a, b)).isEqualTo(common);
    }
  }

  @Test
  void findsAnyShareOfAPower() {
    Random random = new Random(3);
    for (int base : new int[] {3, 10, 13, 15}) {
      BigInteger power = BigInteger.valueOf(base).pow(2700);
      for (int shared : new int[] {0, 9, 2600, 2700, 2900}) {
        BigInteger a = new BigInteger(4100, random).multiply(BigInteger.valueOf(base).pow(shared));
        assertAgrees(a, power);
        // This has the length and the low word of the power.
        assertAgrees(a, power.add(BigInteger.ONE.shiftLeft(power.getLowestSetBit() + 64)));
      }
    }
  }

  private static void assertAgrees(BigInteger a, BigInteger b) {
    assertThat(Gcd.of(a, b)).isEqualTo(Gcd.of(b, a)).isEqualTo(a.gcd(b));
  }
}
