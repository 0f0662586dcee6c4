package org.edgecover.internal.exact.network;

import java.util.Arrays;
import java.util.Optional;
import org.edgecover.internal.model.Formula;
import org.edgecover.internal.model.SignedLists;
import org.edgecover.internal.model.Structure;

/**
 * Matches clauses with variables of their own, so that each pair is one vertex of three states
 * rather than two of four. That pays if the two are needed at the same time, as a vertex's variable
 * and its clause are in a domination problem. Such an occurrence lies on many 4-cycles of the
 * incidence graph, which is how it is found. Any matching gives the same count.
 */
final class Pairing {
  // Counting 4-cycles is quadratic in the occurrences. Past these limits no pairing is tried.
  private static final double MAX_STEPS_PER_OCCURRENCE = 200;
  private static final double MAX_STEPS = 3e7;

  // A lower share offers a second network more often, and each costs a search.
  private static final double MIN_MIRRORED_SHARE = 0.25;

  private final SignedLists clauses;
  private final SignedLists occurrences;
  private final int[] partners;
  private final int[] clauseOfVariable;

  private Pairing(Formula formula) {
    clauses = formula.clauses();
    occurrences = formula.occurrences();
    partners = none(formula);
    clauseOfVariable = new int[occurrences.count()];
    Arrays.fill(clauseOfVariable, Structure.NONE);
  }

  /** Returns the matching that has no pair. */
  static int[] none(Formula formula) {
    int[] partners = new int[formula.vertexCount()];
    Arrays.fill(partners, Structure.NONE);
    return partners;
  }

  /** Returns each clause's variable or none, if the formula looks like a domination problem. */
  static Optional<int[]> find(Formula formula, IncidenceGraph incidence) {
    double steps = 0;
    for (int variable = 0; variable < formula.edgeCount(); variable++) {
      steps += (double) formula.endCount(variable) * formula.endCount(variable);
    }
    if (steps > Math.min(MAX_STEPS, MAX_STEPS_PER_OCCURRENCE * formula.occurrences().total())) {
      return Optional.empty();
    }
    Pairing pairing = new Pairing(formula);
    pairing.match(incidence);
    return pairing.isMirrored() ? Optional.of(pairing.partners) : Optional.empty();
  }

  /** Takes the occurrences greedily, those on the most 4-cycles first. */
  private void match(IncidenceGraph incidence) {
    long[] candidates = new long[clauses.total()];
    int[] clauseAt = new int[clauses.total()];
    int[] shared = new int[clauses.count()];
    int count = 0;
    for (int clause = 0; clause < clauses.count(); clause++) {
      if (!incidence.clauseIsVertex(clause)) {
        continue;
      }
      countShared(clause, shared, 1);
      for (int at = clauses.start(clause); at < clauses.end(clause); at++) {
        int variable = SignedLists.number(clauses.at(at));
        long cycles = incidence.variableIsVertex(variable) ? cycles(clause, variable, shared) : 0;
        if (cycles > 0) {
          clauseAt[at] = clause;
          candidates[count++] = -cycles << Integer.SIZE | at;
        }
      }
      countShared(clause, shared, -1);
    }
    Arrays.sort(candidates, 0, count);
    for (int i = 0; i < count; i++) {
      int clause = clauseAt[(int) candidates[i]];
      int variable = SignedLists.number(clauses.at((int) candidates[i]));
      if (partners[clause] == Structure.NONE && clauseOfVariable[variable] == Structure.NONE) {
        partners[clause] = variable;
        clauseOfVariable[variable] = clause;
      }
    }
  }

  /** Adds to each clause's entry for every variable that it shares with the given one. */
  private void countShared(int clause, int[] shared, int each) {
    for (int at = clauses.start(clause); at < clauses.end(clause); at++) {
      int variable = SignedLists.number(clauses.at(at));
      for (int i = occurrences.start(variable); i < occurrences.end(variable); i++) {
        shared[SignedLists.number(occurrences.at(i))] += each;
      }
    }
  }

  private long cycles(int clause, int variable, int[] shared) {
    long cycles = 0;
    for (int i = occurrences.start(variable); i < occurrences.end(variable); i++) {
      int other = SignedLists.number(occurrences.at(i));
      cycles += other == clause ? 0 : shared[other] - 1;
    }
    return cycles;
  }

  /** Returns whether, for many occurrences, the clause's partner is in the variable's partner. */
  private boolean isMirrored() {
    int[] partnerIn = new int[clauses.count()];
    Arrays.fill(partnerIn, Structure.NONE);
    int mirrored = 0;
    for (int clause = 0; clause < clauses.count(); clause++) {
      int partner = partners[clause];
      if (partner == Structure.NONE) {
        continue;
      }
      for (int i = occurrences.start(partner); i < occurrences.end(partner); i++) {
        partnerIn[SignedLists.number(occurrences.at(i))] = partner;
      }
      for (int at = clauses.start(clause); at < clauses.end(clause); at++) {
        int mirror = clauseOfVariable[SignedLists.number(clauses.at(at))];
        mirrored += mirror != Structure.NONE && partnerIn[mirror] == partner ? 1 : 0;
      }
    }
    return mirrored > MIN_MIRRORED_SHARE * clauses.total();
  }
}
