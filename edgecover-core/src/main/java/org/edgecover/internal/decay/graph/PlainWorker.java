package org.edgecover.internal.decay.graph;

import java.util.function.BooleanSupplier;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.decay.pass.ChunkResult;
import org.edgecover.internal.decay.pass.ChunkWorker;
import org.edgecover.internal.decay.pass.Pass;
import org.edgecover.internal.decay.pass.WorkMeter;
import org.jspecify.annotations.Nullable;

/** Multiplies the factors of a chunk's roots, for plain counting. */
final class PlainWorker implements ChunkWorker {
  /** Smaller lists than this stay in any processor's cache. */
  private static final int LEAST_SLOTS_FOR_SCOUT = 1 << 19;

  // A longer walk overlaps more waits for memory, but its first blocks may leave the cache.
  private static final int VISITS_PER_WALK = 400;

  private final int[] order;
  private final Kernel kernel;
  private final Frontier frontier;
  private final @Nullable Scout scout;
  private final ScoutingPolicy policy = new ScoutingPolicy();
  private long visitsPerRoot = VISITS_PER_WALK;

  /** Takes over the states. */
  PlainWorker(Neighbours neighbours, byte[] states, int[] order, BooleanSupplier stop) {
    this.order = order;
    kernel = new PlainKernel(neighbours, states, new WorkMeter(stop));
    frontier = new Frontier(kernel, new RootCache(neighbours, kernel), order);
    scout =
        neighbours.slots().length > LEAST_SLOTS_FOR_SCOUT ? new Scout(neighbours, states) : null;
  }

  @Override
  public ChunkResult compute(Pass pass, int chunk) {
    int from = pass.chunkStart(chunk);
    int to = pass.chunkStart(chunk + 1);
    frontier.moveTo(pass.root(from));
    boolean judged = scout != null && pass.stride() == 1;
    boolean scouts = judged && policy.scoutsNextChunk();
    long started = System.nanoTime();
    ChunkResult result = multiply(pass, from, to, scouts ? scout : null);
    long visits = result.operations() / PlainKernel.OPERATIONS_PER_VISIT;
    if (judged) {
      policy.record(scouts, (double) (System.nanoTime() - started) / visits);
    }
    visitsPerRoot = Math.max(1, visits / (to - from));
    return result;
  }

  private ChunkResult multiply(Pass pass, int from, int to, @Nullable Scout ahead) {
    // Each factor is at least 1/2, and a chunk has at most 512, so these cannot underflow.
    double lower = 1;
    double upper = 1;
    long before = kernel.meter.operations();
    kernel.meter.allow(pass.allowance());
    int scouted = from;
    for (int index = from; index < to; index++) {
      if (ahead != null && index == scouted) {
        scouted = scoutAhead(ahead, pass, index, to);
      }
      int place = pass.root(index);
      frontier.enclose(place, pass.thresholdAt(place));
      lower *= 1 - kernel.upper;
      upper *= 1 - kernel.lower;
    }
    double allowance = (to - from) * PlainKernel.FACTOR_ERROR;
    lower = Math.nextDown(lower * (1 - allowance));
    upper = Math.nextUp(upper * (1 + allowance));
    return new ChunkResult(
        Chance.ofSuccess(Range.of(lower, Math.min(1, upper))),
        StrictMath.log(upper / lower),
        kernel.meter.operations() - before);
  }

  /** Scouts for the next few roots, and returns the index after them. */
  private int scoutAhead(Scout ahead, Pass pass, int from, int to) {
    int end = (int) Math.min(to, from + 1 + VISITS_PER_WALK / visitsPerRoot);
    for (int index = from; index < end; index++) {
      ahead.add(order[pass.root(index)], pass.thresholdAt(pass.root(index)));
    }
    ahead.walk();
    return end;
  }
}
