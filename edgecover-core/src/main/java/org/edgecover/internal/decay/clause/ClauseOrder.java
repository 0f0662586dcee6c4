package org.edgecover.internal.decay.clause;

import static org.edgecover.internal.model.SignedLists.number;

import java.util.Arrays;
import org.edgecover.internal.model.Formula;
import org.edgecover.internal.model.SignedLists;

/**
 * Orders the roots: about the one with the most branches into the live clauses first, which soon
 * leaves the rest thin. A branch counts as the fourth root of its leaf bound, which took the least
 * work on real inputs. Ties keep the input's order, and with it the input's locality.
 */
final class ClauseOrder {
  // Finer levels come nearer to the greedy order, and each costs a sweep over the clauses.
  private static final double LEVEL_STEP = 0.9;
  private static final int MOST_LEVELS = 100;

  private final SignedLists clauses;
  private final double[] branch;

  /** For each variable, the sum of its live clauses' branches. */
  private final double[] load;

  /** For each live clause, its branches when they were last summed. They only fall. */
  private final double[] score;

  private ClauseOrder(Formula formula, Odds[] odds) {
    clauses = formula.clauses();
    branch = new double[clauses.count()];
    load = new double[formula.edgeCount()];
    score = new double[branch.length];
    for (int clause = 0; clause < branch.length; clause++) {
      double bare = 1;
      for (int at = clauses.start(clause); at < clauses.end(clause); at++) {
        bare = Odds.timesUp(bare, odds[clauses.at(at)].leafFactor());
      }
      branch[clause] = Math.sqrt(Math.sqrt(bare));
      addLoad(clause, branch[clause]);
    }
    Arrays.setAll(score, this::branches);
  }

  static int[] of(Formula formula, Odds[] odds) {
    return new ClauseOrder(formula, odds).sweeps();
  }

  private int[] sweeps() {
    int[] order = new int[score.length];
    int[] live = new int[score.length];
    Arrays.setAll(live, clause -> clause);
    int placed = 0;
    double highest = Arrays.stream(score).max().orElse(0);
    for (int sweep = 1; placed < order.length; sweep++) {
      double level = sweep < MOST_LEVELS ? LEVEL_STEP * highest : 0;
      int liveCount = order.length - placed;
      int kept = 0;
      highest = 0;
      for (int i = 0; i < liveCount; i++) {
        int clause = live[i];
        score[clause] = score[clause] < level ? score[clause] : branches(clause);
        if (score[clause] >= level) {
          order[placed++] = clause;
          addLoad(clause, -branch[clause]);
        } else {
          live[kept++] = clause;
          highest = Math.max(highest, score[clause]);
        }
      }
    }
    return order;
  }

  private double branches(int clause) {
    double sum = 0;
    for (int at = clauses.start(clause); at < clauses.end(clause); at++) {
      sum += load[number(clauses.at(at))] - branch[clause];
    }
    return Math.max(0, sum);
  }

  private void addLoad(int clause, double amount) {
    for (int at = clauses.start(clause); at < clauses.end(clause); at++) {
      load[number(clauses.at(at))] += amount;
    }
  }
}
