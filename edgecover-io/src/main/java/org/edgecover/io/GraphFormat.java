package org.edgecover.io;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** The formats that can be read. More may be added. */
public enum GraphFormat {
  /** {@code u v} or {@code u v weight} on each line. */
  EDGE_LIST("edgelist", "edges", "el"),
  /** A table whose columns are found by their header, separated by commas, semicolons or tabs. */
  CSV("csv"),
  /** As {@link #CSV}, with tabs unless the header shows another separator. */
  TSV("tsv"),
  /** DIMACS and PACE graphs: {@code p edge}, {@code p col}, {@code p sp} and {@code p tw}. */
  DIMACS("dimacs", "pace", "col", "gr"),
  /** METIS and Chaco adjacency files. */
  METIS("metis", "chaco"),
  /** nauty's one graph a line. Lines in sparse6 and digraph6 may be mixed in. */
  GRAPH6("graph6", "g6", "digraph6", "d6"),
  /** nauty's format for sparse graphs, which is read just as {@link #GRAPH6} is. */
  SPARSE6("sparse6", "s6"),
  /** Matrix Market, in coordinate or array form. */
  MATRIX_MARKET("mtx", "matrixmarket", "mm"),
  /** GraphML. */
  GRAPHML("graphml"),
  /** Gephi's GEXF. */
  GEXF("gexf"),
  /** The Graph Modelling Language. */
  GML("gml"),
  /** Graphviz's DOT. */
  DOT("dot", "gv", "graphviz"),
  /** Pajek networks. */
  PAJEK("pajek", "net"),
  /** Node-link JSON, as NetworkX and D3 write it. */
  JSON("json", "nodelink"),
  /** A monotone, read-twice formula in DIMACS CNF. */
  CNF("cnf"),
  /** A vertex and its neighbours on each line. It is never guessed from the content. */
  ADJACENCY_LIST("adjlist", "adjacencylist"),
  /** A full matrix of numbers. It is never guessed from the content. */
  ADJACENCY_MATRIX("matrix", "adjacencymatrix", "adjmatrix");

  private final String id;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> aliases;

  GraphFormat(String id, String... aliases) {
    this.id = id;
    this.aliases = List.of(aliases);
  }

  /** Returns the format's name on the command line. */
  public String id() {
    return id;
  }

  /**
   * Returns the format with this {@link #id} or a common other name, in any letter case.
   *
   * @throws IllegalArgumentException if there is none; the message lists the names
   */
  public static GraphFormat named(String name) {
    String key = name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    StringJoiner known = new StringJoiner(", ");
    for (GraphFormat format : values()) {
      if (format.id.equals(key) || format.aliases.contains(key)) {
        return format;
      }
      known.add(format.id);
    }
    throw new IllegalArgumentException(Words.quote(name) + " is not a format; use one of " + known);
  }
}
