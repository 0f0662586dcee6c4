package org.edgecover.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.CountBounds;
import org.edgecover.internal.bounds.Tally;
import org.edgecover.internal.decay.pass.PassRunner;
import org.edgecover.internal.engine.CountQuery;
import org.edgecover.internal.engine.Engines;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.Power;
import org.edgecover.internal.reduce.Simplified;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.schedule.Goal;
import org.edgecover.internal.schedule.Part;
import org.edgecover.internal.schedule.Scheduler;
import org.edgecover.number.Fraction;
import org.edgecover.number.Interval;
import org.jspecify.annotations.Nullable;

/** Counts one problem: splits it into parts, schedules the engines on them, and multiplies. */
public final class Counter implements Goal {
  /** The share of ε that the engines use. The rest is for rounding the bounds to print them. */
  static final double USABLE_ERROR = 0.998;

  // Exact work that nobody would notice, and more for what reading an edge has cost anyway.
  static final double CHEAP = 3e8;
  private static final double CHEAP_PER_EDGE = 300;

  /** Beside a component this large the answer will not be exact, so no part is planned for that. */
  private static final int EDGES_NEVER_CHEAP = 200_000;

  /** A small part can be the hard one, so each gets at least this much of an equal share. */
  private static final double LEAST_SHARE = 0.25;

  private final Quantity quantity;
  private final double epsilon;
  private final List<Power> factors;
  private final List<Instance> instances;
  private final List<Part<CountBounds>> parts = new ArrayList<>();
  private final Assembly assembly;

  private Counter(
      List<Power> factors, List<Instance> instances, Quantity quantity, double epsilon) {
    this.factors = factors;
    this.instances = instances;
    this.quantity = quantity;
    this.epsilon = epsilon;
    assembly = new Assembly(factors, List.of(), quantity);
  }

  /** Takes a problem whose count is not plainly 0. */
  public static Solution<Tally> count(
      Simplified simplified,
      Quantity quantity,
      double epsilon,
      Engines engines,
      PassRunner runner,
      Run run) {
    Instance problem = simplified.rest();
    List<Power> factors = new ArrayList<>(simplified.factors());
    List<Instance> open =
        engines.allowsExact() || problem.structure().edgeCount() == 0
            ? Split.of(problem, factors, run)
            : List.of(problem);
    if (open.isEmpty()) {
      return ExactProduct.of(factors, quantity, engines, epsilon, run);
    }
    Counter counter = new Counter(factors, open, quantity, epsilon);
    counter.start(engines, runner, run);
    return counter.combine(engines.run(new Scheduler(counter.parts, counter, run)), engines, run);
  }

  private void start(Engines engines, PassRunner runner, Run run) {
    double edges = 0;
    boolean mayBeCheap = true;
    for (Instance instance : instances) {
      edges += instance.structure().edgeCount();
      mayBeCheap &= instance.structure().edgeCount() < EDGES_NEVER_CHEAP;
    }
    for (Instance instance : instances) {
      CountQuery query =
          new CountQuery(
              instance, quantity.isProbability(), assembly::spread, spread(), runner, run);
      double share =
          Math.max(instance.structure().edgeCount() / edges, LEAST_SHARE / instances.size());
      double cheap = mayBeCheap ? share * (CHEAP + CHEAP_PER_EDGE * edges) : 0;
      Part<CountBounds> part = new Part<>(query, CountBounds.UNKNOWN, share * edges, cheap);
      engines.start(part, engine -> engine.count(query));
      parts.add(part);
    }
  }

  private Solution<Tally> combine(@Nullable LimitReached exactFailure, Engines engines, Run run) {
    List<Power> exact = exactFactors();
    if (isSettled() || exact.size() == factors.size() + parts.size()) {
      return ExactProduct.of(exact, quantity, engines, epsilon, run);
    }
    Set<String> names = new TreeSet<>();
    parts.forEach(part -> names.addAll(part.engines()));
    return new Solution<>(tally(), List.copyOf(names), false, exactFailure);
  }

  private List<Power> exactFactors() {
    List<Power> exact = new ArrayList<>(factors);
    for (Part<CountBounds> part : parts) {
      Fraction count = part.bounds().exact();
      if (count != null) {
        exact.add(new Power(count, 1));
      }
    }
    return exact;
  }

  private Tally tally() {
    List<Power> allSubsets = new ArrayList<>();
    Chance covered = Chance.CERTAIN;
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).bounds().exact() == null) {
        allSubsets.addAll(quantity.isProbability() ? List.of() : instances.get(i).allSubsets());
        covered = covered.and(parts.get(i).bounds().chance());
      }
    }
    return new Assembly(exactFactors(), allSubsets, quantity).tally(covered);
  }

  /** Returns ln(upper / lower) for bounds whose best estimate has the error asked for. */
  @Override
  public double spread() {
    double error = USABLE_ERROR * epsilon;
    return StrictMath.log1p(2 * error / (1 - error));
  }

  @Override
  public double error(double spread) {
    return Math.tanh(spread / 2);
  }

  @Override
  public boolean isSettled() {
    for (Part<CountBounds> part : parts) {
      if (Fraction.ZERO.equals(part.bounds().exact())) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Optional<Interval> bounds() {
    return Optional.of(tally().bounds());
  }
}
