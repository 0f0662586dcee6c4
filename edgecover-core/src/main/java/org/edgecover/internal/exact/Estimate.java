package org.edgecover.internal.exact;

import java.util.function.Function;
import java.util.function.Supplier;
import org.edgecover.internal.exact.arithmetic.Costs;
import org.edgecover.internal.exact.arithmetic.Meter;
import org.edgecover.internal.exact.network.Network;
import org.edgecover.internal.model.Structure;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;

/** What an exact answer will cost. An operation is about 1 ns of one core. */
public abstract class Estimate {

  // Operations that cannot poll. A higher estimate moves planning to its own thread sooner.
  private static final double SWEEP_PER_EDGE = 600;

  private final double operations;
  private final double bytes;
  private final int width;

  Estimate(double operations, double bytes, int width) {
    this.operations = operations;
    this.bytes = bytes;
    this.width = width;
  }

  /** Returns the estimated work, which is infinite if the planner found no way. */
  public final double operations() {
    return operations;
  }

  /** Returns the estimated peak of the heap on one thread. */
  public final double bytes() {
    return bytes;
  }

  /** Returns log2 of the size of the largest table or sum; 0 if the planner made no search. */
  public final int width() {
    return width;
  }

  /** Returns the least that a table of this width takes, for a planner that found no way. */
  static double tableBytes(int width) {
    return Long.BYTES * Costs.power(width);
  }

  /** Throws {@link LimitReached}, with the figures, unless the work is within reach. */
  public final void requireFeasible(Run run) {
    Feasibility.require(operations, bytes, width, run);
  }

  /** Does the planned work, if it is within reach, and reports it as that stage. */
  final <T> T attempt(Run run, String stage, Function<Meter, T> work) {
    requireFeasible(run);
    try {
      return work.apply(new Meter(run, stage, operations));
    } catch (OutOfMemoryError e) {
      throw LimitReached.of(Limit.MEMORY);
    }
  }

  /** Plans, and turns a heap that is too small even for that into a limit. */
  static <T> T planning(Structure structure, Run run, Supplier<T> planner) {
    try {
      // The search polls, but not within one sweep over the whole input.
      return run.await(SWEEP_PER_EDGE * Network.edgeCount(structure), planner);
    } catch (OutOfMemoryError e) {
      throw new LimitReached(
          Limit.MEMORY, "the heap is too small to plan an exact answer: raise it with -Xmx");
    }
  }
}
