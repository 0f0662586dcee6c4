package org.edgecover.testing;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.CountBounds;
import org.edgecover.internal.decay.pass.DecayModel;
import org.edgecover.internal.decay.pass.LocalRunner;
import org.edgecover.internal.decay.refine.Refinement;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.schedule.Part;
import org.edgecover.internal.schedule.Scale;
import org.edgecover.internal.schedule.Scheduler;

/** Runs the recursion alone under the scheduler. */
public final class Refinements {
  private Refinements() {}

  /** Returns bounds on the model's Q, narrowed until the function gives under 2ε. */
  public static Chance enclose(
      DecayModel model, double epsilon, ToDoubleFunction<Chance> spreadOf, Run run) {
    Scale<CountBounds> scale =
        new Scale<>() {
          @Override
          public CountBounds intersect(CountBounds known, CountBounds found) {
            return known.intersect(found);
          }

          @Override
          public double spread(CountBounds bounds) {
            return spreadOf.applyAsDouble(bounds.chance());
          }
        };
    Part<CountBounds> part = new Part<>(scale, CountBounds.UNKNOWN, 1 + model.rootCount(), 0);
    part.add(List.of("decay"), new Refinement(() -> model, new LocalRunner(), spreadOf, run));
    new Scheduler(List.of(part), () -> 2 * epsilon, run).narrow();
    return part.bounds().chance();
  }

  public static Chance enclose(DecayModel model, double epsilon, Run run) {
    return enclose(model, epsilon, chance -> chance.success().spread(), run);
  }
}
