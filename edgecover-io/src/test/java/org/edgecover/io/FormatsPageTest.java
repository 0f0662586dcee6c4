package org.edgecover.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.edgecover.Problem;
import org.junit.jupiter.api.Test;

/** Each example in docs/formats.md and docs/sets.md is the path that its page says it is. */
class FormatsPageTest {
  @Test
  void everyExampleIsAPathOfThreeVertices() throws IOException {
    String page =
        Files.readString(Path.of("..", "docs", "formats.md"))
            + Files.readString(Path.of("..", "docs", "sets.md"));
    List<MatchResult> examples =
        Pattern.compile("(?s)### ([^\n]+)\n\n```\\w+\n(.*?)```").matcher(page).results().toList();
    assertThat(examples).hasSizeGreaterThan(2);
    for (GraphFormat format : GraphFormat.values()) {
      assertThat(page).contains("`" + format.id() + "`");
    }
    for (MatchResult example : examples) {
      String title = example.group(1);
      ReadOptions options = Inputs.DEFAULTS.anyProblem();
      if (title.matches("OR-Library|hMETIS|GMT")) {
        options = options.format(GraphFormat.named(title));
      } else if (title.equals("Headers")) {
        options = options.problem(Problem.CUT_SETS);
      }
      assertThat(Inputs.edges(example.group(2), options))
          .as(title)
          .isIn("a-b b-c", "1-2 2-3", "2-1 3-2", "0-1 1-2");
    }
  }
}
