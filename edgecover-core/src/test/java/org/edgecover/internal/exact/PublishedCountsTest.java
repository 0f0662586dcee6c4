package org.edgecover.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.edgecover.Graph;
import org.junit.jupiter.api.Test;

class PublishedCountsTest {
  @Test
  void everyRowMatches() throws IOException {
    String data = System.getProperty("edgecover.data", "");
    assumeFalse(data.isEmpty(), "no data folder was given");
    List<String> rows = Files.readAllLines(Path.of(data, "published.tsv"));
    assertThat(rows).hasSizeGreaterThan(300);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      int n = Integer.parseInt(cells[5]);
      int[] ends =
          Arrays.stream(cells[6].split("[ -]"))
              .filter(end -> !end.isEmpty())
              .mapToInt(Integer::parseInt)
              .toArray();
      // The engine takes no isolated vertex.
      if (Arrays.stream(ends).distinct().count() == n) {
        Graph graph = Graph.fromPairs(n, ends);
        BigInteger count =
            cells[3].equals("any")
                ? Trials.count(graph).numerator()
                : Trials.polynomial(graph)[Integer.parseInt(cells[3])];
        assertThat(count).as("%s %s %s", cells[0], cells[2], cells[3]).isEqualTo(cells[4]);
      }
    }
  }
}
