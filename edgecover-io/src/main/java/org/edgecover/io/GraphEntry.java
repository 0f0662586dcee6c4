package org.edgecover.io;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.edgecover.FaultTree;
import org.edgecover.Graph;
import org.edgecover.Problem;
import org.edgecover.io.internal.assemble.Draft;
import org.edgecover.io.internal.assemble.TreeDraft;
import org.edgecover.number.Fraction;
import org.jspecify.annotations.Nullable;

/** One graph of a file, with what the user should know about how it was read. Immutable. */
public final class GraphEntry {
  private final Graph graph;
  private final Problem problem;
  private final @Nullable String task;
  private final @Nullable String layout;
  private final @Nullable FaultTree tree;
  private final @Nullable Fraction missionTime;
  private final List<String> notes;
  private final long index;
  private final long line;

  GraphEntry(Draft draft, long index) throws IOException {
    this.graph = draft.finish();
    this.problem = draft.problem();
    this.task = draft.task();
    this.layout = draft.choices();
    this.tree = draft instanceof TreeDraft found ? found.tree : null;
    this.missionTime = draft instanceof TreeDraft found ? found.missionTime : null;
    this.notes = List.copyOf(draft.notes());
    this.index = index;
    this.line = draft.firstLine;
  }

  /**
   * Returns the graph. Its edges are in the file's order. That of a fault tree only lists the basic
   * events, as vertices.
   */
  public Graph graph() {
    return graph;
  }

  /**
   * Returns what to count: the problem that {@link ReadOptions#problem} named, or else the one that
   * the file states, or else edge covers.
   */
  public Problem problem() {
    return problem;
  }

  /**
   * Returns a CNF's task in the Model Counting Competition: mc, wmc, pmc or pwmc. It is that of the
   * line {@code c t}, or else the one that the weights and projection imply. Other formats have
   * none.
   */
  public Optional<String> task() {
    return Optional.ofNullable(task);
  }

  /**
   * Returns the fault tree, where {@link ReadOptions#faultTrees} has let one in. It is then what to
   * quantify, in place of the graph and the problem.
   */
  public Optional<FaultTree> faultTree() {
    return Optional.ofNullable(tree);
  }

  /** Returns the mission time, if some event of a fault tree depends on it. */
  public Optional<Fraction> missionTime() {
    return Optional.ofNullable(missionTime);
  }

  /**
   * Returns a sentence for each thing that was assumed, merged or ignored, with the command-line
   * option that changes it.
   */
  public List<String> notes() {
    return notes;
  }

  /** Returns the one of the {@link #notes} that says how a table was read, if that was a choice. */
  public Optional<String> layout() {
    return Optional.ofNullable(layout);
  }

  /** Returns the graph's place in its file, from 0. Refused graphs have a place too. */
  public long index() {
    return index;
  }

  /** Returns the line on which the graph starts: 1 in a format that holds a single graph. */
  public long line() {
    return line;
  }

  @Override
  public String toString() {
    return graph + " at line " + line + (notes.isEmpty() ? "" : " " + notes);
  }
}
