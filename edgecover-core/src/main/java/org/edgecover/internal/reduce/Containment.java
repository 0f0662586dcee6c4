package org.edgecover.internal.reduce;

import java.util.Arrays;
import org.edgecover.internal.model.SignedLists;

/**
 * Drops the clauses that say nothing new: those that hold a variable with both signs, and those
 * that contain another clause. Clauses are taken shortest first. Each one kept is filed under one
 * of its literals, so a longer one is compared only with those under its own.
 */
public final class Containment {
  /**
   * The search is quadratic at worst, so it ends after this much work. Keeping a clause is safe.
   */
  private static final long OPERATIONS = 100_000_000;

  private static final long OPERATIONS_PER_LITERAL = 30;
  private static final int NO_CLAUSE = -1;

  private final SignedLists clauses;
  private final int[] firstFiled;
  private final int[] filedCount;
  private final int[] nextFiled;

  /** One bit for each literal, modulo 64: most pairs of clauses differ already there. */
  private final long[] signature;

  /** For each literal, the last clause examined that has it. */
  private final int[] lastSeenIn;

  private long operationsLeft;

  private Containment(int variableCount, SignedLists clauses) {
    this.clauses = clauses;
    firstFiled = new int[2 * variableCount];
    filedCount = new int[2 * variableCount];
    lastSeenIn = new int[2 * variableCount];
    nextFiled = new int[clauses.count()];
    signature = new long[clauses.count()];
    Arrays.fill(firstFiled, NO_CLAUSE);
    Arrays.fill(lastSeenIn, NO_CLAUSE);
    operationsLeft = OPERATIONS + OPERATIONS_PER_LITERAL * clauses.total();
  }

  /** Returns clauses with the same models, in the same order. No clause may be empty. */
  public static SignedLists needed(int variableCount, SignedLists clauses) {
    Containment search = new Containment(variableCount, clauses);
    boolean[] kept = new boolean[clauses.count()];
    for (int clause : clauses.shortestFirst()) {
      kept[clause] = !isTautology(clauses, clause) && search.isNew(clause);
    }
    return clauses.filtered(clause -> kept[clause]);
  }

  /** Returns whether the clause holds a variable with both signs. */
  public static boolean isTautology(SignedLists clauses, int clause) {
    for (int at = clauses.start(clause) + 1; at < clauses.end(clause); at++) {
      if ((clauses.at(at - 1) ^ 1) == clauses.at(at)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the clause contains no filed one, and then files it. */
  private boolean isNew(int clause) {
    int rarest = clauses.at(clauses.start(clause));
    for (int at = clauses.start(clause); at < clauses.end(clause); at++) {
      int literal = clauses.at(at);
      lastSeenIn[literal] = clause;
      signature[clause] |= 1L << ((literal * 0x9E3779B9) >>> 26);
      rarest = filedCount[literal] < filedCount[rarest] ? literal : rarest;
    }
    long outside = ~signature[clause];
    for (int at = clauses.start(clause); at < clauses.end(clause) && operationsLeft > 0; at++) {
      int literal = clauses.at(at);
      operationsLeft -= filedCount[literal];
      for (int other = firstFiled[literal]; other != NO_CLAUSE; other = nextFiled[other]) {
        if ((signature[other] & outside) == 0 && isInside(other, clause)) {
          return false;
        }
      }
    }
    nextFiled[clause] = firstFiled[rarest];
    firstFiled[rarest] = clause;
    filedCount[rarest]++;
    return true;
  }

  private boolean isInside(int shorter, int clause) {
    for (int at = clauses.start(shorter); at < clauses.end(shorter); at++) {
      operationsLeft--;
      if (lastSeenIn[clauses.at(at)] != clause) {
        return false;
      }
    }
    return true;
  }
}
