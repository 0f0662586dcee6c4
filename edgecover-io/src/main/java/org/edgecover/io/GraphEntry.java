package org.edgecover.io;

import java.util.List;
import org.edgecover.Graph;

/** One graph of a file, with what the user should know about how it was read. Immutable. */
public final class GraphEntry {
  private final Graph graph;
  private final List<String> notes;
  private final long index;
  private final long line;

  GraphEntry(Graph graph, List<String> notes, long index, long line) {
    this.graph = graph;
    this.notes = List.copyOf(notes);
    this.index = index;
    this.line = line;
  }

  /** Returns the graph. Its edges are in the file's order. */
  public Graph graph() {
    return graph;
  }

  /**
   * Returns a sentence for each thing that was assumed, merged or ignored, with the command-line
   * option that changes it.
   */
  public List<String> notes() {
    return notes;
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
