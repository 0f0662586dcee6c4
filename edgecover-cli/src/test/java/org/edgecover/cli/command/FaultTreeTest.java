package org.edgecover.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.edgecover.cli.Result.decimal;
import static org.edgecover.cli.Result.run;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultTreeTest {
  private static final String FIRE =
      "toplevel fire; fire and spark fuel; fuel or \"=leak\" spill;\n"
          + "spark prob=0.1; \"=leak\" prob=0.2; spill prob=0.5;\n";

  @Test
  void aCountNamesItsTopEventAndMissionTime() {
    assertThat(run(FIRE, "count - --format json --problem fault-tree").expect(0).row())
        .containsEntry("problem", "fault-tree")
        .containsEntry("count", "3/50")
        .containsEntry("top_event", "fire")
        .containsEntry("mission_time", null)
        .containsEntry("engines", List.of("diagram"));
    String example = "../examples/trees/cooling.xml";
    assertThat(run("", "count", example).expect(0).out()).containsPattern("mission time +8760");
    Map<String, Object> day = run("", "count --mission-time 24 --format json", example).row();
    double pump = -Math.expm1(-2e-4 * 24);
    double train = 1 - (1 - 0.95 * pump) * 0.999;
    double works = (1 - 1e-6) * (1 - 0.002 * 0.03) * (1 - 0.05 * pump) * (1 - train * train);
    assertThat(decimal(day, "estimate").doubleValue()).isCloseTo(1 - works, withinPercentage(1e-8));
    assertThat(decimal(day, "mission_time")).isEqualByComparingTo("24");
  }

  @Test
  void importanceHasTheSameRowsForATreeAndItsCutSets() {
    String terms = "p dnf 3 2\nw 1 0.1\nw 2 0.2\nw 3 0.5\n1 2 0\n1 3 0\n";
    for (String input : List.of(FIRE, terms)) {
      List<Map<String, Object>> rows = run(input, "importance - --format json").expect(0).rows();
      assertThat(rows.get(0)).containsEntry("rrw", null).containsEntry("rrw_upper", null);
      assertThat(decimal(rows.get(0), "raw").doubleValue()).isCloseTo(10, withinPercentage(1e-6));
      assertThat(decimal(rows.get(1), "rrw").doubleValue()).isCloseTo(3, withinPercentage(1e-6));
      assertThat(decimal(rows.get(2), "birnbaum").doubleValue())
          .isCloseTo(0.05, withinPercentage(1e-6));
    }
    assertThat(run(FIRE, "importance -").out())
        .containsPattern(
            "upper +birnbaum +raw +rrw\nspark +100% +100% +100% +0.6000 +10[.0]* +inf\n");
    assertThat(run(FIRE, "importance - --format csv").out()).contains(",\"'=leak\",0.05");
  }

  @Test
  void marginalsAreGivenTheTopEvent() {
    Map<String, Object> row = run(FIRE, "marginals - --item spill --format json").expect(0).row();
    assertThat(decimal(row, "estimate").doubleValue()).isCloseTo(5 / 6.0, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "sample, has no samples",
    "polynomial, has no polynomial",
    "convert --to cnf, no form as a graph",
    "count --format mcc, --format mcc",
    "importance --format dot, no picture",
    "count --probability 0.5, its own probabilities",
    "count --weights probability, --weights",
    "count --problem cut-sets, --problem",
    "count --method decay, 'auto'",
    "count --top-event absent, no gate is named",
    "count --mission-time -1, --mission-time",
    "count --with absent.dft, absent.dft: there is no such file"
  })
  void whatATreeLacksIsRefused(String command, String mention) {
    assertThat(run(FIRE, command, "-").expect(2).err()).contains(mention);
  }
}
