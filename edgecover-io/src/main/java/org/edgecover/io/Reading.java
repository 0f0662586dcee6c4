package org.edgecover.io;

import java.io.InterruptedIOException;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What all the layers share while one input is read: its name, the options and the errors. */
final class Reading {
  static final String WHOLE_FILE = "if it was cut short, fetch or export it again";

  final String name;
  final ReadOptions options;
  private @Nullable GraphFormat format;
  private String extension = "";
  private volatile boolean legacyText;

  Reading(String name, ReadOptions options) {
    this.name = name;
    this.options = options;
  }

  void setFormat(GraphFormat format, String extension) {
    this.format = format;
    this.extension = extension;
  }

  /** Returns the ending of the file's name, inside any compression. */
  String extension() {
    return extension;
  }

  boolean usesWeights() {
    return options.weights != ReadOptions.WeightUse.NONE;
  }

  /** Returns whether this names the attribute that holds the weights. */
  boolean isWeightField(String field) {
    return field.equalsIgnoreCase(options.weightField == null ? "weight" : options.weightField);
  }

  boolean flag(String text, String name, long line) throws GraphFileException {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "1", "true" -> true;
      case "0", "false" -> false;
      default ->
          throw malformed(line, name + " is " + Words.quote(text) + ", not true, false, 1 or 0");
    };
  }

  /** Refuses at once what a few bytes of input ask for and the heap cannot give. */
  void requireHeap(long bytes) throws GraphFileException {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw outOfMemory();
    }
  }

  void markLegacyText() {
    legacyText = true;
  }

  /** Returns whether some bytes were not UTF-8. */
  boolean hasLegacyText() {
    return legacyText;
  }

  void checkCancelled() throws InterruptedIOException {
    BooleanSupplier cancelled = options.cancelled;
    if (Thread.currentThread().isInterrupted() || (cancelled != null && cancelled.getAsBoolean())) {
      throw interrupted();
    }
  }

  InterruptedIOException interrupted() {
    return new InterruptedIOException(Words.printable(name) + ": reading was stopped");
  }

  GraphFileException error(long line, String problem, String remedy) {
    return new GraphFileException(name, line, problem, remedy);
  }

  GraphFileException error(String problem, String remedy, Exception cause) {
    String detail = cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")";
    GraphFileException error = error(0, problem + detail, remedy);
    error.initCause(cause);
    return error;
  }

  /** Returns the error for text that breaks its format's grammar. */
  GraphFileException malformed(long line, String problem) {
    String other = format == null ? "" : " if it is not " + format.id();
    return error(line, problem, "correct the file, or use --input-format" + other);
  }

  GraphFileException cutShort(long line, String where) {
    return error(line, "the file ends " + where, WHOLE_FILE);
  }

  GraphFileException pastLimit(long line, String what, long limit) {
    return error(
        line,
        "the limit of " + limit + " " + what + " is passed",
        "check that this is the right file");
  }

  GraphFileException noGraph() {
    return error(0, "there is no graph in the file", "give it at least one edge or vertex");
  }

  GraphFileException outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return error(
        0,
        "the graph does not fit the Java heap of " + megabytes + " MB",
        "raise it, for example with JAVA_OPTS=-Xmx" + (megabytes / 256 + 1) + "g");
  }
}
