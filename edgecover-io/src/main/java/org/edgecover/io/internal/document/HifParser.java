package org.edgecover.io.internal.document;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.edgecover.Graph;
import org.edgecover.io.internal.assemble.Draft;
import org.edgecover.io.internal.assemble.LabelTable;
import org.edgecover.io.internal.assemble.Memberships;
import org.edgecover.io.internal.assemble.SetAssembler;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.detect.Format;
import org.edgecover.io.internal.detect.GraphSource;
import org.edgecover.io.internal.detect.Opening;
import org.edgecover.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Reads the Hypergraph Interchange Format: "incidences" that each join an "edge" and a "node", and
 * optional lists of "nodes" and "edges", which may declare some that have no incidence.
 */
public final class HifParser {
  /** The names, endings and signature. */
  public static final class Definition extends Format {
    public Definition() {
      super("hif", "hif");
    }

    @Override
    public boolean weighsVertices() {
      return true;
    }

    @Override
    public GraphSource parse(Lines lines) throws IOException {
      return GraphSource.of(
          Json.documents(lines, json -> new HifParser(json, lines.reading).parse()));
    }

    /** The list of incidences may come last, but a word of the format shows near the start. */
    @Override
    public boolean opensWith(Opening opening) throws IOException {
      if (opening.isJson() && opening.text.startsWith("{")) {
        for (String word : List.of("incidences", "network-type", "metadata", "node", "edge")) {
          if (opening.text.contains('"' + word + '"')) {
            return hasIncidences(opening.longer());
          }
        }
      }
      return false;
    }

    /** Returns whether the outermost object has the key "incidences", and no "links" before it. */
    private static boolean hasIncidences(String json) {
      int depth = 0;
      boolean inValue = false;
      for (int at = 0; at < json.length(); at++) {
        char c = json.charAt(at);
        if (c == '"') {
          if (depth == 1
              && !inValue
              && (json.startsWith("\"incidences\"", at) || json.startsWith("\"links\"", at))) {
            return json.charAt(at + 1) == 'i';
          }
          for (at++; at < json.length() && json.charAt(at) != '"'; at++) {
            at += json.charAt(at) == '\\' ? 1 : 0;
          }
        }
        depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
        inValue = c == ':' || (inValue && c != ',');
      }
      return false;
    }
  }

  private final JsonParser json;
  private final ReadContext reading;
  private final SetAssembler draft;
  private final Side nodes;
  private final Side edges;

  private final Memberships incidences;

  /** The nodes, or the edges. */
  private final class Side {
    private final String key;
    private final LabelTable ids = new LabelTable(reading);
    private final BitSet numeric = new BitSet();
    private final Map<Integer, Weight> weights = new HashMap<>();

    Side(String key) {
      this.key = key;
    }

    /** Returns the number of the id that is the current value. */
    int id() throws IOException {
      boolean isNumber = json.currentToken().isNumeric();
      String text = Json.label(json);
      if (text == null) {
        throw malformed(
            "the "
                + key
                + " "
                + Phrases.quote(json.getText())
                + " is neither a string nor an integer");
      }
      int known = ids.size();
      int id = ids.add(text);
      if (id == known) {
        numeric.set(id, isNumber);
      } else if (numeric.get(id) != isNumber) {
        throw reading.error(
            line(),
            "the " + key + " " + Phrases.quote(json.getText()) + " is both a number and a string",
            "write it in one way, or rename one if they are two");
      }
      return id;
    }
  }

  private record Weight(String text, long line) {}

  private HifParser(JsonParser json, ReadContext reading) {
    this.json = json;
    this.reading = reading;
    draft = new SetAssembler(reading);
    nodes = new Side("node");
    edges = new Side("edge");
    incidences = new Memberships(reading);
  }

  private Draft parse() throws IOException {
    Set<String> keys = new HashSet<>();
    require(JsonToken.START_OBJECT, "the file is not a JSON object");
    for (String key = Json.nextMember(json); key != null; key = Json.nextMember(json)) {
      if (!keys.add(key)) {
        throw malformed("the key " + Phrases.quote(key) + " is there twice");
      }
      switch (key) {
        case "incidences", "nodes", "edges" -> list(key);
        case "network-type" -> networkType();
        case "metadata" -> json.skipChildren();
        default -> {
          draft.note("the key " + Phrases.quote(key) + " is not part of HIF, and was ignored");
          json.skipChildren();
        }
      }
    }
    if (!keys.contains("incidences")) {
      throw reading.malformed(0, "the JSON has no list called \"incidences\"");
    }
    weigh(draft.problem().choosesVertices() ? nodes : edges);
    draft.setFamily(
        Graph.fromSets(nodes.ids.size(), incidences.sets(edges.ids.size()))
            .withLabels(nodes.ids.texts())
            .withEdgeLabels(edges.ids.texts()));
    return draft;
  }

