package org.edgecover.internal.exact.plan;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.edgecover.internal.run.Run;

/**
 * Improves the wide part of a tree by simulated annealing. A move turns ((a, b), c) into ((a, c),
 * b), which changes one scope and the cost of two joins, as in the planning of tensor network
 * contractions. Narrow subtrees stay whole.
 */
final class Annealer {
  // Moving more joins can find a cheaper tree, but leaves fewer sweeps in the same time.
  private static final int ALWAYS_NARROW = 3;
  private static final int MAX_JOINS = 1500;
  private static final int MAX_UNION = 62;
  private static final int SWEEPS_PER_CHECKPOINT = 32;

  /** The size of a scope is counted in twelfths of a bit, since 3 is close to 2^(19/12). */
  private static final int TWO_STATES = 12;

  private static final int THREE_STATES = 19;
  private static final double[] POWERS = new double[THREE_STATES * MAX_UNION + 1];

  /** Quantiles of the exponential distribution. */
  private static final double[] TOLERANCES = new double[1024];

  /** The inverse temperature rises between these, in units of 1 / log2(cost). */
  private static final double FIRST_COLDNESS = 2;

  private static final double LAST_COLDNESS = 15;

  static {
    for (int i = 0; i < POWERS.length; i++) {
      POWERS[i] =
          Math.scalb(StrictMath.pow(2, i % TWO_STATES / (double) TWO_STATES), i / TWO_STATES);
    }
    for (int i = 0; i < TOLERANCES.length; i++) {
      TOLERANCES[i] = -StrictMath.log((i + 0.5) / TOLERANCES.length);
    }
  }

  private final JoinTree tree;
  private final boolean[] wide;

  /** The tree's node for each of ours, in postorder: the wide joins, and the pieces they join. */
  private final int[] origin;

  private final int[] children;
  private final int[] parent;
  private final int[] union;
  private final int[] width;
  private final int words;

  /** The first words of a scope hold the vertices of three states, and the rest those of two. */
  private final int ternaryWords;

  private final long[] scopes;

  Annealer(JoinTree tree) {
    this.tree = tree;
    wide = wideJoins(tree);
    int[] index = new int[tree.size()];
    origin = pieces(index);
    int count = origin.length;
    children = new int[2 * count];
    parent = new int[count];
    union = new int[count];
    width = new int[count];
    int[] bitOfRank = new int[tree.graph().vertexCount()];
    Arrays.fill(bitOfRank, -1);
    ternaryWords = assignBits(bitOfRank, 3, 0);
    words = assignBits(bitOfRank, 2, ternaryWords);
    scopes = new long[count * words];
    for (int i = 0; i < count; i++) {
      int node = origin[i];
      width[i] = size(node, tree.width(node));
      for (int rank : tree.scope(node)) {
        scopes[i * words + bitOfRank[rank] / Long.SIZE] |= 1L << bitOfRank[rank];
      }
      if (wide[node]) {
        union[i] = width[i] + size(tree.right(node), tree.closed(node));
        adopt(i, 0, index[tree.left(node)]);
        adopt(i, 1, index[tree.right(node)]);
      }
    }
  }

