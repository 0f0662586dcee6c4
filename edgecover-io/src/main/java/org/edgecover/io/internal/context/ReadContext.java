package org.edgecover.io.internal.context;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What all the layers share while one input is read: its name, the options and the errors. */
public final class ReadContext {
  public static final String WHOLE_FILE = "if it was cut short, fetch or export it again";

  /** Stands in a sheet's text for a formula that has no value. Its column may never be used. */
  public static final String UNCALCULATED = "=formula never calculated";

  public final String name;
  public final ReadSettings settings;
  private @Nullable String format;
  private String extension = "";
  private boolean workbook;
  private String otherSheets = "";
  private volatile boolean legacyText;
  private final List<String> notes = new ArrayList<>();

  public ReadContext(String name, ReadSettings settings) {
    this.name = name;
    this.settings = settings;
  }

  public void setFormat(String format) {
    this.format = format;
  }

  public void setExtension(String extension) {
    this.extension = extension;
  }

  /** Returns the ending of the file's name, inside any compression. */
  public String extension() {
    return extension;
  }

  public void markWorkbook() {
    workbook = true;
  }

  /** Returns whether the text is a sheet of a workbook, as CSV. */
  public boolean isWorkbook() {
    return workbook;
  }

  public void setOtherSheets(String names) {
    otherSheets = names;
  }

  /**
   * Returns the names of a workbook's sheets if the first of several was taken, and otherwise "".
   */
  public String otherSheets() {
    return otherSheets;
  }

  public boolean usesWeights() {
    return settings.weights != ReadSettings.WeightUse.NONE;
  }

  /** Returns whether this names the attribute that holds the weights. */
  public boolean isWeightField(String field) {
    return field.equalsIgnoreCase(settings.weightField == null ? "weight" : settings.weightField);
  }

  public boolean flag(String text, String name, long line) throws InputException {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "1", "true" -> true;
      case "0", "false" -> false;
      default ->
          throw malformed(line, name + " is " + Phrases.quote(text) + ", not true, false, 1 or 0");
    };
  }

  /** Refuses at once what a few bytes of input ask for and the heap cannot give. */
  public void requireHeap(long bytes) throws InputException {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw outOfMemory();
    }
  }

  /** Adds a note on the input as a whole. The thread that reads ahead may call this. */
  public synchronized void note(String note) {
    notes.add(note);
  }

  public synchronized List<String> notes() {
    return List.copyOf(notes);
  }

  public void markLegacyText() {
    legacyText = true;
  }

  /** Returns whether some bytes were not UTF-8. */
  public boolean hasLegacyText() {
    return legacyText;
  }

  public void checkCancelled() throws InterruptedIOException {
    BooleanSupplier cancelled = settings.cancelled;
    if (Thread.currentThread().isInterrupted() || (cancelled != null && cancelled.getAsBoolean())) {
      throw interrupted();
    }
  }

  public InterruptedIOException interrupted() {
    return new InterruptedIOException(Phrases.printable(name) + ": reading was stopped");
  }

  public InputException error(long line, String problem, String remedy) {
    return new InputException(name, line, problem, remedy);
  }

  public InputException error(String problem, String remedy, Exception cause) {
    String detail = cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")";
    InputException error = error(0, problem + detail, remedy);
    error.initCause(cause);
    return error;
  }

  /** Returns the error for text that breaks its format's grammar. */
  public InputException malformed(long line, String problem) {
    String other = format == null ? "" : " if it is not " + format;
    return error(line, problem, "correct the file, or use --input-format" + other);
  }

  public InputException cutShort(long line, String where) {
    return error(line, "the file ends " + where, WHOLE_FILE);
  }

  public InputException pastLimit(long line, String what, long limit) {
    return error(
        line,
        "the limit of " + limit + " " + what + " is passed",
        "check that this is the right file");
  }

  public InputException uncalculated(long line) {
    return error(
        line,
        "a formula has no saved value",
        "open the workbook, let it calculate, and save it again");
  }

  public InputException noGraph() {
    return error(0, "there is no graph in the file", "give it at least one edge or vertex");
  }

  public InputException outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return error(
        0,
        "the graph does not fit the Java heap of " + megabytes + " MB",
        "raise it, for example with JAVA_OPTS=-Xmx" + (megabytes / 256 + 1) + "g");
  }
}
