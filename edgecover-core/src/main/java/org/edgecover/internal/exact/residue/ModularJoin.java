package org.edgecover.internal.exact.residue;

import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.exact.table.Projection;
import org.edgecover.internal.exact.table.TableShapes;

/** One join in residues: each entry is the dot product of a row of each child's table. */
final class ModularJoin implements Step {
  // Larger blocks compute fewer places, and smaller ones are shared and stopped more finely.
  private static final int MAX_BLOCK_TERMS = 1 << 16;

  private final int target;
  private final int left;
  private final int right;
  private final Projection leftStarts;
  private final Projection rightStarts;
  private final int rowLength;
  private final int size;
  private final int blockCount;

  ModularJoin(Itinerary itinerary, Arena arena, int join) {
    JoinTree tree = itinerary.tree();
    TableShapes shapes = itinerary.slices().shapes();
    target = arena.offset(join);
    left = arena.offset(tree.left(join));
    right = arena.offset(tree.right(join));
    leftStarts = shapes.projection(itinerary.layout(join), tree.scope(tree.left(join)), shapes);
    rightStarts = shapes.projection(itinerary.layout(join), tree.scope(tree.right(join)), shapes);
    rowLength = (int) shapes.rowLength(join);
    size = leftStarts.blockSize(Math.min(Scratch.PLACES, MAX_BLOCK_TERMS / rowLength));
    blockCount = (int) shapes.entries(join) / size;
  }

  @Override
  public int blockCount() {
    return blockCount;
  }

  /** Writes where the rows of a block's entries start, which is alike in every block. */
  @Override
  public void prepare(Scratch scratch) {
    leftStarts.writePlaces(scratch.leftPlaces, size);
    rightStarts.writePlaces(scratch.rightPlaces, size);
  }

  @Override
  public void compute(Lane lane, int fromBlock, int toBlock, Scratch scratch) {
    long[] cells = lane.cells();
    Modulus modulus = lane.modulus();
    int[] leftRows = scratch.leftPlaces;
    int[] rightRows = scratch.rightPlaces;
    for (int block = fromBlock; block < toBlock; block++) {
      int index = block * size;
      int a = left + leftStarts.place(index);
      int b = right + rightStarts.place(index);
      int out = target + index;
      switch (rowLength) {
        case 1 -> products(cells, modulus, out, size, a, leftRows, b, rightRows);
        case 2 -> pairs(cells, modulus, out, size, a, leftRows, b, rightRows);
        case 3 -> threes(cells, modulus, out, size, a, leftRows, b, rightRows);
        case 4 -> fours(cells, modulus, out, size, a, leftRows, b, rightRows);
        case 8 -> eights(cells, modulus, out, size, a, leftRows, b, rightRows);
        default -> rows(cells, modulus, out, size, a, leftRows, b, rightRows);
      }
    }
  }

  private static void threes(
      long[] cells, Modulus modulus, int out, int size, int a, int[] aRows, int b, int[] bRows) {
    for (int i = 0; i < size; i++) {
      cells[out + i] = modulus.shortDot(cells, a + aRows[i], cells, b + bRows[i], 3);
    }
  }

  private static void products(
      long[] cells, Modulus modulus, int out, int size, int a, int[] aRows, int b, int[] bRows) {
    for (int i = 0; i < size; i++) {
      cells[out + i] = modulus.multiply(cells[a + aRows[i]], cells[b + bRows[i]]);
    }
  }

  private static void pairs(
      long[] cells, Modulus modulus, int out, int size, int a, int[] aRows, int b, int[] bRows) {
    for (int i = 0; i < size; i++) {
      int x = a + aRows[i];
      int y = b + bRows[i];
      cells[out + i] = modulus.multiplyAdd(cells[x], cells[y], cells[x + 1], cells[y + 1]);
    }
  }

  private static void fours(
      long[] cells, Modulus modulus, int out, int size, int a, int[] aRows, int b, int[] bRows) {
    for (int i = 0; i < size; i++) {
      cells[out + i] = modulus.shortDot(cells, a + aRows[i], cells, b + bRows[i], 4);
    }
  }

  private static void eights(
      long[] cells, Modulus modulus, int out, int size, int a, int[] aRows, int b, int[] bRows) {
    for (int i = 0; i < size; i++) {
      cells[out + i] = modulus.shortDot(cells, a + aRows[i], cells, b + bRows[i], 8);
    }
  }

  private void rows(
      long[] cells, Modulus modulus, int out, int size, int a, int[] aRows, int b, int[] bRows) {
    for (int i = 0; i < size; i++) {
      cells[out + i] = modulus.dot(cells, a + aRows[i], cells, b + bRows[i], rowLength);
    }
  }
}
