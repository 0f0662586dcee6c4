package org.edgecover.bench.compare;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which contenders print their answers. */
enum Dialect {
  /** That of {@code edgecover count --format json}. */
  JSON,
  /** The Model Counting Competition's {@code c s} lines. */
  COMPETITION,
  /** A first line that starts with the lower and the upper log10. */
  BOUNDS,
  /** Output that is not a count. */
  NONE;

  private static final Pattern SOLUTION =
      Pattern.compile("^c s (exact|approx) arb int (\\d+)\\s*$", Pattern.MULTILINE);

  /**
   * Returns the answer in the output, or null for {@link #NONE}.
   *
   * @param epsilon the error asked for, which an estimate without bounds is held to
   * @throws IllegalArgumentException if it has none
   */
  @Nullable Answer parse(String output, double epsilon) {
    return switch (this) {
      case JSON -> json(output);
      case COMPETITION -> competition(output, epsilon);
      case BOUNDS -> bounds(output);
      case NONE -> null;
    };
  }

  private static Answer json(String output) {
    try {
      JsonNode result = new ObjectMapper().readTree(output);
      return new Answer(
          logarithm(result.required("log10_lower")),
          logarithm(result.required("log10_upper")),
          result.required("count").textValue());
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("not JSON: " + e.getOriginalMessage(), e);
    }
  }

  private static double logarithm(JsonNode value) {
    return value.isNull() ? Double.NEGATIVE_INFINITY : Double.parseDouble(value.asText());
  }

  private static Answer competition(String output, double epsilon) {
    Matcher line = SOLUTION.matcher(output);
    if (!line.find()) {
      throw new IllegalArgumentException("no line `c s exact arb int N` or `c s approx arb int N`");
    }
    BigDecimal count = new BigDecimal(line.group(2));
    return line.group(1).equals("exact") ? Answer.exactly(count) : Answer.about(count, epsilon);
  }

  private static Answer bounds(String output) {
    String[] words = output.lines().findFirst().orElse("").strip().split("\\s+", 3);
    if (words.length < 2) {
      throw new IllegalArgumentException("no lower and upper log10 on the first line");
    }
    return new Answer(Double.parseDouble(words[0]), Double.parseDouble(words[1]), null);
  }
}
