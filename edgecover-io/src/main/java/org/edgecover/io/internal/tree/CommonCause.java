package org.edgecover.io.internal.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.expression.Evaluator;
import org.edgecover.io.internal.expression.Real;
import org.edgecover.io.internal.expression.Term;
import org.edgecover.io.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A common-cause group. Each subset of its members gets an independent event that fails just those,
 * and a member fails if any event of its subsets occurs.
 */
final class CommonCause {
  private static final int MOST_EVENTS = 100_000;

  /** The event that fails these members together. */
  record Cause(String label, List<Definition> members, Real probability) {}

  /** Its term's kind is the model's name. */
  final Definition definition;

  final List<Definition> members = new ArrayList<>();
  private final Map<String, Term> parts = new HashMap<>();

  CommonCause(Definition definition) throws InputException {
    this.definition = definition;
    for (Term part : definition.term.arguments()) {
      boolean isLone = part.kind().equals("factor");
      Term whole = isLone ? new Term("factors", "", List.of(part), part.file(), part.line()) : part;
      if (!List.of("members", "distribution", "factors").contains(whole.kind())
          || parts.put(whole.kind(), whole) != null) {
        throw part.misplaced("this place of " + definition);
      }
    }
  }

  private List<Term> part(String kind, int least, int most) throws InputException {
    Term part = parts.get(kind);
    if (part == null) {
      throw definition.term.error(definition + " has no <" + kind + ">", "add it");
    }
    part.requireArguments(least, most);
    return part.arguments();
  }

  List<Term> memberNames() throws InputException {
    List<Term> names = part("members", 2, Integer.MAX_VALUE);
    for (Term name : names) {
      if (!name.kind().equals("basic-event") && !name.kind().equals("event")) {
        throw name.misplaced("<members>");
      }
    }
    return names;
  }

  /** Returns Q, each member's probability of failing from any cause. */
  Real total(Evaluator evaluator) throws InputException {
    return TreeAssembler.probability(part("distribution", 1, 1).get(0), definition, evaluator);
  }

  /** Returns the events that may occur, smallest subsets first. */
  List<Cause> causes(Evaluator evaluator) throws InputException {
    Real total = total(evaluator);
    List<Cause> causes = new ArrayList<>();
    int n = members.size();
    long subsets = 0;
    for (Map.Entry<Integer, Real> share : shares(evaluator).entrySet()) {
      int k = share.getKey();
      if (k == 1 || !share.getValue().isZero()) {
        subsets += binomial(n, k);
        if (subsets > MOST_EVENTS) {
          throw definition.term.error(
              definition + " needs over " + MOST_EVENTS + " events", "give it fewer factors");
        }
        // A member is in C(n - 1, k - 1) subsets of size k, which share its failures of that size.
        Real each = total.times(share.getValue()).over(Real.of(binomial(n - 1, k - 1)));
        addSubsets(k, each, causes);
      }
    }
    return causes;
  }

  /** Returns C(n, k), or a number above the most events if it is. */
  private static long binomial(int n, int k) {
    long value = 1;
    for (int i = 0; i < Math.min(k, n - k) && value <= MOST_EVENTS; i++) {
      value = value * (n - i) / (i + 1);
    }
    return value;
  }

  private void addSubsets(int size, Real probability, List<Cause> causes) {
    int[] places = new int[size];
    for (int moved = 0; moved >= 0; ) {
      for (int i = moved + 1; i < size; i++) {
        places[i] = places[i - 1] + 1;
      }
      List<Definition> subset = new ArrayList<>();
      StringJoiner label = new StringJoiner(" ", "[", "]");
      for (int place : places) {
        subset.add(members.get(place));
        label.add(members.get(place).label());
      }
      causes.add(new Cause(label.toString(), subset, probability));
      moved = size - 1;
      while (moved >= 0 && ++places[moved] > members.size() - size + moved) {
        moved--;
      }
    }
  }

  /** Returns, for each k, the share of a member's failures in which k members fail together. */
  private Map<Integer, Real> shares(Evaluator evaluator) throws InputException {
    Map<Integer, Real> shares = new TreeMap<>();
    switch (definition.term.kind()) {
      case "beta-factor" -> {
        Term only = part("factors", 1, 1).get(0);
        if (!List.of("", "2", String.valueOf(members.size())).contains(only.text())) {
          throw only.error("this factor's level does not fit " + definition, "leave it out");
        }
        Real beta = factor(only, evaluator);
        shares.put(1, Real.ONE.minus(beta));
        shares.put(members.size(), beta);
      }
      case "mgl" -> {
        // Q_k = ρ_2 ··· ρ_k (1 - ρ_(k+1)) Q.
        Real atLeast = Real.ONE;
        for (Real factor : factors(2, evaluator)) {
          shares.put(shares.size() + 1, atLeast.times(Real.ONE.minus(factor)));
          atLeast = atLeast.times(factor);
        }
        shares.put(shares.size() + 1, atLeast);
      }
      case "alpha-factor" -> {
        // Q_k = k α_k Q / Σ i α_i, as for tests that are not staggered.
        Real sum = Real.ZERO;
        for (Real factor : factors(1, evaluator)) {
          Real weight = factor.times(Real.of(shares.size() + 1L));
          shares.put(shares.size() + 1, weight);
          sum = sum.plus(weight);
        }
        if (sum.lower().signum() <= 0) {
          throw definition.term.error("all factors of " + definition + " are 0", "correct them");
        }
        Real all = sum;
        shares.replaceAll((k, weight) -> weight.over(all));
      }
      default ->
          throw definition.term.error(
              definition + " has the model " + Phrases.quote(definition.term.kind()),
              "use beta-factor, MGL or alpha-factor");
    }
    return shares;
  }

  /** Returns the factors by level, from the first. One without a level follows the one before. */
  private List<Real> factors(int first, Evaluator evaluator) throws InputException {
    List<Term> terms = part("factors", 1, Integer.MAX_VALUE);
    @Nullable Real[] byLevel = new Real[Math.min(terms.size(), members.size() - first + 1)];
    long level = first - 1L;
    for (Term term : terms) {
      level = term.text().isEmpty() ? level + 1 : Numbers.natural(term.text());
      if (level < first
          || level - first >= byLevel.length
          || byLevel[(int) level - first] != null) {
        throw term.error(
            "this factor's level does not fit " + definition,
            "give the levels from " + first + " up to at most " + members.size() + ", once each");
      }
      byLevel[(int) level - first] = factor(term, evaluator);
    }
    List<Real> factors = new ArrayList<>();
    for (Real factor : byLevel) {
      factors.add(Objects.requireNonNull(factor));
    }
    return factors;
  }

  private Real factor(Term term, Evaluator evaluator) throws InputException {
    if (!term.kind().equals("factor")) {
      throw term.misplaced("<factors>");
    }
    term.requireArguments(1, 1);
    return TreeAssembler.probability(term.arguments().get(0), definition, evaluator);
  }
}
