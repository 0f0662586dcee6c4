package org.edgecover;

import java.util.List;

/** A risk, and each item's share of it (its criticality importance). Immutable. */
public final class Importance {
  private final Count count;
  private final Marginals shares;
  private final Worths worths;

  /** The further measures of events, each in the order of the shares. */
  record Worths(List<Marginal> birnbaum, List<Marginal> achievement, List<Marginal> reduction) {
    static final Worths NONE = new Worths(List.of(), List.of(), List.of());

    Worths {
      birnbaum = List.copyOf(birnbaum);
      achievement = List.copyOf(achievement);
      reduction = List.copyOf(reduction);
    }
  }

  Importance(Count count, Marginals shares, Worths worths) {
    this.count = count;
    this.shares = shares;
    this.worths = worths;
  }

  /**
   * Returns what {@link EdgeCovers#count()} would. The risk is its {@link Count#failure()}, or with
   * {@link Problem#CUT_SETS} and fault trees the count itself.
   */
  public Count count() {
    return count;
  }

  /**
   * Returns bounds on every item's share, largest estimate first. Their error is relative, except
   * that a share below 10<sup>-300</sup> is only known to be that small. Shares overlap, so they
   * may sum to more than 1. In a fault tree with negation, a share may be negative.
   */
  public Marginals shares() {
    return shares;
  }

  /**
   * Returns each event's Birnbaum measure, in the order of the shares: the risk if the event
   * occurs, less the risk if it does not. Like the two worths, it is for fault trees and cut sets,
   * and is otherwise empty.
   */
  public List<Marginal> birnbaum() {
    return worths.birnbaum();
  }

  /** Returns each event's risk achievement worth: the risk if it occurs, over the risk. */
  public List<Marginal> raw() {
    return worths.achievement();
  }

  /**
   * Returns each event's risk reduction worth: the risk, over the risk if it does not occur. That
   * is infinite for an event that every failure needs.
   */
  public List<Marginal> rrw() {
    return worths.reduction();
  }

  @Override
  public String toString() {
    return "Importance[" + count + ", " + shares.edges().size() + " shares]";
  }
}
