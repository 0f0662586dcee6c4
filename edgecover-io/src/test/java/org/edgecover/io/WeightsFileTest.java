package org.edgecover.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.edgecover.Graph;
import org.edgecover.Problem;
import org.edgecover.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, / ends a line. */
class WeightsFileTest {
  private static final Graph GRAPH =
      Graph.builder().edge("a", "b").edge("b", "c d").edge("a", "b").build();
  private static final ReadOptions CHANCES =
      Inputs.DEFAULTS.weights(ReadOptions.WeightUse.PROBABILITY);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b 0.2 / \"c d\" 3e-1 / # x / a 1/10",
        "A title /  / name,up / a,0.1 / b,0.2 / c d,0.3",
        "up;item / 0,1;a / 0,2;b / 0,3;c d",
        "a\t10% / b\t20 % / c d\t0.3",
        "a 10 % / b 0.2 / \"c d\" 30 %",
        ",0 / a,0.1 / b,0.2 / c d,0.3",
        "\"x\" / \"a\" 0.1 / \"b\" 0.2 / \"c d\" 0.3",
        "n\tEvent\tProbability\tnote / 1\ta\t0.1 / 2\tb\t0.2\tx / 3\tc d\t0.3"
      })
  void verticesGoByTheirLabels(String table) throws IOException {
    assertThat(read(table, Problem.VERTEX_COVERS, CHANCES)).isEqualTo("1/10 1/5 3/10");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 0.3 / 0 0.1 / 1 0.2",
        "b,a,0.1 / a,b,0.3 / c d,b,0.2",
        "id,p,to,from / 2,0.1,a,b / 1,0.2,b,c d / 0,0.3,a,b"
      })
  void edgesGoByTheirNumbersOrEnds(String table) throws IOException {
    assertThat(read(table, Problem.EDGE_COVERS, CHANCES)).isEqualTo("1/10 1/5 3/10");
  }

  @Test
  void aTableOfEventsMayHaveRowsThatNoSetUses() throws IOException {
    String table = "event,p / x,7 / a,0.1 / b,0.2 / y,NA / c d,0.3";
    assertThat(read(table, Problem.CUT_SETS, CHANCES)).isEqualTo("1/10 1/5 3/10");
  }

  @Test
  void theOptionsNameTheKindAndTheColumn() throws IOException {
    String table = "label,x,y / a,2,5 / b,3,6 / c d,4,7";
    assertThat(read(table, Problem.CUT_SETS, Inputs.LAMBDAS.weightField("Y"))).isEqualTo("5 6 7");
    assertThat(read(table, Problem.CUT_SETS, Inputs.LAMBDAS.weightField("2"))).isEqualTo("2 3 4");
    ReadOptions percent = Inputs.DEFAULTS.weights(ReadOptions.WeightUse.PERCENT).weightField("x");
    assertThat(read(table, Problem.CUT_SETS, percent)).isEqualTo("1/50 3/100 1/25");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(table, Problem.CUT_SETS, Inputs.DEFAULTS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          VERTEX_COVERS | a 0.1 / x 0.2 | table:2: 'x' is not one of the vertices
          CUT_SETS | a 0.1 / x 0.2 | no weight for 'b' and 1 more, and no set has 'x'
          CUT_SETS | a 0.1 / b 0.2 / a 0.1 | table:3: 'a' has a weight on line 1
          CUT_SETS | b 0.1 | no weight for 'a' and 1 more
          CUT_SETS | label value | no weight for 'a' and 2 more
          CUT_SETS | label,p / a,NA / b,0.2 | table:2: the weight 'NA' is not a number
          CUT_SETS | a 0.1 / b | table:2: the weight is missing
          CUT_SETS | a 0.1 / b 2 | table:2: the weight '2' is above 1
          CUT_SETS | a,0.1 / b,0,2 | table:2: 'b,0,2' has more than 2 fields
          CUT_SETS | label,weight,p / a,0.1,0.2 | --weight-field
          EDGE_COVERS | a b 0.1 / a b 0.1 / b a 0.1 | table:3: 'b a' has a weight on line 2
          SINK_FREE_ORIENTATIONS | b a 0.1 | such as 'a b'
          """)
  void refusals(Problem problem, String table, String message) {
    assertThatThrownBy(() -> read(table, problem, CHANCES))
        .isInstanceOf(GraphFileException.class)
        .hasMessageContaining(message);
  }

  private static String read(String table, Problem problem, ReadOptions options)
      throws IOException {
    InputStream in = new ByteArrayInputStream(table.replace(" / ", "\n").getBytes(UTF_8));
    Weights weights = GraphFiles.readWeights(in, "table", GRAPH, problem, options);
    return weights.present(0) + " " + weights.present(1) + " " + weights.present(2);
  }
}
