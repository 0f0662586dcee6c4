package org.edgecover.internal.engine;

import java.util.List;
import java.util.Optional;
import org.edgecover.internal.bounds.CountBounds;
import org.edgecover.internal.schedule.Attempt;
import org.edgecover.internal.thinning.Thinning;

/** Elimination in doubles that drops weak neighbours, for wide and sparse inputs. */
final class ThinningEngine implements Engine {
  @Override
  public List<String> names() {
    return List.of(TableEngine.NAME);
  }

  @Override
  public Optional<Attempt<CountBounds>> count(CountQuery query) {
    return Optional.of(new Thinning(query.instance, query::spreadOf, query.run));
  }
}
