package org.edgecover.internal.exact;

import java.util.Optional;
import java.util.function.Function;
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

  private static final double BRIEF_TRY_PER_OCCURRENCE = 3000;
  private static final double MAX_CROWDED_SEARCH = 1.2e9;
  private static final double MAX_SPARSE_SEARCH = 3e8;
  private static final double SHARE_OF_FIRST_TREE = 0.05;
  private static final double SHARE_FOR_SPARSE = 0.05;

  private final Structure structure;
  private final TreeSearch.Pricing treePrice;
  private final ToDoubleFunction<Diagram> diagramPrice;
  private final double worth;
  private final double effort;
  private final Run run;
  private Optional<JoinTree> tree = Optional.empty();
  private Optional<Diagram> diagram = Optional.empty();
  private int width;
  private double triedForDiagram;

  private MethodSearch(
      Structure structure,
      TreeSearch.Pricing treePrice,
      ToDoubleFunction<Diagram> diagramPrice,
      double worth,
      double effort,
      Run run) {
    this.structure = structure;
    this.treePrice = treePrice;
    this.diagramPrice = diagramPrice;
    this.worth = worth;
    this.effort = effort;
    this.run = run;
  }

  /** The structure has an edge. The effort is its share of the longest search. */
  static MethodSearch of(
      Structure structure,
      TreeSearch.Pricing treePrice,
      ToDoubleFunction<Diagram> diagramPrice,
      double worth,
      double effort,
      Run run) {
    MethodSearch search = new MethodSearch(structure, treePrice, diagramPrice, worth, effort, run);
    search.search();
    return search;
  }

  private void search() {
    if (isCrowded()) {
      tryDiagram(BRIEF_TRY_PER_OCCURRENCE * Network.edgeCount(structure));
    }
    double toBeat = Math.min(worth, diagramOperations());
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

  /** Returns whether even a first look is in proportion to what the answer is worth. */
  static boolean isAffordable(Structure structure, double worth) {
    return DiagramSearch.takes(structure) || TreeSearch.isAffordable(structure, worth);
  }

  /** Looks for a diagram, unless there is one, or a try of nearly that length has failed. */
  private void tryDiagram(double deserved) {
    double most = isCrowded() ? MAX_CROWDED_SEARCH : MAX_SPARSE_SEARCH;
    double allowed = isCrowded() ? TreeSearch.allowance(worth) : SHARE_FOR_SPARSE * worth;
    double operations = Math.min(deserved, Math.min(effort * most, allowed));
    if (diagram.isEmpty() && DiagramSearch.takes(structure) && operations > 2 * triedForDiagram) {
      triedForDiagram = operations;
      diagram = DiagramSearch.find((Formula) structure, operations, run);
    }
  }

  /** Returns the plan for the cheaper of what was found. */
  <T> Optional<T> plan(Function<JoinTree, T> alongTree, Function<Diagram, T> byDiagram) {
    return diagram.map(byDiagram).or(() -> tree.map(alongTree));
  }

  /** Returns the least width that the search for a tree found, or 0. */
  int width() {
    return width;
  }
}
