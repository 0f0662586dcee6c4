package org.edgecover.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgecover.cli.Result.run;

import java.nio.file.Path;
import org.edgecover.cli.Result;
import org.junit.jupiter.api.Test;

/** The options that choose a table's columns, sheet and percentages. */
class TableOptionsTest {
  private static final String TABLE = "club,won,lost,up\nx,1,2,50\ny,2,3,25\nz,3,4,100\n";

  @Test
  void theRefusalGivesTheOptionThatReadsTheTable() {
    assertThat(run(TABLE, "count -").expect(2).err()).contains("--columns 2,3");
    assertThat(run(TABLE, "convert - --to edgelist --columns 2,3").expect(0).out())
        .endsWith("1 2\n2 3\n3 4\n");
  }

  @Test
  void percentagesAreProbabilities() {
    String options = "--columns won,lost --weights percent --weight-field up";
    assertThat(run(TABLE, "convert - --to edgelist " + options).expect(0).out())
        .endsWith("1 2 0.5\n2 3 0.25\n3 4 1\n");
  }

  @Test
  void theProblemDecidesWhatAThirdNumberIs() {
    Path fano = Path.of("..", "examples", "sets", "fano.txt");
    Result sets = run("", "count --problem hitting-sets", fano).expect(0);
    assertThat(sets.out()).contains("sets\n  read as a set on each line; --layout", " 64 (exact)");
    assertThat(sets.err()).isEmpty();
    assertThat(run("", "count --problem hitting-sets --layout edges", fano).expect(0).out())
        .contains(" 17 (exact)")
        .doesNotContain("read as");
  }

  @Test
  void outputWithNoHeadingHasTheLayoutAsANote() {
    String cutSets = "a b\nb c\nd\n";
    String options = " - --problem cut-sets --probability 0.1";
    assertThat(run(cutSets, "count --format json" + options).expect(0).out())
        .contains("\"1171/10000\"", "\"notes\":[\"read as a set on each line");
    assertThat(run(cutSets, "sample" + options).expect(0).err()).contains("note: read as a set");
  }

  @Test
  void misuseIsExplained() {
    assertThat(run(TABLE, "count - --columns won").expect(2).err()).contains("two names");
    assertThat(run(TABLE, "count - --sheet links").expect(2).err()).contains("not an xlsx");
  }
}
