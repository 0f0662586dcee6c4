package org.edgecover;

import java.util.function.Consumer;
import org.edgecover.internal.run.Run;

/** Passes the engines' reports to the caller's listener, one at a time and ten a second. */
final class ProgressRelay implements Run.Listener {
  private static final long NANOS_BETWEEN_CALLS = 100_000_000;

  private final Consumer<? super Progress> listener;
  private String stage = "";
  private long stageStarted;
  private long nextCall = System.nanoTime();

  ProgressRelay(Consumer<? super Progress> listener) {
    this.listener = listener;
  }

  @Override
  public synchronized void progress(String reportedStage, double share, double error) {
    long now = System.nanoTime();
    if (!reportedStage.equals(stage)) {
      stage = reportedStage;
      stageStarted = now;
    }
    if (now - nextCall >= 0) {
      nextCall = now + NANOS_BETWEEN_CALLS;
      listener.accept(new Progress(stage, share, error, now - stageStarted));
    }
  }
}
