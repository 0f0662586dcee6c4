package org.edgecover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.edgecover.internal.bounds.ProbabilityBounds;
import org.edgecover.internal.bounds.Tally;
import org.edgecover.internal.circuit.compile.Compiler;
import org.edgecover.internal.circuit.engine.Measure;
import org.edgecover.internal.circuit.engine.Measures;
import org.edgecover.internal.circuit.engine.TreeBounds;
import org.edgecover.internal.circuit.engine.TreeQuery;
import org.edgecover.internal.circuit.engine.TreeQuery.Kind;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.number.Fraction;

/** Carries out the count, the marginals and the importance of a fault tree. */
final class TreeAnalysis {
  private static final double RELATIVE_EPSILON = 0.01;
  private static final double ABSOLUTE_EPSILON = 1e-6;

  /** The events as vertices, from which results take their labels. */
  private final Graph events;

  private final Job job;
  private final int[] items;
  private final double epsilon;
  private final TreeQuery query;
  private final TreeBounds bounds;

  private TreeAnalysis(FaultTree tree, Graph events, Options options, Kind kind, int[] items) {
    if (options.method != Method.AUTO && options.method != Method.EXACT) {
      throw new IllegalArgumentException("a fault tree takes only the methods 'auto' and 'exact'");
    }
    this.events = events;
    this.items = items;
    job = new Job(options);
    epsilon = options.epsilonOr(kind == Kind.MARGINALS ? ABSOLUTE_EPSILON : RELATIVE_EPSILON);
    boolean isExact = options.method == Method.EXACT;
    query = new TreeQuery(tree.circuit, tree.probabilities, kind, items, epsilon, isExact);
    bounds = query.solve(Compiler.Budget.USUAL, job.run);
    if (kind != Kind.PROBABILITY && bounds.isImpossible()) {
      throw new NoCoverException(
          "the top event '" + tree.topEvent() + "' cannot occur, so no event has a part in it");
    }
  }

  static Count count(FaultTree tree, Graph events, Options options) {
    TreeAnalysis analysis = new TreeAnalysis(tree, events, options, Kind.PROBABILITY, new int[0]);
    return analysis.count(analysis.isDone());
  }

  static Marginals marginals(FaultTree tree, Graph events, Options options, int[] items) {
    return new TreeAnalysis(tree, events, options, Kind.MARGINALS, items).marginals();
  }

  static Importance importance(FaultTree tree, Graph events, Options options) {
    int[] all = IntStream.range(0, tree.events().size()).toArray();
    return new TreeAnalysis(tree, events, options, Kind.IMPORTANCE, all).importance();
  }

  private boolean isDone() {
    return query.spread(bounds) <= query.spread();
  }

  private Tally tally() {
    Fraction exact = bounds.exact();
    return exact != null
        ? Tally.exactly(exact, false)
        : Tally.between(bounds.probability().toInterval());
  }

  private Count count(boolean done) {
    return new Count(tally(), epsilon, ending(done), List.of());
  }

  private Marginals marginals() {
    ProbabilityBounds given = new ProbabilityBounds(items.length);
    for (int i = 0; i < items.length; i++) {
      Measure measure = bounds.measures().get(items[i]).givenTop();
      given.narrow(i, measure.lower(), measure.upper());
    }
    return new Marginals(events, job.options.problem, items, given, epsilon, ending(isDone()));
  }

  private Importance importance() {
    List<Measures> all = bounds.measures();
    List<Integer> ranked = new ArrayList<>(IntStream.of(items).boxed().toList());
    ranked.sort(Comparator.comparingDouble(event -> 0 - all.get(event).share().estimate()));
    Function<Function<Measures, Measure>, List<Marginal>> column =
        measure ->
            ranked.stream()
                .map(
                    event ->
                        Marginal.of(
                            events, job.options.problem, event, measure.apply(all.get(event))))
                .toList();
    double error = all.stream().mapToDouble(event -> event.share().error()).max().orElse(0);
    return new Importance(
        count(tally().error() <= epsilon),
        new Marginals(column.apply(Measures::share), error, epsilon, ending(isDone())),
        new Importance.Worths(
            column.apply(Measures::birnbaum),
            column.apply(Measures::achievement),
            column.apply(Measures::reduction)));
  }

  private Ending ending(boolean done) {
    Method method = bounds.exact() != null ? Method.EXACT : Method.DECAY;
    List<String> engines = List.of(TreeQuery.ENGINE);
    Limit limit = job.run.limit().orElse(Limit.PRECISION);
    boolean lacksFraction = job.options.method == Method.EXACT && tally().error() <= epsilon;
    if (done || (limit != Limit.WORK && !lacksFraction)) {
      return job.ending(method, engines, done, List.of());
    }
    String cause =
        switch (limit) {
          case WORK ->
              "the decision diagram is too large for the answer asked for"
                  + (job.run.hasTimeLimit() ? "" : " (with a time limit it is tried for longer)");
          case PRECISION -> "an event's probability is enclosed, so the answer is not exact";
          default -> "no exact answer: " + LimitReached.of(limit).getMessage();
        };
    return new Ending(
        method, engines, Outcome.of(limit), List.of(cause + "; the bounds still hold"));
  }
}
