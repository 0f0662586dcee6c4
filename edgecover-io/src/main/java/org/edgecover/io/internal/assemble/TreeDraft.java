package org.edgecover.io.internal.assemble;

import org.edgecover.FaultTree;
import org.edgecover.Graph;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.number.Fraction;
import org.jspecify.annotations.Nullable;

/** A fault tree. Its graph only lists the basic events, as vertices with no edge. */
public final class TreeDraft extends Draft {
  public final FaultTree tree;

  /** Null unless some event depends on it. */
  public final @Nullable Fraction missionTime;

  public TreeDraft(ReadContext reading, FaultTree tree, @Nullable Fraction missionTime) {
    super(reading, 1);
    this.tree = tree;
    this.missionTime = missionTime;
  }

  @Override
  Graph build() {
    return Graph.fromPairs(tree.events().size()).withLabels(tree.events()::get);
  }
}
