package org.edgecover.internal.exact.dense;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.edgecover.internal.exact.arithmetic.Costs;
import org.edgecover.internal.exact.arithmetic.Meter;
import org.edgecover.internal.model.Multigraph;

/**
 * The sum for a dense graph. It chooses only how many to keep of each class of twins. The first
 * classes are weighed in big integers, and the rest, for each such choice, in longs.
 */
final class TwinSum implements SubsetSum {
  // Past these limits the sum cannot win, so pricing it would only cost time.
  private static final double MAX_CHOICES = 0x1p56;
  private static final int MIN_EDGES_PER_VERTEX = 3;

  // More inner choices save big products but delay polls. A larger table saves calls, not cache.
  private static final int MAX_INNER_CHOICES = 1 << 20;
  private static final int MAX_INNER_VERTICES = 62;
  private static final int MAX_TABLE_CHOICES = 1 << 10;
  private static final double INNER_CHOICE = 1.2;

  private final int length;
  private final int vertexCount;
  private final int freeEdges;
  private final int[] sizes;
  private final int[] loops;
  private final int[][] links;

  /** The classes from here on are inner, and those from firstInTable on are looked up. */
  private int firstInner;

  private int firstInTable;

  /** The inner classes have this many edges. */
  private int innerEdges;

  private TwinSum(Multigraph graph, Twins twins) {
    length = graph.edgeCount() + 1;
    vertexCount = graph.vertexCount();
    sizes = new int[twins.count()];
    loops = new int[twins.count()];
    Arrays.setAll(sizes, twins::size);
    Arrays.setAll(loops, twins::loops);
    links = twins.links();
    freeEdges = graph.edgeCount() - edgesAmongFirst(sizes.length);
    firstInner = sizes.length;
    firstInTable = sizes.length;
    int innerVertices = 0;
    for (int type = sizes.length - 1; type >= 0; type--) {
      innerVertices += sizes[type];
      double choices = choices(type, sizes.length);
      int edges = edgesAmongFirst(sizes.length) - edgesAmongFirst(type);
      // Reading the inner counts back must not cost much more than finding them.
      if (innerVertices <= MAX_INNER_VERTICES
          && choices <= MAX_INNER_CHOICES
          && edges <= 16 * choices) {
        firstInner = type;
        innerEdges = edges;
      }
      firstInTable = choices <= MAX_TABLE_CHOICES ? type : firstInTable;
    }
    firstInTable = Math.max(firstInTable, firstInner);
  }

  /** Returns the sum, unless it has far too many terms, or so few edges that a tree beats it. */
  static Optional<SubsetSum> of(Multigraph graph) {
    return graph.edgeCount() / MIN_EDGES_PER_VERTEX < graph.vertexCount()
        ? Optional.empty()
        : Twins.of(graph, MAX_CHOICES).map(twins -> new TwinSum(graph, twins));
  }

  private int edgesAmongFirst(int classCount) {
    int[] around = loops.clone();
    int edges = 0;
    for (int type = 0; type < classCount; type++) {
      edges += keep(type, sizes[type], around, around);
    }
    return edges;
  }

  /**
   * Returns the edges gained by keeping so many of a class. Before holds the edges that a vertex of
   * each class would gain, and after receives the same for the later classes.
   */
  private int keep(int type, int kept, int[] before, int[] after) {
    for (int later = type + 1; later < sizes.length; later++) {
      after[later] = before[later] + kept * links[type][later];
    }
    return kept * before[type] + (int) (kept * (kept - 1L) / 2 * links[type][type]);
  }

