package org.edgecover.internal.decay.refine;

import java.util.function.ToDoubleFunction;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;

/**
 * Converts the answer's spread into the sum of the roots' spreads, which a sample can measure. The
 * two differ where the answer is a small risk, and by the rounding of factors that have no root.
 */
final class Calibration {
  /** The roots' spread that rounding alone gives. */
  private final double rounding;

  /** The answer's spread is about fixed + ratio · the roots' spread. */
  private double fixed;

  private double ratio = 1;
  private double ofRoots = Double.POSITIVE_INFINITY;

  Calibration(double rounding) {
    this.rounding = rounding;
  }

  /** Takes the roots' spread and the bounds of a pass, and returns the answer's spread. */
  double update(double spreadOfRoots, Chance chance, ToDoubleFunction<Chance> spreadOf) {
    ofRoots = spreadOfRoots;
    double spread = spreadOf.applyAsDouble(chance);
    double ofPoint = spreadOf.applyAsDouble(onePoint(chance));
    fixed = ofPoint < spread ? ofPoint : fixed;
    double seen = (spread - fixed) / spreadOfRoots;
    ratio = seen > 0 && Double.isFinite(seen) ? seen : ratio;
    return spread;
  }

  /** Returns an end of the bounds, on the side that has the digits. */
  private static Chance onePoint(Chance chance) {
    Scaled success = chance.success().upper();
    Scaled failure = chance.failure().upper();
    return success.compareTo(failure) < 0
        ? Chance.ofSuccess(new Range(success, success))
        : Chance.ofFailure(new Range(failure, failure));
  }

  /** Returns the roots' spread to aim for, which is never under twice that of rounding. */
  double target(double spread) {
    return Math.max(2 * rounding, (spread - fixed) / ratio);
  }

  /** Returns the least spread of the answer that is worth aiming for. */
  double floor() {
    return fixed + Math.min(1, ratio * rounding / 2);
  }

  boolean isAtFloor() {
    return ofRoots <= 3 * rounding || ratio * ofRoots < fixed / 4;
  }
}
