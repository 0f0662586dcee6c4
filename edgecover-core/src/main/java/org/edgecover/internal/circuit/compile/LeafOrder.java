package org.edgecover.internal.circuit.compile;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.edgecover.internal.circuit.model.Circuit;
import org.edgecover.internal.circuit.model.Ints;

/**
 * Orders in which a diagram may ask for a circuit's leaves. Their diagrams can differ in size a
 * thousandfold, and none is best for all circuits.
 */
enum LeafOrder {
  /** Depth first, into the input that has the fewest leaves still to be placed. */
  FEWEST_NEW,
  /** Depth first, into the input that has the least share of its leaves still to be placed. */
  MOST_PLACED,
  /**
   * A weight flows down from the top, and the leaf that gets most is taken out, again and again
   * (Minato, Ishiura and Yajima, 1990).
   */
  GREATEST_FLOW,
  /** Depth first, into the input that would be the largest tree if nothing were shared. */
  HEAVIEST,
  /** Likewise, into the smallest. */
  LIGHTEST,
  /** Depth first, into a gate's leaves and then into its other inputs as they are given. */
  LEAVES_FIRST;

  /** A gate's inputs are ranked anew up to this often, as leaves are placed. */
  private static final int RANKINGS = 32;

  static List<LeafOrder> worthTrying(Circuit circuit) {
    // The first three take time of about the circuit's size times its leaves.
    return circuit.isModest()
        ? List.of(FEWEST_NEW, MOST_PLACED, GREATEST_FLOW, LEAVES_FIRST)
        : List.of(LIGHTEST, HEAVIEST, LEAVES_FIRST);
  }

  /** Returns the leaf of each level, from 0. The top must lead to every leaf. */
  int[] of(Circuit circuit) {
    BitSet seen = new BitSet();
    return switch (this) {
      case GREATEST_FLOW -> byFlow(circuit);
      case FEWEST_NEW, MOST_PLACED -> depthFirst(circuit, byNewLeaves(circuit, seen), seen);
      case LEAVES_FIRST -> depthFirst(circuit, node -> circuit.isGate(node) ? 1 : 0, seen);
      case HEAVIEST, LIGHTEST -> depthFirst(circuit, byWeight(circuit), seen);
    };
  }

  private IntToDoubleFunction byWeight(Circuit circuit) {
    double[] weights = new double[circuit.nodeCount()];
    for (int node = 1; node < weights.length; node++) {
      weights[node] = circuit.isGate(node) ? 0 : this == HEAVIEST ? -1 : 1;
      for (int input : circuit.inputs(node)) {
        weights[node] += weights[input >> 1];
      }
    }
    return node -> weights[node];
  }

  private IntToDoubleFunction byNewLeaves(Circuit circuit, BitSet seen) {
    int[] uses = circuit.uses();
    BitSet[] leaves = circuit.supports();
    // The small terms break ties: for the input of more uses, and for the larger one.
    return node -> {
      BitSet unplaced = (BitSet) leaves[node].clone();
      unplaced.andNot(seen);
      double all = leaves[node].cardinality();
      return this == FEWEST_NEW
          ? unplaced.cardinality() - 1e-3 * uses[node]
          : unplaced.cardinality() / all - 1e-6 * all;
    };
  }

  /** A gate on the walk's path, with the inputs that go before the next ranking. */
  private record Visit(int gate, Ints next) {}

  private static int[] depthFirst(Circuit circuit, IntToDoubleFunction rank, BitSet seen) {
    Ints order = new Ints();
    Deque<Visit> path = new ArrayDeque<>();
    path.push(new Visit(0, new Ints()));
    path.element().next.add(circuit.top() >> 1);
    seen.set(0);
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (visit.next.isEmpty()) {
        visit.next.addReversed(best(circuit.inputs(visit.gate), rank, seen));
      }
      if (visit.next.isEmpty()) {
        path.pop();
        continue;
      }
      int node = visit.next.pop();
      if (!seen.get(node) && circuit.isGate(node)) {
        path.push(new Visit(node, new Ints()));
      } else if (!seen.get(node)) {
        order.add(node - 1);
      }
      seen.set(node);
    }
    return order.toArray();
  }

  /** Returns the nodes of the few unseen inputs that rank first. */
  private static int[] best(int[] inputs, IntToDoubleFunction rank, BitSet seen) {
    double[] ranks = new double[inputs.length];
    Integer[] unseen = new Integer[inputs.length];
    int count = 0;
    for (int i = 0; i < inputs.length; i++) {
      if (!seen.get(inputs[i] >> 1)) {
        ranks[i] = rank.applyAsDouble(inputs[i] >> 1);
        unseen[count++] = i;
      }
    }
    Arrays.sort(unseen, 0, count, Comparator.comparingDouble(i -> ranks[i]));
    int[] best = new int[Math.min(count, 1 + inputs.length / RANKINGS)];
    Arrays.setAll(best, place -> inputs[unseen[place]] >> 1);
    return best;
  }

  private static int[] byFlow(Circuit circuit) {
    int[] order = new int[circuit.leafCount()];
    boolean[] gone = new boolean[circuit.nodeCount()];
    int[] open = new int[gone.length];
    double[] flow = new double[gone.length];
    for (int level = 0; level < order.length; level++) {
      countOpenInputs(circuit, gone, open);
      Arrays.fill(flow, 0);
      flow[circuit.top() >> 1] = 1;
      for (int gate = gone.length - 1; circuit.isGate(gate); gate--) {
        double share = gone[gate] ? 0 : flow[gate] / open[gate];
        for (int input : circuit.inputs(gate)) {
          flow[input >> 1] += share;
        }
      }
      int best = 0;
      for (int leaf = 1; leaf <= order.length; leaf++) {
        best = !gone[leaf] && (best == 0 || flow[leaf] > flow[best]) ? leaf : best;
      }
      gone[best] = true;
      order[level] = best - 1;
    }
    return order;
  }

  private static void countOpenInputs(Circuit circuit, boolean[] gone, int[] open) {
    for (int gate = circuit.firstGate(); gate < gone.length; gate++) {
      open[gate] = 0;
      for (int input : circuit.inputs(gate)) {
        open[gate] += gone[input >> 1] ? 0 : 1;
      }
      gone[gate] = open[gate] == 0;
    }
  }
}
