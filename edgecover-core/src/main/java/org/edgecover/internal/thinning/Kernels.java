package org.edgecover.internal.thinning;

import java.util.function.DoubleConsumer;

/** Arithmetic on tables, for one thread: their exponents and ranges here, their entries in rows. */
final class Kernels {
  private static final double OPERATIONS_PER_CALL = 100;
  private static final double OPERATIONS_PER_ENTRY = 2.5;

  private final Pool pool;
  private final Team.Member member;
  private final DoubleConsumer meter;

  Kernels(Pool pool, Team.Member member, DoubleConsumer meter) {
    this.pool = pool;
    this.member = member;
    this.meter = meter;
  }

  private Table filled(Table out, int bitsRead, Team.Pieces pieces) {
    meter.accept(OPERATIONS_PER_CALL + OPERATIONS_PER_ENTRY * (1 << bitsRead));
    member.share(Rows.pieces(out.bits.length), pieces);
    return out.safe();
  }

  /** Returns x · y, with one rounding. */
  Table product(Slice x, Slice y) {
    Table out = pool.table(Bits.union(x.bits(), y.bits())).scaledAsProduct(x.table(), y.table());
    return filled(out, out.bits.length, (rows, piece) -> rows.product(x, y, out, piece));
  }

  /** Returns w · x + y · z, with two roundings in each term. */
  Table sumOfProducts(Slice w, Slice x, Slice y, Slice z) {
    int[] scope = Bits.union(Bits.union(w.bits(), x.bits()), Bits.union(y.bits(), z.bits()));
    Table out = pool.table(scope).scaledAsProduct(w.table(), x.table());
    long lowerGap = out.lowerExponent - y.table().lowerExponent - z.table().lowerExponent;
    long upperGap = out.upperExponent - y.table().upperExponent - z.table().upperExponent;
    double[] scales = {
      shrinking(-lowerGap, false), shrinking(-upperGap, true),
      shrinking(lowerGap, false), shrinking(upperGap, true)
    };
    out.lowerExponent += Math.max(0, -lowerGap);
    out.upperExponent += Math.max(0, -upperGap);
    int gap = (int) Math.min(Math.max(Math.abs(lowerGap), Math.abs(upperGap)), 2 * Table.SAFE);
    out.low = Math.min(out.low, y.table().low + z.table().low) - gap;
    out.high = Math.max(out.high, y.table().high + z.table().high) + 1;
    out.mayHaveZero |= scales[0] == 0;
    return filled(
        out, scope.length, (rows, piece) -> rows.sumOfProducts(w, x, y, z, scales, out, piece));
  }

  /** Returns 2^-gap for a positive gap, rounded as told where a product with it could underflow. */
  private static double shrinking(long gap, boolean up) {
    long exponent = Double.MAX_EXPONENT - Math.max(0, Math.min(gap, 2 * Table.SAFE));
    return gap > 2 * Table.SAFE && !up ? 0 : Double.longBitsToDouble(exponent << 52);
  }

  /**
   * Returns x / y over the kept bits, with one rounding: its least value over the other bits in the
   * lower network, and its greatest in the upper. Both have the same bits, and x is 0 where y is.
   */
  Table extremeQuotient(Slice x, Slice y, int[] kept) {
    Table out = pool.table(kept);
    out.lowerExponent = x.table().lowerExponent - y.table().lowerExponent;
    out.upperExponent = x.table().upperExponent - y.table().upperExponent;
    out.low = x.table().low - y.table().high;
    out.high = x.table().high - y.table().low;
    out.mayHaveZero = x.table().mayHaveZero;
    int dropped = Bits.strides(x.bits(), x.bits()) - Bits.strides(kept, x.bits());
    return filled(
        out, x.bits().length, (rows, piece) -> rows.extremeQuotient(x, y, dropped, out, piece));
  }
}
