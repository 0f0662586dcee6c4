package org.edgecover.internal.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * One quantity to be bounded, the attempts at it, and the intersection of all their bounds.
 *
 * @param <B> the type of the bounds
 */
public final class Part<B> {
  /** Bisecting the exponents of doubles this often finds a spread to 1%. */
  private static final int BISECTIONS = 14;

  private static final double WIDEST_AIM = 1e9;

  final List<Entry<B>> entries = new ArrayList<>();
  final double size;
  final double cheap;
  private final Scale<B> scale;
  private final B unknown;
  private B bounds;
  private double spread;
  private boolean isExact;

  /**
   * Starts from bounds that take no work.
   *
   * @param size about the length of its input, by which it shares the error with other parts
   * @param cheap the operations that an exact answer may take, however quick bounds would be
   */
  public Part(Scale<B> scale, B unknown, double size, double cheap) {
    this.scale = scale;
    this.unknown = unknown;
    this.size = size;
    this.cheap = cheap;
    bounds = unknown;
    spread = scale.spread(unknown);
  }

  /** Adds an attempt, whose bounds will rest on the named engines. Earlier ones win ties. */
  public void add(List<String> engines, Attempt<B> attempt) {
    entries.add(new Entry<>(engines, attempt));
  }

  public B bounds() {
    return bounds;
  }

  /** Returns whether an exact attempt has ended. */
  public boolean isExact() {
    return isExact;
  }

  /** Returns the names of the engines that the bounds rest on. */
  public Set<String> engines() {
    List<Entry<B>> narrowestFirst = new ArrayList<>(entries);
    narrowestFirst.removeIf(entry -> entry.attempt.bounds().isEmpty());
    narrowestFirst.sort(Comparator.comparingDouble(entry -> entry.spread));
    Set<String> names = new TreeSet<>();
    B known = unknown;
    for (Entry<B> entry : narrowestFirst) {
      B before = known;
      known = scale.intersect(known, entry.attempt.bounds().orElseThrow());
      if (known != before || names.isEmpty()) {
        names.addAll(entry.engines);
      }
    }
    return names;
  }

  double spread() {
    return spread;
  }

  double spent() {
    double spent = 0;
    for (Entry<B> entry : entries) {
      spent += entry.spent();
    }
    return spent;
  }

  void advance(Entry<B> entry, Turn turn, Run run) {
    entry.advance(turn, run);
    takeBounds(entry);
  }

  void finish(boolean needsBounds) {
    for (Entry<B> entry : entries) {
      entry.attempt.finish(needsBounds && entry.failure() == null);
      takeBounds(entry);
    }
  }

  private void takeBounds(Entry<B> entry) {
    Optional<B> found = entry.attempt.bounds();
    if (found.isPresent()) {
      entry.spread = scale.spread(found.get());
      bounds = scale.intersect(bounds, found.get());
      isExact |= entry.attempt.isExact();
      spread = isExact ? 0 : scale.spread(bounds);
    }
  }

  /** Returns the entry of the least value, among those whose value is a number. */
  @Nullable Entry<B> least(ToDoubleFunction<Entry<B>> value) {
    Entry<B> best = null;
    double least = Double.NaN;
    for (Entry<B> entry : entries) {
      double own = value.applyAsDouble(entry);
      if (own < least || (Double.isNaN(least) && !Double.isNaN(own))) {
        best = entry;
        least = own;
      }
    }
    return best;
  }

  /** Returns the entry with the best forecast, if any has one. One with no step left comes last. */
  @Nullable Entry<B> leader(double aim) {
    return least(
        entry -> Math.min(entry.forecast(aim), Math.max(Double.MAX_VALUE, entry.nextStep(aim))));
  }

  /** Returns what keeps the attempt that has come closest from this spread. */
  Limit obstacle(double aim) {
    Entry<B> closest =
        least(
            entry ->
                Double.isNaN(entry.forecast(aim)) && entry.failure() == null
                    ? Double.NaN
                    : entry.spread);
    return closest == null ? Limit.WORK : closest.obstacle(aim);
  }

  /**
   * Returns the least spread, from the goal up, that some attempt expects to reach with the
   * operations that it may spend. It is infinite if there is none.
   */
  double reach(double goal, ToDoubleFunction<Entry<B>> operations) {
    if (canReach(goal, operations)) {
      return goal;
    }
    double missed = goal;
    double reached = Math.max(goal, Math.min(spread, WIDEST_AIM));
    if (!canReach(reached, operations)) {
      return Double.POSITIVE_INFINITY;
    }
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = Math.sqrt(missed) * Math.sqrt(reached);
      if (canReach(middle, operations)) {
        reached = middle;
      } else {
        missed = middle;
      }
    }
    return reached;
  }

  private boolean canReach(double aim, ToDoubleFunction<Entry<B>> operations) {
    for (Entry<B> entry : entries) {
      double forecast = Math.max(entry.forecast(aim), entry.nextStep(aim));
      if (Double.isFinite(forecast) && forecast <= operations.applyAsDouble(entry)) {
        return true;
      }
    }
    return false;
  }
}
