package org.edgecover.bench.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The command line of each role.
 *
 * @param baseline a shell command, in which {file} and {epsilon} stand for the case's
 * @param counters such commands by name
 */
record Contenders(Path launcher, @Nullable String baseline, Map<String, String> counters) {
  /** The launcher's choices, so that a phase timed alone runs as it does in the command. */
  private static final List<String> JVM_OPTIONS =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+DisplayVMOutputToStderr",
          "-Xlog:disable",
          "-XX:+UseSerialGC",
          "-XX:+UseTransparentHugePages",
          "-XX:MaxRAMPercentage=75",
          "-Xms256m",
          "-Xmn48m");

  /** LogicNG recurses too deeply for the default stack on thousands of clauses. */
  private static final List<String> LOGICNG_OPTIONS = List.of("-XX:MaxRAMPercentage=75", "-Xss1g");

  List<Contender> of(Case problem) {
    return problem.roles().stream().flatMap(role -> of(role).stream()).toList();
  }

  private List<Contender> of(Role role) {
    return switch (role) {
      case DEFAULT -> count(role, "");
      case DECAY, EXACT, PAPER -> count(role, role.label());
      case COMMAND ->
          List.of(
              new Contender(
                  role.label(),
                  role,
                  Dialect.NONE,
                  (problem, file) -> edgecover(problem.options(), file)));
      case BASELINE ->
          baseline == null
              ? List.of()
              : List.of(outside(role.label(), role, Dialect.BOUNDS, baseline));
      case COUNTER ->
          counters.entrySet().stream()
              .map(named -> outside(named.getKey(), role, Dialect.COMPETITION, named.getValue()))
              .toList();
      case LOGICNG ->
          List.of(
              new Contender(
                  role.label(),
                  role,
                  Dialect.COMPETITION,
                  (problem, file) -> java(LOGICNG_OPTIONS, LogicNg.class, file.toString())));
      case THREADS -> phase(role, Dialect.BOUNDS);
      case READER -> phase(role, Dialect.NONE);
    };
  }

  private List<Contender> count(Role role, String method) {
    String start = "count --format json " + method + " --epsilon ";
    return List.of(
        new Contender(
            role.label(),
            role,
            Dialect.JSON,
            (problem, file) ->
                edgecover(start + problem.epsilonText() + " " + problem.options(), file)));
  }

  private List<String> edgecover(String arguments, Path file) {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(List.of(arguments.split(" +")));
    command.add(file.toString());
    return command;
  }

  private static Contender outside(String name, Role role, Dialect dialect, String line) {
    // As parameters, the values need no quoting.
    String script = line.replace("{file}", "\"$1\"").replace("{epsilon}", "\"$2\"");
    return new Contender(
        name,
        role,
        dialect,
        (problem, file) ->
            List.of("sh", "-c", script, name, file.toString(), problem.epsilonText()));
  }

  private static List<Contender> phase(Role role, Dialect dialect) {
    return List.of(
        new Contender(
            role.label(),
            role,
            dialect,
            (problem, file) ->
                java(
                    JVM_OPTIONS,
                    Phase.class,
                    file.toString(),
                    problem.epsilonText(),
                    role.name())));
  }

  private static List<String> java(List<String> options, Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }
}