  private double choices(int from, int to) {
    double choices = 1;
    for (int type = from; type < to; type++) {
      choices *= sizes[type] + 1.0;
    }
    return choices;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int width() {
    return Math.getExponent(2 * choices(0, sizes.length) - 1);
  }

  @Override
  public double operations() {
    return choices(0, firstInner) * outerChoiceOperations() + 20.0 * length + binomialBytes();
  }

  private double outerChoiceOperations() {
    double inner = choices(firstInner, sizes.length);
    double share = (double) vertexCount / Math.max(1, firstInner);
    return firstInner * (sizes.length + Costs.multiply(vertexCount / 2.0, share / 2))
        + INNER_CHOICE * inner
        + innerEdges
        + Math.min(inner, innerEdges + 1)
            * (Costs.multiply(vertexCount, 1) + Costs.add(vertexCount));
  }

  @Override
  public double bytes() {
    double nonZero = Math.min(length, choices(0, sizes.length));
    return 16.0 * length + 2 * nonZero * Costs.bytes(vertexCount) + binomialBytes();
  }

  private double binomialBytes() {
    double bytes = 0;
    for (int size : sizes) {
      bytes += size * Costs.bytes(size);
    }
    return bytes;
  }

  @Override
  public BigInteger[] coefficients(Meter meter) {
    BigInteger[][] ways = new BigInteger[sizes.length][];
    Arrays.setAll(ways, type -> signedBinomials(sizes[type]));
    BigInteger[] total = new BigInteger[length];
    Arrays.fill(total, BigInteger.ZERO);
    AtomicLong next = new AtomicLong();
    int threads = Math.min(meter.run().threads(), Costs.copiesThatFit(bytes()));
    int tasks = (int) Math.min(threads, 1 + operations() / Meter.STRIDE);
    meter.run().parallel(tasks, () -> task -> addTo(total, new Worker(ways).drain(next, meter)));
    return total;
  }

  private synchronized void addTo(BigInteger[] total, BigInteger[] part) {
    Arrays.setAll(total, k -> total[k].add(part[k]));
  }

  /** Returns the ways to keep each number of vertices, negated if an odd number is left out. */
  private static BigInteger[] signedBinomials(int size) {
    BigInteger[] ways = new BigInteger[size + 1];
    ways[size] = BigInteger.ONE;
    for (int kept = size; kept > 0; kept--) {
      ways[kept - 1] =
          ways[kept]
              .multiply(BigInteger.valueOf(-kept))
              .divide(BigInteger.valueOf(size - kept + 1L));
    }
    return ways;
  }

  private final class Worker {
    private final BigInteger[][] ways;
    private final BigInteger[] sums = new BigInteger[length];
    private final int[][] around = new int[sizes.length + 1][sizes.length];
    private final long[] innerSums = new long[innerEdges + 1];
    private final int tableSize = (int) choices(firstInTable, sizes.length);
    private final int[] tableEdges = new int[tableSize];
    private final long[] tableWays = new long[tableSize];
    private final int[] gained = new int[tableSize];

    Worker(BigInteger[][] ways) {
      this.ways = ways;
      Arrays.fill(sums, BigInteger.ZERO);
      for (int choice = 0; choice < tableSize; choice++) {
        int[] within = new int[sizes.length];
        tableWays[choice] = 1;
        for (int type = firstInTable, rest = choice; type < sizes.length; type++) {
          int kept = rest % (sizes[type] + 1);
          rest /= sizes[type] + 1;
          tableEdges[choice] += keep(type, kept, within, within);
          tableWays[choice] *= ways[type][kept].longValue();
        }
      }
    }

    BigInteger[] drain(AtomicLong next, Meter meter) {
      long count = 1;
      for (int type = 0; type < firstInner; type++) {
        count *= sizes[type] + 1L;
      }
      double each = outerChoiceOperations();
      long batch = (long) (1 + Meter.STRIDE / each);
      for (long from = next.getAndAdd(batch); from < count; from = next.getAndAdd(batch)) {
        for (long choice = from; choice < Math.min(count, from + batch); choice++) {
          addOuter(choice);
        }
        meter.advance(each * Math.min(batch, count - from));
      }
      return sums;
    }

    private void addOuter(long choice) {
      int[] gains = around[firstInner];
      System.arraycopy(loops, 0, gains, 0, loops.length);
      int edges = freeEdges;
      BigInteger weight = BigInteger.ONE;
      long rest = choice;
      for (int type = 0; type < firstInner; type++) {
        int kept = (int) (rest % (sizes[type] + 1L));
        rest /= sizes[type] + 1L;
        edges += keep(type, kept, gains, gains);
        weight = weight.multiply(ways[type][kept]);
      }
      addInner(firstInner, 0, 1);
      for (int k = 0; k < innerSums.length; k++) {
        if (innerSums[k] != 0) {
          sums[edges + k] = sums[edges + k].add(weight.multiply(BigInteger.valueOf(innerSums[k])));
          innerSums[k] = 0;
        }
      }
    }

    /** At most 62 vertices are inner, so no count of their sets overflows. */
    private void addInner(int type, int edges, long weight) {
      if (type == firstInTable) {
        addTable(around[type], edges, weight);
        return;
      }
      for (int kept = 0; kept <= sizes[type]; kept++) {
        int more = keep(type, kept, around[type], around[type + 1]);
        addInner(type + 1, edges + more, weight * ways[type][kept].longValue());
      }
    }

    private void addTable(int[] gains, int edges, long weight) {
      gained[0] = edges;
      for (int type = firstInTable, stride = 1; type < sizes.length; type++) {
        int end = stride * (sizes[type] + 1);
        int gain = gains[type];
        for (int choice = stride; choice < end; choice++) {
          gained[choice] = gained[choice - stride] + gain;
        }
        stride = end;
      }
      for (int choice = 0; choice < tableSize; choice++) {
        innerSums[gained[choice] + tableEdges[choice]] += weight * tableWays[choice];
      }
    }
  }
}
