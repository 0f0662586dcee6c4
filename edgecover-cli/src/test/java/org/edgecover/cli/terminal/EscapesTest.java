package org.edgecover.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Labels stay text. */
class EscapesTest {
  @Test
  void csvDisarmsFormulasAndQuotesSeparators() {
    assertThat(csv("=1+1")).isEqualTo("\"'=1+1\"");
    assertThat(csv(" @home")).isEqualTo("\"' @home\"");
    assertThat(csv("-2+3")).isEqualTo("\"'-2+3\"");
    assertThat(csv("+44")).isEqualTo("\"'+44\"");
    assertThat(csv("-17")).isEqualTo("-17");
    assertThat(csv("a;=b")).isEqualTo("\"a;=b\"");
    assertThat(csv("say \"hi\", twice")).isEqualTo("\"say \"\"hi\"\", twice\"");
    assertThat(csv("")).isEqualTo("\"\"");
  }

  @Test
  void controlCharactersAreSpelledOut() {
    String red = "a\033[31m\233";
    String spelled = "a\\u001b[31m\\u009b";
    assertThat(Escapes.plain(red)).isEqualTo(spelled);
    assertThat(csv(red)).isEqualTo(spelled);
    assertThat(Escapes.xml(new StringBuilder(), red)).hasToString(spelled);
    assertThat(Escapes.json(new StringBuilder(), red)).hasToString('"' + spelled + '"');
  }

  @Test
  void graphvizExpandsNothing() {
    assertThat(Escapes.dot(new StringBuilder(), "\\N \"&lt;\\"))
        .hasToString("\"\\\\N \\\"&amp;lt;\\\\\"");
  }

  private static String csv(String text) {
    return Escapes.csv(new StringBuilder(), text).toString();
  }
}
