package org.edgecover.bench.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.edgecover.EdgeCovers;
import org.edgecover.Graph;
import org.edgecover.io.GraphFiles;
import org.edgecover.number.Interval;

/** A process that times one phase, and prints its seconds last. It takes FILE EPSILON THREADS. */
final class Phase {
  /** In place of the number of threads: time the reading, and count nothing. */
  static final int READ_ONLY = 0;

  private static final int RUNS = 3;

  private Phase() {}

  public static void main(String[] args) throws IOException {
    int threads = Integer.parseInt(args[2]);
    long started = System.nanoTime();
    Graph graph = GraphFiles.read(Path.of(args[0]));
    long nanos = System.nanoTime() - started;
    if (threads != READ_ONLY) {
      nanos = timeCount(EdgeCovers.of(graph).epsilon(Double.parseDouble(args[1])).threads(threads));
    }
    System.out.println(nanos / 1e9);
  }

  private static long timeCount(EdgeCovers covers) {
    // The first count is not timed: the compiler would have a core to itself beside one thread.
    Interval bounds = covers.count().bounds();
    long[] nanos = new long[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long started = System.nanoTime();
      bounds = covers.count().bounds();
      nanos[run] = System.nanoTime() - started;
    }
    System.out.println(bounds.log10Lower() + " " + bounds.log10Upper());
    Arrays.sort(nanos);
    return nanos[RUNS / 2];
  }
}
