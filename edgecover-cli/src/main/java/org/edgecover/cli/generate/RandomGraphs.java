package org.edgecover.cli.generate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;

/** Random families. {@link Random}'s algorithm is specified, so a seed means the same anywhere. */
final class RandomGraphs {
  private RandomGraphs() {}

  /** A uniform labelled tree, by decoding a random Prüfer sequence. */
  static void tree(int vertices, Random random, EdgeSink sink) {
    if (vertices == 1) {
      sink.isolated(0);
      return;
    }
    int[] code = new int[vertices - 2];
    int[] uses = new int[vertices];
    for (int i = 0; i < code.length; i++) {
      code[i] = random.nextInt(vertices);
      uses[code[i]]++;
    }
    int scanned = nextUnused(uses, 0);
    int leaf = scanned;
    for (int parent : code) {
      sink.edge(leaf, parent);
      uses[parent]--;
      if (uses[parent] == 0 && parent < scanned) {
        leaf = parent;
      } else {
        scanned = nextUnused(uses, scanned + 1);
        leaf = scanned;
      }
    }
    sink.edge(leaf, vertices - 1);
  }

  private static int nextUnused(int[] uses, int from) {
    int v = from;
    while (uses[v] > 0) {
      v++;
    }
    return v;
  }

  /** G(n, p). The gaps between edges are geometric, so the cost is that of the edges drawn. */
  static void gnp(int vertices, double probability, Random random, EdgeSink sink) {
    BitSet touched = new BitSet(vertices);
    double logAbsent = StrictMath.log1p(-probability);
    for (int u = 0; u < vertices; u++) {
      double v = u;
      while (probability > 0) {
        v += 1 + Math.floor(StrictMath.log1p(-random.nextDouble()) / logAbsent);
        if (v >= vertices) {
          break;
        }
        sink.edge(u, (int) v);
        touched.set(u);
        touched.set((int) v);
      }
      if (!touched.get(u)) {
        sink.isolated(u);
      }
    }
  }

  /** Each new vertex draws earlier ones in proportion to their degrees; repeats count once. */
  static void powerLaw(int vertices, int draws, Random random, EdgeSink sink) {
    int[] ends = new int[2 * vertices * draws];
    ends[1] = 1;
    int endCount = 2;
    sink.edge(0, 1);
    int[] drawn = new int[draws];
    for (int v = 2; v < vertices; v++) {
      for (int i = 0; i < draws; i++) {
        drawn[i] = ends[random.nextInt(endCount)];
      }
      Arrays.sort(drawn);
      for (int i = 0; i < draws; i++) {
        if (i == 0 || drawn[i] != drawn[i - 1]) {
          ends[endCount++] = v;
          ends[endCount++] = drawn[i];
          sink.edge(v, drawn[i]);
        }
      }
    }
  }
}
