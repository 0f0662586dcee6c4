package org.edgecover.io.internal.context;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.edgecover.Problem;
import org.edgecover.number.Fraction;
import org.jspecify.annotations.Nullable;

/** The caller's choices, as ReadOptions documents them. They never change once a read has begun. */
public final class ReadSettings {
  /** What becomes of several records that join the same two vertices. */
  public enum Repeats {
    AUTO,
    KEEP,
    MERGE
  }

  /** What the weights in a file mean. */
  public enum WeightUse {
    NONE,
    LAMBDA,
    PROBABILITY,
    PERCENT
  }

  /** Whether the first line is a header. */
  public enum Header {
    AUTO,
    YES,
    NO
  }

  /** What the rows of a table are. */
  public enum Shape {
    EDGES,
    LINES,
    NAMED,
    WEIGHTED,
    MEMBERSHIPS,
    ROWS,
    COLUMNS
  }

  /** The id of the format that was named, if one was. */
  public @Nullable String format;

  /** The problem that was named, if one was. */
  public @Nullable Problem problem;

  public boolean acceptsAnyProblem;
  public Repeats repeats = Repeats.AUTO;
  public boolean dropsLoops;
  public boolean ignoreIsolated;
  public WeightUse weights = WeightUse.NONE;
  public @Nullable String weightField;
  public Header header = Header.AUTO;

  /** The shape that --layout gave, if it gave one. */
  public @Nullable Shape shape;

  /** The columns of the two ends, or of a set and an item, or none. */
  public List<String> columns = List.of();

  public @Nullable String sheet;
  public boolean acceptsFaultTrees;
  public @Nullable String topEvent;
  public @Nullable Fraction missionTime;
  public List<Path> furtherFiles = List.of();
  public @Nullable BooleanSupplier cancelled;
  public @Nullable Consumer<String> listener;

  /** Returns whether the options say that a table holds sets, and not edges. */
  public boolean namesSets() {
    return shape != null ? shape != Shape.EDGES : "sets".equals(format);
  }

  /** Returns whether the options say so, or else the problem is one of sets. */
  public boolean asksForSets() {
    boolean isOfSets =
        problem == Problem.SET_COVERS
            || problem == Problem.HITTING_SETS
            || problem == Problem.CUT_SETS;
    return namesSets() || (isOfSets && shape == null && !"edgelist".equals(format));
  }

  public ReadSettings copy() {
    ReadSettings copy = new ReadSettings();
    copy.format = format;
    copy.problem = problem;
    copy.acceptsAnyProblem = acceptsAnyProblem;
    copy.repeats = repeats;
    copy.dropsLoops = dropsLoops;
    copy.ignoreIsolated = ignoreIsolated;
    copy.weights = weights;
    copy.weightField = weightField;
    copy.header = header;
    copy.shape = shape;
    copy.columns = columns;
    copy.sheet = sheet;
    copy.acceptsFaultTrees = acceptsFaultTrees;
    copy.topEvent = topEvent;
    copy.missionTime = missionTime;
    copy.furtherFiles = furtherFiles;
    copy.cancelled = cancelled;
    copy.listener = listener;
    return copy;
  }
}
