package org.edgecover.internal.decay.clause;

import static org.edgecover.internal.model.SignedLists.number;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.edgecover.internal.model.Formula;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.SignedLists;

/**
 * A formula laid out for {@link ClauseKernel}. Clauses are numbered in the order of their removal,
 * and each literal lists its clauses from the last one down. So a scan ends at the first clause
 * that an earlier root has removed, and no thread has to keep track of those.
 */
final class ClauseLists implements Serializable {
  private static final long serialVersionUID = 1L;

  // A literal is known by where its record starts. These are the record's fields.
  static final int VARIABLE = 0;
  static final int ODDS = 1;
  static final int OPPOSITE = 2;
  static final int CLAUSES = 3;

  /** Ends a list of clauses, and stands for an opposite literal that is in no clause. */
  static final int NONE = -1;

  final int[] records;
  final int[] clauseStarts;
  final int[] literals;
  final Odds[] odds;

  /** For each variable, its plain literal. */
  final int[] plainLiterals;

  /** For each clause, at least the product of u over its literals. */
  final double[] bare;

  /** The most clauses that one variable stands in. */
  final int mostOccurrences;

  ClauseLists(Instance instance) {
    Formula formula = instance.formula();
    SignedLists clauses = formula.clauses();
    Odds[] oddsOfLiteral = LeafBounds.of(formula, instance.weights());
    int[] order = ClauseOrder.of(formula, oddsOfLiteral);
    int[] sizes = new int[oddsOfLiteral.length];
    for (int at = 0; at < clauses.total(); at++) {
      sizes[clauses.at(at)]++;
    }
    int[] recordOf = new int[sizes.length];
    int length = 0;
    int most = 0;
    for (int literal = 0; literal < sizes.length; literal++) {
      boolean needed = sizes[literal] > 0 || !SignedLists.isNegated(literal);
      recordOf[literal] = needed ? length : NONE;
      length = Math.addExact(length, needed ? CLAUSES + sizes[literal] + 1 : 0);
      most = Math.max(most, sizes[literal] + sizes[literal ^ 1]);
    }
    mostOccurrences = most;
    records = new int[length];
    odds = fillHeads(recordOf, sizes, oddsOfLiteral);
    plainLiterals = new int[formula.edgeCount()];
    Arrays.setAll(plainLiterals, variable -> recordOf[2 * variable]);
    clauseStarts = new int[order.length + 1];
    literals = new int[clauses.total()];
    bare = new double[order.length];
    fillClauses(formula, order, recordOf, sizes);
  }

  private Odds[] fillHeads(int[] recordOf, int[] sizes, Odds[] oddsOfLiteral) {
    List<Odds> distinct = new ArrayList<>();
    IdentityHashMap<Odds, Integer> known = new IdentityHashMap<>();
    for (int literal = 0; literal < recordOf.length; literal++) {
      int record = recordOf[literal];
      if (record != NONE) {
        Integer index = known.putIfAbsent(oddsOfLiteral[literal], distinct.size());
        records[record + VARIABLE] = number(literal);
        records[record + ODDS] = index == null ? distinct.size() : index;
        records[record + OPPOSITE] = sizes[literal ^ 1] > 0 ? recordOf[literal ^ 1] : NONE;
        records[record + CLAUSES + sizes[literal]] = NONE;
        if (index == null) {
          distinct.add(oddsOfLiteral[literal]);
        }
      }
    }
    return distinct.toArray(new Odds[0]);
  }

  private void fillClauses(Formula formula, int[] order, int[] recordOf, int[] unfilled) {
    SignedLists clauses = formula.clauses();
    int[] unfilledEnd = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      double product = 1;
      for (int at = clauses.start(order[place]); at < clauses.end(order[place]); at++) {
        int literal = recordOf[clauses.at(at)];
        records[literal + CLAUSES + --unfilled[clauses.at(at)]] = place;
        product = Odds.timesUp(product, oddsOf(literal).leafFactor());
      }
      clauseStarts[place + 1] = clauseStarts[place] + clauses.size(order[place]);
      unfilledEnd[order[place]] = clauseStarts[place + 1];
      bare[place] = product;
    }
    // A clause's commonest variables come first, while their other clauses are still long.
    SignedLists occurrences = formula.occurrences();
    for (int variable : occurrences.shortestFirst()) {
      for (int at = occurrences.start(variable); at < occurrences.end(variable); at++) {
        int literal = SignedLists.entry(variable, SignedLists.isNegated(occurrences.at(at)));
        literals[--unfilledEnd[number(occurrences.at(at))]] = recordOf[literal];
      }
    }
  }

  int clauseCount() {
    return bare.length;
  }

  int length(int clause) {
    return clauseStarts[clause + 1] - clauseStarts[clause];
  }

  Odds oddsOf(int literal) {
    return odds[records[literal + ODDS]];
  }
}
