package org.edgecover.internal.decay.graph;

/**
 * Loads into the processor's cache what {@link PlainKernel} is about to read. On a large graph with
 * no locality, the recursion waits for memory once per node. This walks about the same trees
 * breadth first and without branches, so that the waits overlap. It has no effect on any result.
 */
final class Scout {
  /** The blocks of one walk must stay in the cache until the recursion comes to them. */
  private static final int MOST_BLOCKS = 4096;

  // A larger batch overlaps more loads. Finer steps follow the recursion's trees more closely.
  private static final int BATCH = 32;
  private static final int STEPS_PER_BIT = 8;
  private static final int NEVER = 1 << 20;

  /** By a neighbour's state: how much of the budget a visit to it takes, on a scale of log2. */
  private static final int[] COST = new int[256];

  static {
    for (int state = 0; state < COST.length; state++) {
      boolean leadsOn = state > 1 && state < PlainKernel.NOT_LIVE;
      COST[state] = leadsOn ? budget(PlainKernel.slope(state - 1)) : NEVER;
    }
  }

  private final int[] slots;
  private final byte[] states;
  private final int padding;
  private final int[] blocks = new int[MOST_BLOCKS + BATCH * Neighbours.BLOCK + 1];
  private final int[] budgets = new int[blocks.length];
  private final int[] owners = new int[blocks.length];
  private final int[] parents = new int[blocks.length];
  private final int[] found = new int[BATCH * Neighbours.BLOCK];
  private final int[] costs = new int[found.length];
  private int size;

  Scout(Neighbours neighbours, byte[] states) {
    slots = neighbours.slots();
    this.states = states;
    padding = neighbours.padding();
  }

  /** Returns about -log2 of the value, in steps. A float's bits are a rough logarithm. */
  private static int budget(double value) {
    return (Float.floatToRawIntBits(1) - Float.floatToRawIntBits((float) value))
        / ((1 << 23) / STEPS_PER_BIT);
  }

  /** Adds a root to the next walk. */
  void add(int root, double threshold) {
    blocks[size] = Neighbours.first(root);
    budgets[size] = budget(2 * threshold) - STEPS_PER_BIT * states[root];
    owners[size] = root;
    parents[size] = root;
    size++;
  }

  void walk() {
    for (int done = 0; done < size && size < MOST_BLOCKS; ) {
      int count = Math.min(BATCH, size - done);
      loadBlocks(done, count);
      loadStates(count * Neighbours.BLOCK);
      for (int i = 0; i < count; i++) {
        follow(done + i, i * Neighbours.BLOCK);
      }
      done += count;
    }
    size = 0;
  }

  private void loadBlocks(int from, int count) {
    for (int i = 0; i < count; i++) {
      int block = blocks[from + i];
      found[4 * i] = slots[block];
      found[4 * i + 1] = slots[block + 1];
      found[4 * i + 2] = slots[block + 2];
      found[4 * i + 3] = slots[block + 3];
    }
  }

  private void loadStates(int count) {
    for (int i = 0; i < count; i++) {
      int isLink = found[i] >> 31;
      costs[i] = COST[states[(found[i] & ~isLink) | (padding & isLink)] & 0xFF];
    }
  }

  /** Writes each candidate at the end of the queue, and keeps it by moving the end. */
  private void follow(int entry, int at) {
    int budget = budgets[entry];
    int owner = owners[entry];
    int parent = parents[entry];
    int end = size;
    for (int i = at; i < at + Neighbours.BLOCK; i++) {
      int vertex = found[i];
      int left = budget - costs[i];
      blocks[end] = Neighbours.first(vertex);
      budgets[end] = left;
      owners[end] = vertex;
      parents[end] = owner;
      end += (-left & -(vertex ^ parent)) >>> 31;
    }
    int last = found[at + Neighbours.BLOCK - 1];
    blocks[end] = ~last;
    budgets[end] = budget;
    owners[end] = owner;
    parents[end] = parent;
    size = end + (last >>> 31);
  }
}
