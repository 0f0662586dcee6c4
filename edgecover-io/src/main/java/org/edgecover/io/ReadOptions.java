package org.edgecover.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.edgecover.Problem;
import org.edgecover.io.internal.context.ReadSettings;
import org.edgecover.number.Fraction;

/** How to read a file. Immutable: each method returns new options. */
public final class ReadOptions {
  /** What becomes of several records that join the same two vertices. */
  public enum Repeats {
    /** Opposite arcs pair up into one edge. Other repeats are parallel edges. */
    AUTO,
    /** Every record is an edge. */
    KEEP,
    /** One edge is left for each pair of vertices. */
    MERGE
  }

  /** What becomes of an edge from a vertex to itself. */
  public enum Loops {
    /** It covers its vertex. */
    KEEP,
    /** It is left out, and its vertex stays. */
    DROP
  }

  /** What a graph file's weights mean. A formula's weights always apply. */
  public enum WeightUse {
    /** They are ignored. */
    NONE,
    /** A cover weighs the product of its edges' values. */
    LAMBDA,
    /** Each is the probability that its edge is up. */
    PROBABILITY,
    /** As {@link #PROBABILITY}, in percent: 99.9 is 0.999, with or without the sign. */
    PERCENT
  }

  /** Whether an edge list or table starts with column names, or with its size as {@code n m}. */
  public enum Header {
    /** The content decides, and a note says so where there is doubt. */
    AUTO,
    /** The first line is a header. */
    YES,
    /** Every line but a comment is data, and sizes in comments are not checked. */
    NO
  }

  /** What the rows of a table are. */
  public enum Layout {
    /** Each is an edge, whatever the problem. */
    EDGES,
    /** Each is a set, and every field is an item. */
    LINES,
    /** Each is a set's name and then its items. */
    NAMED,
    /** Each is a set, with a cost or probability before or after its items. */
    WEIGHTED,
    /** Each puts an item into a set. {@link ReadOptions#columns} may give their columns. */
    MEMBERSHIPS,
    /** Each is a set, in a matrix of marks. */
    ROWS,
    /** Each is an item, in a matrix of marks whose columns are the sets. */
    COLUMNS
  }

  private static final ReadOptions DEFAULTS = new ReadOptions(new ReadSettings());

  final ReadSettings settings;

  ReadOptions(ReadSettings settings) {
    this.settings = settings;
  }

  /** Returns the options that detect the format, keep loops and ignore weights. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Reads this format, whatever the content and the name suggest. */
  public ReadOptions format(GraphFormat format) {
    ReadSettings changed = settings.copy();
    changed.format = format.id();
    return new ReadOptions(changed);
  }

  /**
   * Says what will be counted, so that weights and notes are those of what is chosen, and a table
   * is read as a family for set covers, hitting sets and cut sets. CNF, DNF, hs and OR-Library
   * files state their own problem, and are refused if this is another.
   *
   * <p>By default a file is read for its edge covers, so a DNF or an hs file is refused.
   */
  public ReadOptions problem(Problem problem) {
    ReadSettings changed = settings.copy();
    changed.problem = Objects.requireNonNull(problem);
    return new ReadOptions(changed);
  }

  /**
   * Where no {@link #problem} is named, accepts whichever the file states. The caller must then
   * count {@link GraphEntry#problem()}. {@link GraphFiles#read} cannot return that, and ignores
   * this.
   */
  public ReadOptions anyProblem() {
    return acceptingAnyProblem(true);
  }

  ReadOptions acceptingAnyProblem(boolean accepts) {
    ReadSettings changed = settings.copy();
    changed.acceptsAnyProblem = accepts;
    return new ReadOptions(changed);
  }

  /** Sets the rule for repeats. */
  public ReadOptions repeats(Repeats repeats) {
    ReadSettings changed = settings.copy();
    changed.repeats = ReadSettings.Repeats.valueOf(repeats.name());
    return new ReadOptions(changed);
  }

  /** Sets the rule for loops. */
  public ReadOptions loops(Loops loops) {
    ReadSettings changed = settings.copy();
    changed.dropsLoops = Objects.requireNonNull(loops) == Loops.DROP;
    return new ReadOptions(changed);
  }

