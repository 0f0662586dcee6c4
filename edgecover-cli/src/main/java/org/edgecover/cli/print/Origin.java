package org.edgecover.cli.print;

import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.edgecover.FaultTree;
import org.edgecover.Graph;
import org.edgecover.Problem;
import org.edgecover.Weights;
import org.edgecover.cli.terminal.Escapes;
import org.edgecover.number.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * A graph, what is asked of it, and where it came from.
 *
 * @param layout how a table was read, for the heading; empty if that was no choice
 * @param notes what else users should know about it
 */
public record Origin(
    Graph graph,
    Wording wording,
    Place place,
    String layout,
    List<String> notes,
    @Nullable Tree tree) {
  /** A fault tree, whose events the graph lists, and the mission time if it has a part in it. */
  public record Tree(FaultTree gates, @Nullable Fraction missionTime) {
    /** Returns the mission time in decimals, which are exact unless there are over 34. */
    public @Nullable String spelledTime() {
      return missionTime == null
          ? null
          : missionTime.toBigDecimal(MathContext.DECIMAL128).toPlainString();
    }
  }

  /**
   * Where a graph stands.
   *
   * @param file the file as the user named it
   * @param number its place among the file's graphs, from 1
   * @param title what people should call it
   * @param task the competition's task that the file declares, or the empty text
   */
  public record Place(String file, long number, String title, String task) {}

  public Problem problem() {
    return wording.problem();
  }

  /** Returns the weights of what is chosen. */
  public Weights weights() {
    return problem().choosesVertices() ? graph.vertexWeights() : graph.weights();
  }

  /** Returns whether the count is a probability. */
  public boolean hasProbabilities() {
    return tree != null || weights().areProbabilities();
  }

  /** Throws {@link IllegalArgumentException} if this is a fault tree, which has no such output. */
  public void requireGraph(String output) {
    if (tree != null) {
      throw new IllegalArgumentException(
          "a fault tree has no "
              + output
              + ": it has a count, marginals and importance, as text, JSON or CSV");
    }
  }

  private int edgeCount() {
    return tree == null ? graph.edgeCount() : tree.gates().gateCount();
  }

  /** Returns a line with the title and the size, and one with the layout. */
  public String heading() {
    return Escapes.plain(place.title())
        + ": "
        + wording.vertex().times(graph.vertexCount())
        + ", "
        + wording.edge().times(edgeCount())
        + (layout.isEmpty() ? "\n" : "\n  " + Escapes.plain(layout) + "\n");
  }

  /** Fills the columns file, graph, vertices and edges. */
  public Rows identify(Rows rows) {
    rows.text(place.file()).number(place.number());
    return rows.number(graph.vertexCount()).number(edgeCount());
  }

  /** Returns whether what is chosen is the edges of a graph, which people know by their ends. */
  public boolean choosesPairs() {
    return !problem().choosesVertices() && graph.isOrdinary();
  }

  /** Returns the label of an edge or vertex that may be chosen. */
  public String label(int item) {
    return problem().label(graph, item);
  }

  /** Returns the columns that {@link #locate} fills. */
  public String itemColumns() {
    return problem().choosesVertices() ? "vertex" : "edge,source,target";
  }

  /** Adds the item's number, and an edge's ends unless it has more than two. */
  public Rows locate(Rows rows, int item) {
    rows.number(item);
    if (!problem().choosesVertices()) {
      int ends = graph.endCount(item);
      for (int end = 0; end < 2; end++) {
        rows.text(end < ends && ends <= 2 ? graph.label(graph.end(item, end)) : null);
      }
    }
    return rows;
  }

  /** Returns this with further notes. */
  public Origin withNotes(List<String> more) {
    List<String> all =
        more.isEmpty() ? notes : Stream.concat(notes.stream(), more.stream()).toList();
    return new Origin(graph, wording, place, layout, all, tree);
  }
}
