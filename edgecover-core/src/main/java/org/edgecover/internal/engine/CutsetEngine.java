package org.edgecover.internal.engine;

import java.util.List;
import java.util.Optional;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.CountBounds;
import org.edgecover.internal.decay.DecayModels;
import org.edgecover.internal.decay.refine.Refinement;
import org.edgecover.internal.elimination.Cutset;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.schedule.Attempt;
import org.edgecover.internal.schedule.Turn;
import org.jspecify.annotations.Nullable;

/**
 * The recursion on a few vertices of a graph, and tables on the narrow rest. See
 * docs/elimination.md.
 */
final class CutsetEngine implements Engine {
  /** The first roots see the whole graph, and a cutset has only such roots. */
  private static final double CUT_ROOT_OVER_AVERAGE = 16;

  /**
   * A search supposes this many times the rival's cost, as too narrow tables cost far more than too
   * wide.
   */
  private static final double CAUTION = 4;

  /** The tables get up to this share of the work, as a bit of width saves about that share. */
  private static final double SHARE_FOR_TABLES = 1.0 / 8;

  /** A new search is made only for tables this many times as large. */
  private static final double TABLES_GROWTH = 4;

  @Override
  public List<String> names() {
    return List.of(DecayEngine.NAME, TableEngine.NAME);
  }

  @Override
  public Optional<Attempt<CountBounds>> count(CountQuery query) {
    return query.instance.isGraph() ? Optional.of(new Division(query)) : Optional.empty();
  }

  /** Searches for a cutset, sums its tables, and then narrows the factors of the cut vertices. */
  private static final class Division implements Attempt<CountBounds> {
    private final CountQuery query;
    private double nextSearch;
    private double tables;
    private double spent;
    private @Nullable Cutset planned;
    private Chance rest = Chance.CERTAIN;
    private @Nullable Refinement roots;
    private int rootCount;

    Division(CountQuery query) {
      this.query = query;
      nextSearch = 2 * TableEngine.firstSearch(query.instance);
    }

    @Override
    public double forecast(double spread) {
      return planned != null
          ? tables + (planned.operations() - tables) / CAUTION
          : roots != null ? roots.forecast(spread) : Double.NaN;
    }

    @Override
    public double nextStep(double spread) {
      return planned != null ? tables : roots != null ? roots.nextStep(spread) : nextSearch;
    }

    @Override
    public double advance(Turn turn) {
      double cost;
      if (planned != null) {
        cost = adopt(planned, turn);
      } else if (roots == null) {
        int vertices = query.instance.structure().vertexCount();
        cost = search(CUT_ROOT_OVER_AVERAGE * turn.rival() / vertices, turn.rival());
      } else {
        double ahead = Math.min(roots.forecast(turn.spread()), turn.rival());
        boolean outgrown =
            SHARE_FOR_TABLES * ahead > TABLES_GROWTH * tables
                && ahead > nextSearch
                && spent > 2 * tables;
        cost = outgrown ? search(ahead / rootCount, ahead) : roots.advance(turn);
      }
      spent += cost;
      return cost;
    }

    private double search(double perRoot, double rival) {
      double cost = TableEngine.firstSearch(query.instance);
      Instance instance = query.local();
      planned =
          query
              .run
              .await(
                  cost,
                  () ->
                      Cutset.find(
                          instance,
                          CAUTION * perRoot,
                          SHARE_FOR_TABLES * rival,
                          CAUTION * rival,
                          query.run))
              .filter(cutset -> PlannedAttempt.fits(cutset.rest().bytes()))
              .orElse(null);
      tables = planned == null ? tables : planned.rest().operations();
      nextSearch = (roots == null ? 1 : 4) * rival;
      return cost;
    }

    private double adopt(Cutset cutset, Turn turn) {
      Chance sum = TableEngine.sum(cutset.rest(), query);
      finish(false);
      planned = null;
      rest = sum;
      rootCount = cutset.size();
      roots =
          new Refinement(
              () -> DecayModels.forCutset(cutset.instance(), cutset.cut(), query.boundsFailure),
              query.runner,
              chance -> query.spreadOf(sum.and(chance)),
              query.run);
      return tables + measure(roots, turn);
    }

    /** A forecast from a single cheap pass would set the other engines going for nothing. */
    private double measure(Refinement fresh, Turn turn) {
      double cost = 0;
      do {
        cost += fresh.advance(turn);
      } while (!query.run.shouldStop()
          && bounds().filter(found -> query.spread(found) <= turn.spread()).isEmpty()
          && (Double.isNaN(fresh.forecast(turn.spread()))
              || cost + fresh.nextStep(turn.spread()) < tables / 4));
      return cost;
    }

    @Override
    public Optional<CountBounds> bounds() {
      return roots == null
          ? Optional.empty()
          : roots.bounds().map(found -> CountBounds.of(rest.and(found.chance())));
    }

    @Override
    public Limit obstacle(double spread) {
      return roots == null ? Limit.WORK : roots.obstacle(spread);
    }

    @Override
    public void finish(boolean needsBounds) {
      if (roots != null) {
        roots.finish(needsBounds);
      }
    }
  }
}
