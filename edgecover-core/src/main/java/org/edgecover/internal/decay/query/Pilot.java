package org.edgecover.internal.decay.query;

import java.util.Arrays;
import org.edgecover.internal.decay.pass.MarginalModel;
import org.edgecover.internal.decay.pass.WorkMeter;
import org.edgecover.internal.run.Run;
import org.edgecover.internal.run.Workers;
import org.jspecify.annotations.Nullable;

/** Forecasts the work on many marginals by running a few of them ahead, and drops their bounds. */
final class Pilot {
  private static final int MOST_PROBES = 16;

  // It spends this share of the round ahead, up to a limit. More would forecast further.
  private static final double SHARE_OF_ROUND = 1.0 / 16;
  private static final double MOST_OPERATIONS = 1e9;

  private final MarginalSearch[] searches;

  /** The hardest probe, if it was run further. No other is forecast to be harder. */
  private @Nullable MarginalSearch deepened;

  /**
   * Probes an even selection of the choices, given the cost of the next round and of those before.
   */
  Pilot(MarginalModel model, int[] choices, double epsilon, double round, double spent, Run run) {
    int count = Math.min(MOST_PROBES, choices.length);
    int[] probes = new int[count];
    Arrays.setAll(probes, i -> choices[(int) ((2L * i + 1) * choices.length / (2L * count))]);
    searches = new MarginalSearch[count];
    double each = Math.min(SHARE_OF_ROUND * round, MOST_OPERATIONS) / count;
    new Workers<>(run, () -> new Prober(model, 2 * epsilon, run))
        .forEach(count, (prober, i) -> searches[i] = prober.probe(probes[i], each));
    if (spent > MOST_OPERATIONS && run.isHopeless(perChoice(epsilon) * choices.length)) {
      // So grave a verdict needs more evidence.
      int hardest = 0;
      for (int i = 1; i < count; i++) {
        hardest =
            searches[i].forecast(2 * epsilon) > searches[hardest].forecast(2 * epsilon)
                ? i
                : hardest;
      }
      searches[hardest] =
          new Prober(model, 2 * epsilon, run).probe(probes[hardest], MOST_OPERATIONS);
      deepened = searches[hardest];
    }
  }

  private static final class Prober {
    private final double width;
    private final Run run;
    private final WorkMeter meter;
    private final MarginalModel.MarginalWorker marginals;

    Prober(MarginalModel model, double width, Run run) {
      this.width = width;
      this.run = run;
      meter = new WorkMeter(run::shouldStop);
      marginals = model.newMarginalWorker(meter);
    }

    MarginalSearch probe(int choice, double budget) {
      MarginalSearch search = new MarginalSearch(marginals.of(choice), meter);
      do {
        search.step(width, budget);
      } while (search.width() > width
          && search.spent() < budget / 2
          && !search.isStuck()
          && !run.shouldStop());
      return search;
    }
  }

  double spent() {
    return Arrays.stream(searches).mapToDouble(MarginalSearch::spent).sum();
  }

  /** Returns the mean operations that bring a choice within this error; they may be infinite. */
  double perChoice(double error) {
    double most = deepened == null ? Double.POSITIVE_INFINITY : deepened.forecast(2 * error);
    double sum = 0;
    for (MarginalSearch search : searches) {
      sum += Math.min(most, search.forecast(2 * error));
    }
    return sum / searches.length;
  }
}
