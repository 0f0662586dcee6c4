package org.edgecover.io.internal.document;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.edgecover.io.internal.assemble.Assembler;
import org.edgecover.io.internal.assemble.MatrixEntries;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.detect.Format;
import org.edgecover.io.internal.detect.GraphSource;
import org.edgecover.io.internal.detect.Opening;
import org.edgecover.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Reads one graph in node-link JSON: "nodes", and "links" or "edges". They may be inside "graph" or
 * "elements", and each item inside "data", as JSON Graph and Cytoscape have them.
 */
public final class NodeLinkParser {
  /** The names, endings and signature. */
  public static final class Definition extends Format {
    public Definition() {
      super("json nodelink", "json");
    }

    @Override
    public GraphSource parse(Lines lines) throws IOException {
      boolean hasSets = JsonSetsParser.fits(lines);
      return GraphSource.of(
          Json.documents(
              lines,
              json ->
                  hasSets
                      ? new JsonSetsParser(json, lines.reading).parse()
                      : new NodeLinkParser(json, lines.reading).graph()));
    }

    @Override
    public boolean opensWith(Opening opening) {
      return opening.isJson();
    }
  }

  private final ReadContext reading;
  private final JsonParser json;
  private final Assembler graph;
  private final List<List<String>> firstLists = new ArrayList<>();
  private final JsonNodes nodes;
  private @Nullable String edgesKey;
  private boolean hasNodes;
  private boolean notedEdges;
  private boolean directed = true;

  private NodeLinkParser(JsonParser json, ReadContext reading) {
    this.reading = reading;
    this.json = json;
    graph = new Assembler(reading, line());
    nodes = new JsonNodes(reading);
  }

  private long line() {
    return json.currentTokenLocation().getLineNr();
  }

  private Assembler graph() throws IOException {
    long line = line();
    if (json.currentToken() == JsonToken.START_ARRAY) {
      edges("");
      if (graph.records.size == 3 && MatrixEntries.mayBeMatrix(firstLists)) {
        throw reading.error(
            line,
            "the 3 lists of 3 numbers may be a matrix or edges",
            "save a matrix as CSV for --input-format matrix, or put edges in {\"edges\": ...}");
      }
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      members(true);
    }
    if (edgesKey == null) {
      throw reading.error(
          line,
          "the JSON has no list called \"links\" or \"edges\"",
          "export it in node-link form, or use --input-format hif for a hypergraph");
    }
    graph.records.undirected.set(0, graph.records.size, !directed);
    nodes.finish(graph, hasNodes);
    return graph;
  }

  private void members(boolean isRoot) throws IOException {
    for (String key = Json.nextMember(json); key != null; key = Json.nextMember(json)) {
      JsonToken token = json.currentToken();
      if (token == JsonToken.START_ARRAY && (key.equals("links") || key.equals("edges"))) {
        edges(key);
      } else if (token.isStructStart() && key.equals("nodes")) {
        nodes();
      } else if (token.isScalarValue() && key.equals("directed")) {
        directed = reading.flag(json.getText(), "directed", line());
      } else if (token == JsonToken.START_OBJECT
          && isRoot
          && (key.equals("graph") || key.equals("elements"))) {
        members(false);
      } else {
        skip(key, isRoot);
      }
    }
  }

  private void skip(String key, boolean isRoot) throws IOException {
    long line = line();
    boolean isList = json.currentToken() == JsonToken.START_ARRAY;
    boolean isNamedForEdges =
        json.currentToken().isStructStart() && (key.equals("links") || key.equals("edges"));
    boolean hasEdges = holdsEdge();
    if ((hasEdges || isNamedForEdges) && isRoot) {
      throw reading.error(
          line,
          "there are edges under the key " + Phrases.quote(key),
          "put all the edges in one list called \"links\" or \"edges\"");
    }
    if ((isList && isRoot) || (hasEdges && !notedEdges)) {
      notedEdges |= hasEdges;
      graph.note(
          "the value of "
              + Phrases.quote(key)
              + " on line "
              + line
              + " was ignored; only \"links\" or \"edges\" has edges");
    }
  }