  /** Leaves out the vertices that have no edge, which would make the count 0. */
  public ReadOptions ignoreIsolated(boolean ignoreIsolated) {
    ReadSettings changed = settings.copy();
    changed.ignoreIsolated = ignoreIsolated;
    return new ReadOptions(changed);
  }

  /** Takes each edge's weight from the file, exactly. An edge without one is refused. */
  public ReadOptions weights(WeightUse weights) {
    ReadSettings changed = settings.copy();
    changed.weights = ReadSettings.WeightUse.valueOf(weights.name());
    return new ReadOptions(changed);
  }

  /** Names the attribute or column that holds the weights. A column may be a number, from 1. */
  public ReadOptions weightField(String weightField) {
    ReadSettings changed = settings.copy();
    changed.weightField = Objects.requireNonNull(weightField);
    return new ReadOptions(changed);
  }

  /**
   * Gives the columns of an edge list or table that hold the two ends, each by its name or by its
   * number from 1. Without this, a table whose ends are unclear is refused. In a family of sets,
   * they are those of the set and of its items.
   */
  public ReadOptions columns(String source, String target) {
    ReadSettings changed = settings.copy();
    changed.columns = List.of(source, target);
    return new ReadOptions(changed);
  }

  /**
   * Says what the rows of a table are. Without this, a table with two likely readings is refused.
   */
  public ReadOptions layout(Layout layout) {
    ReadSettings changed = settings.copy();
    changed.shape = ReadSettings.Shape.valueOf(layout.name());
    return new ReadOptions(changed);
  }

  /** Names the sheet of a workbook to read, in place of the first that is not hidden. */
  public ReadOptions sheet(String sheet) {
    ReadSettings changed = settings.copy();
    changed.sheet = Objects.requireNonNull(sheet);
    return new ReadOptions(changed);
  }

  /** Says whether the first line of an edge list, table or full matrix is a header. */
  public ReadOptions header(Header header) {
    ReadSettings changed = settings.copy();
    changed.header = ReadSettings.Header.valueOf(header.name());
    return new ReadOptions(changed);
  }

  /**
   * Accepts a fault tree as well as a graph. The caller must then ask each entry for its {@link
   * GraphEntry#faultTree()}. {@link GraphFiles#read} cannot return that, and ignores this.
   */
  public ReadOptions faultTrees(boolean accepted) {
    ReadSettings changed = settings.copy();
    changed.acceptsFaultTrees = accepted;
    return new ReadOptions(changed);
  }

  /** Names the gate of a fault tree to quantify. A model with several tops needs this. */
  public ReadOptions topEvent(String name) {
    ReadSettings changed = settings.copy();
    changed.topEvent = Objects.requireNonNull(name);
    return new ReadOptions(changed);
  }

  /**
   * Sets the time over which a fault tree's failure rates act, in their own unit: by default 8760.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public ReadOptions missionTime(Fraction time) {
    if (time.signum() < 0) {
      throw new IllegalArgumentException("the mission time must be at least 0, not " + time);
    }
    ReadSettings changed = settings.copy();
    changed.missionTime = time;
    return new ReadOptions(changed);
  }

  /** Adds a further file of a fault tree's model, in the format of the first. */
  public ReadOptions with(Path file) {
    ReadSettings changed = settings.copy();
    changed.furtherFiles = Stream.concat(settings.furtherFiles.stream(), Stream.of(file)).toList();
    return new ReadOptions(changed);
  }

  /**
   * Stops with an {@link java.io.InterruptedIOException} once the condition holds, as an interrupt
   * of the reading thread does. It is asked often, on any thread, also while the input is silent.
   */
  public ReadOptions cancelWhen(BooleanSupplier cancelled) {
    ReadSettings changed = settings.copy();
    changed.cancelled = Objects.requireNonNull(cancelled);
    return new ReadOptions(changed);
  }

  /** Hands over each of a graph's {@link GraphEntry#notes}, just before the graph is returned. */
  public ReadOptions onNote(Consumer<String> listener) {
    ReadSettings changed = settings.copy();
    changed.listener = Objects.requireNonNull(listener);
    return new ReadOptions(changed);
  }
}
