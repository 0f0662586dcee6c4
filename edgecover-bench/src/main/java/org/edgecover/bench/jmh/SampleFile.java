package org.edgecover.bench.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.edgecover.Graph;
import org.edgecover.io.GraphFiles;
import org.edgecover.io.GraphFormat;

/** The kinds of file that the readers are timed on. */
public enum SampleFile {
  EDGE_LIST(".txt"),
  NAMED_VERTICES(".txt"),
  GZIP(".txt.gz"),
  CSV(".csv"),
  DIMACS(".col"),
  MATRIX_MARKET(".mtx"),
  DOT(".dot"),
  GRAPHML(".graphml"),
  CNF(".cnf");

  private final String ending;

  SampleFile(String ending) {
    this.ending = ending;
  }

  /** Writes a graph whose edges all have two ends to a new temporary file. */
  Path write(Graph graph) throws IOException {
    Path path = Files.createTempFile("edgecover-bench", ending);
    int n = graph.vertexCount();
    int m = graph.edgeCount();
    try (OutputStream file = Files.newOutputStream(path);
        OutputStream out = this == GZIP ? new GZIPOutputStream(file) : file) {
      switch (this) {
        case EDGE_LIST, GZIP -> GraphFiles.write(graph, GraphFormat.EDGE_LIST, out);
        case GRAPHML -> GraphFiles.write(graph, GraphFormat.GRAPHML, out);
        case CNF -> GraphFiles.write(graph, GraphFormat.CNF, out);
        case NAMED_VERTICES -> out.write(lines(graph, "", "host-%s host-%s\n", ""));
        case CSV -> out.write(lines(graph, "source,target\n", "%s,%s\n", ""));
        case DIMACS -> out.write(lines(graph, "p edge " + n + " " + m + "\n", "e %s %s\n", ""));
        case DOT -> out.write(lines(graph, "graph {\n", "%s -- %s;\n", "}\n"));
        case MATRIX_MARKET -> {
          String banner = "%%MatrixMarket matrix coordinate pattern symmetric\n";
          out.write(lines(graph, banner + n + " " + n + " " + m + "\n", "%s %s\n", ""));
        }
      }
    }
    return path;
  }

  /** Numbers the vertices from 1, and puts the greater end first, as a symmetric matrix must. */
  private static byte[] lines(Graph graph, String head, String line, String tail) {
    StringBuilder text = new StringBuilder(head);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int u = graph.end(edge, 0) + 1;
      int v = graph.end(edge, 1) + 1;
      text.append(line.formatted(Math.max(u, v), Math.min(u, v)));
    }
    return text.append(tail).toString().getBytes(UTF_8);
  }
}
