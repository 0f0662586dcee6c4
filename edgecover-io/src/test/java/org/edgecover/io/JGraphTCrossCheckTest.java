package org.edgecover.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgecover.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.nio.GraphExporter;
import org.jgrapht.nio.csv.CSVExporter;
import org.jgrapht.nio.csv.CSVFormat;
import org.jgrapht.nio.dimacs.DIMACSExporter;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.gexf.GEXFExporter;
import org.jgrapht.nio.gml.GmlExporter;
import org.jgrapht.nio.graph6.Graph6Sparse6Exporter;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.jgrapht.nio.json.JSONExporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** JGraphT's files read as the graphs that it wrote, and it reads ours. */
class JGraphTCrossCheckTest {
  @ParameterizedTest
  @EnumSource(
      names = {
        "CSV",
        "DIMACS",
        "GRAPH6",
        "SPARSE6",
        "GRAPHML",
        "GEXF",
        "GML",
        "DOT",
        "JSON",
        "ADJACENCY_LIST",
        "ADJACENCY_MATRIX"
      })
  void weReadWhatItWrites(GraphFormat format) throws IOException {
    Random random = new Random(format.ordinal());
    boolean isSix = format == GraphFormat.GRAPH6 || format == GraphFormat.SPARSE6;
    boolean isAdjacency = format.name().startsWith("ADJ");
    for (int round = 0; round < 60; round++) {
      Pseudograph<Integer, DefaultEdge> graph =
          randomGraph(random, isAdjacency || format == GraphFormat.GRAPH6);
      StringWriter out = new StringWriter();
      exporter(format).exportGraph(graph, out);
      ReadOptions options = isAdjacency ? Inputs.DEFAULTS.format(format) : Inputs.DEFAULTS;
      Graph read =
          Inputs.read(
                  out.toString(),
                  format == GraphFormat.CSV ? options.header(ReadOptions.Header.NO) : options)
              .graph();
      assertThat(pairs(read, isSix ? 1 : 0)).as(out.toString()).isEqualTo(pairs(graph));
      if (format != GraphFormat.CSV) {
        assertThat(read.vertexCount()).isEqualTo(graph.vertexSet().size());
      }
    }
  }

  @Test
  void itReadsOurGraphml() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 10; round++) {
      Graph graph = Graph.fromPairs(9, random.ints(40, 0, 9).toArray());
      GraphMLImporter<Integer, DefaultEdge> importer = new GraphMLImporter<>();
      importer.setVertexFactory(Integer::valueOf);
      Pseudograph<Integer, DefaultEdge> read = new Pseudograph<>(DefaultEdge.class);
      importer.importGraph(
          read, new StringReader(new String(Inputs.written(graph, GraphFormat.GRAPHML), UTF_8)));
      assertThat(pairs(read)).isEqualTo(pairs(graph, 0));
    }
  }

  private static GraphExporter<Integer, DefaultEdge> exporter(GraphFormat format) {
    return switch (format) {
      case CSV -> new CSVExporter<>(String::valueOf, CSVFormat.EDGE_LIST, ';');
      case ADJACENCY_LIST -> new CSVExporter<>(String::valueOf, CSVFormat.ADJACENCY_LIST, ',');
      case ADJACENCY_MATRIX -> {
        CSVExporter<Integer, DefaultEdge> matrix =
            new CSVExporter<>(String::valueOf, CSVFormat.MATRIX, ',');
        matrix.setParameter(CSVFormat.Parameter.MATRIX_FORMAT_NODEID, true);
        yield matrix;
      }
      case DIMACS -> new DIMACSExporter<>(String::valueOf);
      case GRAPH6 -> new Graph6Sparse6Exporter<>(Graph6Sparse6Exporter.Format.GRAPH6);
      case SPARSE6 -> new Graph6Sparse6Exporter<>(Graph6Sparse6Exporter.Format.SPARSE6);
      case GRAPHML -> new GraphMLExporter<>(String::valueOf);
      case GEXF -> new GEXFExporter<>(String::valueOf, new org.jgrapht.nio.IntegerIdProvider<>());
      case GML -> new GmlExporter<>(String::valueOf);
      case DOT -> new DOTExporter<>(String::valueOf);
      default -> new JSONExporter<>(String::valueOf);
    };
  }

  /** The vertices are 1 to n, and each edge starts at its lesser end, so that none pair up. */
  private static Pseudograph<Integer, DefaultEdge> randomGraph(Random random, boolean simple) {
    Pseudograph<Integer, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
    int n = 2 + random.nextInt(random.nextInt(4) == 0 ? 80 : 15);
    IntStream.rangeClosed(1, n).forEach(graph::addVertex);
    graph.addEdge(1, 2);
    for (int edges = random.nextInt(3 * n); edges > 0; edges--) {
      int u = 1 + random.nextInt(n);
      int v = 1 + random.nextInt(n);
      if (!simple || (u != v && !graph.containsEdge(u, v))) {
        graph.addEdge(Math.min(u, v), Math.max(u, v));
      }
    }
    return graph;
  }

  private static List<String> pairs(Pseudograph<Integer, DefaultEdge> graph) {
    return sorted(
        graph.edgeSet().stream().map(e -> pair(graph.getEdgeSource(e), graph.getEdgeTarget(e))));
  }

  private static List<String> pairs(Graph graph, int shift) {
    return sorted(
        IntStream.range(0, graph.edgeCount())
            .mapToObj(
                e ->
                    pair(
                        shift + Integer.parseInt(graph.label(graph.end(e, 0))),
                        shift + Integer.parseInt(graph.label(graph.end(e, 1))))));
  }

  private static String pair(int u, int v) {
    return Math.min(u, v) + "-" + Math.max(u, v);
  }

  private static List<String> sorted(Stream<String> pairs) {
    return pairs.sorted().toList();
  }
}
