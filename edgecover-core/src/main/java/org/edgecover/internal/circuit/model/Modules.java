package org.edgecover.internal.circuit.model;

import static org.edgecover.internal.circuit.model.CircuitBuilder.renamed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Splits a circuit at its modules: the gates below which nothing is used from outside (Dutuit and
 * Rauzy, 1996). A module is independent of the rest, so it stands there as one leaf.
 */
public final class Modules {
  /**
   * One module, without those inside it.
   *
   * @param sources for each of its leaves, the number of a leaf of the whole, or else the whole's
   *     number of leaves plus the place of an earlier module
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never changed or compared.
  public record Piece(Circuit circuit, int[] sources) {}

  private final Circuit circuit;

  /** When a depth-first walk first enters each node, and when it leaves it. */
  private final int[] entered;

  private final int[] left;

  /** The first and last time at which the walk meets the node, or any below it. */
  private final int[] earliest;

  private final int[] latest;
  private final boolean[] isModule;

  private Modules(Circuit circuit) {
    this.circuit = circuit;
    entered = new int[circuit.nodeCount()];
    left = new int[entered.length];
    latest = new int[entered.length];
    isModule = new boolean[entered.length];
    Ints waiting = new Ints();
    waiting.add(circuit.top() & ~1);
    for (int time = 1; !waiting.isEmpty(); time++) {
      int next = waiting.pop();
      int node = (next < 0 ? ~next : next) >> 1;
      latest[node] = time;
      if (next < 0) {
        left[node] = time;
      } else if (entered[node] == 0) {
        entered[node] = time;
        waiting.add(~next);
        waiting.addReversed(circuit.inputs(node));
      }
    }
    earliest = entered.clone();
    for (int node = 1; node < entered.length; node++) {
      isModule[node] = true;
      for (int input : circuit.inputs(node)) {
        isModule[node] &= isOnlyBelow(input >> 1, node);
        earliest[node] = Math.min(earliest[node], earliest[input >> 1]);
        latest[node] = Math.max(latest[node], latest[input >> 1]);
      }
    }
  }

  /** Returns the modules, each after those inside it. The last is the top. */
  public static List<Piece> of(Circuit circuit) {
    Circuit grouped = new Modules(new Modules(circuit).withCompanionsJoined()).withClustersJoined();
    return new Modules(grouped).pieces();
  }

  private boolean isOnlyBelow(int node, int gate) {
    return earliest[node] > entered[gate] && latest[node] < left[gate];
  }

  /** Gives a gate of their own to the modules that are inputs of just the same gates. */
  private Circuit withCompanionsJoined() {
    int[] uses = circuit.uses();
    int[][] parents = new int[2 * entered.length][];
    int[] filled = new int[parents.length];
    for (int gate = circuit.firstGate(); gate < entered.length; gate++) {
      for (int input : circuit.inputs(gate)) {
        if (filled[input] == 0) {
          parents[input] = new int[uses[input >> 1]];
        }
        parents[input][filled[input]++] = gate;
      }
    }
    Map<CircuitBuilder.Key, Integer> firstWithParents = new HashMap<>();
    int[] company = new int[entered.length];
    Arrays.setAll(company, node -> node);
    for (int literal = 2; literal < parents.length; literal++) {
      int node = literal >> 1;
      if (isModule[node] && filled[literal] > 0 && filled[literal] == uses[node]) {
        Integer first =
            firstWithParents.putIfAbsent(new CircuitBuilder.Key(parents[literal]), node);
        company[node] = first == null ? node : first;
      }
    }
    return joined(
        gate -> {
          int[] groups = circuit.inputs(gate).clone();
          Arrays.setAll(groups, i -> company[groups[i] >> 1]);
          return groups;
        });
  }

  /**
   * Gives a gate of their own to inputs that share nodes with each other, and with nothing else.
   */
  private Circuit withClustersJoined() {
    return joined(this::clusters);
  }

  /** Two inputs can share a node only if their spans of time overlap. */
  private int[] clusters(int gate) {
    int[] inputs = circuit.inputs(gate);
    long[] byStart = new long[inputs.length];
    Arrays.setAll(byStart, i -> (long) earliest[inputs[i] >> 1] << Integer.SIZE | i);
    Arrays.sort(byStart);
    int[] groups = new int[inputs.length];
    for (int from = 0, to = 0; from < inputs.length; from = to) {
      int start = earliest[inputs[(int) byStart[from]] >> 1];
      int end = start;
      while (to < inputs.length && earliest[inputs[(int) byStart[to]] >> 1] <= end) {
        end = Math.max(end, latest[inputs[(int) byStart[to++]] >> 1]);
      }
      boolean isIndependent = start > entered[gate] && end < left[gate];
      for (int at = from; at < to; at++) {
        groups[(int) byStart[at]] = isIndependent ? from : at;
      }
    }
    return groups;
  }

  /** Returns the circuit in which each gate's inputs of one group have a gate of their own. */
  private Circuit joined(IntFunction<int[]> groupsOfInputs) {
    CircuitBuilder builder = new CircuitBuilder(circuit.leafCount());
    int[] moved = new int[entered.length];
    Arrays.setAll(moved, node -> 2 * node);
    for (int gate = circuit.firstGate(); gate < moved.length; gate++) {
      int[] inputs = renamed(circuit.inputs(gate), moved);
      int[] groups = groupsOfInputs.apply(gate);
      Map<Integer, Ints> members = new LinkedHashMap<>();
      for (int i = 0; i < inputs.length; i++) {
        members.computeIfAbsent(groups[i], group -> new Ints()).add(inputs[i]);
      }
      Ints joined = new Ints();
      for (Ints group : members.values()) {
        joined.add(builder.and(group.toArray()));
      }
      moved[gate] = builder.and(joined.toArray());
    }
    return builder.build(renamed(circuit.top(), moved));
  }

  private List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    int[] source = new int[entered.length];
    Arrays.setAll(source, node -> node - 1);
    int[] moved = new int[entered.length];
    for (int gate = circuit.firstGate(); gate < entered.length - 1; gate++) {
      if (isModule[gate]) {
        source[gate] = circuit.leafCount() + pieces.size();
        pieces.add(piece(2 * gate, source, moved));
      }
    }
    pieces.add(piece(circuit.top(), source, moved));
    return pieces;
  }

  /** A node is inside one piece only, so the pieces can share the table of new literals. */
  private Piece piece(int top, int[] source, int[] moved) {
    CircuitBuilder builder = new CircuitBuilder(0);
    Ints sources = new Ints();
    Ints waiting = new Ints();
    waiting.add(top);
    while (!waiting.isEmpty() && top > Circuit.TRUE) {
      int next = waiting.pop();
      int node = (next < 0 ? ~next : next) >> 1;
      if (next < 0) {
        moved[node] = builder.and(renamed(circuit.inputs(node), moved));
      } else if (moved[node] == 0 && isModule[node] && (next != top || !circuit.isGate(node))) {
        moved[node] = builder.leaf();
        sources.add(source[node]);
      } else if (moved[node] == 0) {
        waiting.add(~next);
        waiting.addReversed(circuit.inputs(node));
      }
    }
    Piece piece = new Piece(builder.build(renamed(top, moved)), sources.toArray());
    moved[top >> 1] = 0;
    return piece;
  }
}
