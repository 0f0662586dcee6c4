package org.edgecover.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.edgecover.Graph;
import org.edgecover.io.Inputs;
import org.edgecover.io.ReadOptions;
import org.edgecover.io.ReadOptions.Repeats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The fast paths for labels and repeats agree with plain lists and maps. */
class EdgeListModelTest {
  @ParameterizedTest
  @EnumSource
  void repeats(Repeats rule) throws IOException {
    Random random = new Random(3);
    for (int round = 0; round < 1500; round++) {
      int n = 1 + random.nextInt(12);
      StringBuilder text = new StringBuilder();
      Graph.Builder expected = Graph.builder();
      List<List<String>> unpaired = new ArrayList<>();
      for (int records = 1 + random.nextInt(12); records > 0; records--) {
        String u = String.valueOf(random.nextInt(n));
        String v = String.valueOf(random.nextInt(n));
        text.append(u).append(random.nextInt(5) == 0 ? "  " : " ").append(v).append('\n');
        boolean isRepeat =
            switch (rule) {
              case KEEP -> false;
              case AUTO -> !u.equals(v) && unpaired.remove(List.of(v, u));
              case MERGE -> unpaired.contains(List.of(u, v)) || unpaired.contains(List.of(v, u));
            };
        if (!isRepeat) {
          unpaired.add(List.of(u, v));
          expected.edge(u, v);
        }
      }
      ReadOptions options = Inputs.DEFAULTS.repeats(rule).header(ReadOptions.Header.NO);
      assertThat(Inputs.edges(text.toString(), options))
          .as("%s", text)
          .isEqualTo(Inputs.spell(expected.build()));
    }
  }

  @Test
  void timesAreNoEndsEvenIfFewPeopleRecurAtFirst() {
    Random random = new Random(5);
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < 2000; row++) {
      text.append(28_000 + 20 * row + " " + random.nextInt(900) + " " + random.nextInt(900) + "\n");
    }
    assertThat(Inputs.refusal(text.toString(), Inputs.DEFAULTS)).contains("--columns 2,3");
  }

  /**
   * Ids that start in the hash table must keep their numbers when the direct table reaches them.
   */
  @Test
  void labelsOfEveryKindAcrossManyBuffers() throws IOException {
    Random random = new Random(4);
    StringBuilder text = new StringBuilder();
    Graph.Builder builder = Graph.builder();
    for (int edge = 0; edge < 250_000; edge++) {
      String u = String.valueOf(edge);
      int id = random.nextInt(3000);
      String v =
          switch (random.nextInt(5)) {
            case 0 -> "0" + id;
            case 1 -> "é" + id;
            case 2 -> String.valueOf(id * 1_000_000_007L);
            default -> String.valueOf(2_200_000 + id);
          };
      text.append(u).append(' ').append(v).append(edge % 7 == 0 ? "\r\n" : "\n");
      builder.edge(u, v);
    }
    Graph expected = builder.build();
    Graph graph = Inputs.read(text.toString(), Inputs.DEFAULTS.repeats(Repeats.KEEP)).graph();
    assertThat(graph.vertexCount()).isEqualTo(expected.vertexCount());
    assertThat(Inputs.spell(graph).equals(Inputs.spell(expected))).isTrue();
  }
}
