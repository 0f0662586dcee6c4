package org.edgecover.internal.circuit.engine;

import java.util.List;
import java.util.Optional;
import org.edgecover.internal.circuit.compile.Compiler;
import org.edgecover.internal.circuit.model.Circuit;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.schedule.Goal;
import org.edgecover.internal.schedule.Part;
import org.edgecover.internal.schedule.Scale;
import org.edgecover.internal.schedule.Scheduler;
import org.edgecover.number.Interval;

/** What is asked of a fault tree. The spread of its bounds is the error that the user would see. */
public final class TreeQuery implements Goal, Scale<TreeBounds> {
  /** The numbers that must reach the error. */
  public enum Kind {
    PROBABILITY,
    MARGINALS,
    IMPORTANCE
  }

  public static final String ENGINE = "diagram";

  /** The rest of ε is for rounding the bounds to print them. */
  private static final double USABLE_ERROR = 0.998;

  /** What rounding to decimals, and the rounding of an error itself, may add to an error. */
  private static final double ROUNDING = 0x1p-50;

  final Circuit circuit;
  final List<EventProbability> events;
  final Kind kind;
  final int[] items;
  private final double epsilon;

  /** Whether the diagrams must be whole, and a probability must be a fraction. */
  private final boolean isExact;

  private final Part<TreeBounds> part;

  /** Takes the events whose marginals or importance are wanted as {@code items}. */
  public TreeQuery(
      Circuit circuit,
      List<EventProbability> events,
      Kind kind,
      int[] items,
      double epsilon,
      boolean isExact) {
    this.circuit = circuit;
    this.events = events;
    this.kind = kind;
    this.items = items;
    this.epsilon = epsilon;
    this.isExact = isExact;
    part = new Part<>(this, TreeBounds.UNKNOWN, 1, 0);
  }

  /** Returns the narrowest bounds that the run allows, up to the error asked for. Call it once. */
  public TreeBounds solve(Compiler.Budget budget, Run run) {
    part.add(List.of(ENGINE), new TreeAttempt(this, budget, run));
    new Scheduler(List.of(part), this, run).narrow();
    return part.bounds();
  }

  @Override
  public double spread() {
    return USABLE_ERROR * epsilon;
  }

  @Override
  public double error(double spread) {
    return spread;
  }

  @Override
  public Optional<Interval> bounds() {
    return kind == Kind.PROBABILITY
        ? Optional.of(part.bounds().probability().toInterval())
        : Optional.empty();
  }

  /** An attempt's later bounds are within its earlier ones. */
  @Override
  public TreeBounds intersect(TreeBounds known, TreeBounds found) {
    return found;
  }

  @Override
  public double spread(TreeBounds bounds) {
    if (bounds.isImpossible()) {
      return 0;
    }
    if (kind == Kind.PROBABILITY) {
      return bounds.exact() != null ? 0 : isExact ? 1 : bounds.probability().error() + ROUNDING;
    }
    if (bounds.measures().isEmpty() || (isExact && !bounds.isCompiled())) {
      return 1;
    }
    double worst = kind == Kind.IMPORTANCE ? bounds.probability().error() + ROUNDING : 0;
    for (int item : items) {
      Measures measures = bounds.measures().get(item);
      double width = measures.givenTop().upper() - measures.givenTop().lower();
      worst = Math.max(worst, kind == Kind.IMPORTANCE ? measures.error() : width / 2 + ROUNDING);
    }
    return worst;
  }
}
