package org.edgecover.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.edgecover.Graph;
import org.edgecover.Problem;
import org.edgecover.Weights;
import org.edgecover.io.internal.assemble.Draft;
import org.edgecover.io.internal.bytes.ReadAhead;
import org.edgecover.io.internal.bytes.Unpacker;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.context.ReadSettings;
import org.edgecover.io.internal.detect.GraphSource;
import org.edgecover.io.internal.table.WeightTableParser;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.Utf8Text;
import org.edgecover.io.internal.tree.Model;
import org.edgecover.io.internal.tree.TreeFormat;
import org.jspecify.annotations.Nullable;

/**
 * The graphs of one input, in order. graph6 and sparse6 are streamed in constant memory. Not
 * thread-safe.
 */
public final class GraphReader implements Closeable {
  static final long UNKNOWN_SIZE = -1;

  /** From this size on, a second thread reads and checks the bytes while the first parses. */
  private static final long LARGE_FILE = 4 << 20;

  final ReadContext reading;
  private final InputStream source;
  private final Lines lines;
  private final GraphFormat format;
  private @Nullable GraphSource graphs;
  private long index;
  private boolean ended;

  private GraphReader(ReadContext reading, InputStream source, Lines lines, GraphFormat format) {
    this.reading = reading;
    this.source = source;
    this.lines = lines;
    this.format = format;
  }

  static GraphReader open(InputStream in, long size, ReadContext reading) throws IOException {
    // A pipe may stay silent for ever, so only another thread can wait for it.
    InputStream source = size == UNKNOWN_SIZE ? new ReadAhead(in, reading) : in;
    InputStream text = source;
    boolean opened = false;
    try {
      Unpacker unpacker = new Unpacker(source, reading);
      text = new Utf8Text(unpacker, reading);
      unpacker.open();
      if (unpacker.isPacked() || size >= LARGE_FILE) {
        text = new ReadAhead(text, reading);
      }
      Lines lines = new Lines(text, reading);
      reading.setExtension(unpacker.extension());
      GraphFormat format = formatOf(lines);
      reading.setFormat(format.id());
      opened = true;
      return new GraphReader(reading, text, lines, format);
    } catch (OutOfMemoryError e) {
      throw new GraphFileException(reading.outOfMemory());
    } catch (InputException e) {
      throw new GraphFileException(e);
    } finally {
      if (!opened) {
        text.close();
      }
    }
  }

  private static GraphFormat formatOf(Lines lines) throws IOException {
    boolean isWorkbook = lines.reading.isWorkbook();
    ReadSettings settings = lines.reading.settings;
    GraphFormat format =
        settings.format != null
            ? GraphFormat.named(settings.format)
            : isWorkbook
                ? GraphFormat.XLSX
                : settings.shape != null ? GraphFormat.CSV : GraphFormat.detect(lines);
    if (!isWorkbook && (format == GraphFormat.XLSX || settings.sheet != null)) {
      String option = settings.sheet != null ? "--sheet" : "--input-format";
      throw lines.reading.error(0, "this is not an xlsx workbook", "leave out " + option);
    }
    if ((!settings.columns.isEmpty() || settings.shape != null)
        && !format.definition.hasColumns()) {
      throw lines.reading.error(
          0,
          "the format " + format.id() + " has no columns to choose",
          "leave out "
              + (settings.shape != null ? "--layout" : "--columns")
              + ", or use --input-format csv if this is a table");
    }
    return format;
  }

  /** Returns the format that was named or detected. */
  public GraphFormat format() {
    return format;
  }

  /**
   * Returns whether this is a batch: graph6 or sparse6, or a document in which the first {@link
   * #next} found several graphs.
   */
  public boolean isBatch() {
    return graphs != null ? graphs.isBatch() : format.definition.isStreamed();
  }

  /**
   * Returns the next graph, or nothing at the end. The first call never returns nothing: input with
   * no graph is refused.
   *
   * @throws GraphFileException if the graph is refused. The next call goes on with the rest of a
   *     batch if it can, and otherwise returns nothing.
   */
  public Optional<GraphEntry> next() throws IOException {
    if (ended) {
      return Optional.empty();
    }
    long place = index++;
    try {
      graphs = graphs != null ? graphs : parse();
      Draft graph = graphs.next();
      if (graph != null) {
        return Optional.of(new GraphEntry(graph, place));
      }
      ended = true;
      if (place == 0) {
        throw reading.noGraph();
      }
      return Optional.empty();
    } catch (OutOfMemoryError e) {
      ended = true;
      graphs = null;
      throw new GraphFileException(reading.outOfMemory());
    } catch (InputException e) {
      throw new GraphFileException(e);
    } finally {
      ended |= lines.hasFailed() || !isBatch();
    }
  }

  private GraphSource parse() throws IOException {
    if (format.definition instanceof TreeFormat trees) {
      return parseModel(trees);
    }
    TreeFormat.refuseItsOptions(reading, format.id());
    Problem problem = reading.settings.problem;
    boolean needsVertexWeights =
        problem != null && problem.choosesVertices() && reading.usesWeights();
    if (needsVertexWeights && !format.definition.weighsVertices()) {
      ended = true;
      throw reading.error(
          0,
          "vertices are chosen here, and no weights of theirs are read from " + format.id(),
          "give them with --weights-file, or leave out --weights");
    }
    return format.definition.parse(lines);
  }

  private GraphSource parseModel(TreeFormat trees) throws IOException {
    Model model = new Model(reading);
    trees.read(lines, model);
    for (Path file : reading.settings.furtherFiles) {
      try (GraphReader further =
          GraphFiles.open(file, new ReadOptions(reading.settings).format(format))) {
        trees.read(further.lines, model);
      }
    }
    return GraphSource.of(model.assemble());
  }

  /** Reads the input as a weights file, in place of any graph. */
  Weights weights(Graph graph, Problem problem) throws IOException {
    try {
      return new WeightTableParser(lines, graph, problem).parse();
    } catch (OutOfMemoryError e) {
      throw new GraphFileException(reading.outOfMemory());
    } catch (InputException e) {
      throw new GraphFileException(e);
    }
  }

  @Override
  public void close() throws IOException {
    ended = true;
    source.close();
  }
}