  private void networkType() throws IOException {
    switch (json.getText().toLowerCase(Locale.ROOT)) {
      case "undirected" -> {}
      case "directed" -> draft.note("direction was ignored: an edge holds its heads and its tails");
      case "asc" -> draft.note("the complex's edges are those listed; their faces were not added");
      default -> throw malformed("the network-type is not undirected, directed or asc");
    }
  }

  private void list(String key) throws IOException {
    require(JsonToken.START_ARRAY, "\"" + key + "\" is not a list");
    String problem = "an entry of \"" + key + "\" is not an object";
    while (json.nextToken() != JsonToken.END_ARRAY) {
      require(JsonToken.START_OBJECT, problem);
      if (key.equals("incidences")) {
        incidence();
      } else {
        declaration(key.equals("nodes") ? nodes : edges);
      }
    }
  }

  private void incidence() throws IOException {
    int edge = -1;
    int node = -1;
    for (String key = Json.nextMember(json); key != null; key = Json.nextMember(json)) {
      switch (key) {
        case "edge" -> edge = onlyId(edges, edge);
        case "node" -> node = onlyId(nodes, node);
        default -> json.skipChildren();
      }
    }
    if (edge < 0 || node < 0) {
      throw malformed("an incidence lacks its \"" + (edge < 0 ? "edge" : "node") + "\"");
    }
    incidences.add(edge, node);
  }

  private int onlyId(Side side, int earlier) throws IOException {
    if (earlier >= 0) {
      throw malformed("the key \"" + side.key + "\" is there twice");
    }
    return side.id();
  }

  /** The weight is the entry's own, or else the one among its "attrs". */
  private void declaration(Side side) throws IOException {
    int id = -1;
    Weight weight = null;
    for (String key = Json.nextMember(json); key != null; key = Json.nextMember(json)) {
      if (key.equals(side.key)) {
        id = onlyId(side, id);
      } else if (key.equals("attrs") && json.currentToken() == JsonToken.START_OBJECT) {
        for (String name = Json.nextMember(json); name != null; name = Json.nextMember(json)) {
          Weight inner = weightIn(name);
          weight = weight == null ? inner : weight;
        }
      } else {
        Weight own = weightIn(key);
        weight = own == null ? weight : own;
      }
    }
    if (id < 0) {
      throw malformed("an entry of \"" + side.key + "s\" lacks its \"" + side.key + "\"");
    }
    Weight earlier = weight == null ? null : side.weights.put(id, weight);
    if (weight != null
        && earlier != null
        && reading.usesWeights()
        && !earlier.text.equals(weight.text)) {
      throw reading.error(
          weight.line,
          name(side, id) + " has another weight on line " + earlier.line,
          "delete one");
    }
  }

  /** Passes over a member's value, and returns it if it is the weight. */
  private @Nullable Weight weightIn(String key) throws IOException {
    boolean isWeight = reading.isWeightField(key) && json.currentToken() != JsonToken.VALUE_NULL;
    Weight weight = isWeight ? new Weight(json.getText(), line()) : null;
    json.skipChildren();
    return weight;
  }

  private void weigh(Side side) throws InputException {
    for (int id = 0; id < side.ids.size(); id++) {
      Weight weight = side.weights.get(id);
      if (weight != null) {
        draft.weigh(side.key.equals("node"), weight.text, weight.line);
      } else if (reading.usesWeights()) {
        throw reading.error(
            0,
            name(side, id) + " has no weight",
            "give every "
                + side.key
                + " one, name another field with --weight-field, or use --weights-file");
      }
    }
  }

  private static String name(Side side, int id) {
    return "the " + side.key + " " + Phrases.quote(side.ids.text(id));
  }

  private void require(JsonToken token, String problem) throws InputException {
    if (json.currentToken() != token) {
      throw malformed(problem);
    }
  }

  private InputException malformed(String problem) {
    return reading.malformed(line(), problem);
  }

  private long line() {
    return json.currentTokenLocation().getLineNr();
  }
}
