package org.edgecover.internal.circuit.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link Circuit} from literals. Constants are folded, and equal gates are made only once.
 */
public final class CircuitBuilder {
  private static final int[] NONE = {};

  /** The inputs of each node, in the order in which they were made. */
  private final List<int[]> nodes = new ArrayList<>();

  private final Map<Key, Integer> known = new HashMap<>();

  /** Starts with so many leaves, whose literals are those that they have in a circuit. */
  public CircuitBuilder(int leafCount) {
    for (int node = 0; node <= leafCount; node++) {
      nodes.add(NONE);
    }
  }

  /** Returns the literal of a further leaf. */
  public int leaf() {
    nodes.add(NONE);
    return 2 * (nodes.size() - 1);
  }

  /** Returns the inputs of a literal's gate, which the caller must not change; none for a leaf. */
  int[] inputs(int literal) {
    return nodes.get(literal >> 1);
  }

  public int and(int... literals) {
    int[] sorted = literals.clone();
    Arrays.sort(sorted);
    int count = 0;
    int previous = Circuit.TRUE;
    for (int literal : sorted) {
      if (literal == (previous ^ 1)) {
        return Circuit.FALSE;
      }
      if (literal != previous) {
        sorted[count++] = literal;
      }
      previous = literal;
    }
    if (count < 2) {
      return previous;
    }
    int[] distinct = Arrays.copyOf(sorted, count);
    Integer node = known.putIfAbsent(new Key(distinct), nodes.size());
    if (node != null) {
      return 2 * node;
    }
    nodes.add(inGivenOrder(literals, distinct));
    return 2 * (nodes.size() - 1);
  }

  /** An analyst lists related inputs together, which helps to order the variables. */
  private static int[] inGivenOrder(int[] given, int[] distinct) {
    int[] ordered = new int[distinct.length];
    boolean[] taken = new boolean[distinct.length];
    int count = 0;
    for (int literal : given) {
      int at = Arrays.binarySearch(distinct, literal);
      if (at >= 0 && !taken[at]) {
        taken[at] = true;
        ordered[count++] = literal;
      }
    }
    return ordered;
  }

  public int or(int... literals) {
    return and(negated(literals)) ^ 1;
  }

  private static int[] negated(int[] literals) {
    int[] negated = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      negated[i] = literals[i] ^ 1;
    }
    return negated;
  }

  /** Returns "an odd number of these hold". */
  public int parity(int... literals) {
    int odd = Circuit.FALSE;
    for (int literal : literals) {
      odd = or(and(literal, odd ^ 1), and(literal ^ 1, odd));
    }
    return odd;
  }

  /** Returns "at least k of these hold", in about 2k(n - k + 1) gates for n literals. */
  public int atLeast(int k, int... literals) {
    int n = literals.length;
    if (k <= 0 || k > n) {
      return k <= 0 ? Circuit.TRUE : Circuit.FALSE;
    }
    if (k == 1 || k == n) {
      return k == 1 ? or(literals) : and(literals);
    }
    // reached[j] says that at least j of the literals from the i-th on hold.
    int[] reached = new int[k + 1];
    reached[0] = Circuit.TRUE;
    for (int i = n - 1; i >= 0; i--) {
      for (int j = Math.min(k, n - i); j >= Math.max(1, k - i); j--) {
        reached[j] = or(and(literals[i], reached[j - 1]), reached[j]);
      }
    }
    return reached[k];
  }

  /** Returns the circuit of this literal, with all the leaves in the order of their making. */
  public Circuit build(int top) {
    boolean[] needed = new boolean[nodes.size()];
    needed[top >> 1] = true;
    for (int node = top >> 1; node > 0; node--) {
      for (int input : needed[node] ? nodes.get(node) : NONE) {
        needed[input >> 1] = true;
      }
    }
    int[] moved = new int[nodes.size()];
    int leaves = 0;
    for (int node = 1; node < moved.length; node++) {
      moved[node] = nodes.get(node).length == 0 ? 2 * ++leaves : 0;
    }
    List<int[]> gates = new ArrayList<>();
    for (int node = 1; node < moved.length; node++) {
      if (needed[node] && moved[node] == 0) {
        gates.add(renamed(nodes.get(node), moved));
        moved[node] = 2 * (leaves + gates.size());
      }
    }
    return new Circuit(leaves, gates.toArray(new int[0][]), renamed(top, moved));
  }

  /** Returns the literal with another literal in place of its node. */
  static int renamed(int literal, int[] literalOfNode) {
    return literalOfNode[literal >> 1] ^ (literal & 1);
  }

  static int[] renamed(int[] literals, int[] literalOfNode) {
    int[] renamed = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      renamed[i] = renamed(literals[i], literalOfNode);
    }
    return renamed;
  }

  /** Numbers that are compared by content. */
  static final class Key {
    private final int[] numbers;

    Key(int[] numbers) {
      this.numbers = numbers;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && Arrays.equals(numbers, that.numbers);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int number : numbers) {
        hash = (hash + number) * 0x9E3779B1;
      }
      return hash;
    }
  }
}
