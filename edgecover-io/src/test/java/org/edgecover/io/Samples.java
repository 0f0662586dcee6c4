package org.edgecover.io;

/** A triangle with a tail in each format, and what it must read as. */
public enum Samples {
  EDGE_LIST("# four edges\nZoë b 0.5\nb c 2\nc Zoë 3\nc d 0.25\n", Samples.NAMED),
  CSV("Weight,Source,Target\n0.5,Zoë,b\n2,b,c\n3,c,Zoë\n0.25,c,d\n", Samples.NAMED),
  TSV("from\tto\tweight\nZoë\tb\t0.5\nb\tc\t2\nc\tZoë\t3\nc\td\t0.25\n", Samples.NAMED),
  DIMACS("c four edges\np edge 4 4\ne 1 2 0.5\ne 2 3 2\ne 3 1 3\ne 3 4 0.25\n", Samples.NUMBERED),
  METIS("4 4 1\n2 0.5 3 3\n1 0.5 3 2\n1 3 2 2 4 0.25\n3 0.25\n", "1-2=1/2 1-3=3 2-3=2 3-4=1/4"),
  GRAPH6("Cx\n", "0-1 0-2 1-2 2-3"),
  SPARSE6(":CcM\n", "0-1 0-2 1-2 2-3"),
  MATRIX_MARKET(
      "%%MatrixMarket matrix coordinate real general\n4 4 4\n1 2 0.5\n2 3 2\n3 1 3\n3 4 0.25\n",
      Samples.NUMBERED),
  GRAPHML(
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
      <key id="w" for="edge" attr.name="weight"><default>2</default></key>
      <graph edgedefault="undirected">
      <node id="Zoë"/><node id="b"/><node id="c"/><node id="d"/>
      <edge source="Zoë" target="b"><data key="w">0.5</data></edge>
      <edge source="b" target="c"/>
      <edge source="c" target="Zoë"><data key="w">3</data></edge>
      <edge source="c" target="d"><data key="w">0.25</data></edge>
      </graph></graphml>
      """,
      Samples.NAMED),
  GEXF(
      """
      <gexf version="1.3"><graph>
      <nodes count="4"><node id="Zoë"/><node id="b"/><node id="c"/><node id="d"/></nodes>
      <edges><edge source="Zoë" target="b" weight="0.5"/><edge source="b" target="c" weight="2"/>
      <edge source="c" target="Zoë" weight="3"/><edge source="c" target="d" weight="0.25"/></edges>
      </graph></gexf>
      """,
      Samples.NAMED),
  GML(
      """
      Creator "a test"
      graph [
        node [ id 1 label "Zoë" ] node [ id 2 label "b" ] node [ id 3 label "c" ]
        node [ id 4 label "d" graphics [ x 1.5 ] ]
        edge [ source 1 target 2 weight 0.5 ] edge [ source 2 target 3 weight 2 ]
        edge [ source 3 target 1 weight 3 ] edge [ source 3 target 4 weight 0.25 ]
      ]
      """,
      Samples.NAMED),
  DOT(
      """
      /* four edges */ graph G {
        edge [weight=2]; "Zoë" -- b [weight=0.5]; b -- c // the default
        c -- Zoë [color=red, weight=3]; c:port -- { d } [weight="0.25"]
      }
      """,
      Samples.NAMED),
  PAJEK(
      "*Vertices 4\n1 \"Zoë\"\n2 \"b\"\n3 c\n4 \"d\" 0.1 0.2\n*Edges\n1 2 0.5\n2 3 2\n*Arcs\n3 1 3\n3 4 0.25\n",
      Samples.NAMED),
  JSON(
      """
      {"directed": false, "nodes": [{"id": "Zoë"}, {"id": "b"}, {"id": "c"}, {"id": "d"}],
       "links": [{"source": "Zoë", "target": "b", "weight": 0.5},
        {"source": "b", "target": "c", "weight": 2}, {"source": "c", "target": "Zoë", "weight": 3},
        {"source": "c", "target": "d", "weight": 0.25}]}
      """,
      Samples.NAMED),
  CNF(
      "p cnf 4 4\nc p weight 1 0.5 0\nc p weight -1 0.5 0\n1 3 0\n1 2 0\n2 3 4 0\n4 0\n",
      "1-2=1/2 2-3=1 1-3=1 3-4=1"),
  ADJACENCY_LIST("Zoë b\nb c\nc Zoë d\n", "Zoë-b b-c c-Zoë c-d"),
  ADJACENCY_MATRIX(
      ",Zoë,b,c,d\nZoë,0,0.5,0,0\nb,0,0,2,0\nc,3,0,0,0.25\nd,0,0,0,0\n", Samples.NAMED),
  DNF("p dnf 4 4\nw 1 1/3\n1 2 0\n2 -3 0\n3 1 0\n3 4 0\n", "1-2 2-!3 1-3 3-4 | 1/3 1/2 1/2 1/2"),
  HS("c four sets\np hs 4 4\n1 2\n2 3\n3 1\n3 4\n", "1-2 2-3 1-3 3-4"),
  HTD("p htd 4 4\n1 1 2\n2 2 3\n3 3 1\n4 3 4\n", "1-2 2-3 1-3 3-4"),
  ORLIB("4 4\n0.5 2 3 0.25\n2 1 3\n2 1 2\n3 2 3 4\n1 4\n", Samples.SORTED),
  HMETIS("% four sets\n4 4 1\n0.5 1 2\n2 2 3\n3 3 1\n0.25 3 4\n", Samples.SORTED),
  HIF(
      """
      {"edges": [{"edge": 1, "weight": 0.5}, {"edge": 2, "weight": 2}, {"edge": 3, "weight": 3},
        {"edge": 4, "attrs": {"weight": 0.25}}], "incidences": [
        {"edge": 1, "node": "Zoë"}, {"edge": 1, "node": "b"}, {"edge": 2, "node": "b"},
        {"edge": 2, "node": "c"}, {"edge": 3, "node": "c"}, {"edge": 3, "node": "Zoë"},
        {"edge": 4, "node": "c"}, {"edge": 4, "node": "d"}]}
      """,
      "Zoë-b=1/2 b-c=2 Zoë-c=3 c-d=1/4"),
  SETS("# four sets\nZoë b\nb c\nc Zoë\nc d\n", "Zoë-b b-c Zoë-c c-d"),
  SIF("Zoë pp b\nb pd c\nc pp Zoë d\n", "Zoë-b b-c c-Zoë c-d"),
  GMT("A\tna\tZoë\tb\nB\t\tb\tc\nC\tna\tc\tZoë\nD\tna\tc\td\n", "Zoë-b b-c Zoë-c c-d");

  private static final String SORTED = "1-2=1/2 2-3=2 1-3=3 3-4=1/4";

  private static final String NAMED = "Zoë-b=1/2 b-c=2 c-Zoë=3 c-d=1/4";
  private static final String NUMBERED = "1-2=1/2 2-3=2 3-1=3 3-4=1/4";

  public final String text;
  public final String edges;

  Samples(String text, String edges) {
    this.text = text;
    this.edges = edges;
  }

  public GraphFormat format() {
    return GraphFormat.valueOf(name());
  }

  /** Returns the options that read the weights, and name only a format that is never guessed. */
  public ReadOptions options() {
    ReadOptions options = edges.contains("=") ? Inputs.LAMBDAS : Inputs.DEFAULTS;
    boolean isNamed = name().matches("ADJACENCY.*|ORLIB|HMETIS|SETS|SIF|GMT");
    return (isNamed ? options.format(format()) : options).anyProblem();
  }
}
