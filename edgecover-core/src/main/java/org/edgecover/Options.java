package org.edgecover;

import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.edgecover.internal.decay.pass.PassRunner;
import org.edgecover.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** The settings behind {@link EdgeCovers}, which changes only copies that it has not yet shared. */
final class Options {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  Problem problem = Problem.EDGE_COVERS;
  @Nullable FaultTree tree;
  int weakest = 5;
  double epsilon = Double.NaN;
  Method method = Method.AUTO;
  OptionalInt depth = OptionalInt.empty();
  int threads = CORES;
  long nanosAllowed = Long.MAX_VALUE;
  BooleanSupplier cancelled = Run.NEVER;
  @Nullable Consumer<? super Progress> listener;
  @Nullable PassRunner cluster;

  Options copy() {
    Options copy = new Options();
    copy.problem = problem;
    copy.tree = tree;
    copy.weakest = weakest;
    copy.epsilon = epsilon;
    copy.method = method;
    copy.depth = depth;
    copy.threads = threads;
    copy.nanosAllowed = nanosAllowed;
    copy.cancelled = cancelled;
    copy.listener = listener;
    copy.cluster = cluster;
    return copy;
  }

  double epsilonOr(double byDefault) {
    return Double.isNaN(epsilon) ? byDefault : epsilon;
  }

  /** Checks the settings against each other, and starts the clock. */
  Run start() {
    if (depth.isPresent() && method != Method.PAPER) {
      throw new IllegalArgumentException("a depth is only for the method 'paper'");
    }
    return new Run(
        threads,
        nanosAllowed,
        cancelled,
        listener == null
            ? Run.SILENT
            : new ProgressRelay(listener, nanosAllowed, System::nanoTime));
  }
}
