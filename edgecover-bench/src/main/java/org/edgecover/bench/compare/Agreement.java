package org.edgecover.bench.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks every answer against all others to the same question, and against the ε asked for. */
final class Agreement {
  private record Claim(String who, Answer answer) {}

  private Agreement() {}

  /** Returns a line for each fault. */
  static List<String> faults(Results results) {
    List<String> faults = new ArrayList<>();
    Map<String, List<Claim>> claims = new HashMap<>();
    for (Results.Entry entry : results.all()) {
      List<Claim> earlier = claims.computeIfAbsent(entry.question(), question -> new ArrayList<>());
      for (Trial trial : entry.trials()) {
        String who = trial.contender() + " on " + entry.name();
        if (trial.status() == Trial.Status.FAILED && trial.role().isOurs()) {
          faults.add(who + " failed");
        }
        Answer answer = trial.answer();
        if (answer == null) {
          continue;
        }
        // An interval that is wide enough agrees with everything.
        if (trial.finished() && !answer.isWithin(entry.epsilon())) {
          faults.add(who + " gave " + answer + ", which is wider than was asked for");
        }
        for (Claim other : earlier) {
          if (!answer.agreesWith(other.answer())) {
            faults.add(
                who + " gave " + answer + ", but " + other.who() + " gave " + other.answer());
          }
        }
        earlier.add(new Claim(who, answer));
      }
    }
    return faults;
  }
}
