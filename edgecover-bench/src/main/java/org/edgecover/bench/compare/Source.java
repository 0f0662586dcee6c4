package org.edgecover.bench.compare;

/**
 * Where a case's graph comes from.
 *
 * @param name the arguments of {@code edgecover generate}, or a data file's name
 */
record Source(String name, Kind kind) {
  enum Kind {
    GENERATED,
    /** Generated, with its labels and lines in a random order. */
    SHUFFLED,
    /** A published file. */
    DATA
  }

  static Source generated(String arguments) {
    return new Source(arguments, Kind.GENERATED);
  }

  static Source shuffled(String arguments) {
    return new Source(arguments, Kind.SHUFFLED);
  }

  static Source data(String fileName) {
    return new Source(fileName, Kind.DATA);
  }

  String label() {
    return kind == Kind.SHUFFLED ? name + ", shuffled" : name;
  }
}
