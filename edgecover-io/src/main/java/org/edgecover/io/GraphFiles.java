package org.edgecover.io;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.edgecover.FaultTree;
import org.edgecover.Graph;
import org.edgecover.Problem;
import org.edgecover.Weights;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.context.ReadSettings;
import org.edgecover.io.internal.tree.TreeFormat;
import org.edgecover.io.internal.write.Writers;

/**
 * Reads and writes graph files. The format comes from the content, helped by the name, and gzip,
 * bzip2, xz and one-file zip are unpacked. Time and memory are linear in the size of the input.
 *
 * <p>Input that is missing, malformed, cut short or too large gives a {@link GraphFileException}.
 * An interrupt gives an {@link java.io.InterruptedIOException}.
 */
public final class GraphFiles {
  private GraphFiles() {}

  /**
   * Returns the file's only graph, read with the default options. The notes on what was assumed,
   * such as that opposite arcs are one edge, are dropped: {@link ReadOptions#onNote} gives them.
   */
  public static Graph read(Path file) throws IOException {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Returns the file's only graph. Use {@link #open} for a file of several. A file that asks for
   * something other than edge covers is refused, unless {@link ReadOptions#problem} names that.
   */
  public static Graph read(Path file, ReadOptions options) throws IOException {
    return only(open(file, options.acceptingAnyProblem(false).faultTrees(false)));
  }

  /** Returns the stream's only graph, and closes the stream. The name is as for {@link #open}. */
  public static Graph read(InputStream in, String name, ReadOptions options) throws IOException {
    return only(open(in, name, options.acceptingAnyProblem(false).faultTrees(false)));
  }

  /**
   * Returns the fault tree of an Open-PSA or Galileo file. The notes on what was assumed, such as
   * the mission time, go to {@link ReadOptions#onNote}.
   */
  public static FaultTree readFaultTree(Path file, ReadOptions options) throws IOException {
    try (GraphReader reader = open(file, options.faultTrees(true))) {
      if (!(reader.format().definition instanceof TreeFormat)) {
        throw new GraphFileException(
            TreeFormat.notATree(reader.reading, reader.format().id(), "read it as a graph"));
      }
      return reader.next().orElseThrow().faultTree().orElseThrow();
    }
  }

  private static Graph only(GraphReader reader) throws IOException {
    try (reader) {
      Graph graph = reader.next().orElseThrow().graph();
      if (reader.next().isPresent()) {
        throw new GraphFileException(
            reader.reading.error(0, "the file has several graphs", "read it with GraphFiles.open"));
      }
      return graph;
    }
  }

  /** Opens a file of one or more graphs. */
  public static GraphReader open(Path file, ReadOptions options) throws IOException {
    ReadContext reading = new ReadContext(file.toString(), options.settings);
    if (Files.isDirectory(file)) {
      throw new GraphFileException(reading.error(0, "this is a folder", "name a file in it"));
    }
    if (!Files.exists(file)) {
      throw new GraphFileException(
          reading.error(0, "there is no such file", "check the name and the folder"));
    }
    long size;
    InputStream in;
    try {
      size = Files.isRegularFile(file) ? Files.size(file) : GraphReader.UNKNOWN_SIZE;
      // A FileInputStream spares a short run the loading of the channel classes.
      boolean local = file.getFileSystem().equals(FileSystems.getDefault());
      in = local ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
    } catch (IOException e) {
      throw new GraphFileException(
          reading.error("the file cannot be opened", "check its permissions", e));
    }
    return GraphReader.open(in, size, reading);
  }

  /**
   * Opens a stream of one or more graphs. A daemon thread reads ahead in it, and closes it at its
   * end, on a failure, or after the reader is closed, once any pending read has returned.
   *
   * @param name stands in messages, and its ending helps to tell the format
   */
  public static GraphReader open(InputStream in, String name, ReadOptions options)
      throws IOException {
    return GraphReader.open(in, GraphReader.UNKNOWN_SIZE, new ReadContext(name, options.settings));
  }

  /**
   * Reads the weights of what the problem chooses, for {@link org.edgecover.EdgeCovers#weights}.
   * The file is a table with one row for each item: its {@linkplain Problem#label label} and its
   * value. An ordinary graph's edge may be given by its two ends. A label that is missing or
   * repeated is refused, and so is an unknown one, except for hitting sets and cut sets.
   *
   * @param options their {@link ReadOptions#weights} says what the values are, and their {@link
   *     ReadOptions#weightField} may name the column
   * @throws IllegalArgumentException if the options don't say what the values are
   */
  public static Weights readWeights(Path file, Graph graph, Problem problem, ReadOptions options)
      throws IOException {
    try (GraphReader reader = open(file, forWeights(options))) {
      return reader.weights(graph, problem);
    }
  }

  /** As {@link #readWeights(Path, Graph, Problem, ReadOptions)}, and closes the stream. */
  public static Weights readWeights(
      InputStream in, String name, Graph graph, Problem problem, ReadOptions options)
      throws IOException {
    try (GraphReader reader = open(in, name, forWeights(options))) {
      return reader.weights(graph, problem);
    }
  }

  private static ReadOptions forWeights(ReadOptions options) {
    if (options.settings.weights == ReadSettings.WeightUse.NONE) {
      throw new IllegalArgumentException("say with ReadOptions.weights what the values are");
    }
    return options.format(GraphFormat.CSV);
  }

  /**
   * Writes the graph with its weights, in UTF-8, so that it reads back to the same count. The
   * stream is flushed and stays open.
   *
   * @param format {@link GraphFormat#EDGE_LIST}, {@link GraphFormat#GRAPHML} or {@link
   *     GraphFormat#CNF}
   * @return notes on what the format expresses differently, and on how to read it back
   * @throws IllegalArgumentException before anything is written, if the format is another or cannot
   *     hold this graph; the message is fit for users
   */
  public static List<String> write(Graph graph, GraphFormat format, OutputStream out)
      throws IOException {
    return Writers.write(graph, format.id(), out);
  }
}
