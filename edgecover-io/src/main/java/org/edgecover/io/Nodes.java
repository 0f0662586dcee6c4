package org.edgecover.io;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The vertices of a format that declares each one once, before or after the edges that use it. */
final class Nodes {
  private final Reading reading;
  private final Mentions mentions;
  private final Names names;
  private final BitSet declared = new BitSet();

  Nodes(Reading reading) {
    this.reading = reading;
    mentions = new Mentions(reading);
    names = new Names(reading);
  }

  void declare(@Nullable String id, @Nullable String name, long line) throws GraphFileException {
    int vertex = mentions.add(id, "id", line);
    if (declared.get(vertex)) {
      throw repeated(reading, mentions.ids.text(vertex), line);
    }
    declared.set(vertex);
    if (name != null) {
      names.put(vertex, name);
    }
  }

  /** Returns the vertex at one end of an edge. The role is "source" or "target". */
  int end(@Nullable String id, String role, long line) throws GraphFileException {
    return mentions.add(id, role, line);
  }

  /** Hands the vertices over. A file that declares none at all has those that its edges name. */
  void finish(Assembler graph) throws GraphFileException {
    int count = mentions.ids.size();
    if (declared.nextClearBit(0) < count && !declared.isEmpty()) {
      throw mentions.undeclared(declared.nextClearBit(0));
    }
    graph.setVertices(count, names.orElse(count, mentions.ids.texts()));
  }

  static GraphFileException repeated(Reading reading, String id, long line) {
    return reading.error(line, "a second node has the id " + Words.quote(id), "give each its own");
  }

  static GraphFileException misplacedEdges(Reading reading, String place, long line) {
    return reading.error(
        line,
        "there are nodes or edges in " + place + ", where the format has none",
        "move them to the others, or delete them");
  }
}
