package org.edgecover.internal.exact;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.edgecover.internal.exact.diagram.Diagram;
import org.edgecover.internal.exact.diagram.DiagramSearch;
import org.edgecover.internal.exact.network.Network;
import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.exact.plan.TreeSearch;
import org.edgecover.internal.model.Formula;
import org.edgecover.internal.model.Structure;
import org.edgecover.internal.run.Run;

/** Shares the planning between a tree of joins and a decision diagram, and keeps the cheaper. */
final class MethodSearch implements TreeSearch.Pricing {
  /**
   * With so many occurrences for each variable, the diagram is the better hope, and gets the first
   * try.
   */
  private static final int CROWDED = 16;

  // Limits on the tries for a diagram. Longer tries find more, and delay the inputs that have none.
  private static final double BRIEF_TRY_PER_OCCURRENCE = 3000;
  private static final double MAX_CROWDED_SEARCH = 1.2e9;
  private static final double MAX_SPARSE_SEARCH = 3e8;
  private static final double SHARE_OF_FIRST_TREE = 0.05;
  private static final double SHARE_FOR_SPARSE = 0.05;

  private final Structure structure;
  private final TreeSearch.Pricing treePrice;
  private final ToDoubleFunction<Diagram> diagramPrice;
  private final double limit;
  private final double effort;
  private final Run run;
  private Optional<JoinTree> tree = Optional.empty();
  private Optional<Diagram> diagram = Optional.empty();
  private int width;
  private double triedForDiagram;

  /** The structure has an edge. The effort is its share of the longest search. */
  MethodSearch(
      Structure structure,
      TreeSearch.Pricing treePrice,
      ToDoubleFunction<Diagram> diagramPrice,
      double limit,
      double effort,
      Run run) {
    this.structure = structure;
    this.treePrice = treePrice;
    this.diagramPrice = diagramPrice;
    this.limit = limit;
    this.effort = effort;
    this.run = run;
  }

  /**
   * Searches, and returns the plan for the cheapest way, which may be the one already known. If
   * there is none, it passes on the least width that the search for a tree found, or 0.
   */
  <T extends Estimate> T cheapest(
      Optional<T> known,
      Function<JoinTree, T> alongTree,
      Function<Diagram, T> byDiagram,
      IntFunction<T> none) {
    search();
    return diagram
        .map(byDiagram)
        .or(() -> tree.map(alongTree))
        .filter(found -> known.isEmpty() || found.operations() <= known.get().operations())
        .or(() -> known)
        .orElseGet(() -> none.apply(width));
  }

  private void search() {
    if (isCrowded()) {
      tryDiagram(BRIEF_TRY_PER_OCCURRENCE * Network.edgeCount(structure));
    }
    double toBeat = Math.min(limit, diagramOperations());
    if (!TreeSearch.isAffordable(structure, toBeat)) {
      tryDiagram(Double.POSITIVE_INFINITY);
      return;
    }
    TreeSearch search = TreeSearch.of(Network.of(structure), this, toBeat, effort, run);
    tree = search.tree();
    width = search.width();
    if (diagram.isPresent() && tree.isPresent() && operations(tree.get()) < diagramOperations()) {
      diagram = Optional.empty();
    }
  }

  @Override
  public double operations(JoinTree found) {
    return treePrice.operations(found);
  }

  @Override
  public double rivalOperations(double firstTree) {
    tryDiagram(SHARE_OF_FIRST_TREE * firstTree);
    return diagramOperations();
  }

  private boolean isCrowded() {
    return Network.edgeCount(structure) > (double) CROWDED * structure.edgeCount();
  }

  private double diagramOperations() {
    return diagram.map(diagramPrice::applyAsDouble).orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns whether even the shortest search is in proportion to the cost limit. */
  static boolean isAffordable(Structure structure, double limit) {
    return DiagramSearch.takes(structure) || TreeSearch.isAffordable(structure, limit);
  }

  /** Looks for a diagram, unless there is one, or a try of nearly that length has failed. */
  private void tryDiagram(double wanted) {
    double most = isCrowded() ? MAX_CROWDED_SEARCH : MAX_SPARSE_SEARCH;
    double allowed = isCrowded() ? TreeSearch.allowance(limit) : SHARE_FOR_SPARSE * limit;
    double operations = Math.min(wanted, Math.min(effort * most, allowed));
    if (diagram.isEmpty() && DiagramSearch.takes(structure) && operations > 2 * triedForDiagram) {
      triedForDiagram = operations;
      diagram = DiagramSearch.find((Formula) structure, operations, run);
    }
  }
}
