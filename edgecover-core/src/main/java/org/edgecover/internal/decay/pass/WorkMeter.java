package org.edgecover.internal.decay.pass;

import java.util.function.BooleanSupplier;

/**
 * Counts one thread's work in operations of about 1 ns, and tells its recursion when to expand no
 * further. A kernel adds what each step really costs, so a long list costs more than a short one.
 */
public final class WorkMeter {
  /** About a quarter of a millisecond. */
  public static final long OPERATIONS_BETWEEN_POLLS = 1 << 18;

  private final BooleanSupplier stop;
  private long operations;
  private long limit = Long.MAX_VALUE;
  private long nextPoll = OPERATIONS_BETWEEN_POLLS;

  public WorkMeter(BooleanSupplier stop) {
    this.stop = stop;
  }

  public void add(long cost) {
    operations += cost;
  }

  public long operations() {
    return operations;
  }

  /** Lets the recursion expand for this many operations from now, which may be infinitely many. */
  public void allow(double allowance) {
    limit = (long) (operations + allowance);
    nextPoll = Math.min(nextPoll, limit);
  }

  /** Returns whether this much more work would stay within the allowance. */
  public boolean allows(long cost) {
    return cost < limit - operations;
  }

  /**
   * Returns false once the run should stop or the allowance is spent. Ask before every expansion or
   * scan of a list: leaving a node as a leaf is always sound.
   */
  public boolean mayExpand() {
    return operations < nextPoll || poll();
  }

  private boolean poll() {
    if (operations >= limit || stop.getAsBoolean()) {
      return false;
    }
    nextPoll = Math.min(limit, operations + OPERATIONS_BETWEEN_POLLS);
    return true;
  }
}
