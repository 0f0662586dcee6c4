package org.edgecover.internal.exact.diagram;

import static org.edgecover.internal.exact.diagram.NodeTable.FALSE;
import static org.edgecover.internal.exact.diagram.NodeTable.TRUE;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Computes f ∧ g breadth first (Ochi, Yasuoka and Yajima, 1993). Pairs of edges are split level by
 * level, and their nodes are then made from the bottom up. So it needs no stack, can pause after
 * any pair, and knows the probability of reaching a pair before it splits it.
 */
public final class Conjunction {
  // The fields of a pair. A child is an edge, or else the complement of another pair's number.
  private static final int FIRST = 0;
  private static final int SECOND = 1;
  private static final int ABSENT = 2;
  private static final int PRESENT = 3;
  private static final int FIELDS = 4;

  // These take the place of its edges, once a pair has been split.
  private static final int LEVEL = FIRST;
  private static final int RESULT = SECOND;

  private static final int LEAST_SLOTS = 32;

  // Earlier results are sought for the first pairs, and kept for the very first. That makes each
  // gate of a vote cheap; deeper down, a result is seldom asked for again.
  private static final int PAIRS_SOUGHT = 256;
  private static final int PAIRS_KEPT = 16;

  private final NodeTable table;
  private final KnownConjunctions known = new KnownConjunctions();
  private final int[] edgesOfKept = new int[2 * PAIRS_KEPT];
  private @Nullable Pruning pruning;

  /** Numbered from 1. */
  private int[] pairs = new int[FIELDS * LEAST_SLOTS];

  private int count;
  private double[] reach = new double[0];

  /** The pairs by their edges, by open addressing. Only the slots up to the mask are in use. */
  private int[] slots = new int[LEAST_SLOTS];

  private int mask;
  private int slotsUsed;

  /** Each level's list of the pairs that wait there, linked through their field ABSENT. */
  private final int[] waiting;

  /** The levels after the current one at which pairs wait. */
  private final PriorityQueue<Integer> levels = new PriorityQueue<>();

  private int level;

  /** The pairs that have been split and have no node yet, from the top down. */
  private int[] split = new int[LEAST_SLOTS];

  private int splitCount;
  private int root;

  public Conjunction(NodeTable table) {
    this.table = table;
    waiting = new int[table.levelCount()];
  }

  /** Starts on two edges, once the last conjunction is done. Without pruning it is exact. */
  public void start(int first, int second, @Nullable Pruning pruning) {
    this.pruning = pruning;
    if (pruning != null && reach.length < split.length) {
      reach = new double[split.length];
    }
    count = 1;
    slotsUsed = 0;
    mask = LEAST_SLOTS - 1;
    Arrays.fill(slots, 0, LEAST_SLOTS, 0);
    root = request(first, second, 1);
    level = root >= 0 ? -1 : levels.remove();
  }

  /**
   * Between two conjunctions, frees the nodes that these edges do not lead to, and renumbers them.
   */
  public void keepOnly(int[] edges) {
    known.renumber(table.keepOnly(edges));
    if (pruning != null) {
      pruning.forget();
    }
  }

  public boolean isDone() {
    return root >= 0;
  }

  /** Returns the conjunction's edge, once it is done. */
  public int result() {
    return root;
  }

  /** Returns the most nodes that the pairs found so far can add to the table. */
  public int pairCount() {
    return count;
  }

  /** Splits up to so many pairs, and returns their number. After the last, it makes the nodes. */
  public int advance(int steps) {
    int taken = 0;
    for (; taken < steps && level >= 0; taken++) {
      int pair = waiting[level];
      waiting[level] = pairs[FIELDS * pair + ABSENT];
      split(pair);
      if (waiting[level] == 0) {
        level = levels.isEmpty() ? -1 : levels.remove();
      }
    }
    if (level < 0 && root < 0) {
      makeNodes();
    }
    return taken;
  }

