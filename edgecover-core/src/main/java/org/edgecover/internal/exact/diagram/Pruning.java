package org.edgecover.internal.exact.diagram;

import java.util.Arrays;

/**
 * Decides which pairs a {@link Conjunction} leaves unsplit. In place of f ∧ g it then takes false,
 * which is below it, or one of f and g, which is above.
 */
public final class Pruning {
  static final int NONE = -1;

  private final NodeTable table;

  /** For each level, upper bounds on the probabilities that its variable is absent and present. */
  private final double[] weights;

  /** A conjunction's first pairs are all split, so that a small one is exact. */
  private final long spared;

  /** The probability of each edge up to {@link #known}. */
  private double[] chances = {0, 1};

  private int known = 2;
  private double threshold;
  private boolean upward;
  private boolean hasPruned;
  private long sparedLeft;

  public Pruning(NodeTable table, double[] weights, long spared) {
    this.spared = spared;
    this.table = table;
    this.weights = weights;
  }

  /** Prepares for a conjunction in which a pair may cost up to this much probability. */
  public void prepare(double threshold, boolean upward) {
    this.threshold = threshold;
    this.upward = upward;
    hasPruned = false;
    sparedLeft = spared;
    update();
  }

  /** Returns whether the last conjunction may differ from the exact one. */
  public boolean hasPruned() {
    return hasPruned;
  }

  /**
   * Returns an upper bound on the probability that the edge's function holds. At each level, a sum
   * of two products loses a factor of under 1 + 2^-51 to rounding, and under 2^-1073 to underflow.
   */
  public double ceiling(int edge) {
    update();
    double levels = table.levelCount() + 1.0;
    return chances[edge] * (1 + levels * 0x1p-50) + Double.MIN_NORMAL;
  }

  /** Must be called when the table has renumbered its nodes. */
  void forget() {
    known = 2;
  }

  private void update() {
    if (chances.length < 2 * table.size()) {
      chances = Arrays.copyOf(chances, 3 * table.size());
    }
    for (; known < 2 * table.size(); known++) {
      int level = table.level(known);
      chances[known] =
          Math.min(
              1,
              weight(level, false) * chances[table.child(known, false)]
                  + weight(level, true) * chances[table.child(known, true)]);
    }
  }

  double weight(int level, boolean present) {
    return weights[2 * level + (present ? 1 : 0)];
  }

  /** Returns what stands for f ∧ g, which is reached with this probability, or {@link #NONE}. */
  int substitute(int first, int second, double reach) {
    if (--sparedLeft >= 0) {
      return NONE;
    }
    int rarer = chances[first] <= chances[second] ? first : second;
    // False loses P(f ∧ g) ≤ P(f), and f gains P(f ∧ ¬g) ≤ min(P(f), P(¬g)).
    double change = Math.min(chances[rarer], upward ? chances[(first + second - rarer) ^ 1] : 1);
    if (reach * change >= threshold) {
      return NONE;
    }
    hasPruned = true;
    return upward ? rarer : NodeTable.FALSE;
  }
}
