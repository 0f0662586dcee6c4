package org.edgecover.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.edgecover.bench.compare.Suite.Row;
import org.edgecover.bench.compare.Trial.Status;
import org.junit.jupiter.api.Test;

class TablesTest {
  private static Row row(Source graph, double ours, Status status, double theirs) {
    List<Trial> trials =
        List.of(
            new Trial("edgecover", Role.DEFAULT, Status.DONE, ours, List.of(), 0, null),
            new Trial("baseline", Role.BASELINE, status, theirs, List.of(), 0, null));
    return new Row(Case.of(graph), new Results.Entry("s", "", "", 0.01, 0, "", trials));
  }

  @Test
  void theMeanIsGeometricRoundedDownAndLeavesOutShuffledGraphs() {
    String table =
        Tables.againstBaseline(
            List.of(
                row(Source.generated("a"), 0.5, Status.DONE, 1),
                row(Source.generated("b"), 2, Status.DONE, 12),
                row(Source.shuffled("a"), 1, Status.DONE, 100)));
    assertThat(table).contains("| a | 0.01 | 0.5 s | 1 s | 2 |", "**3.46**", "| a, shuffled |");
  }

  @Test
  void aTimeOutGivesALowerBoundAndNoMean() {
    assertThat(Tables.againstBaseline(List.of(row(Source.generated("a"), 2, Status.TIMEOUT, 30))))
        .contains("| 2 s | over 30 s | over 15 |")
        .doesNotContain("mean");
  }

  @Test
  void eachSuiteHasDistinctCasesAndARegionOfThePage() throws Exception {
    String page = Files.readString(Path.of("../docs/performance.md"));
    for (Suite suite : Suites.all()) {
      assertThat(suite.cases()).extracting(Case::name).doesNotHaveDuplicates();
      assertThat(page).contains("<!-- begin " + suite.name() + " -->");
    }
  }
}
