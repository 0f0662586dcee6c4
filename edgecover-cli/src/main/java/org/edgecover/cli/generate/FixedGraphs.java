package org.edgecover.cli.generate;

/** The families that their sizes determine. */
final class FixedGraphs {
  /** Right, down, and the two diagonals: a lattice takes the first two, three or four. */
  private static final int[][] STEPS = {{0, 1}, {1, 0}, {1, 1}, {1, -1}};

  private FixedGraphs() {}

  static void lattice(int rows, int columns, int directions, boolean wraps, EdgeSink sink) {
    if (rows == 1 && columns == 1) {
      sink.isolated(0);
    }
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        for (int direction = 0; direction < directions; direction++) {
          int toRow = row + STEPS[direction][0];
          int toColumn = column + STEPS[direction][1];
          if (wraps || (toRow < rows && toColumn >= 0 && toColumn < columns)) {
            sink.edge(row * columns + column, toRow % rows * columns + toColumn % columns);
          }
        }
      }
    }
  }

  static void cycle(int length, EdgeSink sink) {
    for (int v = 0; v < length; v++) {
      sink.edge(v, (v + 1) % length);
    }
  }

  static void wheel(int spokes, EdgeSink sink) {
    cycle(spokes, sink);
    for (int v = 0; v < spokes; v++) {
      sink.edge(v, spokes);
    }
  }

  static void complete(int vertices, EdgeSink sink) {
    if (vertices == 1) {
      sink.isolated(0);
    }
    for (int u = 0; u < vertices; u++) {
      for (int v = u + 1; v < vertices; v++) {
        sink.edge(u, v);
      }
    }
  }

  static void bipartite(int left, int right, EdgeSink sink) {
    for (int u = 0; u < left; u++) {
      for (int v = 0; v < right; v++) {
        sink.edge(u, left + v);
      }
    }
  }

  static void hypercube(int dimension, EdgeSink sink) {
    if (dimension == 0) {
      sink.isolated(0);
    }
    for (int u = 0; u < 1 << dimension; u++) {
      for (int bit = 0; bit < dimension; bit++) {
        if ((u >> bit & 1) == 0) {
          sink.edge(u, u | 1 << bit);
        }
      }
    }
  }

  static void petersen(EdgeSink sink) {
    for (int v = 0; v < 5; v++) {
      sink.edge(v, (v + 1) % 5);
      sink.edge(v, v + 5);
      sink.edge(v + 5, (v + 2) % 5 + 5);
    }
  }
}
