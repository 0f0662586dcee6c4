package org.edgecover.internal.exact.residue;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.edgecover.internal.exact.arithmetic.Costs;
import org.edgecover.internal.exact.arithmetic.Meter;
import org.edgecover.internal.exact.table.BigTables;
import org.edgecover.internal.run.Run;

/**
 * Runs the residue part of a schedule for every prime, point and slice. With small tables, each
 * thread takes several passes at once. With large ones, all threads share each join of one pass.
 */
public final class ResiduePasses {
  // Lanes share the set-up of each step, while their tables together stay in the cache.
  private static final int MAX_LANES = 16;
  private static final double MAX_LANE_CELLS = 1 << 15;

  // A pass for each thread needs no waiting, and one shared pass needs the least memory.
  private static final double MAX_PRIVATE_CELLS = 1 << 22;
  private static final double MIN_SHARED_CELLS = 1 << 18;
  private static final double SHARED_PART = 3e5;

  private final Itinerary itinerary;
  private final long sliceCount;
  private final Arena arena;
  private final Primes primes;
  private final long[] points;
  private final Meter meter;
  private final Step[] steps;
  private final double[] stepCosts;
  private final long[][] results;
  private final long passCount;
  private final AtomicLong nextPass = new AtomicLong();

  private int maxDigits;

  /**
   * Takes the heads' tables. Their digits are read as coefficients, and evaluated at each point.
   */
  public ResiduePasses(
      Schedule schedule, BigTables tables, Primes primes, long[] points, Meter meter) {
    this.primes = primes;
    this.points = points;
    this.meter = meter;
    itinerary = schedule.itinerary();
    sliceCount = itinerary.slices().count();
    arena = new Arena(itinerary);
    int[] nodes = itinerary.nodes();
    steps = new Step[nodes.length];
    stepCosts = new double[nodes.length];
    IntFunction<Digits> heads =
        head -> {
          meter.run().checkpoint();
          Digits digits = new Digits(tables.take(head));
          maxDigits = Math.max(maxDigits, digits.length());
          return digits;
        };
    for (int i = 0; i < nodes.length; i++) {
      steps[i] = itinerary.step(nodes[i], arena, heads);
      stepCosts[i] = itinerary.cost(nodes[i]);
    }
    results = new long[primes.count()][points.length];
    passCount = Math.multiplyExact((long) primes.count() * points.length, sliceCount);
  }

  /** Returns the root's residue for each prime and point. */
  public long[][] run() {
    Run run = meter.run();
    double cells = arena.size();
    int threads =
        Math.min(run.threads(), Costs.copiesThatFit(Long.BYTES * cells + itinerary.tileBytes()));
    boolean shared =
        cells > MAX_PRIVATE_CELLS
            || threads < run.threads()
            || (cells > MIN_SHARED_CELLS && passCount < 8L * threads);
    if (shared || primes.count() * itinerary.operations() * points.length < Meter.STRIDE) {
      new Worker(1, shared).drain();
    } else {
      double most = Math.min(MAX_LANE_CELLS / cells, passCount / (4.0 * threads));
      int lanes = (int) Math.max(1, Math.min(MAX_LANES, most));
      run.parallel(
          (int) Math.min(threads, passCount), () -> task -> new Worker(lanes, false).drain());
    }
    return results;
  }

  private synchronized void record(long pass, long residue) {
    int prime = primeOf(pass);
    results[prime][pointOf(pass)] = primes.get(prime).fold(results[prime][pointOf(pass)] + residue);
  }

  private int primeOf(long pass) {
    return (int) (pass / sliceCount / points.length);
  }

  private int pointOf(long pass) {
    return (int) (pass / sliceCount % points.length);
  }

  private final class Worker {
    private final boolean shared;

    /** Keeps each helping thread's tile in its own cache. */
    private final Map<Thread, Step.Scratch> helpers = new ConcurrentHashMap<>();

    private final long[][] cells;
    private final Step.Scratch scratch = new Step.Scratch();
    private final Meter.Tally tally = meter.new Tally();

    Worker(int lanes, boolean shared) {
      this.shared = shared;
      cells = new long[lanes][(int) arena.size()];
    }

    void drain() {
      long first;
      while ((first = nextPass.getAndAdd(cells.length)) < passCount) {
        Step.Lane[] lanes = new Step.Lane[(int) Math.min(cells.length, passCount - first)];
        for (int i = 0; i < lanes.length; i++) {
          long pass = first + i;
          Modulus prime = primes.get(primeOf(pass));
          long point = points[pointOf(pass)];
          long[] powers = Digits.powers(prime, point, maxDigits);
          lanes[i] = new Step.Lane(cells[i], prime, point, powers, pass % sliceCount);
        }
        for (int i = 0; i < steps.length; i++) {
          if (shared && stepCosts[i] > SHARED_PART) {
            computeTogether(steps[i], stepCosts[i], lanes[0]);
          } else {
            compute(steps[i], stepCosts[i], lanes);
          }
        }
        for (int i = 0; i < lanes.length; i++) {
          record(first + i, cells[i][arena.offset(itinerary.tree().root())]);
        }
      }
    }

    private void compute(Step step, double cost, Step.Lane[] lanes) {
      step.prepare(scratch);
      int blocks = step.blockCount();
      int each = blocksPerPart(blocks, cost / Meter.STRIDE);
      for (int from = 0; from < blocks; from += each) {
        int to = Math.min(blocks, from + each);
        for (Step.Lane lane : lanes) {
          step.compute(lane, from, to, scratch);
        }
        tally.add(cost * lanes.length * (to - from) / blocks);
      }
    }

    private void computeTogether(Step step, double cost, Step.Lane lane) {
      int blocks = step.blockCount();
      int each = blocksPerPart(blocks, cost / SHARED_PART);
      IntConsumer worker =
          part -> {
            Step.Scratch own =
                helpers.computeIfAbsent(Thread.currentThread(), thread -> new Step.Scratch());
            int to = Math.min(blocks, (part + 1) * each);
            step.prepare(own);
            step.compute(lane, part * each, to, own);

            meter.advance(cost * (to - part * each) / blocks);
          };
      meter.run().parallel((blocks - 1) / each + 1, () -> worker);
    }
  }

  private static int blocksPerPart(int blocks, double parts) {
    return parts < 1 ? blocks : (int) Math.ceil(blocks / Math.ceil(parts));
  }
}
