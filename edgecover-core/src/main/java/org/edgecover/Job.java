package org.edgecover;

import java.util.ArrayList;
import java.util.List;
import org.edgecover.internal.decay.pass.LocalRunner;
import org.edgecover.internal.decay.pass.PassRunner;
import org.edgecover.internal.engine.Engines;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.solve.Solution;

/** One computation's run, and how it ended, in the caller's terms. */
final class Job {
  final Options options;
  final Run run;

  Job(Options options) {
    this.options = options;
    run = options.start();
    if (options.cluster != null) {
      run.tryAnyWork();
    }
  }

  PassRunner runner() {
    return options.cluster == null ? new LocalRunner() : options.cluster;
  }

  Engines engines() {
    return switch (options.method) {
      case AUTO -> Engines.AUTO;
      case DECAY -> Engines.DECAY;
      case EXACT -> Engines.EXACT;
      case TABLES -> Engines.TABLES;
      case PAPER ->
          throw new IllegalArgumentException(
              "the method 'paper' gives counts and marginals only: use 'decay' or 'exact'");
    };
  }

  Ending ending(Solution<?> solution, boolean converged) {
    Method bounded = options.method == Method.TABLES ? Method.TABLES : Method.DECAY;
    Method method = solution.isExact() ? Method.EXACT : bounded;
    LimitReached failure = solution.exactFailure();
    if (failure == null) {
      return ending(method, solution.engines(), converged, List.of());
    }
    return new Ending(
        method,
        solution.engines(),
        Outcome.of(failure.limit()),
        List.of("no exact answer, so these are certified bounds: " + failure.getMessage()));
  }

  Ending paperEnding(boolean converged, String note) {
    // A depth that the caller chose is the whole of what was asked.
    boolean done = converged || (run.limit().isEmpty() && options.depth.isPresent());
    return ending(Method.PAPER, List.of("paper"), done, List.of(note));
  }

  Ending ending(Method method, List<String> engines, boolean done, List<String> notes) {
    List<String> all = new ArrayList<>(notes);
    if (run.threadsThatFit() < run.threads()) {
      all.add(
          "the heap had room for only "
              + run.threadsThatFit()
              + " of the "
              + run.threads()
              + " threads: ask for fewer, or raise it with -Xmx");
    }
    if (done) {
      return new Ending(method, engines, Outcome.DONE, all);
    }
    Limit limit = run.limit().orElse(Limit.PRECISION);
    all.add(
        switch (limit) {
              case TIME -> "the time limit came before the error asked for";
              case CANCELLED -> "the run was cancelled before the error asked for";
              case WORK ->
                  "the error asked for would take over a week (with a time limit it is tried anyway)";
              case MEMORY -> "the heap is too small for the error asked for (raise it with -Xmx)";
              case PRECISION ->
                  "the error asked for is finer than double precision can certify here";
            }
            + "; the bounds still hold");
    return new Ending(method, engines, Outcome.of(limit), all);
  }
}
