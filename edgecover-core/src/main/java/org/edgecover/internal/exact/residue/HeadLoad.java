package org.edgecover.internal.exact.residue;

import org.edgecover.internal.exact.table.Projection;

/** Turns a slice of a head's table into residues. */
final class HeadLoad implements Step {
  private final Digits digits;
  private final Slices slices;
  private final int head;
  private final int target;
  private final Projection places;
  private final int size;

  HeadLoad(Itinerary itinerary, Arena arena, int head, Digits digits) {
    this.head = head;
    this.digits = digits;
    slices = itinerary.slices();
    target = arena.offset(head);
    places = slices.places(head, itinerary.layout(head));
    size = places.blockSize(Scratch.PLACES);
  }

  @Override
  public int blockCount() {
    return (int) slices.shapes().entries(head) / size;
  }

  @Override
  public void prepare(Scratch scratch) {
    places.writePlaces(scratch.leftPlaces, size);
  }

  @Override
  public void compute(Lane lane, int fromBlock, int toBlock, Scratch scratch) {
    int shift = slices.shift(head, lane.slice());
    for (int index = fromBlock * size; index < toBlock * size; index += size) {
      int start = shift + places.place(index);
      for (int i = 0; i < size; i++) {
        lane.cells()[target + index + i] =
            digits.residue(start + scratch.leftPlaces[i], lane.modulus(), lane.powers());
      }
    }
  }
}
