package org.edgecover.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.edgecover.Graph;

/** Graphs too large for brute force, whose counts have closed forms or a second source. */
public final class Families {
  private Families() {}

  public static Graph grid(int rows, int columns) {
    IntStream.Builder ends = IntStream.builder();
    for (int v = 0; v < rows * columns; v++) {
      if ((v + 1) % columns != 0) {
        ends.add(v).add(v + 1);
      }
      if (v + columns < rows * columns) {
        ends.add(v).add(v + columns);
      }
    }
    return Graph.fromPairs(rows * columns, ends.build().toArray());
  }

  public static Graph cycle(int n) {
    return Graph.fromPairs(n, IntStream.range(0, 2 * n).map(i -> (i + 1) / 2 % n).toArray());
  }

  public static Graph completeBipartite(int left, int right) {
    int[] ends =
        IntStream.range(0, left * right)
            .flatMap(edge -> IntStream.of(edge / right, left + edge % right))
            .toArray();
    return Graph.fromPairs(left + right, ends);
  }

  /** A random pairing of the vertices' ends, so it may have loops and parallel edges. */
  public static Graph regular(Random random, int n, int degree) {
    List<Integer> ends = new ArrayList<>();
    for (int i = 0; i < n * degree; i++) {
      ends.add(i / degree);
    }
    Collections.shuffle(ends, random);
    return Graph.fromPairs(n, ends.stream().mapToInt(Integer::intValue).toArray());
  }

  /** The graphs side by side, without their labels and weights. */
  public static Graph union(List<Graph> parts) {
    IntStream.Builder ends = IntStream.builder();
    int offset = 0;
    for (Graph part : parts) {
      for (int i = 0; i < 2 * part.edgeCount(); i++) {
        boolean exists = i % 2 < part.endCount(i / 2);
        ends.add(exists ? offset + part.end(i / 2, i % 2) : Graph.NO_VERTEX);
      }
      offset += part.vertexCount();
    }
    return Graph.fromPairs(offset, ends.build().toArray());
  }
}
