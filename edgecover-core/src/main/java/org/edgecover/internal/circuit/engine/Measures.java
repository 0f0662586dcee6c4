package org.edgecover.internal.circuit.engine;

import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Range;

/**
 * What one event of probability p means for a risk R, which would be R₀ without the event and R₁
 * with it.
 *
 * @param givenTop the event's probability given the top event, p·R₁ / R
 * @param share (R - R₀) / R, the criticality
 * @param birnbaum R₁ - R₀
 * @param achievement R₁ / R
 * @param reduction R / R₀
 */
public record Measures(
    Measure givenTop, Measure share, Measure birnbaum, Measure achievement, Measure reduction) {

  static Measures of(Chance event, Effect effect, Range risk) {
    Range without = effect.ifAbsent().success();
    Range with = effect.ifPresent().success();
    Measure givenTop =
        Measure.of(event.success().times(with).shareBeside(event.failure().times(without)));
    // R - R₀ = p·(R₁ - R₀) keeps the digits of a small share, and 1 - R₀ / R those of a large one.
    Signed share = effect.birnbaum().times(new Signed(event.success().dividedBy(risk), Range.ZERO));
    Signed rest = Signed.difference(Range.ONE, without.dividedBy(risk));
    Measure reduction =
        without.upper().isZero() ? Measure.INFINITE : Measure.of(risk.dividedBy(without));
    return new Measures(
        givenTop,
        Measure.of(share.intersect(rest)),
        Measure.of(effect.birnbaum()),
        effect.birnbaum().isZero() ? Measure.ONE : Measure.of(with.dividedBy(risk)),
        share.isZero() ? Measure.ONE : reduction);
  }

  Measures intersect(Measures other) {
    return new Measures(
        givenTop.intersect(other.givenTop),
        share.intersect(other.share),
        birnbaum.intersect(other.birnbaum),
        achievement.intersect(other.achievement),
        reduction.intersect(other.reduction));
  }

  /** Returns the largest relative error of the four measures of importance. */
  public double error() {
    return Math.max(
        Math.max(share.error(), birnbaum.error()),
        Math.max(achievement.error(), reduction.error()));
  }
}
