package org.edgecover.internal.decay;

import org.edgecover.internal.decay.clause.ClauseChoices;
import org.edgecover.internal.decay.clause.ClauseModel;
import org.edgecover.internal.decay.graph.EdgeChoices;
import org.edgecover.internal.decay.graph.PlainModel;
import org.edgecover.internal.decay.graph.WeightedModel;
import org.edgecover.internal.decay.pass.ChoiceModel;
import org.edgecover.internal.decay.pass.DecayModel;
import org.edgecover.internal.model.Instance;

/** Picks the kernel for a problem, and lays the problem out for it in linear time. */
public final class DecayModels {
  private DecayModels() {}

  /** With boundFailure, 1 - Q gets a relative bound too. */
  public static DecayModel forCount(Instance problem, boolean boundFailure) {
    if (!problem.isGraph()) {
      return new ClauseModel(problem, boundFailure);
    }
    return problem.weights().isPlain() && !boundFailure
        ? new PlainModel(problem.graph())
        : new WeightedModel(problem, boundFailure);
  }

  /**
   * Returns the layout whose roots are the vertices that are cut. Their factors make up Q together
   * with the Q of the problem without them.
   */
  public static DecayModel forCutset(Instance problem, boolean[] cut, boolean boundFailure) {
    return problem.weights().isPlain() && !boundFailure && PlainModel.takes(problem.graph(), cut)
        ? new PlainModel(problem.graph(), cut)
        : new WeightedModel(problem, cut, boundFailure);
  }

  /** Returns the layout for marginals and samples. */
  public static ChoiceModel forChoices(Instance problem) {
    return problem.isGraph() ? new EdgeChoices(problem) : new ClauseChoices(problem);
  }
}