  private void split(int pair) {
    int at = FIELDS * pair;
    int first = pairs[at + FIRST];
    int second = pairs[at + SECOND];
    double ifAbsent = 0;
    double ifPresent = 0;
    split[splitCount++] = pair;
    if (pruning != null) {
      int substitute = pruning.substitute(first, second, reach[pair]);
      if (substitute != Pruning.NONE) {
        pairs[at + ABSENT] = substitute;
        pairs[at + PRESENT] = substitute;
        return;
      }
      ifAbsent = reach[pair] * pruning.weight(level, false);
      ifPresent = reach[pair] * pruning.weight(level, true);
    }
    int absent = request(branch(first, false), branch(second, false), ifAbsent);
    int present = request(branch(first, true), branch(second, true), ifPresent);
    pairs[at + ABSENT] = absent;
    pairs[at + PRESENT] = present;
    // No edge is negative, so this pair matches no later request.
    pairs[at + LEVEL] = ~level;
  }

  private int branch(int edge, boolean present) {
    return table.level(edge) == level ? table.child(edge, present) : edge;
  }

  /** Returns the conjunction if it is plain, and otherwise the complement of its pair's number. */
  private int request(int one, int other, double probability) {
    int first = Math.min(one, other);
    int second = Math.max(one, other);
    if (first == TRUE || first == second) {
      return second;
    }
    if (first == FALSE || first == (second ^ 1)) {
      return FALSE;
    }
    int probe = NodeTable.hash(first, second);
    for (int pair; (pair = slots[probe & mask]) != 0; probe++) {
      if (pairs[FIELDS * pair + FIRST] == first && pairs[FIELDS * pair + SECOND] == second) {
        if (pruning != null) {
          reach[pair] += probability;
        }
        return ~pair;
      }
    }
    int result = count < PAIRS_SOUGHT ? known.get(first, second) : KnownConjunctions.NONE;
    if (result != KnownConjunctions.NONE) {
      return result;
    }
    if (count < PAIRS_KEPT) {
      edgesOfKept[2 * count] = first;
      edgesOfKept[2 * count + 1] = second;
    }
    slots[probe & mask] = count;
    return ~add(first, second, probability);
  }

  private int add(int first, int second, double probability) {
    int pair = count++;
    if (pair == split.length) {
      pairs = Arrays.copyOf(pairs, 2 * FIELDS * pair);
      split = Arrays.copyOf(split, 2 * pair);
      reach = pruning == null ? reach : Arrays.copyOf(reach, 2 * pair);
    }
    int top = Math.min(table.level(first), table.level(second));
    pairs[FIELDS * pair + FIRST] = first;
    pairs[FIELDS * pair + SECOND] = second;
    pairs[FIELDS * pair + ABSENT] = waiting[top];
    if (waiting[top] == 0) {
      levels.add(top);
    }
    waiting[top] = pair;
    if (pruning != null) {
      reach[pair] = probability;
    }
    if (++slotsUsed > mask / 2) {
      refillSlots();
    }
    return pair;
  }

  /** Only the pairs of later levels can be asked for again, so the slots stay few. */
  private void refillSlots() {
    mask = Math.max(mask, 8 * Integer.highestOneBit(count - splitCount) - 1);
    if (slots.length <= mask) {
      slots = new int[mask + 1];
    } else {
      Arrays.fill(slots, 0, mask + 1, 0);
    }
    slotsUsed = 0;
    for (int at : levels) {
      for (int pair = waiting[at]; pair != 0; pair = pairs[FIELDS * pair + ABSENT]) {
        int probe = NodeTable.hash(pairs[FIELDS * pair + FIRST], pairs[FIELDS * pair + SECOND]);
        while (slots[probe & mask] != 0) {
          probe++;
        }
        slots[probe & mask] = pair;
        slotsUsed++;
      }
    }
  }

  private void makeNodes() {
    while (splitCount > 0) {
      int at = FIELDS * split[--splitCount];
      pairs[at + RESULT] =
          table.node(~pairs[at + LEVEL], edge(pairs[at + ABSENT]), edge(pairs[at + PRESENT]));
    }
    root = edge(root);
    boolean isExact = pruning == null || !pruning.hasPruned();
    for (int pair = 1; pair < Math.min(count, PAIRS_KEPT) && isExact; pair++) {
      known.add(edgesOfKept[2 * pair], edgesOfKept[2 * pair + 1], edge(~pair));
    }
  }

  private int edge(int child) {
    return child >= 0 ? child : pairs[FIELDS * ~child + RESULT];
  }
}
