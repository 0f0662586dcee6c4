package org.edgecover.internal.decay.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reuses a root's bounds for later roots with the same surroundings, as most roots of a mesh have.
 * A hit is a root whose {@link Ball} matches in every list that the recursion read, so it gives the
 * very bits and operation count that the recursion would. The cache changes the time and nothing
 * else, and stays idle while it does not pay.
 */
final class RootCache {
  /** Describing one block of a ball costs about as much as a visit. */
  private static final long OPERATIONS_PER_BLOCK = 20;

  /** The operations that may be spent before the first hit. */
  private static final long TRIAL = 400_000;

  /** One operation in this many may be spent on searching for repeats. */
  private static final int PROBING_SHARE = 128;

  /** Below this many operations the recursion is as quick as a description. */
  private static final int LEAST_OPERATIONS = 400;

  // Storing more gives more hits, for longer searches and more memory on each thread.
  private static final int MOST_BRANCHES = 64;
  private static final int MOST_STORED_INTS = 1 << 21;

  /** Descriptions that agree in their first layers share those nodes. */
  private static final class Node {
    final int[] layer;
    final List<Node> branches = new ArrayList<>(1);
    @Nullable Bounds bounds;

    Node(int[] layer) {
      this.layer = layer;
    }
  }

  private record Bounds(double lower, double upper, long operations) {}

  private final Kernel kernel;
  private final Neighbours neighbours;
  private @Nullable Ball ball;
  private final Trail trail;
  private Node top = new Node(new int[0]);
  private int storedInts;
  private long balance = TRIAL;
  private long lastOperations;

  RootCache(Neighbours neighbours, Kernel kernel) {
    this.kernel = kernel;
    this.neighbours = neighbours;
    trail = new Trail(neighbours.vertexCount());
  }

  /** Has the effect of {@link Kernel#encloseRoot}. */
  void encloseRoot(int root, double threshold) {
    long before = kernel.meter.operations();
    if (lastOperations < LEAST_OPERATIONS || balance + before / PROBING_SHARE < 0) {
      kernel.encloseRoot(root, threshold);
    } else {
      // Made on first need, since small graphs come by the thousand.
      ball = ball != null ? ball : new Ball(neighbours, kernel);
      lookUp(ball, root, threshold);
    }
    lastOperations = kernel.meter.operations() - before;
  }

  private void lookUp(Ball ball, int root, double threshold) {
    ball.start(root, threshold);
    Node node = top;
    for (Node next = branch(ball, node); next != null; next = branch(ball, node)) {
      Bounds known = next.bounds;
      if (known != null) {
        kernel.lower = known.lower();
        kernel.upper = known.upper();
        kernel.meter.add(known.operations());
        balance += known.operations() - cost(ball);

        return;
      }
      node = next;
      if (!ball.grow()) {
        kernel.encloseRoot(root, threshold);
        balance -= cost(ball);
        return;
      }
    }
    computeAndStore(ball, root, threshold, node);
    balance -= 2 * cost(ball) + OPERATIONS_PER_BLOCK * trail.size();
  }

  private static long cost(Ball ball) {
    return OPERATIONS_PER_BLOCK * ball.blocks();
  }

  /** Finds the branch for the ball's last layer, and moves it to the front. */
  private static @Nullable Node branch(Ball ball, Node node) {
    for (int i = 0; i < node.branches.size(); i++) {
      Node branch = node.branches.get(i);
      if (ball.layerEquals(branch.layer)) {
        if (i > 0) {
          node.branches.add(0, node.branches.remove(i));
        }
        return branch;
      }
    }
    return null;
  }

  private void computeAndStore(Ball ball, int root, double threshold, Node parent) {
    long before = kernel.meter.operations();
    trail.clear();
    kernel.trail = trail;
    kernel.encloseRoot(root, threshold);
    kernel.trail = null;
    long operations = kernel.meter.operations() - before;
    Node first = new Node(ball.copyLayer());
    Node last = first;
    int ints = first.layer.length;
    for (int i = 0; i < trail.size(); i++) {
      while (!ball.lists(trail.get(i))) {
        if (cost(ball) > operations || !ball.grow()) {
          return;
        }
        Node next = new Node(ball.copyLayer());
        last.branches.add(next);
        last = next;
        ints += next.layer.length;
      }
    }
    // A recursion that was told to stop is not what another root would get.
    if (kernel.meter.mayExpand()) {
      last.bounds = new Bounds(kernel.lower, kernel.upper, operations);
      attach(parent, first, ints);
    }
  }

  private void attach(Node parent, Node branch, int ints) {
    parent.branches.add(0, branch);
    if (parent.branches.size() > MOST_BRANCHES) {
      parent.branches.remove(MOST_BRANCHES);
    }
    storedInts += ints;
    if (storedInts > MOST_STORED_INTS) {
      top = new Node(new int[0]);
      storedInts = 0;
    }
  }
}
