package org.edgecover.bench.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;

/** A program that can be put on a case's file. */
record Contender(
    String name, Role role, Dialect dialect, BiFunction<Case, Path, List<String>> command) {
  boolean readsCnf() {
    return dialect == Dialect.COMPETITION;
  }

  /** Returns whether the last line of its output holds times that it measured. */
  boolean timesItself() {
    return role == Role.THREADS || role == Role.READER;
  }

  Trial unanswered(Trial.Status status, double seconds) {
    return new Trial(name, role, status, seconds, List.of(), 0, null);
  }
}
