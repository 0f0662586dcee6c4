package org.edgecover;

import java.util.List;

/** What ran, why it ended, and what the user should know. */
record Ending(Method method, Outcome outcome, List<String> notes) {
  Ending {
    notes = List.copyOf(notes);
  }
}
