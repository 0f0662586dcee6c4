package org.edgecover.internal.thinning;

import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.model.EdgeWeight;
import org.edgecover.internal.model.SignedLists;
import org.edgecover.internal.model.WeightTable;

/** Each variable's probabilities when no clause matters. */
final class Priors {
  private final WeightTable weights;

  /** By kind, of false and of true. The lower ends err by under two roundings. */
  private final Range[] probabilities;

  private final Slice[] slices;
  private final double[] roughly;

  Priors(WeightTable weights) {
    this.weights = weights;
    probabilities = new Range[2 * weights.kindCount()];
    slices = new Slice[probabilities.length];
    roughly = new double[probabilities.length];
    for (int i = 0; i < probabilities.length; i++) {
      EdgeWeight weight = weights.ofKind(i / 2);
      probabilities[i] =
          i % 2 == 0
              ? Range.share(weight.absent(), weight.present())
              : Range.share(weight.present(), weight.absent());
      slices[i] = Slice.of(Table.of(probabilities[i].lower()));
      roughly[i] = probabilities[i].lower().toDouble(true);
    }
  }

  private int index(int literal) {
    return 2 * weights.kind(SignedLists.number(literal)) + (literal & 1);
  }

  /** Returns the probability that a literal is false. */
  Range falseAlone(int literal) {
    return probabilities[index(literal)];
  }

  /** Is {@link #falseAlone}, as a table without bits. */
  Slice falseSlice(int literal) {
    return slices[index(literal)];
  }

  /** Is {@link #falseAlone}, roughly and never 0. */
  double falseChance(int literal) {
    return roughly[index(literal)];
  }
}
