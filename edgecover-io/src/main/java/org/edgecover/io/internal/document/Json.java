package org.edgecover.io.internal.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.edgecover.io.internal.assemble.Draft;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Runs Jackson's parser within the limits, and puts its errors in our words. */
final class Json {
  /** Reads the document at whose first token the parser stands. */
  interface DocumentReader {
    Draft read(JsonParser json) throws IOException;
  }

  private Json() {}

  /** Returns the graphs of a file, which may have several documents in a row. */
  static List<Draft> documents(Lines lines, DocumentReader reader) throws IOException {
    ReadContext reading = lines.reading;
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxNumberLength(Limits.LABEL_BYTES)
                    .build())
            .build();
    List<Draft> graphs = new ArrayList<>();
    try (JsonParser json = factory.createParser(lines.asStream())) {
      try {
        while (json.nextToken() != null) {
          graphs.add(reader.read(json));
        }
      } catch (JsonProcessingException e) {
        throw explained(e, json.currentLocation().getLineNr(), reading);
      }
    }
    return graphs;
  }

  private static InputException explained(
      JsonProcessingException e, long line, ReadContext reading) {
    String detail =
        String.valueOf(e.getOriginalMessage())
            .replaceFirst("(?s)( \\(start marker| \\(for |, from `|: enable `).*", "");
    if (e instanceof JsonEOFException || detail.contains("end-of-input")) {
      return reading.cutShort(line, "inside the JSON");
    }
    if (e instanceof StreamConstraintsException) {
      return reading.error(
          line, "the JSON passes a limit: " + detail + ")", "check that this is the right file");
    }
    return reading.malformed(line, "the JSON is not well-formed: " + detail);
  }

  /** Returns the current string or whole number, or else null. In JSON, 1.0 is the number 1. */
  static @Nullable String label(JsonParser json) throws IOException {
    if (json.currentToken() != JsonToken.VALUE_NUMBER_FLOAT) {
      boolean isLabel =
          json.currentToken() == JsonToken.VALUE_STRING
              || json.currentToken() == JsonToken.VALUE_NUMBER_INT;
      return isLabel ? json.getText() : null;
    }
    if (!json.getText().matches("-?[\\d.]{1,40}([eE][+-]?\\d\\d?)?")) {
      return null;
    }
    BigDecimal value = new BigDecimal(json.getText()).stripTrailingZeros();
    return value.scale() <= 0 ? value.toPlainString() : null;
  }

  /** Moves to the value of the object's next member and returns its key in lower case, or null. */
  static @Nullable String nextMember(JsonParser json) throws IOException {
    String key = json.nextFieldName();
    if (key != null) {
      json.nextToken();
    }
    return key == null ? null : key.toLowerCase(Locale.ROOT);
  }
}
