package org.edgecover.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.schedule.Attempt;
import org.edgecover.internal.schedule.Part;
import org.edgecover.internal.schedule.Scheduler;
import org.jspecify.annotations.Nullable;

/** The engines that a method may use. */
public enum Engines {
  AUTO,
  /** All of them, but the others only give bounds in case the exact one fails. */
  EXACT,
  DECAY,
  TABLES;

  /** Earlier ones win ties. */
  static final List<Engine> ALL =
      List.of(
          new ExactEngine(),
          new LinearEngine(),
          new DecayEngine(),
          new TableEngine(),
          new CutsetEngine(),
          new ThinningEngine());

  /** Returns whether an exact answer is sought, at least where it is cheap. */
  public boolean allowsExact() {
    return this == AUTO || this == EXACT;
  }

  private boolean allows(Engine engine) {
    return allowsExact()
        || engine instanceof LinearEngine
        || engine.names().equals(List.of(this == DECAY ? DecayEngine.NAME : TableEngine.NAME));
  }

  /** Adds to a part the attempt of each engine that is allowed and applies. */
  public <B> void start(Part<B> part, Function<Engine, Optional<Attempt<B>>> attemptOf) {
    for (Engine engine : ALL) {
      if (allows(engine)) {
        attemptOf.apply(engine).ifPresent(attempt -> part.add(engine.names(), attempt));
      }
    }
  }

  /** Runs the scheduler, and returns the limit that kept an exact answer away, if one is asked. */
  public @Nullable LimitReached run(Scheduler scheduler) {
    if (this == EXACT) {
      return scheduler.solveExactly().orElse(null);
    }
    scheduler.narrow();
    return null;
  }
}
