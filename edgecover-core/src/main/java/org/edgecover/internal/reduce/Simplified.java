package org.edgecover.internal.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.Formula;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.Power;
import org.edgecover.internal.model.SignedLists;
import org.edgecover.internal.model.Structure;
import org.edgecover.internal.model.WeightTable;
import org.jspecify.annotations.Nullable;

/**
 * An instance without what is settled at a glance. An edge that has a weight of 0, or is a vertex's
 * only one, is taken or deleted, and the vertices that this covers go. A formula also loses its
 * contained clauses, and a variable that is always negated is replaced by its opposite.
 */
public final class Simplified {
  /** What {@link #edgeInRest} gives for an edge that was deleted. */
  public static final int DELETED = -1;

  /** What {@link #edgeInRest} gives for an edge that was taken. */
  public static final int TAKEN = -2;

  private final Instance original;
  private final Instance rest;
  private final int @Nullable [] edgeInRest;
  private final BitSet flipped = new BitSet();
  private int uncoverableVertex;
  private final int weightlessEdge;

  /** Takes about linear time. */
  public Simplified(Instance original) {
    this(original, edge -> false);
  }

  /** Leaves the edges that pass the test in {@link #rest}, even with a weight of 0. */
  public Simplified(Instance original, IntPredicate staysOpen) {
    this.original = original;
    uncoverableVertex = original.structure().isolatedVertex();
    weightlessEdge = firstWeightless(original);
    if (hasCover() && mayShrink(original)) {
      int[] fate = new int[original.structure().edgeCount()];
      edgeInRest = fate;
      rest = reduced(fate, staysOpen);
    } else {
      edgeInRest = null;
      rest = original;
    }
  }

  private static int firstWeightless(Instance instance) {
    WeightTable weights = instance.weights();
    int searched = weights.hasZero() ? instance.structure().edgeCount() : 0;
    for (int edge = 0; edge < searched; edge++) {
      EdgeWeight weight = weights.ofEdge(edge);
      if (weight.present().signum() == 0 && weight.absent().signum() == 0) {
        return edge;
      }
    }
    return Structure.NONE;
  }

  private static boolean mayShrink(Instance instance) {
    if (!instance.isGraph()) {
      return true;
    }
    WeightTable weights = instance.weights();
    if (weights.isPlain()) {
      // The plain engines take a pendant edge themselves, without a copy of the graph.
      return false;
    }
    if (weights.hasZero()) {
      return true;
    }
    for (int degree : instance.graph().degrees()) {
      if (degree == 1) {
        return true;
      }
    }
    return false;
  }

  private Instance reduced(int[] fate, IntPredicate staysOpen) {
    Propagation propagation = new Propagation(original.formula());
    for (int edge = 0; edge < fate.length; edge++) {
      EdgeWeight weight = original.weights().ofEdge(edge);
      boolean neverPresent = weight.present().signum() == 0;
      boolean neverAbsent = weight.absent().signum() == 0;
      if ((neverPresent || neverAbsent) && !staysOpen.test(edge)) {
        propagation.assume(SignedLists.entry(edge, neverPresent));
      }
    }
    uncoverableVertex = propagation.propagate();
    if (!hasCover()) {
      return original;
    }
    int[] kept = new int[fate.length];
    int keptCount = 0;
    for (int edge = 0; edge < fate.length; edge++) {
      if (propagation.isFixed(edge)) {
        fate[edge] = propagation.isTrue(edge) ? TAKEN : DELETED;
      } else {
        fate[edge] = keptCount;
        kept[keptCount++] = edge;
      }
    }
    SignedLists clauses = propagation.openClauses(fate);
    if (!original.isGraph()) {
      clauses = flipAlwaysNegated(Containment.needed(keptCount, clauses));
    }
    return new Instance(
        Formula.ofClauses(keptCount, clauses).compact(),
        original.weights().select(Arrays.copyOf(kept, keptCount), flipped));
  }

  private SignedLists flipAlwaysNegated(SignedLists clauses) {
    BitSet plain = new BitSet();
    for (int at = 0; at < clauses.total(); at++) {
      int literal = clauses.at(at);
      (SignedLists.isNegated(literal) ? flipped : plain).set(SignedLists.number(literal));
    }
    flipped.andNot(plain);
    return flipped.isEmpty() ? clauses : clauses.withoutSigns(flipped);
  }

  /** Returns false if the count is plainly 0. Only otherwise is {@link #rest} fit to count. */
  public boolean hasCover() {
    return uncoverableVertex == Structure.NONE && weightlessEdge == Structure.NONE;
  }

  /** Returns a vertex that no edge is left to cover, or {@link Structure#NONE}. */
  public int uncoverableVertex() {
    return uncoverableVertex;
  }

  /** Returns the first edge whose weights are both 0, or {@link Structure#NONE}. */
  public int weightlessEdge() {
    return weightlessEdge;
  }

  /** Returns what is left. Its weights are all positive, but with negation it may have no cover. */
  public Instance rest() {
    return rest;
  }

  /** Returns the edge's number in {@link #rest}, or {@link #DELETED} or {@link #TAKEN}. */
  public int edgeInRest(int edge) {
    return edgeInRest == null ? edge : edgeInRest[edge];
  }

  /** Returns whether this edge of {@link #rest} is present just when its original is absent. */
  public boolean isFlipped(int restEdge) {
    return flipped.get(restEdge);
  }

  /** Returns the original's cover for one of {@link #rest}, which it may change. */
  public BitSet originalCover(BitSet restCover) {
    if (edgeInRest == null) {
      return restCover;
    }
    restCover.xor(flipped);
    BitSet cover = new BitSet(edgeInRest.length);
    for (int edge = 0; edge < edgeInRest.length; edge++) {
      int fate = edgeInRest[edge];
      cover.set(edge, fate == TAKEN || (fate >= 0 && restCover.get(fate)));
    }
    return cover;
  }

  /** Returns numbers whose product, times the count of {@link #rest}, is the original's count. */
  public List<Power> factors() {
    if (edgeInRest == null) {
      return List.of();
    }
    WeightTable weights = original.weights();
    int[] settled = new int[2 * weights.kindCount()];
    for (int edge = 0; edge < edgeInRest.length; edge++) {
      if (edgeInRest[edge] < 0) {
        settled[2 * weights.kind(edge) + (edgeInRest[edge] == TAKEN ? 0 : 1)]++;
      }
    }
    List<Power> factors = new ArrayList<>();
    for (int i = 0; i < settled.length; i++) {
      if (settled[i] > 0) {
        EdgeWeight weight = weights.ofKind(i / 2);
        factors.add(new Power(i % 2 == 0 ? weight.present() : weight.absent(), settled[i]));
      }
    }
    return factors;
  }
}
