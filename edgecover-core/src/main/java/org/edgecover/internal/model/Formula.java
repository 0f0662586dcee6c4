package org.edgecover.internal.model;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * An immutable formula in conjunctive normal form: a structure whose edges (the variables) have any
 * number of ends (the clauses), some of them negated.
 *
 * <p>As the user gave it, a clause may be empty, or hold a variable with both signs. The engines
 * get neither. They may get unit clauses, and variables that stand in no clause.
 */
public final class Formula implements Structure {
  private final int clauseCount;
  private final SignedLists occurrences;
  private volatile @Nullable SignedLists clauses;

  private Formula(int clauseCount, SignedLists occurrences, @Nullable SignedLists clauses) {
    this.clauseCount = clauseCount;
    this.occurrences = occurrences;
    this.clauses = clauses;
  }

  /** Takes each clause's literals. */
  public static Formula ofClauses(int variableCount, SignedLists clauses) {
    return new Formula(clauses.count(), clauses.transposed(variableCount), clauses);
  }

  /** Takes each variable's clauses. */
  public static Formula ofOccurrences(int clauseCount, SignedLists occurrences) {
    return new Formula(clauseCount, occurrences, null);
  }

  /**
   * Returns any structure as a formula, with the same numbers. A loop stands once in its clause.
   */
  public static Formula of(Structure structure) {
    if (structure instanceof Formula formula) {
      return formula;
    }
    return ofOccurrences(structure.vertexCount(), SignedLists.ofEnds(structure, false));
  }

  /** Returns the same as a graph if it is one, since graphs have faster engines. */
  public Structure compact() {
    for (int edge = 0; edge < edgeCount(); edge++) {
      if (endCount(edge) > 2) {
        return this;
      }
    }
    if (occurrences.hasNegation()) {
      return this;
    }
    int[] ends = new int[2 * edgeCount()];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = i % 2 < endCount(i / 2) ? end(i / 2, i % 2) : NONE;
    }
    return new Multigraph(clauseCount, ends);
  }

  /** Returns each clause's literals: variables, with their signs. */
  public SignedLists clauses() {
    SignedLists known = clauses;
    if (known == null) {
      known = occurrences.transposed(clauseCount);
      clauses = known;
    }
    return known;
  }

  /** Returns each variable's clauses, with its sign in each. */
  public SignedLists occurrences() {
    return occurrences;
  }

  /** Returns the number of clauses. */
  @Override
  public int vertexCount() {
    return clauseCount;
  }

  /** Returns the number of variables. */
  @Override
  public int edgeCount() {
    return occurrences.count();
  }

  @Override
  public int endCount(int edge) {
    return occurrences.size(edge);
  }

  @Override
  public int end(int edge, int index) {
    return SignedLists.number(occurrences.at(occurrences.start(edge) + index));
  }

  @Override
  public boolean isNegated(int edge, int index) {
    return SignedLists.isNegated(occurrences.at(occurrences.start(edge) + index));
  }

  @Override
  public int isolatedVertex() {
    // With more clauses than literals, one of the first few is empty, however many are claimed.
    BitSet used = new BitSet();
    for (int at = 0; at < occurrences.total(); at++) {
      int clause = SignedLists.number(occurrences.at(at));
      if (clause <= occurrences.total()) {
        used.set(clause);
      }
    }
    int first = used.nextClearBit(0);
    return first < clauseCount ? first : NONE;
  }
}
