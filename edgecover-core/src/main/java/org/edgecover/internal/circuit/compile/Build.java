package org.edgecover.internal.circuit.compile;

import java.util.Arrays;
import java.util.Objects;
import org.edgecover.internal.circuit.model.Circuit;
import org.edgecover.internal.exact.diagram.Conjunction;
import org.edgecover.internal.exact.diagram.Diagram;
import org.edgecover.internal.exact.diagram.NodeTable;
import org.edgecover.internal.exact.diagram.Pruning;
import org.edgecover.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Makes a circuit's {@link Bracket} gate by gate, in one order of the leaves. It can pause.
 *
 * <p>Each literal gets a diagram that implies it. The negation of the one for ¬x is then implied by
 * x, so negation swaps the two sides. A conjunction is monotone, so it may combine lower sides and
 * prune downward, and upper sides and prune upward.
 */
final class Build {
  private static final int STEPS_PER_CHECKPOINT = 1 << 13;

  /** Smaller tables are not worth the search for nodes that are no longer needed. */
  private static final int LEAST_TO_COLLECT = 1 << 16;

  /**
   * Leaves, or up to so many inputs, are joined in a row. More go in pairs, as a row may cost their
   * square.
   */
  private static final int LONGEST_ROW = 12;

  private final Circuit circuit;
  private final int[] order;
  private final int maxNodes;
  private final NodeTable table;
  private final Conjunction conjunction;
  private final int[] usesLeft;

  /**
   * For each literal that is still needed, an edge that implies it. After the nodes come the parts
   * of the open gate.
   */
  private final int[] below;

  private @Nullable Pruning pruning;

  /** For each gate's literals, the probability that a pruned pair may cost its diagram. */
  private double[] thresholds = {};

  /** For each literal, an upper bound on its probability. Only pruning finds these. */
  private double[] chances = {};

  /** The steps that it took to get to each gate. */
  private final long[] stepsTo;

  /** The steps that each literal's diagram has taken. */
  private final long[] stepsOf;

  private int gate;
  private int parts;
  private boolean isRow;

  // The next step joins the part at this place, and the one so far after it.
  private int place;
  private int stride;
  private boolean onUpperSide;
  private boolean sidesAgree;
  private int collectAt;
  private long steps;
  private boolean isFull;

  /** Starts an exact build, which gives up once it needs more nodes than this. */
  Build(Circuit circuit, int[] order, int maxNodes) {
    this.circuit = circuit;
    this.order = order;
    this.maxNodes = maxNodes;
    table = new NodeTable(order.length);
    conjunction = new Conjunction(table);
    usesLeft = circuit.uses();
    int widest = 0;
    for (int node = 0; node < circuit.nodeCount(); node++) {
      widest = Math.max(widest, circuit.inputs(node).length);
    }
    below = new int[2 * (circuit.nodeCount() + widest)];
    below[Circuit.TRUE] = NodeTable.TRUE;
    for (int level = 0; level < order.length; level++) {
      int leaf = 2 * (order[level] + 1);
      below[leaf] = table.node(level, NodeTable.FALSE, NodeTable.TRUE);
      below[leaf ^ 1] = below[leaf] ^ 1;
    }
    stepsTo = new long[circuit.nodeCount()];
    stepsOf = new long[2 * circuit.nodeCount()];
    gate = circuit.leafCount();
    collectAt = Math.min(LEAST_TO_COLLECT, maxNodes / 2);
  }

  /** Turns on pruning before the first step, given upper bounds for the leaves' literals. */
  void prune(double[] ofLiterals, double[] thresholds, long spared) {
    double[] weights = new double[2 * order.length];
    Arrays.setAll(weights, i -> ofLiterals[(2 * (order[i / 2] + 1) + i % 2) ^ 1]);
    pruning = new Pruning(table, weights, spared);
    this.thresholds = thresholds;
    chances = Arrays.copyOf(ofLiterals, 2 * circuit.nodeCount());
  }

  /** Goes on for about so many steps, or until it is done or full. Returns the steps taken. */
  long advance(long budget, Run run) {
    long before = steps;
    long nextCheckpoint = steps + STEPS_PER_CHECKPOINT;
    while (!isDone() && !isFull && steps - before < budget) {
      if (conjunction.isDone()) {
        startNext();
      }
      if (!isDone()) {
        isFull = table.size() + conjunction.pairCount() > maxNodes;
        int taken = 1 + (isFull ? 0 : conjunction.advance(STEPS_PER_CHECKPOINT));
        steps += taken;
        stepsOf[side()] += taken;
        if (conjunction.isDone()) {
          takeResult();
        }
      }
      if (steps >= nextCheckpoint) {
        run.checkpoint();
        nextCheckpoint = steps + STEPS_PER_CHECKPOINT;
      }
    }
    return steps - before;
  }

