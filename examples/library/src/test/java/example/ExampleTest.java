package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ExampleTest {
  @Test
  void printsTheCountAndTheMarginals() throws IOException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream standardOutput = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Example.main(new String[0]);
    } finally {
      System.setOut(standardOutput);
    }
    // The ring alone has 7 covers, and 9 sets of its links cover east and west.
    assertEquals(
        List.of(
            "from 16 to 16",
            "exactly 16",
            "[north, east] is in 69% of them",
            "[east, south] is in 69% of them",
            "[south, west] is in 69% of them",
            "[west, north] is in 69% of them",
            "[north, south] is in 56% of them"),
        printed.toString(UTF_8).lines().toList());
  }

  @Test
  void isTheSnippetInTheReadme() throws IOException {
    Path readme = Path.of("../../README.md");
    assumeTrue(Files.exists(readme) && Files.exists(readme.resolveSibling("edgecover-core")));
    Matcher snippet = Pattern.compile("(?s)```java(.*?)```").matcher(Files.readString(readme));
    assertTrue(snippet.find(), "the README has no Java snippet");
    String example = Files.readString(Path.of("src/main/java/example/Example.java"));
    assertTrue(
        withoutSpace(example).contains(withoutSpace(snippet.group(1))),
        "the README's Java snippet is not in Example.java");
  }

  private static String withoutSpace(String code) {
    return code.replaceAll("\\s", "");
  }
}
