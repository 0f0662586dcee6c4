package org.edgecover.internal.exact;

import java.util.Locale;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;

/** The rule by which exact work is refused, and the message that gives its cost. */
public final class Feasibility {
  /** Exact work that would take longer is refused, unless a time limit allows it. */
  private static final double NANOS_WITHOUT_LIMIT = 3600e9;

  /** Estimates err, so work is tried up to an estimate of this many times the time limit. */
  private static final double BENEFIT_OF_DOUBT = 4;

  /** Thirty years of one core. Below it, every counter of passes and tasks fits a long. */
  private static final double MOST_OPERATIONS = 1e18;

  /** The rest of the heap is for the input and the collector. */
  private static final double USABLE_HEAP = 0.8;

  private Feasibility() {}

  /** Throws {@link LimitReached}, with the figures, unless the work is within reach. */
  public static void require(double operations, double bytes, int width, Run run) {
    boolean limited = run.hasTimeLimit();
    double nanos = operations / run.threads();
    boolean tooLong =
        operations > MOST_OPERATIONS
            || nanos > (limited ? BENEFIT_OF_DOUBT * run.nanosAllowed() : NANOS_WITHOUT_LIMIT);
    if (!tooLong && bytes <= heap()) {
      return;
    }

    // Where no plan was made, each entry of the widest table still takes an operation.
    double least = Double.isInfinite(operations) ? Math.pow(2, width) / run.threads() : nanos;
    if (Double.isInfinite(least + bytes) || (Double.isInfinite(operations) && bytes <= heap())) {
      throw tooWide(width);
    }
    String needs = found(width) + "an exact answer would take " + duration(least / 1e9);
    if (bytes > heap()) {
      throw new LimitReached(
          Limit.MEMORY,
          needs
              + " and "
              + size(bytes)
              + " of memory, where the heap has room for "
              + size(heap())
              + ": raise it with -Xmx");
    }
    throw new LimitReached(
        Limit.TIME,
        needs
            + (limited ? ", far past the time limit" : "; a time limit that long would allow it"));
  }

  /** Returns the limit for a planner that found no way. */
  static LimitReached tooWide(int width) {
    return new LimitReached(
        Limit.MEMORY, found(width) + "the problem is too large for an exact answer");
  }

  private static String found(int width) {
    return width > 0 ? "the best order found has width " + width + ", and " : "";
  }

  /** Returns the bytes that a plan may take. */
  public static double heap() {
    return USABLE_HEAP * (double) Runtime.getRuntime().maxMemory();
  }

  private static String duration(double seconds) {
    return scaled(
        seconds,
        new double[] {1, 60, 3600, 86_400, 31_557_600},
        new String[] {"s", "minutes", "hours", "days", "years"});
  }

  private static String size(double bytes) {
    return scaled(bytes, new double[] {1e6, 1e9, 1e12}, new String[] {"MB", "GB", "TB"});
  }

  private static String scaled(double value, double[] units, String[] names) {
    int unit = 0;
    while (unit + 1 < units.length && value >= 2 * units[unit + 1]) {
      unit++;
    }
    double amount = value / units[unit];
    if (amount >= 1e4) {
      return "over 10^" + (int) Math.log10(amount) + " " + names[unit];
    }
    return String.format(
        Locale.ROOT, amount < 10 ? "about %.2g %s" : "about %.0f %s", amount, names[unit]);
  }
}
