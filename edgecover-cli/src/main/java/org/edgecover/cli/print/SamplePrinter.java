package org.edgecover.cli.print;

import org.edgecover.Cover;
import org.edgecover.Graph;
import org.edgecover.cli.terminal.Escapes;
import org.edgecover.cli.terminal.Output;

/** Prints covers as they come: a line each, or in CSV a row for each chosen edge. */
public final class SamplePrinter {
  private final Format format;
  private final Graph graph;
  private final Output out;
  private final Rows rows;
  private long printed;

  public SamplePrinter(Format format, Graph graph, Output out) {
    this.format = format;
    this.graph = graph;
    this.out = out;
    this.rows = new Rows(format, format == Format.CSV ? "sample,edge,source,target" : "edges", out);
    if (format == Format.CSV) {
      rows.printHeader();
    }
  }

  public void print(Cover cover) {
    printed++;
    switch (format) {
      case CSV -> printCsv(cover.edges());
      case JSON -> printJson(cover.edges());
      default -> printText(cover.edges());
    }
  }

  private void printCsv(int[] edges) {
    for (int edge : edges) {
      rows.number(printed).edge(graph, edge).endRow();
    }
  }

  private void printJson(int[] edges) {
    StringBuilder text = rows.raw().append('[');
    for (int i = 0; i < edges.length; i++) {
      (i == 0 ? text : text.append(',')).append(edges[i]);
      out.drainIfLong(text);
    }
    text.append(']');
    rows.endRow();
  }

  private void printText(int[] edges) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < edges.length; i++) {
      appendEnd(i == 0 ? text : text.append(' '), edges[i], 0);
      appendEnd(text.append("--"), edges[i], 1);
      out.drainIfLong(text);
    }
    out.print(text.append('\n'));
  }

  private void appendEnd(StringBuilder text, int edge, int end) {
    if (end >= graph.endCount(edge)) {
      text.append('_');
      return;
    }
    String label = graph.label(graph.end(edge, end));
    if (isWord(label)) {
      text.append(label);
    } else {
      Escapes.json(text, label);
    }
  }

  private static boolean isWord(String label) {
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      if (!Character.isLetterOrDigit(c) && c != '_' && c != '.') {
        return false;
      }
    }
    return !label.isEmpty() && !label.equals("_");
  }
}
