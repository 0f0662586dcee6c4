package org.edgecover.io;

import java.util.Arrays;
import java.util.function.IntFunction;

/** The names that a file gives its vertices beside their ids. */
final class Names {
  private final Labels names;
  private int[] vertexOfName = new int[16];
  private boolean distinct = true;

  Names(Reading reading) {
    names = new Labels(reading);
  }

  /** Names a vertex, which has no name yet. */
  void put(int vertex, String name) throws GraphFileException {
    int next = names.size();
    distinct = distinct && !name.isEmpty() && names.add(name) == next;
    if (distinct) {
      vertexOfName =
          next < vertexOfName.length ? vertexOfName : Arrays.copyOf(vertexOfName, 2 * next);
      vertexOfName[next] = vertex;
    }
  }

  /** Returns the names if they tell all the vertices apart, and otherwise the ids. */
  IntFunction<String> orElse(int vertexCount, IntFunction<String> ids) {
    if (!distinct || names.size() != vertexCount) {
      return ids;
    }
    int[] nameOfVertex = new int[vertexCount];
    for (int name = 0; name < vertexCount; name++) {
      nameOfVertex[vertexOfName[name]] = name;
    }
    IntFunction<String> texts = names.texts();
    return vertex -> texts.apply(nameOfVertex[vertex]);
  }
}
