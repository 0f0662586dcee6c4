package org.edgecover.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the weight in the dictionary that ends each of NetworkX's lines: {'weight': 0.5}. */
final class AttributeDictionary {
  private final Lines lines;
  private final Pattern entry;

  AttributeDictionary(Lines lines) {
    this.lines = lines;
    String field = lines.reading.options.weightField;
    entry =
        Pattern.compile(
            "[{,]\\s*+['\"]"
                + Pattern.quote(field == null ? "weight" : field)
                + "['\"]\\s*:\\s*(?:np\\.\\w+\\(|['\"])?([^,}'\")]*)");
  }

  @Nullable String weightIn(String text) throws GraphFileException {
    if (text.indexOf('}') < 0) {
      throw lines.error("the attributes' brace is never closed", Reading.WHOLE_FILE);
    }
    Matcher found = entry.matcher(text);
    return found.find() ? found.group(1) : null;
  }
}
