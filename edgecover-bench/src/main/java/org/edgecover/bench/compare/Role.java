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
  /** The counting phase alone, on one thread and on two. */
  THREADS("threads"),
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
