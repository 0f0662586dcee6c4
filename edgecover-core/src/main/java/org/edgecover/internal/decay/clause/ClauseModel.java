package org.edgecover.internal.decay.clause;

import java.util.function.BooleanSupplier;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.bounds.Scaled;
import org.edgecover.internal.decay.pass.ChunkResult;
import org.edgecover.internal.decay.pass.ChunkWorker;
import org.edgecover.internal.decay.pass.DecayModel;
import org.edgecover.internal.decay.pass.Pass;
import org.edgecover.internal.decay.pass.WorkMeter;
import org.edgecover.internal.model.Instance;

/** The layout for counting the models of a formula. */
public final class ClauseModel implements DecayModel {
  private static final long serialVersionUID = 1L;

  /** Combining one root into a chunk widens the bounds by about this. */
  private static final double COMBINING_SPREAD = 12 * 0x1p-53;

  /** About the relative width that rounding gives to a root's r, for each literal. */
  private static final double SPREAD_PER_LITERAL = 100 * 0x1p-53;

  /** A sample of the roots will do if one clause in this many matters. */
  private static final double MOST_UNEVEN = 8;

  private final ClauseLists lists;

  /** Spreads are measured in this unit, so that they tell the relative error of 1 - Q too. */
  private final Scaled unit;

  private final double roundingSpread;

  /** With boundFailure, 1 - Q gets a relative bound too. */
  public ClauseModel(Instance instance, boolean boundFailure) {
    lists = new ClauseLists(instance);
    ClauseRoots roots = new ClauseRoots(new ClauseKernel(lists, new WorkMeter(() -> false)));
    Scaled expectedFalse = Scaled.ZERO;
    for (int clause = 0; clause < lists.clauseCount(); clause++) {
      expectedFalse = expectedFalse.plus(roots.leafBound(clause), true);
    }
    unit = boundFailure && expectedFalse.compareTo(Scaled.ONE) < 0 ? expectedFalse : Scaled.ONE;
    double meanLength = (double) lists.literals.length / Math.max(1, lists.clauseCount());
    roundingSpread =
        COMBINING_SPREAD * rootCount()
            + (rootCount() == 0 ? 0 : SPREAD_PER_LITERAL * meanLength * expectedFalse.over(unit));
  }

  @Override
  public int rootCount() {
    return lists.clauseCount();
  }

  @Override
  public Chance settled() {
    return Chance.CERTAIN;
  }

  @Override
  public double roundingSpread() {
    return roundingSpread;
  }

  /** By Cauchy and Schwarz, (Σ b)² / Σ b² is about the number of clauses that matter. */
  @Override
  public boolean suitsSampling() {
    double sum = 0;
    double squares = 0;
    for (double bare : lists.bare) {
      sum += bare;
      squares += bare * bare;
    }
    return squares > 0 && sum * sum > squares * rootCount() / MOST_UNEVEN;
  }

  @Override
  public ChunkWorker newWorker(BooleanSupplier stop) {
    ClauseKernel kernel = new ClauseKernel(lists, new WorkMeter(stop));
    ClauseRoots roots = new ClauseRoots(kernel);
    return (pass, chunk) -> compute(kernel, roots, pass, chunk);
  }

  private ChunkResult compute(ClauseKernel kernel, ClauseRoots roots, Pass pass, int chunk) {
    Chance chance = Chance.CERTAIN;
    double spread = 0;
    long before = kernel.meter.operations();
    kernel.meter.allow(pass.allowance());
    int end = pass.chunkStart(chunk + 1);
    for (int index = pass.chunkStart(chunk); index < end; index++) {
      int root = pass.root(index);
      kernel.removed = root;
      Chance holds = roots.enclose(root, pass.thresholdAt(root), unit);
      chance = chance.and(holds);
      spread += COMBINING_SPREAD + spreadOf(holds);
    }
    return new ChunkResult(chance, spread, kernel.meter.operations() - before);
  }

  /** Returns about the width of r over the middle of 1 - r, in units. */
  private double spreadOf(Chance holds) {
    Range violated = holds.failure();
    double middle = (violated.lower().toDouble(false) + violated.upper().toDouble(true)) / 2;
    double width = violated.upper().over(unit) - violated.lower().over(unit);
    return width / Math.max(0x1p-53, 1 - middle);
  }
}
