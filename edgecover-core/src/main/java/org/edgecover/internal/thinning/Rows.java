package org.edgecover.internal.thinning;

/** The loops over one piece of a table, with one thread's scratch space. */
final class Rows {
  /** A table is shared among threads in pieces of so many bits. */
  static final int PIECE_BITS = 12;

  private final Cursor first = new Cursor();
  private final Cursor second = new Cursor();
  private final Cursor third = new Cursor();
  private final Cursor fourth = new Cursor();
  private final double[] result = new double[2 << Cursor.ROW_BITS];
  private final double[] firstScales = new double[result.length];
  private final double[] secondScales = new double[result.length];
  final double[] shares = new double[1 << PIECE_BITS];

  static int pieces(int bits) {
    return 1 << Math.max(0, bits - PIECE_BITS);
  }

  private static int rowsInPiece(int[] scope) {
    return Cursor.rows(scope) / pieces(scope.length);
  }

  void product(Slice x, Slice y, Table out, int piece) {
    int length = Cursor.rowLength(out.bits);
    int from = piece * rowsInPiece(out.bits);
    first.open(x, out.bits, from);
    second.open(y, out.bits, from);
    for (int row = from; row < from + rowsInPiece(out.bits); row++) {
      multiply(first.row(0), second.row(0), result, length);
      System.arraycopy(result, 0, out.values, row * length, length);
      first.leave(row);
      second.leave(row);
    }
  }

  /** The scales are those of the first product, lower and upper, and then those of the second. */
  void sumOfProducts(Slice w, Slice x, Slice y, Slice z, double[] scales, Table out, int piece) {
    int length = Cursor.rowLength(out.bits);
    int from = piece * rowsInPiece(out.bits);
    alternate(firstScales, length, scales[0], scales[1]);
    alternate(secondScales, length, scales[2], scales[3]);
    first.open(w, out.bits, from);
    second.open(x, out.bits, from);
    third.open(y, out.bits, from);
    fourth.open(z, out.bits, from);
    for (int row = from; row < from + rowsInPiece(out.bits); row++) {
      multiply(first.row(0), second.row(0), result, length);
      addProducts(result, firstScales, third.row(0), fourth.row(0), secondScales, length);
      System.arraycopy(result, 0, out.values, row * length, length);
      first.leave(row);
      second.leave(row);
      third.leave(row);
      fourth.leave(row);
    }
  }

  /** The mask has the strides of the dropped bits, which are the same in both operands. */
  void extremeQuotient(Slice x, Slice y, int dropped, Table out, int piece) {
    int length = Cursor.rowLength(out.bits);
    int from = piece * rowsInPiece(out.bits);
    // The greatest of the upper quotients is the least of their negatives.
    alternate(firstScales, length, 1, -1);
    alternate(secondScales, length, Math.scalb(1.0, out.high), 0);
    first.open(x, out.bits, from);
    second.open(y, out.bits, from);
    for (int row = from; row < from + rowsInPiece(out.bits); row++) {
      System.arraycopy(secondScales, 0, result, 0, length);
      int state = 0;
      do {
        lowerTo(result, first.row(state), second.row(state), firstScales, length);
        // The next number with no bits outside the mask.
        state = (state - dropped) & dropped;
      } while (state != 0);
      absolute(result, length);
      System.arraycopy(result, 0, out.values, row * length, length);
      first.leave(row);
      second.leave(row);
    }
  }

  private static void alternate(double[] row, int length, double lower, double upper) {
    for (int i = 0; i < length; i += 2) {
      row[i] = lower;
      row[i + 1] = upper;
    }
  }

  private static void multiply(double[] x, double[] y, double[] out, int length) {
    for (int i = 0; i < length; i++) {
      out[i] = x[i] * y[i];
    }
  }

  private static void addProducts(
      double[] sum, double[] ofSum, double[] y, double[] z, double[] ofProduct, int length) {
    for (int i = 0; i < length; i++) {
      sum[i] = sum[i] * ofSum[i] + y[i] * z[i] * ofProduct[i];
    }
  }

  /** The addend turns 0 / 0 into 0, and is too small to change any other divisor. */
  private static void lowerTo(double[] least, double[] x, double[] y, double[] signs, int length) {
    for (int i = 0; i < length; i++) {
      least[i] = Math.min(least[i], signs[i] * x[i] / (y[i] + Double.MIN_NORMAL));
    }
  }

  private static void absolute(double[] row, int length) {
    for (int i = 0; i < length; i++) {
      row[i] = Math.abs(row[i]);
    }
  }
}
