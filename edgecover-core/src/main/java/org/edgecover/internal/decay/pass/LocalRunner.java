package org.edgecover.internal.decay.pass;

import org.edgecover.internal.run.Run;
import org.edgecover.internal.run.Workers;

/** Computes chunks on the run's own threads. */
public final class LocalRunner implements PassRunner {
  @Override
  public Session open(DecayModel model, Run run) {
    Workers<ChunkWorker> workers = new Workers<>(run, () -> model.newWorker(run::shouldStop));
    return new Session() {

      @Override
      public void compute(Pass pass, int[] chunks, Sink sink) {
        workers.forEach(
            chunks.length,
            (worker, task) -> {
              if (sink.wantsMore() && !run.shouldStop()) {
                sink.accept(chunks[task], worker.compute(pass, chunks[task]));
              }
            });
      }

      @Override
      public void close() {
        workers.clear();
      }
    };
  }
}
