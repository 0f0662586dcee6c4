package org.edgecover.internal.circuit.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.edgecover.internal.circuit.compile.Compiler;
import org.edgecover.internal.circuit.engine.TreeQuery.Kind;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.schedule.Attempt;
import org.edgecover.internal.schedule.Turn;
import org.edgecover.number.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * The diagrams' attempt at a {@link TreeQuery}. docs/fault-trees.md has the method.
 *
 * <p>Events of probability 0 or 1 are constants to it. Their importance comes from further solvers,
 * each of which keeps a group of them. A group whose diagram is not soon found is halved.
 */
final class TreeAttempt implements Attempt<TreeBounds> {
  // A step is this share of the work so far, and at least so many operations. Longer steps would
  // overshoot the goal by more, and shorter ones switch between builds more often.
  private static final double SHARE_OF_STEP = 1.0 / 16;
  private static final double LEAST_STEP = 4e6;

  /** Every digit is worked out unasked if it takes no more than this. */
  private static final double CHEAP = 3e7;

  /** Exact differences, which rounding cannot tell from 0, may take this much. */
  private static final double FOR_EXACT_DIFFERENCES = 2e9;

  /** The end of a build cannot be foreseen, so it is taken to be near for some tens of seconds. */
  private static final double HOPEFUL_WORK = 3e10;

  /** The errors of nested modules add up, so each gets this share; but rounding needs some. */
  private static final double SHARE_OF_ERROR = 1.0 / 64;

  private static final double LEAST_ERROR = 1e-11;

  private final TreeQuery query;
  private final Compiler.Budget budget;
  private final Run run;

  private @Nullable TreeSolver main;
  private final Deque<int[]> groups = new ArrayDeque<>();
  private @Nullable TreeSolver ofGroup;
  private double spent;

  /** It is replaced whole, so a step that was abandoned at a stop cannot spoil it. */
  private volatile TreeBounds bounds = TreeBounds.UNKNOWN;

  TreeAttempt(TreeQuery query, Compiler.Budget budget, Run run) {
    this.query = query;
    this.budget = budget;
    this.run = run;
  }

