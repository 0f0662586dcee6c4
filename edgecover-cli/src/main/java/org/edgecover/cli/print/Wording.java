package org.edgecover.cli.print;

import org.edgecover.Graph;
import org.edgecover.Problem;
import org.edgecover.cli.print.number.Decimals;

/**
 * The words in which people know a problem.
 *
 * @param solution what is counted
 * @param vertex what the file's vertices are
 * @param edge what the file's edges are
 * @param chances the words for a count that is a probability
 */
public record Wording(Problem problem, Noun solution, Noun vertex, Noun edge, Chances chances) {
  /** What every account of a network's risk says, since "reliability" suggests connectivity. */
  public static final String NETWORK_RISK =
      "The risk is of an isolated node: a network split in two counts as fine.";

  /** A longer list of items is shown by its first ones and its last. */
  private static final int LONGEST_LIST = 120;

  /** The name of a fault tree's problem, which no graph has. */
  public static final String FAULT_TREE = "fault-tree";

  private static final Noun VERTEX = new Noun("vertex", "vertices");
  private static final Noun EDGE = Noun.of("edge");
  private static final Noun VARIABLE = Noun.of("variable");

  /** Made once, since a batch may have millions of small graphs. */
  private static final Wording OF_EDGE_COVERS = compose(Problem.EDGE_COVERS);

  /** A noun and its plural. */
  public record Noun(String one, String many) {
    static Noun of(String one) {
      return new Noun(one, one + "s");
    }

    /** Returns the number and the form that fits it. */
    public String times(long number) {
      return Decimals.quantity(number, one, many);
    }
  }

  /**
   * Names for the events of a problem with probabilities.
   *
   * @param counted the event that the count is the probability of
   * @param other its complement
   * @param weak what befalls one of the weakest
   * @param risk a sentence that says what the risk is
   */
  public record Chances(String counted, String other, String weak, String risk) {
    static Chances noneIs(String weak, String risk) {
      return new Chances("none " + weak, "some " + weak, weak, risk);
    }
  }

  /** Returns the words for a problem of a graph, or of a family of sets. */
  public static Wording of(Problem problem) {
    return problem == Problem.EDGE_COVERS ? OF_EDGE_COVERS : compose(problem);
  }

  private static Wording compose(Problem problem) {
    String plural = problem.id().replace('-', ' ').replace("sink free", "sink-free");
    Noun solution = new Noun(plural.substring(0, plural.length() - 1), plural);
    Chances chances = chances(problem);
    return switch (problem) {
      case SET_COVERS, HITTING_SETS ->
          new Wording(problem, solution, Noun.of("item"), Noun.of("set"), chances);
      case CUT_SETS -> new Wording(problem, solution, Noun.of("event"), Noun.of("set"), chances);
      default -> new Wording(problem, solution, VERTEX, EDGE, chances);
    };
  }

  /** As {@link #of(Problem)}, for a CNF or DNF formula. One that is a graph is called a graph. */
  public static Wording ofFormula(Problem problem, Graph graph) {
    Noun model = Noun.of("model");
    if (problem == Problem.CUT_SETS) {
      Chances chances =
          new Chances("formula true", "formula false", "true", "The risk is that a term is true.");
      return new Wording(problem, model, VARIABLE, Noun.of("term"), chances);
    }
    Chances chances =
        new Chances("formula true", "formula false", "false", "The risk is of a false clause.");
    return graph.isOrdinary()
        ? of(problem)
        : new Wording(problem, model, Noun.of("clause"), VARIABLE, chances);
  }

  /** Returns the words for a fault tree, whose items are events, as those of cut sets are. */
  public static Wording ofFaultTree() {
    Chances chances = new Chances("probability", "", "", "The risk is that the top event occurs.");
    return new Wording(
        Problem.CUT_SETS, Noun.of("failure"), Noun.of("event"), Noun.of("gate"), chances);
  }

  private static Chances chances(Problem problem) {
    return switch (problem) {
      case EDGE_COVERS -> Chances.noneIs("isolated", NETWORK_RISK);
      case SET_COVERS -> Chances.noneIs("uncovered", "The risk is of an item in no chosen set.");
      case HITTING_SETS -> Chances.noneIs("missed", "The risk is of a set with no chosen item.");
      case DOMINATING_SETS ->
          Chances.noneIs("undominated", "The risk is of a vertex with no chosen one at or by it.");
      case TOTAL_DOMINATING_SETS ->
          Chances.noneIs("undominated", "The risk is of a vertex with no chosen neighbour.");
      case VERTEX_COVERS ->
          Chances.noneIs("uncovered", "The risk is of an edge with no chosen end.");
      case INDEPENDENT_SETS ->
          Chances.noneIs("adjacent", "The risk is of an edge with both ends chosen.");
      case SINK_FREE_ORIENTATIONS ->
          new Chances("no sink", "some sink", "a sink", "The risk is of a vertex with no way out.");
      case CUT_SETS ->
          new Chances(
              "some set occurs",
              "none occurs",
              "occurring",
              "The risk is that all the events of some set occur.");
    };
  }

  /** Returns whether these are the words of formulas. */
  public boolean isFormula() {
    return item().equals(VARIABLE);
  }

  /** Returns whether the conditions to meet are the file's edges, and not its vertices. */
  public boolean conditionsAreEdges() {
    return problem.choosesVertices()
        && problem != Problem.DOMINATING_SETS
        && problem != Problem.TOTAL_DOMINATING_SETS;
  }

  /** Returns one of the weakest by name. The label of an edge is a list of its ends. */
  public String condition(String label) {
    if (conditionsAreEdges()) {
      return edge.one() + " {" + shortened(label) + "}";
    }
    return isFormula() ? vertex.one() + " " + label : label;
  }

  private static String shortened(String list) {
    int end = list.length() > LONGEST_LIST ? list.lastIndexOf(' ', LONGEST_LIST / 2) : -1;
    return end < 0
        ? list
        : list.substring(0, end) + " ... " + list.substring(list.lastIndexOf(' ') + 1);
  }

  /** Returns what is chosen. */
  public Noun item() {
    return problem.choosesVertices() ? vertex : edge;
  }
}
