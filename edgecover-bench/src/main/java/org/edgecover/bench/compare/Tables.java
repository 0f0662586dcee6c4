package org.edgecover.bench.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.edgecover.bench.compare.Suite.Row;

/** The page's tables. Their contenders are those in the results. */
final class Tables {
  private static final double MEGA = 1e6;

  private Tables() {}

  static String againstBaseline(List<Row> rows) {
    Table table = new Table(List.of("graph", "ε", "edgecover", "baseline", "ratio"));
    for (Source.Kind kind : Source.Kind.values()) {
      List<Row> group = rows.stream().filter(row -> row.problem().graph().kind() == kind).toList();
      List<Double> ratios = new ArrayList<>();
      for (Row row : group) {
        Trial ours = row.entry().trial(Role.DEFAULT).orElseThrow();
        Optional<Trial> theirs = row.entry().trial(Role.BASELINE);
        theirs
            .filter(other -> ours.finished() && other.finished())
            .ifPresent(other -> ratios.add(other.seconds() / ours.seconds()));
        table.add(
            List.of(
                graphOf(row),
                row.problem().epsilonText(),
                Figures.time(ours),
                theirs.map(Figures::time).orElse(""),
                theirs.map(other -> Figures.speedUp(ours, other)).orElse("")));
      }
      if (kind == Source.Kind.GENERATED && !group.isEmpty() && ratios.size() == group.size()) {
        double mean = Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
        table.add(List.of("**geometric mean**", "", "", "", "**" + Figures.ratio(mean) + "**"));
      }
    }
    return table.markdown();
  }

  static String threads(List<Row> rows) {
    Table table =
        new Table(
            List.of(
                "graph",
                "passes, 1 thread",
                "2 threads",
                "ratio",
                "whole call, 1 thread",
                "2 threads",
                "ratio"));
    for (Row row : rows) {
      Trial trial = row.entry().trial(Role.THREADS).orElseThrow();
      List<String> cells = new ArrayList<>(List.of(graphOf(row)));
      for (int i = 0; i < trial.phases().size(); i += 2) {
        double one = trial.phases().get(i);
        double two = trial.phases().get(i + 1);
        String ratio = two > 0 ? Figures.ratio(one / two) : "–";
        cells.addAll(List.of(Figures.time(one), Figures.time(two), ratio));
      }
      if (!trial.finished()) {
        cells.add(Figures.time(trial));
      }
      table.add(cells);
    }
    return table.markdown();
  }

  /** The cases with an exact count, and its lead over each outside counter. */
  static String exact(List<Row> allRows) {
    List<Row> rows =
        allRows.stream().filter(row -> row.entry().trial(Role.EXACT).isPresent()).toList();
    List<String> timed = names(rows, role -> role != Role.BASELINE && role != Role.PAPER);
    return times(rows, timed, names(rows, role -> role == Role.COUNTER));
  }

  static String times(List<Row> rows) {
    return times(rows, names(rows, role -> true), List.of());
  }

  private static String times(List<Row> rows, List<String> timed, List<String> againstExact) {
    List<String> headings = new ArrayList<>(List.of("graph"));
    timed.forEach(name -> headings.add(name.startsWith("--") ? code(name) : name));
    againstExact.forEach(name -> headings.add(name + " ÷ `--exact`"));
    Table table = new Table(headings);
    for (Row row : rows) {
      List<String> cells = new ArrayList<>(List.of(graphOf(row)));
      for (String name : timed) {
        cells.add(row.entry().trial(name).map(Figures::time).orElse(""));
      }
      for (String name : againstExact) {
        Trial exact = row.entry().trial(Role.EXACT).orElseThrow();
        cells.add(row.entry().trial(name).map(other -> Figures.speedUp(exact, other)).orElse(""));
      }
      table.add(cells);
    }
    return table.markdown();
  }

  /** A line for each graph, and a column for each λ, which is the last of a case's options. */
  static String byLambda(List<Row> rows) {
    List<String> headings = new ArrayList<>(List.of("graph"));
    rows.stream()
        .map(row -> row.problem().options().replaceFirst(".* ", "λ = "))
        .distinct()
        .forEach(headings::add);
    Map<String, List<String>> lines = new LinkedHashMap<>();
    for (Row row : rows) {
      lines
          .computeIfAbsent(graphOf(row), graph -> new ArrayList<>(List.of(graph)))
          .add(Figures.time(row.entry().trials().get(0)));
    }
    Table table = new Table(headings);
    lines.values().forEach(table::add);
    return table.markdown();
  }

  static String commands(List<Row> rows) {
    Table table = new Table(List.of("task", "time", "peak memory"));
    for (Row row : rows) {
      Case problem = row.problem();
      Trial trial = row.entry().trials().get(0);
      String time = Figures.time(trial);
      if (trial.role() == Role.READER && trial.finished()) {
        double seconds = trial.phases().get(0);
        time =
            Figures.time(seconds)
                + " ("
                + Math.round(row.entry().fileBytes() / MEGA / seconds)
                + " MB/s)";
      }
      String task =
          switch (trial.role()) {
            case READER -> "only reading the edge list";
            case COMMAND -> code(problem.options());
            default -> code("count --epsilon " + problem.epsilonText() + " " + problem.options());
          };
      String memory = trial.peakBytes() == 0 ? "" : Math.round(trial.peakBytes() / MEGA) + " MB";
      table.add(List.of(graphOf(row) + ": " + task, time, memory));
    }
    return table.markdown();
  }

  static List<String> names(List<Row> rows, Predicate<Role> wanted) {
    return rows.stream()
        .flatMap(row -> row.entry().trials().stream())
        .filter(trial -> wanted.test(trial.role()))
        .map(Trial::contender)
        .distinct()
        .toList();
  }

  private static String graphOf(Row row) {
    return row.problem().graph().label();
  }

  private static String code(String text) {
    return "`" + text.strip() + "`";
  }
}
