package org.edgecover.bench.compare;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.edgecover.Graph;
import org.edgecover.io.GraphFiles;

/**
 * Finds the cases' files, and makes those that are missing.
 *
 * @param folders where to look first, for data files and for names like grid-30-30.txt
 * @param work where the files that it makes are kept
 */
record Inputs(Path launcher, List<Path> folders, Path work) {
  /** Long enough for the launcher's first build. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private static final long SEED = 1;

  boolean has(Source source) {
    return source.kind() != Source.Kind.DATA || given(source.name()).isPresent();
  }

  Path graph(Source source) throws IOException, InterruptedException {
    if (source.kind() == Source.Kind.DATA) {
      return given(source.name()).orElseThrow();
    }
    String name = source.name().replace(' ', '-') + ".txt";
    Path file = given(name).orElse(work.resolve(name));
    if (!Files.exists(file)) {
      edgecover(List.of(("generate " + source.name()).split(" ")), file);
    }
    if (source.kind() == Source.Kind.GENERATED) {
      return file;
    }
    Path shuffled = work.resolve("shuffled-" + name);
    shuffle(GraphFiles.read(file), shuffled);
    return shuffled;
  }

  Path cnf(Path graph) throws IOException, InterruptedException {
    Path cnf = work.resolve("formula.cnf");
    edgecover(List.of("convert", graph.toString(), "--to", "cnf"), cnf);
    return cnf;
  }

  /** Lets the launcher build what it needs, so that no timed run does. */
  void prepareLauncher() throws IOException, InterruptedException {
    edgecover(List.of("--version"), work.resolve("version.txt"));
  }

  private Optional<Path> given(String name) {
    return folders.stream()
        .map(folder -> folder.resolve(name).toAbsolutePath())
        .filter(Files::exists)
        .findFirst();
  }

  private void edgecover(List<String> arguments, Path output)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, launcher.toString());
    // A file that was cut short must not be taken for a graph by the next run.
    Path partial = work.resolve("partial");
    Child child = Child.run(command, PATIENCE, partial);
    if (child.status().orElse(-1) != 0) {
      throw new IOException(String.join(" ", command) + " failed: " + child.error());
    }
    Files.move(partial, output, StandardCopyOption.REPLACE_EXISTING);
  }

  private static void shuffle(Graph graph, Path file) throws IOException {
    Random random = new Random(SEED);
    List<Integer> labels = permutation(graph.vertexCount(), random);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int edge : permutation(graph.edgeCount(), random)) {
        int first = random.nextInt(2);
        out.write(labels.get(graph.end(edge, first)) + " ");
        out.write(labels.get(graph.end(edge, 1 - first)) + "\n");
      }
    }
  }

  private static List<Integer> permutation(int size, Random random) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(numbers, random);
    return numbers;
  }
}
