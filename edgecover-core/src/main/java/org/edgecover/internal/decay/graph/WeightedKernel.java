package org.edgecover.internal.decay.graph;

import java.util.Arrays;
import org.edgecover.internal.decay.pass.WorkMeter;

/**
 * The recursion for any positive weights. With g(r) = (1 - r) / (p + q · (1 - r)) for each edge,
 *
 * <pre>r(v) = bare(v) · Π g(r(w))</pre>
 *
 * over v's live neighbours w, deleting each edge before its turn. Each step's rounding is covered
 * by the allowance that {@link WeightedGraph} builds into bare(v) and its lower share.
 */
final class WeightedKernel extends Kernel {
  static final int NO_SLOT = -1;
  private static final int OPERATIONS_PER_VISIT = 10;
  private static final int OPERATIONS_PER_SLOT = 4;

  /** A root matters 1 / (1 - r) times as much as its own change; this caps that guess. */
  static final double LEAST_COVERED = 1e-6;

  /** Each level raises the threshold by at least the inverse of this, which bounds the depth. */
  private static final double STEEPEST = 0.9;

  private final WeightedGraph graph;
  private final Neighbours neighbours;
  private final int[] slots;

  /** Positive for a live vertex, and then at least the product of q over its undeleted edges. */
  private final double[] bare;

  private int[] savedVertices = new int[1024];
  private double[] savedBare = new double[1024];
  private int saved;

  WeightedKernel(WeightedGraph graph, WorkMeter meter) {
    super(meter);
    this.graph = graph;
    neighbours = graph.neighbours();
    slots = neighbours.slots();
    bare = graph.startingBare();
  }

  /** Leaves bounds on the product of the root's children's factors, before rounding. */
  @Override
  void encloseRoot(int root, double threshold) {
    encloseProduct(root, Neighbours.first(root), NO_SLOT, threshold);
  }

  /**
   * Bounds the product of v's children's factors, before rounding, and expands each child whose
   * factor is less certain than the threshold.
   *
   * @param from the first slot of v's list to take; the earlier ones must be deleted or not live
   * @param skip a slot whose edge is deleted, or {@link #NO_SLOT}
   */
  void encloseProduct(int v, int from, int skip, double threshold) {
    int mark = mark();
    int length = 0;
    save(v);
    bare[v] = 0;
    double least = 1;
    double most = 1;
    for (int slot = from; slot != Neighbours.END; slot = neighbours.next(slot)) {
      int w = slots[slot];
      length++;
      if (bare[w] > 0 && slot != skip) {
        int kind = graph.kindOfSlot(slot);
        save(w);
        delete(w, kind);
        double leastFactor = factor(mostUncovered(w, 1), kind);
        if (1 - leastFactor > threshold && meter.mayExpand()) {
          double leafProduct = leafProduct(w);
          double mostFactor = factor(leastUncovered(w, leafProduct), kind);
          if (mostFactor - leastFactor > 2 * threshold * mostFactor) {
            double slope = slope(leastFactor / mostFactor, leafProduct);
            encloseProduct(w, Neighbours.first(w), NO_SLOT, threshold / slope);
            leastFactor = factor(mostUncovered(w, upper), kind);
            mostFactor = factor(leastUncovered(w, lower), kind);
          }
          most *= mostFactor;
        }
        least *= leastFactor;
      }
    }
    visit(v, OPERATIONS_PER_VISIT + OPERATIONS_PER_SLOT * (long) length);
    rollBack(mark);
    lower = least;
    upper = most;
  }

  /** Returns the least product of v's children's factors. It changes no state, so it is quick. */
  private double leafProduct(int v) {
    double product = 1;
    int length = 0;
    for (int slot = Neighbours.first(v); slot != Neighbours.END; slot = neighbours.next(slot)) {
      length++;
      int kind = graph.kindOfSlot(slot);
      double most = Math.abs(bare[slots[slot]]) * graph.inverseAbsent(kind);
      if (most != 0) {
        product *= most < 1 ? factor(most, kind) : 0;
      }
    }
    visit(v, OPERATIONS_PER_VISIT + OPERATIONS_PER_SLOT * (long) length);
    return product;
  }

  /** The denominator is a sum of positive terms, where 1 - q · r would cancel. */
  private double factor(double r, int kind) {
    double covered = 1 - r;
    return covered / (graph.present(kind) + graph.absent(kind) * covered);
  }

  /** Returns how far a factor moves per unit of its children's product. It only steers. */
  private static double slope(double factorRatio, double leastProduct) {
    return tamed((1 - factorRatio) / (1 - leastProduct));
  }

  static double tamed(double slope) {
    return slope > 0 && slope < STEEPEST ? slope : STEEPEST;
  }

  /** Returns an upper bound on r(v), given one on its children's product. */
  double mostUncovered(int v, double product) {
    double most = bare[v] * product;
    return most < 1 ? most : 1;
  }

  /** Returns a lower bound on r(v), to within 2^-99, given one on its children's product. */
  double leastUncovered(int v, double product) {
    return bare[v] * graph.lowerShare(v) * product;
  }

  @Override
  int liveDegree(int vertex) {
    return isLive(vertex) ? graph.degree(vertex) : 0;
  }

  boolean isLive(int vertex) {
    return bare[vertex] > 0;
  }

  /** Deletes one edge of this kind from the vertex's product. */
  void delete(int vertex, int kind) {
    // A product that was raised to its floor could grow without end. From 1 up it says nothing.
    double product = bare[vertex] * graph.inverseAbsent(kind);
    bare[vertex] = product < 2 ? product : 2;
  }

  /** Returns the mark to which {@link #rollBack} undoes the changes to vertices saved from now. */
  int mark() {
    return saved;
  }

  void save(int vertex) {
    if (saved == savedBare.length) {
      savedVertices = Arrays.copyOf(savedVertices, 2 * saved);
      savedBare = Arrays.copyOf(savedBare, 2 * saved);
    }
    savedVertices[saved] = vertex;
    savedBare[saved++] = bare[vertex];
  }

  void rollBack(int mark) {
    while (saved > mark) {
      saved--;
      bare[savedVertices[saved]] = savedBare[saved];
    }
  }

  /** Makes every vertex live again, with all its edges. */
  void reset() {
    saved = 0;
    for (int v = 0; v < neighbours.vertexCount(); v++) {
      restore(v);
    }
  }

  @Override
  void remove(int vertex) {
    bare[vertex] = 0;
  }

  @Override
  void restore(int vertex) {
    bare[vertex] = graph.startingBare(vertex);
  }
}
