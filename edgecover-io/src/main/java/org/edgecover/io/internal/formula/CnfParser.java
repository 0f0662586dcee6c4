package org.edgecover.io.internal.formula;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.edgecover.Graph;
import org.edgecover.Problem;
import org.edgecover.Weights;
import org.edgecover.io.internal.assemble.Draft;
import org.edgecover.io.internal.assemble.IntLists;
import org.edgecover.io.internal.assemble.SetAssembler;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.detect.Format;
import org.edgecover.io.internal.detect.GraphSource;
import org.edgecover.io.internal.formula.LiteralWeights.Dialect;
import org.edgecover.io.internal.text.Lines;

/** Reads DIMACS CNF. Clauses are vertices and variables are edges, so models are edge covers. */
public final class CnfParser extends FormulaParser {
  /** The names, endings and signature. */
  public static final class Definition extends Format {
    public Definition() {
      super("cnf", "cnf");
    }

    @Override
    public GraphSource parse(Lines lines) throws IOException {
      return GraphSource.of(new CnfParser(lines).parse());
    }

    @Override
    public boolean isHeaderLine(String line, List<String> words) {
      return isProblemLine(words, "cnf", "wcnf")
          || (isAnyProblemLine(words) && words.get(1).endsWith("cnf"));
    }
  }

  private final CnfComments comments;
  private final Occurrences occurrences;
  private int declaredShown = -1;
  private String kind = "";

  private CnfParser(Lines lines) {
    super(lines, "cnf", "clause");
    comments = new CnfComments(lines, tokens);
    occurrences = new Occurrences(reading);
  }

  @Override
  void take(int literal, int clause) throws InputException {
    occurrences.add(literal, clause, variableCount);
  }

  @Override
  void comment() throws InputException {
    comments.read();
  }

  @Override
  void weightLine() throws InputException {
    tokens.require("a literal and its weight");
    comments.weights.read(
        tokens.literal(variableCount),
        kind.startsWith("w") ? Dialect.COMPETITION_2020 : Dialect.CACHET);
  }

  /** The competition of 2020 had wcnf for weights and pcnf for projections. */
  @Override
  boolean takeKind() throws InputException {
    kind = tokens.text().toLowerCase(Locale.ROOT);
    if (reading.extension().equals("dnf") && reading.settings.format == null) {
      throw lines.error(
          "the file's name says DNF, and its header says CNF",
          "say which with --input-format dnf or --input-format cnf");
    }
    return List.of("cnf", "wcnf", "pcnf", "wpcnf").contains(kind);
  }

  @Override
  boolean otherLine() throws InputException {
    if (!kind.contains("p") || !tokens.is("vp")) {
      return false;
    }
    comments.readShown();
    return true;
  }

  /** MaxSAT has the header "p wcnf" too, but a weight before each clause and no 'w' lines. */
  private IntLists readClauses() throws IOException {
    IntLists clauses;
    try {
      clauses = readLists();
    } catch (InputException e) {
      throw kind.equals("wcnf") && !lines.hasFailed() && !comments.weights.hasLines()
          ? maxSat()
          : e;
    }
    if (kind.equals("wcnf") && (comments.weights.isEmpty() || declaredShown >= 0)) {
      throw maxSat();
    }
    if (kind.contains("p") && comments.projectionLine() == 0) {
      throw reading.error(
          headerLine,
          "'p " + kind + "' has no line 'vp' with the variables to count",
          "add it, or write 'p cnf'");
    }
    return clauses;
  }

  private InputException maxSat() {
    return reading.error(
        headerLine,
        "this looks like a MaxSAT problem, whose weights are those of clauses",
        "write the clauses to count under 'p cnf', with any weights as 'c p weight LITERAL WEIGHT 0'");
  }

  /** The competition's projected example has a third number: how many variables are shown. */
  @Override
  void endHeader() throws InputException {
    if (tokens.next()) {
      declaredShown = tokens.size("shown variables", Limits.VARIABLES);
    }
    tokens.requireEnd();
  }

  private Draft parse() throws IOException {
    draft.stateProblem(Problem.EDGE_COVERS, "the models of a CNF");
    IntLists clauses = readClauses();
    comments.check(variableCount, clauses.count());
    requireUsed(occurrences.usedVariables());
    draft.setTask(comments.task());
    answerWeightsOption(!comments.weights.isEmpty(), "c p weight");
    BitSet hidden = comments.hidden(variableCount);
    int shown = variableCount - hidden.cardinality();
    if (declaredShown >= 0 && declaredShown != shown) {
      draft.note(
          "the header's third number was ignored: the count is over "
              + Phrases.count(shown, "variable")
              + ", unless 'c p show' lines say otherwise");
    }
    if (!hidden.isEmpty()) {
      // An empty clause is then no vertex of the file's, but the proof that there is no model.
      draft.setFormula(projected(clauses.toArray(), hidden), false);
      return draft;
    }
    boolean mayFlip = occurrences.negated.isEmpty() || !comments.marks.keepsSigns();
    Graph formula =
        occurrences.isGraph() && mayFlip
            ? asGraph(clauses.count())
            : Graph.fromClauses(variableCount, clauses.toArray())
                .withWeights(weights(new BitSet()));
    if (emptyLine > 0) {
      draft.note("the empty clause on line " + emptyLine + " is an isolated vertex");
    }
    draft.setFormula(comments.marks.labelled(formula), emptyLine > 0);
    return draft;
  }

  private Weights weights(BitSet flipped) throws InputException {
    return comments.weights.of(variableCount, flipped, comments.marks.hasProbabilities(), draft);
  }

  private Graph asGraph(int clauseCount) throws InputException {
    BitSet negated = occurrences.negated;
    if (!negated.isEmpty()) {
      draft.note(
          "flipped "
              + Phrases.count(negated.cardinality(), "variable")
              + " (such as "
              + negated.nextSetBit(0)
              + ") that the formula only negates: such an edge is present when its variable is false");
    }
    return occurrences.graph(variableCount, clauseCount).withWeights(weights(negated));
  }

  /** Returns a formula over the shown variables alone, which keep their labels and weights. */
  private Graph projected(int[][] clauses, BitSet hidden) throws IOException {
    int[][] rest = new Projection(reading, hidden, comments.projectionLine()).of(clauses);
    int[] shown = IntStream.range(0, variableCount).filter(v -> !hidden.get(v + 1)).toArray();
    for (int[] clause : rest) {
      Arrays.setAll(
          clause,
          at ->
              Integer.signum(clause[at])
                  * (1 + Arrays.binarySearch(shown, Math.abs(clause[at]) - 1)));
    }
    draft.note(
        "the count is projected onto "
            + shown.length
            + " of the "
            + Phrases.count(variableCount, "variable")
            + "; the others were eliminated, which leaves "
            + Phrases.count(rest.length, "clause"));
    if (reading.settings.ignoreIsolated) {
      draft.note("--ignore-isolated has no effect on a projected formula");
    }
    IntFunction<String> labels = comments.marks.variableLabels();
    return Graph.fromClauses(shown.length, rest)
        .withEdgeLabels(variable -> labels.apply(shown[variable]))
        .withWeights(SetAssembler.selected(weights(new BitSet()), shown));
  }
}
