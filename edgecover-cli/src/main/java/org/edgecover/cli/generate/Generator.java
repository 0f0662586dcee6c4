package org.edgecover.cli.generate;

import java.util.Random;

/** Checks a family's arguments, and makes its graph. */
public final class Generator {
  private static final int MAX_SIZE = 1_000_000_000;
  private static final int MAX_DIMENSION = 29;

  /** Random's first draws are alike for neighbouring seeds, so spread the seeds out. */
  private static final long SEED_SPREAD = 0x9E3779B97F4A7C15L;

  /** The user's values for a family's parameters. Asking for a bad one throws. */
  public interface Values {
    /** Returns a whole number in this range. */
    int integer(int index, int least, int greatest);

    /** Returns a number from 0 to 1. */
    double probability(int index);

    /** Returns what to throw for values that do not fit together. */
    RuntimeException refusal(String message);
  }

  private final Values values;
  private final Random random;
  private final EdgeSink sink;

  private Generator(Values values, Random random, EdgeSink sink) {
    this.values = values;
    this.random = random;
    this.sink = sink;
  }

  /** Sends the graph to the sink, edge by edge. Bad values throw before the first edge. */
  public static void generate(Family family, Values values, long seed, EdgeSink sink) {
    new Generator(values, new Random(seed * SEED_SPREAD), sink).generate(family);
  }

  private void generate(Family family) {
    switch (family) {
      case PATH -> lattice(1, size(0, 1), 2, false);
      case LADDER -> lattice(size(0, 1), 2, 2, false);
      case GRID -> lattice(size(0, 1), size(1, 1), 2, false);
      case TORUS -> lattice(size(0, 3), size(1, 3), 2, true);
      case TRIANGULAR -> lattice(size(0, 1), size(1, 1), 3, false);
      case KING -> lattice(size(0, 1), size(1, 1), 4, false);
      case CYCLE -> FixedGraphs.cycle(size(0, 3), sink);
      case WHEEL -> FixedGraphs.wheel(size(0, 3), sink);
      case COMPLETE -> FixedGraphs.complete(size(0, 1), sink);
      case HYPERCUBE -> FixedGraphs.hypercube(values.integer(0, 0, MAX_DIMENSION), sink);
      case STAR -> FixedGraphs.bipartite(1, size(0, 1), sink);
      case BIPARTITE -> FixedGraphs.bipartite(size(0, 1), size(1, 1), sink);
      case PETERSEN -> FixedGraphs.petersen(sink);
      case TREE -> RandomGraphs.tree(size(0, 1), random, sink);
      case GNP -> RandomGraphs.gnp(size(0, 1), values.probability(1), random, sink);
      case REGULAR -> regular(size(0, 2), size(1, 1));
      case POWERLAW -> powerLaw(size(0, 2), size(1, 1));
    }
  }

  private void lattice(int rows, int columns, int directions, boolean wraps) {
    requireSmallProduct(rows, columns);
    FixedGraphs.lattice(rows, columns, directions, wraps, sink);
  }

  private void regular(int vertices, int degree) {
    requireSmallProduct(vertices, degree);
    if (degree >= vertices || vertices * degree % 2 != 0) {
      throw values.refusal("DEGREE must be below N, and one of the two must be even");
    }
    RegularGraph.generate(vertices, degree, random, sink);
  }

  private void powerLaw(int vertices, int draws) {
    requireSmallProduct(vertices, draws);
    RandomGraphs.powerLaw(vertices, draws, random, sink);
  }

  private void requireSmallProduct(long first, long second) {
    if (first * second > MAX_SIZE) {
      throw values.refusal(
          "the graph is too large: " + first + " times " + second + " is above " + MAX_SIZE);
    }
  }

  private int size(int index, int least) {
    return values.integer(index, least, MAX_SIZE);
  }
}
