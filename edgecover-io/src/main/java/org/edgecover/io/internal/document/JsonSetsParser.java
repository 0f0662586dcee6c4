package org.edgecover.io.internal.document;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.edgecover.Graph;
import org.edgecover.io.internal.assemble.Draft;
import org.edgecover.io.internal.assemble.IntLists;
import org.edgecover.io.internal.assemble.LabelTable;
import org.edgecover.io.internal.assemble.NumberLabels;
import org.edgecover.io.internal.assemble.SetAssembler;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.text.Lines;

/**
 * Reads a family of sets in JSON: a list of lists, an object of named lists, or XGI's "edge-dict".
 */
final class JsonSetsParser {
  private static final String FORMS =
      "write the sets as [[1, 2], [3]] or {\"A\": [1, 2]}, or as HIF";

  private final JsonParser json;
  private final ReadContext reading;
  private final LabelTable items;
  private final LabelTable names;
  private final IntLists sets;
  private final Map<Integer, Boolean> isNumber = new HashMap<>();
  private boolean isXgi;

  JsonSetsParser(JsonParser json, ReadContext reading) {
    this.json = json;
    this.reading = reading;
    items = new LabelTable(reading);
    names = new LabelTable(reading);
    sets = new IntLists(reading);
  }

  /** Only XGI's form says that it is a family. For the others the problem must say so. */
  static boolean fits(Lines lines) throws IOException {
    String start = lines.opening(1 << 10);
    if (start.contains("\"hypergraph-data\"")
        || start.contains("\"node-data\"")
        || start.contains("\"edge-dict\"")) {
      return true;
    }
    if (!lines.reading.settings.asksForSets() || lines.reading.usesWeights()) {
      return false;
    }
    String text = lines.opening(Limits.PREAMBLE_BYTES);
    return start.matches("(?s)\\[\\s*\\[.*")
        || (start.matches("(?s)\\{\\s*\"[^\"]*\"\\s*:\\s*\\[\\s*[^\\s\\[{].*")
            && !text.contains("\"links\"")
            && !text.contains("\"edges\""));
  }

  Draft parse() throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        set();
      }
    } else {
      members(true);
    }
    if (sets.count() == 0) {
      throw refusal("the JSON has no sets");
    }
    SetAssembler draft = new SetAssembler(reading);
    draft.noteChoices(
        isXgi ? "" : "read as a set in each list; a problem of graphs reads lists as edges");
    draft.setFamily(
        Graph.fromSets(items.size(), sets.toArray())
            .withLabels(items.texts())
            .withEdgeLabels(names.size() == 0 ? NumberLabels.FROM_1 : names.texts()));
    return draft;
  }

  private void members(boolean isRoot) throws IOException {
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
      if (isRoot && isObject && key.equals("edge-dict")) {
        isXgi = true;
        members(false);
      } else if (isRoot && isObject && key.equals("node-data")) {
        for (String node = json.nextFieldName(); node != null; node = json.nextFieldName()) {
          items.add(node);
          json.nextToken();
          json.skipChildren();
        }
      } else if (isRoot
          && (isObject
              ? key.endsWith("-data")
              : key.equals("type") && json.currentToken().isScalarValue())) {
        json.skipChildren();
      } else if (key.matches("(?i)u|universe") || names.add(key) < sets.count()) {
        throw refusal("the key " + Phrases.quote(key) + " does not name a new set");
      } else {
        set();
      }
    }
  }

  private void set() throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      throw refusal(Phrases.quote(json.getText()) + " is not a list of items");
    }
    Set<Integer> seen = new HashSet<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      String label = Json.label(json);
      if (label == null) {
        throw refusal(
            "the item " + Phrases.quote(json.getText()) + " is neither a string nor an integer");
      }
      int item = items.add(label);
      boolean isNumeric = json.currentToken().isNumeric();
      if (isNumber.computeIfAbsent(item, first -> isNumeric) != isNumeric) {
        throw refusal("the item " + Phrases.quote(label) + " is both a number and a string");
      }
      if (!seen.add(item) && seen.size() > 1 && isNumeric) {
        throw refusal(
            "a list has " + label + " twice, so it may be a matrix's row or a weighted edge");
      }
      sets.add(item);
    }
    sets.end();
  }

  private InputException refusal(String problem) {
    return reading.error(json.currentTokenLocation().getLineNr(), problem, FORMS);
  }
}
