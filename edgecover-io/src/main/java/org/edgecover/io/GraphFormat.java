package org.edgecover.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.detect.Format;
import org.edgecover.io.internal.detect.FormatDetector;
import org.edgecover.io.internal.document.DotParser;
import org.edgecover.io.internal.document.GexfParser;
import org.edgecover.io.internal.document.GmlParser;
import org.edgecover.io.internal.document.GraphmlParser;
import org.edgecover.io.internal.document.HifParser;
import org.edgecover.io.internal.document.NodeLinkParser;
import org.edgecover.io.internal.family.HmetisParser;
import org.edgecover.io.internal.family.OrLibraryParser;
import org.edgecover.io.internal.family.PaceSetsParser;
import org.edgecover.io.internal.formula.CnfParser;
import org.edgecover.io.internal.formula.DnfParser;
import org.edgecover.io.internal.numbered.DimacsParser;
import org.edgecover.io.internal.numbered.Graph6Parser;
import org.edgecover.io.internal.numbered.MatrixMarketParser;
import org.edgecover.io.internal.numbered.MetisParser;
import org.edgecover.io.internal.numbered.PajekParser;
import org.edgecover.io.internal.table.AdjacencyListParser;
import org.edgecover.io.internal.table.AdjacencyMatrixParser;
import org.edgecover.io.internal.table.SifParser;
import org.edgecover.io.internal.table.TableFormat;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.tree.TreeFormat;

/** The formats that can be read. More may be added. */
public enum GraphFormat {
  /** {@code u v} or {@code u v weight} on each line. */
  EDGE_LIST(TableFormat.EDGE_LIST),
  /** A table whose columns are found by their header, separated by commas, semicolons or tabs. */
  CSV(TableFormat.CSV),
  /** As {@link #CSV}, with tabs unless the header shows another separator. */
  TSV(TableFormat.TSV),
  /** DIMACS and PACE graphs: {@code p edge}, {@code p col}, {@code p sp} and {@code p tw}. */
  DIMACS(new DimacsParser.Definition()),
  /** METIS and Chaco adjacency files. */
  METIS(new MetisParser.Definition()),
  /** nauty's one graph a line. Lines in sparse6 and digraph6 may be mixed in. */
  GRAPH6(Graph6Parser.Definition.GRAPH6),
  /** nauty's format for sparse graphs, which is read just as {@link #GRAPH6} is. */
  SPARSE6(Graph6Parser.Definition.SPARSE6),
  /** Matrix Market, in coordinate or array form. */
  MATRIX_MARKET(new MatrixMarketParser.Definition()),
  /** GraphML. */
  GRAPHML(new GraphmlParser.Definition()),
  /** Gephi's GEXF. */
  GEXF(new GexfParser.Definition()),
  /** The Graph Modelling Language. */
  GML(new GmlParser.Definition()),
  /** Graphviz's DOT. */
  DOT(new DotParser.Definition()),
  /** Pajek networks. */
  PAJEK(new PajekParser.Definition()),
  /** Node-link JSON, as NetworkX and D3 write it. */
  JSON(new NodeLinkParser.Definition()),
  /**
   * A formula in DIMACS CNF, with the weights and projections of the Model Counting Competition.
   */
  CNF(new CnfParser.Definition()),
  /**
   * A vertex and its neighbours on each line. It is told from the content only as {@code 1: 2 3}.
   */
  ADJACENCY_LIST(new AdjacencyListParser.Definition()),
  /** A full matrix of numbers. It is never guessed from the content. */
  ADJACENCY_MATRIX(new AdjacencyMatrixParser.Definition()),
  /** A formula in disjunctive normal form, such as a list of cut sets: {@code p dnf}. */
  DNF(new DnfParser.Definition()),
  /** PACE 2025's hitting set problems: {@code p hs}. */
  HS(PaceSetsParser.Definition.HS),
  /** PACE 2019's hypergraphs: {@code p htd}. */
  HTD(PaceSetsParser.Definition.HTD),
  /** OR-Library's set covering problems, in either layout. It is never guessed. */
  ORLIB(new OrLibraryParser.Definition()),
  /** The hypergraphs of hMETIS. It is never guessed. */
  HMETIS(new HmetisParser.Definition()),
  /** The Hypergraph Interchange Format's JSON. */
  HIF(new HifParser.Definition()),
  /** A family of sets in any of its usual layouts, with any labels. */
  SETS(TableFormat.SETS),
  /** A sheet of an Excel workbook, read as {@link #CSV} is. */
  XLSX(TableFormat.XLSX),
  /** Cytoscape's SIF: a node, a relation, then nodes. */
  SIF(new SifParser.Definition()),
  /** Gene sets: a name, a description and the items, with tabs between them. */
  GMT(TableFormat.GMT),
  /** A fault tree in the Open-PSA Model Exchange Format. */
  OPSA(TreeFormat.OPEN_PSA),
  /** A static fault tree in the Galileo format. */
  GALILEO(TreeFormat.GALILEO);

  @SuppressWarnings("ImmutableEnumChecker") // A definition never changes.
  final Format definition;

  GraphFormat(Format definition) {
    this.definition = definition;
  }

  /** Where two signatures fit a text, the later constant wins. */
  static GraphFormat detect(Lines lines) throws IOException {
    List<Format> definitions = new ArrayList<>();
    for (GraphFormat format : values()) {
      definitions.add(format.definition);
    }
    return values()[definitions.indexOf(new FormatDetector(lines, definitions).detect())];
  }

  /** Returns the format's name on the command line. */
  public String id() {
    return definition.id();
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
      if (format.definition.names.contains(key)) {
        return format;
      }
      known.add(format.id());
    }
    throw new IllegalArgumentException(
        Phrases.quote(name) + " is not a format; use one of " + known);
  }
}
