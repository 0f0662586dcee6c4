package org.edgecover.internal.decay;

/** Keeps a kernel in step with the removal order: exactly the roots before the current are gone. */
final class Frontier {
  private final Kernel kernel;
  private final int[] order;
  private int removed;

  Frontier(Kernel kernel, int[] order) {
    this.kernel = kernel;
    this.order = order;
  }

  /** Returns the root at this place in the order. */
  int moveTo(int place) {
    while (removed < place) {
      kernel.remove(order[removed++]);
    }
    while (removed > place) {
      kernel.restore(order[--removed]);
    }
    return order[place];
  }
}
