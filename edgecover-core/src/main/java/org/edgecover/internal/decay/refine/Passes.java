package org.edgecover.internal.decay.refine;

import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.decay.pass.ChunkResult;
import org.edgecover.internal.decay.pass.ChunkWorker;
import org.edgecover.internal.decay.pass.DecayModel;
import org.edgecover.internal.decay.pass.Pass;
import org.edgecover.internal.decay.pass.PassRunner;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.schedule.Trend;

/** Runs the passes over one model's roots, and keeps each chunk's best result. */
final class Passes implements AutoCloseable {
  /** The work spent, after the last step, on chunks that no pass has reached. */
  private static final double OPERATIONS_TO_COMPLETE = 1e8;

  final DecayModel model;
  private final PassRunner.Session session;
  private final Run run;

  /** Only results that do not depend on the threads, or on the clock unless the run has stopped. */
  final Factors best;

  Passes(DecayModel model, PassRunner runner, Run run) {
    this.model = model;
    this.run = run;
    session = runner.open(model, run);
    best = new Factors(full(1, 0).chunkCount());
  }

  Pass full(double threshold, double allowance) {
    return new Pass(threshold, allowance, 1, model.rootCount());
  }

  /** Returns the bounds on Q. Every chunk has a result. */
  Chance bounds() {
    return model.settled().and(best.total().chance());
  }

  /**
   * Adds the listed chunks' results to the given ones. Returns false if the run stopped, or if
   * those results cost more than the pass's allowance. The second does not depend on the threads:
   * they can change which chunks come first, but not whether the sum passes the allowance.
   *
   * @param share the share of the counted operations that are really done
   */
  boolean compute(Pass pass, int[] chunks, Factors results, double share) {
    session.compute(
        pass,
        chunks,
        new PassRunner.Sink() {
          @Override
          public void accept(int chunk, ChunkResult result) {
            results.add(chunk, result);
            run.spend("narrowing the bounds", share * (double) result.operations());
          }

          @Override
          public boolean wantsMore() {
            return results.operations() < pass.allowance();
          }
        });
    boolean isWhole = !run.shouldStop() && results.operations() < pass.allowance();
    if (pass.stride() == 1 && (isWhole || run.shouldStop())) {
      best.addAll(results);
    }
    return isWhole;
  }

  /** Gives the chunks without a result a short pass on this thread, which nothing stops. */
  void complete(Trend trend) {
    int[] missing = best.missing();
    if (missing.length == 0) {
      return;
    }
    double threshold = trend.thresholdWithin(OPERATIONS_TO_COMPLETE);
    ChunkWorker worker = model.newWorker(Run.NEVER);
    // The trend may be wrong about this pass, so its chunks share one allowance.
    double left = 3 * OPERATIONS_TO_COMPLETE;
    for (int chunk : missing) {
      Pass pass = full(left > 0 ? threshold : Double.POSITIVE_INFINITY, Math.max(0, left));
      ChunkResult result = worker.compute(pass, chunk);
      best.add(chunk, result);
      left -= (double) result.operations();
    }
  }

  @Override
  public void close() {
    session.close();
  }
}
