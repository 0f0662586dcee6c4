package org.edgecover.internal.circuit.model;

import java.util.BitSet;

/**
 * An immutable Boolean function of numbered leaves, as conjunctions whose inputs may be negated.
 *
 * <p>Node 0 is the constant, nodes 1 to {@link #leafCount} are the leaves, and the gates follow,
 * each after its inputs. A <em>literal</em> is twice a node, plus 1 if it is negated. Every gate
 * leads to the top, and has two or more inputs, of different nodes and none of them constant.
 */
public final class Circuit {
  public static final int FALSE = 0;
  public static final int TRUE = 1;

  private static final int[] NONE = {};
  private static final double MODEST = 1e8;

  private final int leafCount;
  private final int[][] gates;
  private final int top;

  Circuit(int leafCount, int[][] gates, int top) {
    this.leafCount = leafCount;
    this.gates = gates;
    this.top = top;
  }

  public int leafCount() {
    return leafCount;
  }

  public int nodeCount() {
    return firstGate() + gates.length;
  }

  public int firstGate() {
    return leafCount + 1;
  }

  public boolean isGate(int node) {
    return node > leafCount;
  }

  /** Returns a gate's literals, which the caller must not change; none for another node. */
  public int[] inputs(int node) {
    return isGate(node) ? gates[node - firstGate()] : NONE;
  }

  /** Returns the literal that the circuit computes. */
  public int top() {
    return top;
  }

  /** Returns the number of inputs of all gates. */
  public long size() {
    long size = 0;
    for (int[] gate : gates) {
      size += gate.length;
    }
    return size;
  }

  /**
   * Returns the literals that the top is built from, once all negations are moved to the leaves. If
   * a leaf's negation is not among them, the function is monotone in that leaf.
   */
  public BitSet signs() {
    BitSet signs = new BitSet();
    signs.set(top);
    for (int literal = top; literal >= 0; literal = signs.previousSetBit(literal - 1)) {
      for (int input : inputs(literal >> 1)) {
        signs.set(input ^ (literal & 1));
      }
    }
    return signs;
  }

  /** Returns the leaves below each node, as nodes. That takes a bit for each node and leaf. */
  public BitSet[] supports() {
    BitSet[] supports = new BitSet[nodeCount()];
    for (int node = 0; node < supports.length; node++) {
      supports[node] = new BitSet();
      supports[node].set(node, node > 0 && !isGate(node));
      for (int input : inputs(node)) {
        supports[node].or(supports[input >> 1]);
      }
    }
    return supports;
  }

  /** Returns whether work of the size times the leaves is still brief. */
  public boolean isModest() {
    return (double) size() * leafCount <= MODEST;
  }

  /** Returns, for each node, the number of gates that have it as an input. */
  public int[] uses() {
    int[] uses = new int[nodeCount()];
    for (int[] gate : gates) {
      for (int input : gate) {
        uses[input >> 1]++;
      }
    }
    return uses;
  }
}