  private void startNext() {
    if (stride >= parts && !openNextGate()) {
      return;
    }
    if (table.size() > collectAt) {
      conjunction.keepOnly(below);
      collectAt = Math.max(collectAt, Math.min(3 * table.size(), (table.size() + maxNodes) / 2));
    }
    int first = part(place);
    int second = part(place + stride);
    if (pruning != null) {
      pruning.prepare(thresholds[side()], onUpperSide);
    }
    if (onUpperSide) {
      conjunction.start(above(first), above(second), pruning);
    } else {
      sidesAgree = below[first] == above(first) && below[second] == above(second);
      conjunction.start(below[first], below[second], pruning);
    }
  }

  private void takeResult() {
    boolean isExact = sidesAgree && (pruning == null || !pruning.hasPruned());
    if (!onUpperSide) {
      below[part(place)] = conjunction.result();
    }
    if (onUpperSide || isExact) {
      below[part(place) ^ 1] = conjunction.result() ^ 1;
      free(part(place + stride));
      nextPair();
    }
    onUpperSide = !onUpperSide && !isExact;
  }

  private void nextPair() {
    if (isRow) {
      stride++;
    } else if (place + 3 * stride < parts) {
      place += 2 * stride;
    } else {
      place = 0;
      stride *= 2;
    }
  }

  /** Returns false after the last gate. */
  private boolean openNextGate() {
    if (circuit.isGate(gate)) {
      copy(part(0), 2 * gate);
      if (pruning != null) {
        chances[2 * gate] = pruning.ceiling(above(2 * gate));
        chances[2 * gate + 1] = pruning.ceiling(above(2 * gate + 1));
      }
    }
    if (++gate == circuit.nodeCount()) {
      return false;
    }
    stepsTo[gate] = steps;
    // Inputs that start at near levels are joined first, as they are the likeliest to overlap.
    int[] inputs = circuit.inputs(gate);
    long[] keys = new long[inputs.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (long) -table.level(below[inputs[i]]) << Integer.SIZE | i;
    }
    Arrays.sort(keys);
    int gates = 0;
    for (int i = 0; i < keys.length; i++) {
      int input = inputs[(int) keys[i]];
      copy(input, part(i));
      gates += circuit.isGate(input >> 1) ? 1 : 0;
      if (--usesLeft[input >> 1] == 0) {
        free(input);
      }
    }
    parts = keys.length;
    isRow = parts <= LONGEST_ROW || gates == 0;
    stride = 1;
    return true;
  }

  /** Returns the literal whose diagram is being made. */
  private int side() {
    return 2 * gate + (onUpperSide ? 1 : 0);
  }

  private int part(int i) {
    return 2 * (circuit.nodeCount() + i);
  }

  private void copy(int from, int to) {
    below[to] = below[from];
    below[to ^ 1] = below[from ^ 1];
  }

  private void free(int literal) {
    copy(Circuit.FALSE, literal);
  }

  private int above(int literal) {
    return below[literal ^ 1] ^ 1;
  }

  boolean isDone() {
    return gate == circuit.nodeCount();
  }

  /** Returns whether it has given up for lack of nodes. */
  boolean isFull() {
    return isFull;
  }

  long steps() {
    return steps;
  }

  long stepsOf(int literal) {
    return stepsOf[literal];
  }

  /** Returns the gate at which an unfinished build was after so many steps. */
  int gateAfter(long someSteps) {
    int at = Arrays.binarySearch(stepsTo, circuit.leafCount(), gate + 1, someSteps);
    return at >= 0 ? at : ~at - 1;
  }

  /** Returns an upper bound on each literal's probability, once a pruned build is done. */
  double[] chances() {
    return chances;
  }

  /** Returns about the probability that one of the top's diagrams has this value. */
  double chance(boolean isUpper, boolean value) {
    int edge = isUpper ? above(circuit.top()) : below[circuit.top()];
    return Objects.requireNonNull(pruning).ceiling(value ? edge : edge ^ 1);
  }

  /** Returns the diagram that implies the top, or that it implies. */
  Diagram diagram(boolean isUpper) {
    return new Diagram(order, table, isUpper ? above(circuit.top()) : below[circuit.top()]);
  }

  boolean isExact() {
    return below[circuit.top()] == above(circuit.top());
  }
}
