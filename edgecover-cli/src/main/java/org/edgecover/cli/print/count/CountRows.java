package org.edgecover.cli.print.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.edgecover.Count;
import org.edgecover.WeakVertex;
import org.edgecover.cli.print.Format;
import org.edgecover.cli.print.Origin;
import org.edgecover.cli.print.Rows;
import org.edgecover.cli.print.Wording;
import org.edgecover.cli.print.number.Decimals;
import org.edgecover.cli.print.number.Enclosure;
import org.edgecover.cli.terminal.Escapes;
import org.edgecover.cli.terminal.Output;
import org.jspecify.annotations.Nullable;

/** Counts as JSON lines or CSV. */
final class CountRows implements CountPrinter {
  private static final String COLUMNS =
      "file,graph,vertices,edges,exact,count,lower,upper,estimate,log10_lower,log10_upper,"
          + "epsilon,converged,method,outcome,notes";
  private static final String FAILURE_COLUMNS =
      ",failure_lower,failure_upper,failure_estimate,failure_epsilon,weakest_vertices";
  private static final int ISOLATION_DIGITS = 6;

  private final double asked;
  private final Format format;
  private final Output out;
  private @Nullable Rows table;
  private boolean probabilities;
  private boolean ofTree;

  CountRows(Format format, double asked, Output out) {
    this.asked = asked;
    this.format = format;
    this.out = out;
  }

  /** A formula may bring its own probabilities. JSON follows each count, and CSV the first. */
  private Rows tableFor(Origin origin) {
    boolean differs =
        probabilities != origin.hasProbabilities() || ofTree != (origin.tree() != null);
    if (table == null || (table.isJson() && differs)) {
      probabilities = origin.hasProbabilities();
      ofTree = origin.tree() != null;
      String columns = COLUMNS + (probabilities ? FAILURE_COLUMNS : "") + ",problem,engines";
      table = new Rows(format, columns + (ofTree ? ",top_event,mission_time" : ""), out);
    }
    return table;
  }

  @Override
  public void print(Origin origin, Count count, Supplier<Count> unweighted) {
    Rows rows = tableFor(origin);
    RoundedCount rounded = RoundedCount.of(count, asked);
    Enclosure value = rounded.value();
    boolean exact = count.exact().isPresent();
    origin.identify(rows).flag(exact).word(exact ? count.exact().get().toString() : null);
    addBounds(rows, value);
    rows.number(value.lower().signum() > 0 ? value.log10Lower() : null)
        .number(value.upper().signum() > 0 ? value.log10Upper() : null)
        .number(Decimals.spell(value.epsilon()))
        .flag(rounded.converged())
        .word(count.method().name().toLowerCase(Locale.ROOT))
        .word(count.outcome().name().toLowerCase(Locale.ROOT))
        .texts(origin.notes());
    if (probabilities) {
      addFailure(rows, rounded.failure());
      addWeakest(rows, count.weakestVertices());
    }
    Origin.Tree tree = origin.tree();
    rows.word(tree != null ? Wording.FAULT_TREE : origin.problem().id()).texts(count.engines());
    if (ofTree && tree != null) {
      rows.text(tree.gates().topEvent()).number(tree.spelledTime());
    }
    rows.blankToTheEnd().endRow();
  }

  /** Cut sets have none, since their count is the probability of failure. */
  private static void addFailure(Rows rows, @Nullable Enclosure failure) {
    if (failure == null) {
      rows.word(null).word(null).word(null).word(null);
    } else {
      addBounds(rows, failure);
      rows.number(Decimals.spell(failure.epsilon()));
    }
  }

  private static void addBounds(Rows rows, Enclosure bounds) {
    String lower = Decimals.spell(bounds.lower());
    rows.word(lower)
        .word(bounds.isPoint() ? lower : Decimals.spell(bounds.upper()))
        .word(bounds.isPoint() ? lower : Decimals.spell(bounds.estimate()));
  }

  private static void addWeakest(Rows rows, List<WeakVertex> weakest) {
    List<String> items = new ArrayList<>();
    for (WeakVertex vertex : weakest) {
      items.add(rows.isJson() ? json(vertex) : vertex.label());
    }
    if (rows.isJson()) {
      rows.raw().append('[').append(String.join(",", items)).append(']');
    } else {
      rows.texts(items);
    }
  }

  private static String json(WeakVertex vertex) {
    Enclosure bounds = Enclosure.rounded(vertex.isolationProbability(), ISOLATION_DIGITS);
    return Escapes.json(new StringBuilder("{\"vertex\":"), vertex.label())
        + ",\"lower\":\""
        + Decimals.spell(bounds.lower())
        + "\",\"upper\":\""
        + Decimals.spell(bounds.upper())
        + "\"}";
  }
}
