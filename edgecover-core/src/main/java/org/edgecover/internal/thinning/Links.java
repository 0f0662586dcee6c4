package org.edgecover.internal.thinning;

import java.util.Arrays;
import org.edgecover.internal.model.Formula;
import org.edgecover.internal.model.SignedLists;
import org.edgecover.internal.run.Run;

/** A forecast of how strongly each pair of variables will be tied, as elimination goes on. */
final class Links {
  // A step ties two neighbours by the product of their strengths, times its variable's chance of
  // being false and the first factor, or by less where one would pass on more than the second. With
  // more, the forecast's links never fade, and with less it misses wide steps.
  private static final float PASSED_ON = 0.7f;
  private static final float MOST_PASSED_ON = 0.9f;

  /** A longer clause has weak links, and too many to list. */
  private static final int LONGEST_CLAUSE = 40;

  /** The cost of a variable with more links than this is just their number. */
  private static final int MOST_LINKS = 80;

  /** A variable with this many links gets no new ones, as scanning them would be quadratic. */
  private static final int HUB = 8 * MOST_LINKS;

  /** The cost of a weaker neighbour is not worth bringing up to date after every step. */
  private static final float STRONG = 0.02f;

  private final Priors priors;
  private final int[][] neighbours;
  private final float[][] strengths;
  private final int[] degrees;
  private final boolean[] gone;
  private final Fineness fineness;
  private final float weakest;
  private final Neighbourhood around;
  private final boolean[] isLinked = new boolean[Long.SIZE];
  double operations;

  Links(Formula formula, Priors priors, Fineness fineness, Run run) {
    int count = formula.edgeCount();
    this.priors = priors;
    this.fineness = fineness;
    weakest = (float) fineness.threshold();
    neighbours = new int[count][];
    strengths = new float[count][];
    degrees = new int[count];
    gone = new boolean[count];
    around = new Neighbourhood(count);
    SignedLists clauses = formula.clauses();
    SignedLists occurrences = formula.occurrences();
    float[] ofClause = strengthsOf(clauses, priors);
    for (int x = 0; x < count; x++) {
      around.clear();
      for (int at = occurrences.start(x); at < occurrences.end(x); at++) {
        int clause = SignedLists.number(occurrences.at(at));
        for (int i = clauses.start(clause); i < clauses.end(clause) && ofClause[clause] > 0; i++) {
          if (SignedLists.number(clauses.at(i)) != x) {
            around.add(SignedLists.number(clauses.at(i)), ofClause[clause]);
          }
        }
      }
      neighbours[x] = new int[around.size() + 2];
      strengths[x] = new float[around.size() + 2];
      for (int i = 0; i < around.size(); i++) {
        link(x, around.variable(i), around.strength(i));
      }
      operations += 100 + 20 * around.size();
      run.checkpoint();
    }
  }

  /** Two literals of a clause are tied where its others are false. */
  private static float[] strengthsOf(SignedLists clauses, Priors priors) {
    float[] strengths = new float[clauses.count()];
    for (int clause = 0; clause < strengths.length; clause++) {
      double risk = 1;
      double most = 0;
      for (int at = clauses.start(clause); at < clauses.end(clause); at++) {
        risk *= priors.falseChance(clauses.at(at));
        most = Math.max(most, priors.falseChance(clauses.at(at)));
      }
      strengths[clause] = clauses.size(clause) > LONGEST_CLAUSE ? 0 : (float) (risk / most / most);
    }
    return strengths;
  }

  private void link(int from, int to, float strength) {
    if (degrees[from] == neighbours[from].length) {
      neighbours[from] = Arrays.copyOf(neighbours[from], 2 * degrees[from]);
      strengths[from] = Arrays.copyOf(strengths[from], 2 * degrees[from]);
    }
    neighbours[from][degrees[from]] = to;
    strengths[from][degrees[from]++] = strength;
  }

  /** Lists a variable's neighbours, and returns how many of the first a step would keep. */
  private int gather(int x) {
    around.clear();
    int[] own = neighbours[x];
    for (int i = 0; i < degrees[x]; i++) {
      if (!gone[own[i]]) {
        around.add(own[i], strengths[x][i] < 1 ? strengths[x][i] : 1);
      }
    }
    operations += 60 + 15 * degrees[x];
    return around.keepStrongest(fineness);
  }

  private float passedOn(int x, int kept) {
    float sum = 0;
    for (int i = 0; i < kept; i++) {
      sum += around.strength(i);
    }
    return (float) priors.falseChance(2 * x) * Math.min(PASSED_ON, MOST_PASSED_ON / sum);
  }

  /** Returns the new links that eliminating the variable would make, and half its width. */
  int cost(int x) {
    if (degrees[x] > MOST_LINKS) {
      return MOST_LINKS * 10 + degrees[x];
    }
    int kept = gather(x);
    int ends = kept;
    float least = weakest / passedOn(x, kept);
    for (int i = 0; i < kept; i++) {
      float needed = least / around.strength(i);
      for (int j = 0; j < kept; j++) {
        ends += j != i && around.strength(j) > needed ? 1 : 0;
      }
      int[] own = neighbours[around.variable(i)];
      int degree = Math.min(MOST_LINKS, degrees[around.variable(i)]);
      for (int k = 0; k < degree; k++) {
        int j = around.placeOf(own[k]);
        ends -= j < kept && around.strength(j) > needed ? 1 : 0;
      }
      operations += 2 * kept + 5 * degree;
    }
    return ends / 2;
  }

  /** Ties the neighbours that a step would keep together. */
  void eliminate(int x) {
    int kept = gather(x);
    gone[x] = true;
    float passedOn = passedOn(x, kept);
    for (int i = 0; i < around.size(); i++) {
      if (degrees[around.variable(i)] <= HUB) {
        update(i, i < kept ? kept : 0, passedOn * around.strength(i));
      }
    }
  }

  /** Returns the strong neighbours of the variable just eliminated, and marks the others. */
  int[] strongNeighbours(boolean[] isWeak) {
    int[] strong = new int[around.size()];
    int size = 0;
    for (int i = around.size() - 1; i >= 0; i--) {
      strong[size] = around.variable(i);
      isWeak[strong[size]] = around.strength(i) < STRONG;
      size += isWeak[strong[size]] ? 0 : 1;
    }
    return Arrays.copyOf(strong, size);
  }

  private void update(int place, int kept, float share) {
    Arrays.fill(isLinked, 0, kept, false);
    int x = around.variable(place);
    int[] own = neighbours[x];
    float[] ties = strengths[x];
    int size = 0;
    for (int k = 0; k < degrees[x]; k++) {
      int j = around.placeOf(own[k]);
      own[size] = own[k];
      ties[size] = ties[k];
      if (j < kept) {
        isLinked[j] = true;
        ties[size] += share * around.strength(j);
      }
      size += gone[own[k]] ? 0 : 1;
    }
    degrees[x] = size;
    for (int j = 0; j < kept; j++) {
      if (j != place && !isLinked[j] && share * around.strength(j) > weakest) {
        link(x, around.variable(j), share * around.strength(j));
      }
    }
    operations += 8 * (size + kept);
  }
}
