package org.edgecover.cli.generate;

/** Receives a graph whose vertices are numbered from 0. */
public interface EdgeSink {
  /** Receives an edge. */
  void edge(int u, int v);

  /** Receives a vertex that no edge touches. */
  void isolated(int v);
}
