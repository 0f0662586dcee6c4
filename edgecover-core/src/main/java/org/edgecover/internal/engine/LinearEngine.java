package org.edgecover.internal.engine;

import java.util.List;
import java.util.Optional;
import org.edgecover.internal.bounds.CountBounds;
import org.edgecover.internal.schedule.Attempt;
import org.edgecover.internal.schedule.Turn;
import org.jspecify.annotations.Nullable;

/** The bounds of {@link LinearBounds}, from which every count starts. */
final class LinearEngine implements Engine {
  private static final double OPERATIONS_PER_LITERAL = 20;

  /** A larger input gets these bounds only if the goal is missed, as the pass would be noticed. */
  private static final int LARGEST_AT_ONCE = 1_000_000;

  @Override
  public List<String> names() {
    return List.of("linear");
  }

  @Override
  public Optional<Attempt<CountBounds>> count(CountQuery query) {
    return Optional.of(
        new Attempt<>() {
          private @Nullable CountBounds found;

          @Override
          public double forecast(double spread) {
            return Double.NaN;
          }

          /** On a graph, the recursion's first pass is as quick and finds as much. */
          @Override
          public double nextStep(double spread) {
            boolean waits = query.instance.isGraph() || query.size() > LARGEST_AT_ONCE;
            return found != null || waits ? Double.POSITIVE_INFINITY : 0;
          }

          @Override
          public double advance(Turn turn) {
            finish(true);
            return OPERATIONS_PER_LITERAL * query.size();
          }

          @Override
          public Optional<CountBounds> bounds() {
            return Optional.ofNullable(found);
          }

          @Override
          public void finish(boolean needsBounds) {
            if (needsBounds && found == null) {
              found = CountBounds.of(LinearBounds.of(query.instance));
            }
          }
        });
  }
}
