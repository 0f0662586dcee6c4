package org.edgecover.internal.exact.residue;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.exact.table.Projection;
import org.edgecover.internal.exact.table.TableShapes;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Chain} in residues, one {@link Tile} at a time. A tile has a row for each state of the
 * active vertices, and a column for each of some states of the idle ones. It passes through all the
 * joins while it is in the cache, and the tables between them are never written.
 */
final class ChainStep implements Step {
  private static final long[] ZEROS = new long[Chain.MAX_COLUMNS];

  private final Slices slices;
  private final int source;
  private final int target;
  private final int sourceRows;
  private final int tileCount;
  private final Link[] links;
  private final Projection idlePlaces;
  private final int[] columnPlaces;
  private final int[] rowPlaces;
  private final int mostRows;

  /** One join: where each row's terms start among the rows before, and in the head's slice. */
  private final class Link {
    final int head;
    final Digits digits;
    final int rowLength;
    final int oldRows;
    final int[] order;
    final int[] rowStarts;
    final int[] headStarts;
    final int[] headPlaces;

    Link(JoinTree tree, Chain chain, int join, Digits digits) {
      TableShapes shapes = slices.shapes();
      this.digits = digits;
      head = tree.right(join);
      rowLength = (int) shapes.rowLength(join);
      int[] ranks = chain.select(tree.scope(join), true);
      int rows = (int) chain.rows(join);
      rowStarts =
          shapes
              .projection(ranks, chain.select(tree.scope(tree.left(join)), true), shapes)
              .places(rows);
      oldRows = (int) chain.rows(tree.left(join));
      order = new int[rows];
      int[] taken = new int[oldRows];
      for (int row = 0; row < rows; row++) {
        order[
                rowStarts[row] / rowLength * (rows / (oldRows / rowLength))
                    + taken[rowStarts[row]]++] =
            row;
      }
      headStarts = slices.places(head, ranks).places(rows);
      headPlaces = slices.places(head, tree.scope(head)).places(rowLength);
    }

    /** Leaves out the terms of rows that the map before has made 0. */
    RowMap map(Lane lane, @Nullable RowMap before) {
      RowMap map = new RowMap(order, oldRows, rowLength);
      int shift = slices.shift(head, lane.slice());
      for (int row : order) {
        for (int k = 0; k < rowLength; k++) {
          if (before == null || !before.isZero(rowStarts[row] + k)) {
            map.add(
                rowStarts[row] + k,
                digits.value(shift + headStarts[row] + headPlaces[k], lane.point()));
          }
        }
        map.endRow();
      }
      return map;
    }
  }

  ChainStep(Itinerary itinerary, Arena arena, Chain chain, IntFunction<Digits> heads) {
    JoinTree tree = itinerary.tree();
    slices = itinerary.slices();
    TableShapes shapes = slices.shapes();
    source = arena.offset(chain.source());
    target = arena.offset(chain.target());
    sourceRows = (int) chain.rows(chain.source());
    links = new Link[chain.joins().length];

    for (int i = 0; i < links.length; i++) {
      int join = chain.joins()[i];
      links[i] = new Link(tree, chain, join, heads.apply(tree.right(join)));
    }
    mostRows = (int) chain.mostRows();
    int[] layout = itinerary.layout(chain.target());
    idlePlaces = shapes.projection(chain.select(layout, false), layout, shapes);
    columnPlaces = idlePlaces.places(idlePlaces.blockSize(Chain.MAX_COLUMNS));
    rowPlaces =
        shapes
            .projection(chain.select(tree.scope(chain.target()), true), layout, shapes)
            .places((int) chain.rows(chain.target()));
    tileCount = (int) shapes.entries(chain.source()) / sourceRows / columnPlaces.length;
  }

  /**
   * Returns the layout in which each tile is one piece of the source. The columns are the lowest
   * idle digits of the target, so that what is written lies close together too.
   */
  static int[] sourceLayout(Chain chain, Itinerary itinerary) {
    int[] idle = chain.select(itinerary.layout(chain.target()), false);
    int[] active = chain.select(itinerary.tree().scope(chain.source()), true);
    int columnDigits = 0;
    while (columnDigits < idle.length
        && itinerary.slices().shapes().entries(idle, columnDigits + 1) <= Chain.MAX_COLUMNS) {
      columnDigits++;
    }
    int[] layout = Arrays.copyOf(idle, idle.length + active.length);
    System.arraycopy(active, 0, layout, columnDigits, active.length);
    System.arraycopy(
        idle, columnDigits, layout, columnDigits + active.length, idle.length - columnDigits);
    return layout;
  }

  @Override
  public int blockCount() {
    return tileCount;
  }

  @Override
  public void prepare(Scratch scratch) {
    scratch.tile.resize(mostRows, columnPlaces.length);
  }

  @Override
  public void compute(Lane lane, int fromBlock, int toBlock, Scratch scratch) {
    RowMap[] maps = new RowMap[links.length];
    for (int i = 0; i < links.length; i++) {
      maps[i] = links[i].map(lane, i == 0 ? null : maps[i - 1]);
    }
    Tile tile = scratch.tile;
    for (int block = fromBlock; block < toBlock; block++) {
      int idle = block * columnPlaces.length;
      tile.read(lane.cells(), source + idle * sourceRows, sourceRows);
      transform(tile, maps, lane.modulus());
      int start = target + idlePlaces.place(idle);
      for (int row = 0; row < rowPlaces.length; row++) {
        boolean isZero = maps[maps.length - 1].isZero(row);
        write(
            isZero ? ZEROS : tile.residues(row, lane.modulus()),
            lane.cells(),
            start + rowPlaces[row]);
      }
    }
  }

  private void write(long[] values, long[] cells, int start) {
    int[] places = columnPlaces;
    if (places[places.length - 1] == places.length - 1) {
      System.arraycopy(values, 0, cells, start, places.length);
    } else {
      for (int i = 0; i < places.length; i++) {
        cells[start + places[i]] = values[i];
      }
    }
  }

  /** No single map grows by more than the limit, since {@link Chain#admits} has checked it. */
  private static void transform(Tile tile, RowMap[] maps, Modulus modulus) {
    int from = 0;
    long growth = 1;
    for (int i = 0; i < maps.length; i++) {
      growth *= maps[i].growth();
      if (growth > Tile.MAX_GROWTH) {
        tile.apply(maps, from, i);
        tile.renew(modulus);
        from = i;
        growth = maps[i].growth();
      }
    }
    tile.apply(maps, from, maps.length);
  }
}
