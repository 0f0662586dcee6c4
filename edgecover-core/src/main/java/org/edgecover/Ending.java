package org.edgecover;

import java.util.List;
import java.util.stream.Stream;

/** What ran, why it ended, and what the user should know. */
record Ending(Method method, List<String> engines, Outcome outcome, List<String> notes) {
  Ending {
    notes = List.copyOf(notes);
  }

  Ending withNote(String note) {
    return new Ending(
        method, engines, outcome, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }
}
