package org.edgecover.internal.circuit.model;

import static org.edgecover.internal.circuit.model.CircuitBuilder.renamed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rewrites a circuit into a smaller one of the same function and leaves, with more modules. */
public final class Simplifier {
  /** Each round is linear. Those after the first few seldom find much. */
  private static final int MAX_ROUNDS = 12;

  /**
   * A wider gate gives up only a literal that all its inputs have. Its inputs stay small, so their
   * probabilities can be found and summed, which bounds a union of rare events closely.
   */
  private static final int WIDEST_TO_SPLIT = 16;

  private final Circuit circuit;
  private final int[] uses;
  private final CircuitBuilder builder;

  /** The new literal of each old node. */
  private final int[] moved;

  private Simplifier(Circuit circuit) {
    this.circuit = circuit;
    uses = circuit.uses();
    builder = new CircuitBuilder(circuit.leafCount());
    moved = new int[circuit.nodeCount()];
    for (int leaf = 1; leaf < circuit.firstGate(); leaf++) {
      moved[leaf] = 2 * leaf;
    }
  }

  /** Returns the circuit with each leaf replaced by its literal: itself or a constant. */
  public static Circuit simplified(Circuit circuit, int[] literalOfLeaf) {
    Simplifier first = new Simplifier(circuit);
    System.arraycopy(literalOfLeaf, 0, first.moved, 1, circuit.leafCount());
    Circuit best = first.flattened();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Circuit next = new Simplifier(new Simplifier(best).factored()).flattened();
      if (next.size() >= best.size()) {
        break;
      }
      best = next;
    }
    return best;
  }

  /** Applies a ∧ (b ∧ c) = a ∧ b ∧ c, where the inner gate has no other use. */
  private Circuit flattened() {
    boolean[] inner = new boolean[moved.length];
    for (int gate = circuit.firstGate(); gate < moved.length; gate++) {
      for (int input : circuit.inputs(gate)) {
        inner[input >> 1] = (input & 1) == 0 && isOwnGate(input);
      }
    }
    Ints waiting = new Ints();
    for (int gate = circuit.firstGate(); gate < moved.length; gate++) {
      if (!inner[gate]) {
        Ints inputs = new Ints();
        waiting.addReversed(circuit.inputs(gate));
        while (!waiting.isEmpty()) {
          int input = waiting.pop();
          if (inner[input >> 1]) {
            waiting.addReversed(circuit.inputs(input >> 1));
          } else {
            inputs.add(renamed(input, moved));
          }
        }
        moved[gate] = builder.and(inputs.toArray());
      }
    }
    return builder.build(renamed(circuit.top(), moved));
  }

  private boolean isOwnGate(int literal) {
    return circuit.isGate(literal >> 1) && uses[literal >> 1] == 1;
  }

  /**
   * Applies a ∧ (a ∨ b) = a, a ∧ (¬a ∨ b) = a ∧ b and (a ∨ b) ∧ (a ∨ c) = a ∨ (b ∧ c), where those
   * disjunctions have no other use.
   */
  private Circuit factored() {
    for (int gate = circuit.firstGate(); gate < moved.length; gate++) {
      int[] inputs = renamed(circuit.inputs(gate), moved);
      int[] sorted = inputs.clone();
      Arrays.sort(sorted);
      List<Integer> disjunctions = new ArrayList<>();
      for (int i = 0; i < inputs.length; i++) {
        if ((inputs[i] & 1) == 1 && isOwnGate(circuit.inputs(gate)[i])) {
          inputs[i] = given(inputs[i], sorted);
          if ((inputs[i] & 1) == 1) {
            disjunctions.add(i);
          }
        }
      }
      if (disjunctions.size() > 1) {
        extractShared(inputs, disjunctions);
      }
      moved[gate] = builder.and(inputs);
    }
    return builder.build(renamed(circuit.top(), moved));
  }

  /** Returns what is left of a negated gate where the sorted literals hold. */
  private int given(int negatedGate, int[] sorted) {
    int[] inputs = builder.inputs(negatedGate).clone();
    boolean changed = false;
    for (int i = 0; i < inputs.length; i++) {
      boolean holds = Arrays.binarySearch(sorted, inputs[i]) >= 0;
      if (holds || Arrays.binarySearch(sorted, inputs[i] ^ 1) >= 0) {
        inputs[i] = holds ? Circuit.TRUE : Circuit.FALSE;
        changed = true;
      }
    }
    return changed ? builder.and(inputs) ^ 1 : negatedGate;
  }

  /** Joins each of the disjunctions with the others that have its most frequent literal. */
  private void extractShared(int[] inputs, List<Integer> disjunctions) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int i : disjunctions) {
      for (int literal : builder.inputs(inputs[i])) {
        counts.put(literal, counts.getOrDefault(literal, 0) + 1);
      }
    }
    Map<Integer, Ints> groups = new LinkedHashMap<>();
    for (int i : disjunctions) {
      int best = -1;
      int most = disjunctions.size() > WIDEST_TO_SPLIT ? disjunctions.size() - 1 : 1;
      for (int literal : builder.inputs(inputs[i])) {
        int count = counts.getOrDefault(literal, 0);
        if (count > most || (count == most && literal < best)) {
          best = literal;
          most = count;
        }
      }
      if (best >= 0) {
        groups.computeIfAbsent(best, literal -> new Ints()).add(i);
      }
    }
    for (Ints group : groups.values()) {
      join(inputs, group.toArray());
    }
  }

  /**
   * Puts the conjunction of the inputs at these places into the first, with its shared part out.
   */
  private void join(int[] inputs, int[] places) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int place : places) {
      for (int literal : builder.inputs(inputs[place])) {
        counts.put(literal, counts.getOrDefault(literal, 0) + 1);
      }
    }
    Ints shared = new Ints();
    int[] rests = new int[places.length];
    for (int i = 0; i < places.length; i++) {
      int[] literals = builder.inputs(inputs[places[i]]).clone();
      for (int j = 0; j < literals.length; j++) {
        if (counts.getOrDefault(literals[j], 0) == places.length) {
          shared.add(literals[j]);
          literals[j] = Circuit.TRUE;
        }
      }
      rests[i] = builder.and(literals);
      inputs[places[i]] = Circuit.TRUE;
    }
    shared.add(builder.or(rests));
    inputs[places[0]] = builder.and(shared.toArray()) ^ 1;
  }
}
