package org.edgecover.bench.compare;

import static org.edgecover.bench.compare.Role.COMMAND;
import static org.edgecover.bench.compare.Role.COUNTER;
import static org.edgecover.bench.compare.Role.DEFAULT;
import static org.edgecover.bench.compare.Role.DNF_COUNTER;
import static org.edgecover.bench.compare.Role.EXACT;
import static org.edgecover.bench.compare.Role.LOGICNG;
import static org.edgecover.bench.compare.Role.ONE_THREAD;
import static org.edgecover.bench.compare.Role.PAPER;
import static org.edgecover.bench.compare.Source.data;
import static org.edgecover.bench.compare.Source.generated;
import static org.edgecover.bench.compare.Source.shuffled;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.edgecover.bench.compare.Suite.Plot;

/** What docs/performance.md shows. All of it takes about ten minutes on two cores. */
final class Suites {
  private static final Source NEW_YORK = data("NY.gr.xz");
  private static final Source POWER_GRID = data("power.graph");
  private static final Source LARGE_GRID = shuffled("grid 1000 1000");
  private static final Duration SHORT = Duration.ofSeconds(10);
  private static final String LIMITED = "--time-limit 5s";

  private Suites() {}

  static List<Suite> all() {
    return List.of(large(), exact(), problems(), thinning(), dnf(), epsilon(), lambda(), small());
  }

  private static Suite large() {
    List<Case> cases =
        Stream.of(
                Case.of(data("FLA.gr.xz"), DEFAULT, ONE_THREAD),
                Case.of(data("email-Enron.edges.gz"), DEFAULT),
                Case.of(shuffled("powerlaw 1000000 3"), DEFAULT),
                Case.of(LARGE_GRID, DEFAULT, ONE_THREAD),
                Case.of(generated("regular 300000 3"), DEFAULT, ONE_THREAD).withEpsilon(1e-3),
                Case.of(NEW_YORK, DEFAULT).withEpsilon(1e-8),
                Case.of(NEW_YORK, DEFAULT).withOptions("--probability 0.999"),
                Case.of(NEW_YORK, COMMAND).withOptions("importance --probability 0.999 --top 10"),
                Case.of(NEW_YORK, COMMAND).withOptions("marginals --format csv"),
                Case.of(NEW_YORK, COMMAND).withOptions("sample --seed 1"),
                Case.of(shuffled("grid 10 10"), COMMAND).withOptions("polynomial"))
            .map(problem -> problem.withTimeout(Duration.ofMinutes(2)))
            .toList();
    return new Suite("large", cases, Tables::againstReading, List.of());
  }

  private static Suite exact() {
    List<Case> cases = new ArrayList<>();
    for (int side : new int[] {4, 8, 10, 12, 14, 18, 22, 100, 300}) {
      Source grid = shuffled("grid " + side + " " + side);
      Case problem =
          side <= 22
              ? Case.of(grid, DEFAULT, EXACT, PAPER, LOGICNG, COUNTER)
              : Case.of(grid, DEFAULT);
      cases.add(problem.inSeries("grid", side * side).withTimeout(SHORT));
    }
    for (int size : new int[] {80, 100, 150}) {
      cases.add(exactly(generated("regular " + size + " 3")).inSeries("cubic", size));
    }
    cases.add(exactly(data("out.subelj_euroroad_euroroad")));
    cases.add(exactly(POWER_GRID));
    Plot plot = new Plot("size", "grid", "Shuffled grids, exactly or to ε = 0.01", "vertices");
    return new Suite("exact", cases, Tables::times, List.of(plot));
  }

  private static Case exactly(Source graph) {
    return Case.of(graph, DEFAULT, EXACT, COUNTER);
  }

  private static Suite problems() {
    List<Case> cases =
        List.of(
            exactly(shuffled("grid 10 10").counting("dominating-sets")),
            exactly(shuffled("grid 18 18").counting("independent-sets")),
            exactly(POWER_GRID.counting("vertex-covers")),
            exactly(data("hs_exact_039.hgr.xz").counting("hitting-sets")),
            Case.of(data("ds_exact_041.gr").counting("dominating-sets"), DEFAULT, COUNTER),
            Case.of(data("ibm01.hgr.xz").inFormat("hmetis").counting("hitting-sets"), DEFAULT),
            Case.of(data("rail516.txt.xz").inFormat("orlib").counting("set-covers"), DEFAULT),
            Case.of(generated("regular 100000 3").counting("sink-free-orientations"), DEFAULT)
                .withTimeout(Duration.ofMinutes(1)),
            Case.of(data("vc-exact_040.gr").counting("vertex-covers"), DEFAULT, COUNTER)
                .withOptions(LIMITED),
            Case.of(data("mc2024_track1_029.cnf"), DEFAULT, COUNTER).withOptions(LIMITED));
    return new Suite("problems", cases, Tables::times, List.of());
  }

  private static Suite thinning() {
    List<Case> cases =
        Stream.of(
                Case.of(generated("grid 30 30").counting("independent-sets"), DEFAULT),
                Case.of(generated("grid 100 100").counting("independent-sets"), DEFAULT),
                Case.of(NEW_YORK.counting("vertex-covers"), DEFAULT),
                Case.of(generated("grid 30 30").counting("dominating-sets"), DEFAULT),
                Case.of(NEW_YORK.counting("dominating-sets"), DEFAULT)
                    .withOptions("--time-limit 60s"))
            .map(problem -> problem.withTimeout(Duration.ofSeconds(70)))
            .toList();
    return new Suite("thinning", cases, Tables::times, List.of());
  }

  private static Suite dnf() {
    List<Case> cases = new ArrayList<>();
    for (String tree : List.of("chinese", "baobab3", "das9201", "edf9205")) {
      for (double epsilon : new double[] {0.1, 0.01}) {
        Case problem = Case.of(data(tree + ".dnf.xz"), DEFAULT, DNF_COUNTER).withOptions(LIMITED);
        cases.add(problem.withEpsilon(epsilon).inSeries(tree, 1 / epsilon).withTimeout(SHORT));
      }
    }
    return new Suite("dnf", cases, Tables::times, List.of());
  }

  private static Suite epsilon() {
    List<Case> cases = new ArrayList<>();
    Source wide = generated("regular 10000 4");
    for (double epsilon : new double[] {1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8}) {
      Case problem = Case.of(wide, DEFAULT).withEpsilon(epsilon);
      cases.add(problem.inSeries(wide.name(), 1 / epsilon).withTimeout(SHORT));
    }
    Plot plot =
        new Plot("epsilon", wide.name(), "A random 4-regular graph of 10,000 vertices", "1/ε");
    return new Suite("epsilon", cases, rows -> "", List.of(plot));
  }

  private static Suite lambda() {
    List<Case> cases = new ArrayList<>();
    for (Source graph : List.of(NEW_YORK, shuffled("grid 100 100"), shuffled("grid 14 3000"))) {
      for (String lambda : List.of("4/9", "1/4", "1/20")) {
        cases.add(Case.of(graph, DEFAULT).withOptions("--time-limit 10s --lambda " + lambda));
      }
    }
    return new Suite("lambda", cases, Tables::byLambda, List.of());
  }

  private static Suite small() {
    List<Case> cases =
        Stream.of("petersen", "grid 6 6")
            .map(graph -> Case.of(generated(graph), DEFAULT, LOGICNG, COUNTER))
            .toList();
    return new Suite("small", cases, Tables::times, List.of());
  }
}
