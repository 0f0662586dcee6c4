package org.edgecover.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The graphs of one input, in order. graph6 and sparse6 are streamed in constant memory. Not
 * thread-safe.
 */
public final class GraphReader implements Closeable {
  static final long UNKNOWN_SIZE = -1;

  /** From this size on, a second thread reads and checks the bytes while the first parses. */
  private static final long LARGE_FILE = 4 << 20;

  private final Reading reading;
  private final InputStream source;
  private final Lines lines;
  private final GraphFormat format;
  private @Nullable Graph6Parser stream;
  private @Nullable List<Assembler> document;
  private long index;
  private boolean ended;

  private GraphReader(Reading reading, InputStream source, Lines lines, GraphFormat format) {
    this.reading = reading;
    this.source = source;
    this.lines = lines;
    this.format = format;
    if (format == GraphFormat.GRAPH6 || format == GraphFormat.SPARSE6) {
      stream = new Graph6Parser(lines);
    }
  }

  static GraphReader open(InputStream in, long size, Reading reading) throws IOException {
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
      GraphFormat format = Sniffer.formatOf(lines, unpacker.extension());
      reading.setFormat(format, unpacker.extension());
      opened = true;
      return new GraphReader(reading, text, lines, format);
    } catch (OutOfMemoryError e) {
      throw reading.outOfMemory();
    } finally {
      if (!opened) {
        text.close();
      }
    }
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
    return stream != null || (document != null && document.size() > 1);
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
      Assembler graph = stream != null ? stream.next() : fromDocument(place);
      if (graph != null) {
        return Optional.of(graph.finish(place));
      }
      ended = true;
      if (place == 0) {
        throw reading.noGraph();
      }
      return Optional.empty();
    } catch (OutOfMemoryError e) {
      ended = true;
      document = null;
      throw reading.outOfMemory();
    } finally {
      ended |= lines.hasFailed() || !isBatch();
    }
  }

  private @Nullable Assembler fromDocument(long place) throws IOException {
    List<Assembler> graphs = document;
    if (graphs == null) {
      graphs = parse();
    }
    // A lone graph's records must not outlive it while the caller counts.
    document = graphs.size() > 1 ? graphs : null;
    return place < graphs.size() ? graphs.get((int) place) : null;
  }

  private List<Assembler> parse() throws IOException {
    return switch (format) {
      case EDGE_LIST, CSV, TSV -> List.of(new EdgeTableParser(lines, format).parse());
      case DIMACS -> List.of(new DimacsParser(lines).parse());
      case METIS -> List.of(new MetisParser(lines).parse());
      case MATRIX_MARKET -> List.of(new MatrixMarketParser(lines).parse());
      case CNF -> List.of(new CnfParser(lines).parse());
      case ADJACENCY_LIST -> List.of(new AdjacencyListParser(lines).parse());
      case ADJACENCY_MATRIX -> List.of(new AdjacencyMatrixParser(lines).parse());
      case GRAPHML -> new GraphmlParser(lines).parse();
      case GEXF -> GexfParser.parse(lines);
      case GML -> new GmlParser(lines).parse();
      case DOT -> DotParser.parse(lines);
      case PAJEK -> PajekParser.parse(lines);
      case JSON -> NodeLinkParser.parse(lines);
      case GRAPH6, SPARSE6 -> throw new AssertionError("graph6 is streamed");
    };
  }

  @Override
  public void close() throws IOException {
    ended = true;
    source.close();
  }
}
