package org.edgecover.internal.thinning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.edgecover.internal.bounds.Scaled;
import org.edgecover.internal.model.SignedLists;

/**
 * Sums over one variable at a time, for one thread. With its probabilities p and q,
 *
 * <pre>Σ Π f  =  Π rest(f) · (p · Π f(true) / rest(f) + q · Π f(false) / rest(f))</pre>
 *
 * The bracket is the one new table. A table that has only bits which the bracket keeps has the rest
 * 1. Any other leaves its rest behind, and its quotients lose the weak bits, once downward and once
 * upward. docs/thinning.md has the proof.
 */
final class Step {
  private static final Slice ONE = Slice.of(Table.of(Scaled.ONE));
  private static final Comparator<Slice> BY_WIDTH =
      Comparator.comparingInt(slice -> slice.bits().length);

  /** A probability errs by two roundings, and the bracket adds two to each term. */
  private static final int ROUNDINGS_PER_STEP = 4;

  /** A table's quotient takes one rounding, and its product another. A clause takes none. */
  private static final int ROUNDINGS_PER_TABLE = 2;

  private static final double OPERATIONS_PER_STEP = 400;
  private static final double OPERATIONS_PER_TABLE = 200;

  /** About all that a step costs if its tables are narrow. */
  static final double OPERATIONS_IF_NARROW = 1200;

  private final Buckets buckets;
  private final int width;
  private final Pool pool;
  private final DoubleConsumer meter;
  private final Strengths strengths;
  private final Kernels kernels;
  private final List<Slice> ifTrue = new ArrayList<>();
  private final List<Slice> ifFalse = new ArrayList<>();
  private final List<Table> scratch = new ArrayList<>();

  long roundings;

  /** The entries of all brackets, and of those that have the full width. */
  long entries;

  long widestEntries;

  boolean hasThinned;

  Step(Buckets buckets, Fineness fineness, Pool pool, Team.Member member, DoubleConsumer meter) {
    this.buckets = buckets;
    this.pool = pool;
    width = fineness.width();
    this.meter = meter;
    strengths = new Strengths(buckets, fineness, member, meter);
    kernels = new Kernels(pool, member, meter);
  }

  /** Takes the tables whose highest bit this is, and adds those that replace them to a list. */
  void eliminate(int bit, List<Table> tables, List<Table> made) {
    int[] kept = strengths.keep(bit, tables);
    for (Table table : tables) {
      split(table, kept, made);
    }
    for (int i = 0; i < buckets.clauseCount(bit); i++) {
      addClause(buckets.clause(bit, i), kept);
    }
    Slice widestIfTrue = takeWidest(ifTrue);
    Slice widestIfFalse = takeWidest(ifFalse);
    Slice p = buckets.probability(bit, true);
    Slice q = buckets.probability(bit, false);
    Table bracket =
        kernels.sumOfProducts(widestIfTrue, product(p, ifTrue), widestIfFalse, product(q, ifFalse));
    bracket.origin = bit;
    made.add(bracket);
    roundings += ROUNDINGS_PER_STEP + (long) ROUNDINGS_PER_TABLE * tables.size();

    entries += 1L << kept.length;
    widestEntries += kept.length == width ? 1L << width : 0;
    meter.accept(OPERATIONS_PER_STEP + OPERATIONS_PER_TABLE * tables.size());
    for (Table table : scratch) {
      pool.release(table);
    }
    scratch.clear();
  }

  private void split(Table table, int[] kept, List<Table> made) {
    int[] others = table.otherBits();
    Slice whenTrue = new Slice(table, 0, others);
    Slice whenFalse = new Slice(table, table.length() / 2, others);
    int[] strong = Bits.intersection(others, kept);
    if (strong.length == others.length) {
      ifTrue.add(whenTrue);
      ifFalse.add(whenFalse);
      scratch.add(table);
      return;
    }
    hasThinned = true;
    Table rest;
    if (buckets.isMonotone && !table.mayHaveZero) {
      // The rest is f(true), so only one quotient is not 1.
      ifFalse.add(temporary(kernels.extremeQuotient(whenFalse, whenTrue, strong)));
      rest = pool.firstHalf(table);
    } else {
      // Any rest will do that is 0 only where both values are.
      rest = kernels.sumOfProducts(whenTrue, ONE, whenFalse, ONE);
      ifTrue.add(temporary(kernels.extremeQuotient(whenTrue, Slice.of(rest), strong)));
      ifFalse.add(temporary(kernels.extremeQuotient(whenFalse, Slice.of(rest), strong)));
      scratch.add(table);
    }
    rest.origin = table.origin;
    made.add(rest);
  }

  /** A dropped literal is false in the lower network, and true in the upper. */
  private void addClause(int clause, int[] kept) {
    SignedLists clauses = buckets.clauses;
    int[] others = buckets.otherBits(clause);
    int[] strong = Bits.intersection(others, kept);
    int allFalse = 0;
    for (int at = clauses.start(clause), k = 0; k < strong.length; at++) {
      if (SignedLists.number(clauses.at(at)) == strong[k]) {
        allFalse |= SignedLists.isNegated(clauses.at(at)) ? 0 : 2 << k;
        k++;
      }
    }
    Table table = pool.table(strong);
    Arrays.fill(table.values, 0, table.length(), 1);
    table.values[allFalse] = 0;
    table.values[allFalse + 1] = strong.length == others.length ? 0 : 1;
    table.mayHaveZero = true;
    hasThinned |= strong.length < others.length;
    boolean failsIfTrue = SignedLists.isNegated(clauses.at(clauses.end(clause) - 1));
    (failsIfTrue ? ifTrue : ifFalse).add(temporary(table));
  }

  private static Slice takeWidest(List<Slice> terms) {
    terms.sort(BY_WIDTH);
    return terms.isEmpty() ? ONE : terms.remove(terms.size() - 1);
  }

  /** Empties the list. Its narrow terms go first, while the product is small. */
  private Slice product(Slice probability, List<Slice> terms) {
    Slice product = probability;
    for (Slice term : terms) {
      Table before = product.table();
      product = Slice.of(kernels.product(product, term));
      pool.release(before);
    }
    terms.clear();
    scratch.add(product.table());
    return product;
  }

  private Slice temporary(Table table) {
    scratch.add(table);
    return Slice.of(table);
  }
}