  /** Gives a bit to each vertex of so many states, from a word on. Returns the next free word. */
  private int assignBits(int[] bitOfRank, int states, int firstWord) {
    int bits = firstWord * Long.SIZE;
    for (int node : origin) {
      for (int rank : tree.scope(node)) {
        if (bitOfRank[rank] < 0 && tree.role(rank).states() == states) {
          bitOfRank[rank] = bits++;
        }
      }
    }
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  /** Returns the size of the first few vertices of a node's scope. */
  private int size(int node, int count) {
    int size = 0;
    for (int i = 0; i < count; i++) {
      size += tree.role(tree.scope(node)[i]).states() == 2 ? TWO_STATES : THREE_STATES;
    }
    return size;
  }

  /** Marks the joins at or above one that is wider than the least bound that leaves few pieces. */
  private static boolean[] wideJoins(JoinTree tree) {
    int[] widest = new int[tree.size()];
    int[] counts = new int[MAX_UNION + 2];
    for (int node = 0; node < tree.size(); node++) {
      if (!tree.isLeaf(node)) {
        int below = Math.max(widest[tree.left(node)], widest[tree.right(node)]);
        widest[node] = Math.max(below, tree.width(node) + tree.closed(node));
        counts[widest[node]]++;
      }
    }
    int bound = MAX_UNION;
    for (int marked = counts[bound]; bound > 0 && marked <= MAX_JOINS; marked += counts[bound]) {
      bound--;
    }
    boolean[] wide = new boolean[tree.size()];
    for (int node = 0; node < tree.size(); node++) {
      wide[node] = widest[node] > Math.max(bound, ALWAYS_NARROW);
    }
    return wide;
  }

  private int[] pieces(int[] index) {
    boolean[] used = wide.clone();
    for (int node = 0; node < tree.size(); node++) {
      if (wide[node]) {
        used[tree.left(node)] = true;
        used[tree.right(node)] = true;
      }
    }
    int[] nodes = new int[tree.size()];
    int count = 0;
    for (int node = 0; node < tree.size(); node++) {
      if (used[node]) {
        index[node] = count;
        nodes[count++] = node;
      }
    }
    return Arrays.copyOf(nodes, count);
  }

  private void adopt(int join, int side, int child) {
    children[2 * join + side] = child;
    parent[child] = join;
  }

  /** Returns the tree after about so many operations. Call it once. */
  JoinTree anneal(double operations, SplittableRandom random, Run run) {
    int[] movable = new int[origin.length / 2];
    int count = 0;
    for (int i = 0; i < origin.length - 1; i++) {
      if (wide[origin[i]]) {
        movable[count++] = i;
      }
    }
    if (count == 0) {
      return tree;
    }
    int sweeps = (int) (operations / (count * (30 + 3.0 * words)));
    for (int sweep = 0; sweep < sweeps; sweep++) {
      if (sweep % SWEEPS_PER_CHECKPOINT == 0) {
        run.checkpoint();
      }
      double share = (sweep + 1.0) / sweeps;
      double temperature =
          share > 0.95 ? 0 : 1 / (FIRST_COLDNESS + (LAST_COLDNESS - FIRST_COLDNESS) * share);
      sweep(movable, count, temperature, random);
    }
    return rebuilt();
  }

  private void sweep(int[] movable, int count, double temperature, SplittableRandom random) {
    for (int i = 0; i < count; i++) {
      int draw = random.nextInt();
      tryMove(movable[i], draw >>> 31, temperature * TOLERANCES[draw & (TOLERANCES.length - 1)]);
    }
  }

  /** Swaps one child of the join with the join's sibling, unless log2(cost) rises too much. */
  private void tryMove(int join, int side, double tolerance) {
    int above = parent[join];
    int siblingSide = children[2 * above] == join ? 1 : 0;
    int stays = children[2 * join + 1 - side];
    int leaves = children[2 * join + side];
    int enters = children[2 * above + siblingSide];
    int lowerUnion = 0;
    int newWidth = 0;
    int upperUnion = 0;
    for (int w = 0; w < words; w++) {
      long all = scopes[stays * words + w] | scopes[enters * words + w];
      long needed = scopes[leaves * words + w] | scopes[above * words + w];
      int each = w < ternaryWords ? THREE_STATES : TWO_STATES;
      lowerUnion += each * Long.bitCount(all);
      newWidth += each * Long.bitCount(all & needed);
      upperUnion += each * Long.bitCount(needed);
    }
    if (Math.max(lowerUnion, upperUnion) > TWO_STATES * MAX_UNION) {
      return;
    }
    double before = cost(union[join], width[join], union[above]);
    if (roughLog2(cost(lowerUnion, newWidth, upperUnion) / before) > tolerance) {
      return;
    }
    for (int w = 0; w < words; w++) {
      scopes[join * words + w] =
          (scopes[stays * words + w] | scopes[enters * words + w])
              & (scopes[leaves * words + w] | scopes[above * words + w]);
    }
    union[join] = lowerUnion;
    width[join] = newWidth;
    union[above] = upperUnion;
    adopt(join, side, enters);
    adopt(above, siblingSide, leaves);
  }

  /** Writing an entry costs a little more than one of the products that are summed into it. */
  private static double cost(int lowerUnion, int width, int upperUnion) {
    return POWERS[lowerUnion] + 1.5 * POWERS[width] + POWERS[upperUnion];
  }

  /** Exact at the powers of two, and linear between them. */
  private static double roughLog2(double value) {
    return (Double.doubleToRawLongBits(value) - Double.doubleToRawLongBits(1)) * 0x1p-52;
  }

  private JoinTree rebuilt() {
    TreeBuilder joins = new TreeBuilder(tree.graph().edgeCount());
    int[] copy = new int[tree.size()];
    for (int node = 0; node < tree.size(); node++) {
      if (tree.isLeaf(node)) {
        copy[node] = tree.edge(node);
      } else if (!wide[node]) {
        copy[node] = joins.join(copy[tree.left(node)], copy[tree.right(node)]);
      }
    }
    int[] topDown = new int[origin.length];
    topDown[0] = origin.length - 1;
    for (int head = 0, size = 1; head < size; head++) {
      if (wide[origin[topDown[head]]]) {
        topDown[size++] = children[2 * topDown[head]];
        topDown[size++] = children[2 * topDown[head] + 1];
      }
    }
    for (int at = topDown.length - 1; at >= 0; at--) {
      int i = topDown[at];
      if (wide[origin[i]]) {
        copy[origin[i]] =
            joins.join(copy[origin[children[2 * i]]], copy[origin[children[2 * i + 1]]]);
      }
    }
    return new JoinTree(tree.network(), joins);
  }
}