  /** Passes over the current value, and returns whether an object in it has two ends. */
  private boolean holdsEdge() throws IOException {
    boolean found = false;
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        found |= holdsEdge();
      }
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      boolean hasSource = false;
      boolean hasTarget = false;
      for (String key = Json.nextMember(json); key != null; key = Json.nextMember(json)) {
        hasSource |= role(key).equals("source");
        hasTarget |= role(key).equals("target");
        found |= holdsEdge();
      }
      found |= hasSource && hasTarget;
    }
    return found;
  }

  private static String role(String key) {
    return key.equals("from") ? "source" : key.equals("to") ? "target" : key;
  }

  private void nodes() throws IOException {
    if (hasNodes) {
      throw reading.error(line(), "this is a second list of nodes", "join the two");
    }
    hasNodes = true;
    if (json.currentToken() == JsonToken.START_OBJECT) {
      for (String id = json.nextFieldName(); id != null; id = json.nextFieldName()) {
        nodes.add(id, null, line());
        json.nextToken();
        json.skipChildren();
      }
      return;
    }
    while (json.nextToken() != JsonToken.END_ARRAY) {
      long line = line();
      @Nullable String[] idAndName = new String[2];
      if (json.currentToken() == JsonToken.START_OBJECT) {
        identity(idAndName);
      } else {
        idAndName[0] = text();
      }
      nodes.add(idAndName[0], idAndName[1], line);
    }
  }

  private void identity(@Nullable String[] idAndName) throws IOException {
    for (String key = Json.nextMember(json); key != null; key = Json.nextMember(json)) {
      if (key.equals("id") && idAndName[0] == null) {
        idAndName[0] = text();
      } else if (key.equals("id")) {
        throw reading.malformed(line(), "the node has two ids");
      } else if (key.equals("name") || (key.equals("key") && idAndName[1] == null)) {
        idAndName[1] = json.currentToken().isScalarValue() ? text() : null;
        json.skipChildren();
      } else if (key.equals("data")
          && json.currentToken() == JsonToken.START_OBJECT
          && idAndName[0] == null) {
        identity(idAndName);
      } else {
        skip(key, false);
      }
    }
  }

  /** Returns a value as a label. NetworkX's tuples are lists, and D3 puts whole nodes in links. */
  private @Nullable String text() throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      StringJoiner tuple = new StringJoiner(", ", "(", ")");
      while (json.nextToken() != JsonToken.END_ARRAY) {
        tuple.add(String.valueOf(text()));
      }
      return tuple.toString();
    }
    if (json.currentToken() == JsonToken.START_OBJECT) {
      @Nullable String[] idAndName = new String[2];
      identity(idAndName);
      return idAndName[0] != null ? idAndName[0] : idAndName[1];
    }
    return json.currentToken() == JsonToken.VALUE_NULL ? null : json.getText();
  }

  private void edges(String key) throws IOException {
    long start = line();
    boolean isSecond = graph.records.size > 0;
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (isSecond) {
        throw reading.error(
            start,
            "\"" + key + "\" is a second list of edges, after \"" + edgesKey + "\"",
            "join the two, or delete one");
      }
      long line = line();
      EdgeValues edge = new EdgeValues(reading);
      if (json.currentToken() == JsonToken.START_OBJECT) {
        edgeObject(edge);
      } else if (json.currentToken() == JsonToken.START_ARRAY) {
        edgeList(edge);
      }
      graph.add(
          nodes.end(edge.source, "source", line), nodes.end(edge.target, "target", line), true);
      edge.weigh(graph, line);
    }
    edgesKey = isSecond ? edgesKey : key;
  }

  private void edgeObject(EdgeValues edge) throws IOException {
    for (String key = Json.nextMember(json); key != null; key = Json.nextMember(json)) {
      if (edge.wants(role(key))) {
        put(edge, role(key));
      } else if ((key.equals("data") || key.equals("attributes"))
          && json.currentToken() == JsonToken.START_OBJECT) {
        edgeObject(edge);
      } else {
        json.skipChildren();
      }
    }
  }

  private void edgeList(EdgeValues edge) throws IOException {
    List<String> items = new ArrayList<>();
    if (firstLists.size() <= 3) {
      firstLists.add(items);
    }
    for (int item = 0; json.nextToken() != JsonToken.END_ARRAY; item++) {
      if (item == 2 && json.currentToken() == JsonToken.START_OBJECT) {
        edgeObject(edge);
      } else if (item < 2 || (item == 2 && json.currentToken().isScalarValue())) {
        if (item == 2
            && reading.settings.asksForSets()
            && !reading.usesWeights()
            && Json.label(json) != null) {
          throw reading.error(
              line(),
              "a list of three may be a set, or an edge with a weight",
              "for sets, leave only the list of lists in the file");
        }
        items.add(json.getText());
        put(edge, item == 0 ? "source" : item == 1 ? "target" : "weight");
      } else {
        throw reading.error(
            line(),
            "the edge has more than two ends and a weight",
            "if the lists are the rows of a matrix, save them as CSV for --input-format matrix");
      }
    }
  }

  private void put(EdgeValues edge, String key) throws IOException {
    if ((key.equals("source") || key.equals("target"))
        && json.currentToken() != JsonToken.VALUE_NUMBER_INT) {
      nodes.markNamedEnd();
    }
    String text = text();
    if (text != null) {
      edge.put(key, text, line());
    }
  }
}
