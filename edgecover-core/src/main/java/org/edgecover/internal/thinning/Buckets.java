package org.edgecover.internal.thinning;

import org.edgecover.internal.model.SignedLists;

/**
 * A formula in its order of elimination. Variables are renumbered as <em>bits</em> from the last
 * one back, so the bit that a table or clause loses next is always its highest.
 */
final class Buckets {
  private final int[] order;
  private final Priors priors;
  final boolean isMonotone;

  /** The literals of each clause, over bits. */
  final SignedLists clauses;

  /** The clauses whose highest bit is b are from starts[b] to starts[b + 1] in this list. */
  private final int[] byHighestBit;

  private final int[] starts;

  /** The bits in the order of their variables' own numbers, which tends to keep neighbours near. */
  final int[] bitOfVariable;

  Buckets(SignedLists given, int[] order, Priors priors) {
    this.order = order;
    this.priors = priors;
    isMonotone = !given.hasNegation();
    bitOfVariable = new int[order.length];
    for (int bit = 0; bit < order.length; bit++) {
      bitOfVariable[variable(bit)] = bit;
    }
    SignedLists.Builder renumbered = new SignedLists.Builder();
    for (int clause = 0; clause < given.count(); clause++) {
      for (int at = given.start(clause); at < given.end(clause); at++) {
        renumbered.add(2 * bitOfVariable[SignedLists.number(given.at(at))] + (given.at(at) & 1));
      }
      renumbered.endList();
    }
    clauses = renumbered.build();
    starts = new int[order.length + 2];
    for (int clause = 0; clause < clauses.count(); clause++) {
      starts[highestBit(clause) + 2]++;
    }
    for (int bit = 2; bit < starts.length; bit++) {
      starts[bit] += starts[bit - 1];
    }
    byHighestBit = new int[clauses.count()];
    for (int clause = 0; clause < clauses.count(); clause++) {
      byHighestBit[starts[highestBit(clause) + 1]++] = clause;
    }
  }

  private int highestBit(int clause) {
    return SignedLists.number(clauses.at(clauses.end(clause) - 1));
  }

  int bitCount() {
    return order.length;
  }

  private int variable(int bit) {
    return order[order.length - 1 - bit];
  }

  /** Returns about the probability that a literal over bits is false. */
  double falseChance(int literal) {
    return priors.falseChance(2 * variable(SignedLists.number(literal)) + (literal & 1));
  }

  /** Returns the probability of a bit's value, as a table without bits. */
  Slice probability(int bit, boolean value) {
    return priors.falseSlice(SignedLists.entry(variable(bit), value));
  }

  /** Returns the number of clauses whose highest bit this is. */
  int clauseCount(int bit) {
    return starts[bit + 1] - starts[bit];
  }

  int clause(int bit, int index) {
    return byHighestBit[starts[bit] + index];
  }

  /** Returns a new array of the clause's bits but its highest. */
  int[] otherBits(int clause) {
    int[] bits = new int[clauses.size(clause) - 1];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = SignedLists.number(clauses.at(clauses.start(clause) + i));
    }
    return bits;
  }
}
