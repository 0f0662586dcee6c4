package org.edgecover.bench.compare;

/** The kinds of contender that a case can ask for. */
enum Role {
  DEFAULT("edgecover"),
  DECAY("--method decay"),
  EXACT("--exact"),
  PAPER("--method paper"),
  /** The outside baseline, if one is given. */
  BASELINE("baseline"),
  LOGICNG("LogicNG"),
  /** Each outside counter that is given, under its own name. */
  COUNTER("counter"),
  ONE_THREAD("1 thread"),
  TWO_THREADS("2 threads"),
  /** The reader alone, in a new JVM. */
  READER("reader"),
  /** The edgecover command in the case's options, whose output is not a count. */
  COMMAND("command");

  private final String label;

  Role(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  /** Returns whether this runs edgecover's code, which must never fail. */
  boolean isOurs() {
    return this != BASELINE && this != LOGICNG && this != COUNTER;
  }
}
