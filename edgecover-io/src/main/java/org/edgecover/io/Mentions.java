package org.edgecover.io;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The ids that a file mentions, each with its first line, for when it proves to be undeclared. */
final class Mentions {
  final Labels ids;
  private final Reading reading;
  private long[] firstLines = new long[16];

  Mentions(Reading reading) {
    this.reading = reading;
    ids = new Labels(reading);
  }

  /** Returns the number of an id that an edge or a node must have in this role. */
  int add(@Nullable String id, String role, long line) throws GraphFileException {
    if (id == null) {
      throw reading.malformed(
          line, "the " + (role.equals("id") ? "node" : "edge") + " has no " + role);
    }
    int next = ids.size();
    int number = ids.add(id);
    if (number == next) {
      firstLines = next < firstLines.length ? firstLines : Arrays.copyOf(firstLines, 2 * next);
      firstLines[next] = line;
    }
    return number;
  }

  GraphFileException undeclared(int number) {
    return reading.error(
        firstLines[number],
        "the edge names the node " + Words.quote(ids.text(number)) + ", which is not declared",
        "declare it, or correct the edge");
  }
}
