package org.edgecover.internal.decay.graph;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps a kernel in step with the removal order: exactly the roots before the current are gone. */
final class Frontier {
  // More roots and larger balls estimate the cache's gain better, and delay the first pass.
  private static final int SAMPLED_ROOTS = 128;

  /** Describing one block of a ball, or one visit of the recursion, takes about this much. */
  private static final double OPERATIONS_PER_BLOCK = 15;

  private static final double MOST_BLOCKS = 1000;

  private final Kernel kernel;
  private final @Nullable RootCache cache;
  private final int[] order;
  private int removed;

  Frontier(Kernel kernel, @Nullable RootCache cache, int[] order) {
    this.kernel = kernel;
    this.cache = cache;
    this.order = order;
  }

  /** Runs the recursion from the root at this place in the order. */
  void enclose(int place, double threshold) {
    moveTo(place);
    if (cache == null) {
      kernel.encloseRoot(order[place], threshold);
    } else {
      cache.encloseRoot(order[place], threshold);
    }
  }

  /** Returns about the share of the work that a {@link RootCache} would leave, from a sample. */
  double shareComputed(Neighbours neighbours, double operationsPerRoot) {
    // On a mesh, a tree of n visits keeps within about 3·√n vertices.
    double visits = operationsPerRoot / OPERATIONS_PER_BLOCK;
    double blocks = Math.min(MOST_BLOCKS, 3 * Math.sqrt(visits));
    int samples = Math.min(SAMPLED_ROOTS, order.length);
    Ball ball = new Ball(neighbours, kernel);
    Set<Integer> shapes = new HashSet<>();
    double all = 1;
    double distinct = 1;
    for (int i = 0; i < samples; i++) {
      // An uneven offset keeps the sample from falling in step with a lattice.
      int place = (int) ((i + i * 0.618034 % 1) * order.length / samples);
      moveTo(place);
      ball.start(order[place], 0);
      int shape = 0;
      for (int before = -1; before < ball.blocks() && ball.blocks() < blocks; ) {
        before = ball.blocks();
        shape = ball.grow() ? 31 * shape + Arrays.hashCode(ball.copyLayer()) : i;
      }
      // A small ball is a whole component, where the recursion is cheap.
      double weight = (double) ball.blocks() * ball.blocks();
      all += weight;
      distinct += shapes.add(shape) ? weight : 0;
    }
    return Math.min(1, distinct / all + blocks / visits);
  }

  void moveTo(int place) {
    while (removed < place) {
      kernel.remove(order[removed++]);
    }
    while (removed > place) {
      kernel.restore(order[--removed]);
    }
  }
}