  @Override
  public double forecast(double spread) {
    if (spent < HOPEFUL_WORK) {
      return isOpen() ? Math.max(LEAST_STEP, spent) : Double.POSITIVE_INFINITY;
    }
    // On the trees that were measured, the error falls at least as the root of the work.
    double error = query.spread(bounds);
    return isOpen() && error < 0.5
        ? spent * (error / spread) * (error / spread)
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double nextStep(double spread) {
    return isOpen() ? Math.max(LEAST_STEP, SHARE_OF_STEP * spent) : Double.POSITIVE_INFINITY;
  }

  private boolean isOpen() {
    return main == null || main.isOpen() || !groups.isEmpty();
  }

  @Override
  public Limit obstacle(double spread) {
    return isOpen() || !bounds.isCompiled() ? Limit.WORK : Limit.PRECISION;
  }

  @Override
  public Optional<TreeBounds> bounds() {
    return Optional.of(bounds);
  }

  @Override
  public void finish(boolean needsBounds) {
    if (needsBounds && main == null) {
      start();
    }
  }

  @Override
  public double advance(Turn turn) {
    double operations = nextStep(turn.spread());
    TreeSolver solver = main == null ? start() : main;
    double cost = run.await(operations, () -> step(solver, operations));
    spent += cost;
    run.spend(TreeQuery.ENGINE, cost);
    return cost;
  }

  /** Does the linear work, which no limit stops. */
  private TreeSolver start() {
    TreeSolver solver = new TreeSolver(query.circuit, query.events, new int[0], budget);
    int[] certain =
        Arrays.stream(query.items)
            .filter(item -> query.events.get(item).isNever() || query.events.get(item).isAlways())
            .toArray();
    if (query.kind == Kind.IMPORTANCE && certain.length > 0) {
      groups.add(certain);
    }
    takeProbability(solver);
    measure(solver, query.items, 1, Run.unlimited(1));
    main = solver;
    return solver;
  }

  private double step(TreeSolver solver, double operations) {
    double before = spent == 0 ? 0 : solver.spent();
    if (spent == 0 || solver.isOpen()) {
      // Whole diagrams are preferred where they are cheap, whatever the first bounds are.
      double end = spent == 0 ? solver.spent() + TreeSolver.STEP * (double) budget.exactSteps() : 0;
      boolean changed = false;
      do {
        changed |= solver.advance(operations, run);
        takeProbability(solver);
      } while (solver.isOpen() && solver.spent() < end);
      if (changed || (solver.isCompiled() && query.spread(bounds) > query.spread())) {
        measure(solver, query.items, errorOfModules(solver), run);
      }
      if (solver.isCompiled() && !bounds.isImpossible()) {
        takeFraction(solver);
      }
    }
    return solver.spent() - before + (groups.isEmpty() ? 0 : stepOfGroup(solver, operations));
  }

  private double stepOfGroup(TreeSolver solver, double operations) {
    int[] group = groups.element();
    double before = ofGroup == null ? 0 : ofGroup.spent();
    TreeSolver keeping =
        ofGroup != null ? ofGroup : new TreeSolver(query.circuit, query.events, group, budget);
    boolean changed = keeping.advance(Math.min(operations, Math.max(LEAST_STEP, before)), run);
    if (keeping.isCompiled() || (group.length == 1 && changed)) {
      measure(keeping, group, errorOfModules(keeping), run);
    }
    boolean isDear = !keeping.isOpen() || keeping.spent() > solver.spent() + CHEAP;
    boolean halves = !keeping.isCompiled() && isDear && group.length > 1;
    ofGroup = keeping.isOpen() && !halves ? keeping : null;
    if (ofGroup == null) {
      groups.remove();
    }
    if (halves) {
      groups.add(Arrays.copyOfRange(group, 0, group.length / 2));
      groups.add(Arrays.copyOfRange(group, group.length / 2, group.length));
    }
    return keeping.spent() - before;
  }

  private double errorOfModules(TreeSolver solver) {
    return query.kind == Kind.IMPORTANCE && solver.isCompiled()
        ? Math.max(LEAST_ERROR, SHARE_OF_ERROR * query.spread())
        : 1;
  }

  private void takeProbability(TreeSolver solver) {
    Fraction exact = solver.probability().upper().isZero() ? Fraction.ZERO : null;
    bounds = new TreeBounds(solver.probability(), exact, solver.isCompiled(), bounds.measures());
  }

  private void takeFraction(TreeSolver solver) {
    double operations = solver.exactOperations();
    boolean isAsked = query.kind == Kind.PROBABILITY && query.spread(bounds) > query.spread();
    if (query.kind != Kind.MARGINALS
        && (operations <= CHEAP || (isAsked && Double.isFinite(operations)))) {
      Fraction exact = run.await(operations, () -> solver.exactly(run));
      bounds = new TreeBounds(bounds.probability(), exact, true, bounds.measures());
    }
  }

  /** Narrows the measures of these events. An error of 1 asks for one pass and no more. */
  private void measure(TreeSolver solver, int[] events, double error, Run polled) {
    if (query.kind == Kind.PROBABILITY) {
      return;
    }
    Effect[] effects = solver.effects(error, polled);
    List<Measures> all = new ArrayList<>(bounds.measures());
    for (int event = all.size(); event < effects.length; event++) {
      all.add(measures(solver, event, effects[event]));
    }
    double exactCost = error < 1 ? 2 * solver.exactOperations() : Double.POSITIVE_INFINITY;
    double left = FOR_EXACT_DIFFERENCES;
    for (int event : events) {
      Effect effect = effects[event];
      if (effect.birnbaum().error() > query.spread() && exactCost <= left && solver.keeps(event)) {
        left -= exactCost;
        Fraction with = solver.exactlyWith(event, Fraction.ONE, polled);
        Fraction without = solver.exactlyWith(event, Fraction.ZERO, polled);
        effect = effect.withBirnbaum(Signed.of(with.subtract(without)));
      }
      all.set(event, all.get(event).intersect(measures(solver, event, effect)));
    }
    bounds = new TreeBounds(bounds.probability(), bounds.exact(), bounds.isCompiled(), all);
  }

  private Measures measures(TreeSolver solver, int event, Effect effect) {
    return Measures.of(query.events.get(event).chance(), effect, solver.probability());
  }
}
