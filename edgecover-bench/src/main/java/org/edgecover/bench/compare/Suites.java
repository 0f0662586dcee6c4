package org.edgecover.bench.compare;

import static org.edgecover.bench.compare.Role.BASELINE;
import static org.edgecover.bench.compare.Role.COMMAND;
import static org.edgecover.bench.compare.Role.COUNTER;
import static org.edgecover.bench.compare.Role.DECAY;
import static org.edgecover.bench.compare.Role.DEFAULT;
import static org.edgecover.bench.compare.Role.EXACT;
import static org.edgecover.bench.compare.Role.LOGICNG;
import static org.edgecover.bench.compare.Role.PAPER;
import static org.edgecover.bench.compare.Role.READER;
import static org.edgecover.bench.compare.Role.THREADS;
import static org.edgecover.bench.compare.Source.data;
import static org.edgecover.bench.compare.Source.generated;
import static org.edgecover.bench.compare.Source.shuffled;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.edgecover.bench.compare.Suite.Plot;

/** What docs/performance.md shows. */
final class Suites {
  private static final String LARGE_GRID = "grid 1000 1000";
  private static final String LARGE_TRIANGULAR = "triangular 1000 1000";

  private Suites() {}

  static List<Suite> all() {
    return List.of(
        new Suite("large", large(DEFAULT, BASELINE), Tables::againstBaseline, List.of()),
        new Suite("threads", large(THREADS), Tables::threads, List.of()),
        exact(),
        epsilon(),
        lambda(),
        other(),
        small());
  }

  private static List<Case> large(Role... roles) {
    return Stream.of(
            Case.of(generated(LARGE_GRID), roles),
            Case.of(generated(LARGE_TRIANGULAR), roles),
            Case.of(generated("regular 300000 3"), roles),
            Case.of(generated("powerlaw 1000000 3"), roles),
            Case.of(generated("regular 100000 4"), roles).withEpsilon(0.001),
            Case.of(shuffled(LARGE_GRID), roles),
            Case.of(shuffled(LARGE_TRIANGULAR), roles))
        .map(problem -> problem.withTimeout(Duration.ofMinutes(5)))
        .toList();
  }

  private static Suite exact() {
    List<Case> cases = new ArrayList<>();
    for (int side : new int[] {4, 6, 8, 10, 12, 13, 14, 16, 20, 40, 100, 300, 1000}) {
      Source grid = generated("grid " + side + " " + side);
      Case problem =
          side <= 20
              ? Case.of(grid, DEFAULT, EXACT, PAPER, BASELINE, LOGICNG, COUNTER)
              : Case.of(grid, DEFAULT, BASELINE);
      cases.add(problem.inSeries("grid", side * side));
    }
    for (int size : new int[] {40, 60, 80, 100, 120, 150}) {
      cases.add(exactly(generated("regular " + size + " 3")).inSeries("cubic", size));
    }
    for (int size : new int[] {8, 12, 16, 20, 100}) {
      cases.add(exactly(generated("complete " + size)).inSeries("complete", size));
    }
    cases.add(exactly(data("out.subelj_euroroad_euroroad")));
    cases.add(exactly(data("power.graph")));
    Plot plot = new Plot("size", "grid", "Square grids, exactly or to ε = 0.01", "vertices");
    return new Suite("exact", cases, Tables::exact, List.of(plot));
  }

  private static Case exactly(Source graph) {
    return Case.of(graph, DEFAULT, EXACT, LOGICNG, COUNTER);
  }

  private static Suite epsilon() {
    List<Case> cases = new ArrayList<>();
    Source narrow = generated("regular 80 3");
    Source wide = generated("regular 10000 4");
    // An exact counter's time does not depend on ε, so it runs once.
    cases.add(Case.of(narrow, DEFAULT, DECAY, PAPER, BASELINE, LOGICNG, COUNTER).withEpsilon(0.1));
    for (double epsilon : new double[] {1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9}) {
      cases.add(Case.of(narrow, DEFAULT, DECAY, PAPER, BASELINE).withEpsilon(epsilon));
    }
    cases.add(Case.of(wide, DEFAULT, PAPER, BASELINE, LOGICNG, COUNTER).withEpsilon(0.1));
    for (double epsilon : new double[] {1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8}) {
      cases.add(Case.of(wide, DEFAULT, PAPER, BASELINE).withEpsilon(epsilon));
    }
    cases.replaceAll(
        problem ->
            problem
                .inSeries(problem.graph().name(), 1 / problem.epsilon())
                .withTimeout(Duration.ofSeconds(10)));
    List<Plot> plots =
        List.of(
            new Plot("epsilon-small", narrow.name(), "A random cubic graph of 80 vertices", "1/ε"),
            new Plot(
                "epsilon-large",
                wide.name(),
                "A random 4-regular graph of 10,000 vertices",
                "1/ε"));
    return new Suite("epsilon", cases, rows -> "", plots);
  }

  private static Suite lambda() {
    List<Case> cases = new ArrayList<>();
    for (String graph : List.of("grid 30 30", "grid 100 100", LARGE_GRID, "regular 10000 3")) {
      for (String lambda : List.of("1", "4/9", "1/4", "1/10")) {
        cases.add(
            Case.of(generated(graph), DECAY).withOptions("--time-limit 10s --lambda " + lambda));
      }
    }
    return new Suite("lambda", cases, Tables::byLambda, List.of());
  }

  private static Suite other() {
    Source grid = generated(LARGE_GRID);
    List<Case> cases =
        List.of(
            Case.of(data("FLA.gr.xz"), DEFAULT),
            Case.of(data("email-Enron.edges.gz"), DEFAULT),
            Case.of(grid, DEFAULT).withEpsilon(1e-6).withOptions("--probability 0.9"),
            Case.of(data("NY.gr.xz"), COMMAND).withOptions("marginals --format csv"),
            Case.of(grid, COMMAND).withOptions("sample --seed 1"),
            Case.of(generated("grid 10 10"), COMMAND).withOptions("polynomial"),
            Case.of(generated(LARGE_TRIANGULAR), READER));
    return new Suite("other", cases, Tables::commands, List.of());
  }

  private static Suite small() {
    List<Case> cases =
        Stream.of("petersen", "grid 6 6")
            .map(graph -> Case.of(generated(graph), DEFAULT, BASELINE, LOGICNG, COUNTER))
            .toList();
    return new Suite("small", cases, Tables::times, List.of());
  }
}
