package org.edgecover.io.internal.formula;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.edgecover.Graph;
import org.edgecover.Problem;
import org.edgecover.Weights;
import org.edgecover.io.internal.assemble.Draft;
import org.edgecover.io.internal.assemble.WeightReader;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadSettings;
import org.edgecover.io.internal.detect.Format;
import org.edgecover.io.internal.detect.GraphSource;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.number.Fraction;

/**
 * Reads a DNF as the counter Pepin does, with lines "w variable probability". Variables are
 * vertices and terms are edges, so that the models are the cut sets' outcomes.
 */
public final class DnfParser extends FormulaParser {
  /** The names, endings and signature. */
  public static final class Definition extends Format {
    public Definition() {
      super("dnf", "dnf");
    }

    @Override
    public boolean weighsVertices() {
      return true;
    }

    @Override
    public GraphSource parse(Lines lines) throws IOException {
      return GraphSource.of(new DnfParser(lines).parse());
    }

    @Override
    public boolean isHeaderLine(String line, List<String> words) {
      return isProblemLine(words, "dnf");
    }
  }

  private static final String WEIGHT_LINE = "write 'w VARIABLE a/b'";

  private final WeightReader reader;
  private final BitSet used = new BitSet();
  private final Map<Integer, Fraction> probabilities = new HashMap<>();

  private DnfParser(Lines lines) {
    super(lines, "dnf", "term");
    reader = new WeightReader(reading, ReadSettings.WeightUse.LAMBDA);
  }

  private Draft parse() throws IOException {
    draft.stateProblem(Problem.CUT_SETS, "the models of a DNF (cut-sets)");
    int[][] terms = readLists().toArray();
    if (emptyLine > 0) {
      draft.note("the empty term on line " + emptyLine + " makes the formula always true");
    }
    answerWeightsOption(!probabilities.isEmpty(), "w");
    Graph formula = Graph.fromTerms(variableCount, terms);
    draft.setFormula(
        probabilities.isEmpty() ? formula : formula.withVertexWeights(weights()), true);
    return draft;
  }

  /** Some generators write "p cnf" above their terms. */
  @Override
  boolean takeKind() {
    return tokens.is("dnf") || (tokens.is("cnf") && reading.extension().equals("dnf"));
  }

  @Override
  void take(int literal, int term) {
    used.set(Math.abs(literal));
  }

  private Weights weights() throws InputException {
    requireUsed(used.cardinality());
    Fraction[] values = new Fraction[variableCount];
    Arrays.fill(values, Fraction.of(1, 2));
    for (Map.Entry<Integer, Fraction> given : probabilities.entrySet()) {
      values[given.getKey() - 1] = given.getValue();
      used.clear(given.getKey());
    }
    if (!used.isEmpty()) {
      draft.note(
          "gave the probability 1/2 to "
              + Phrases.count(used.cardinality(), "variable")
              + " with no 'w' line, such as "
              + used.nextSetBit(0));
    }
    return Weights.probabilities(Arrays.asList(values));
  }

  /** A CNF's directives would change the count, so they must not pass for comments. */
  @Override
  void comment() throws InputException {
    if (!tokens.is("c") || !tokens.next()) {
      return;
    }
    boolean isDirective =
        tokens.is("p")
            ? tokens.next() && (tokens.is("weight") || tokens.is("show"))
            : tokens.is("ind") && tokens.next() && tokens.isNumber();
    if (isDirective) {
      throw lines.error(
          lines.quoted() + " is not read in a DNF", "delete it, or for a weight " + WEIGHT_LINE);
    }
  }

  @Override
  void weightLine() throws InputException {
    tokens.require("a variable and its probability");
    int variable = tokens.literal(variableCount);
    tokens.require("a probability");
    Fraction value = reader.read(lines.bytes, tokens.start, tokens.end, lines.number);
    if (variable <= 0 || (tokens.next() && (!tokens.is("0") || tokens.next()))) {
      throw lines.error(lines.quoted() + " is not one variable with its probability", WEIGHT_LINE);
    }
    if (value.compareTo(Fraction.ONE) > 0) {
      throw lines.error("the probability in " + lines.quoted() + " is above 1", "correct it");
    }
    Fraction earlier = probabilities.put(variable, value);
    if (earlier != null && !earlier.equals(value)) {
      throw lines.error(
          "variable " + variable + " has another probability further up", "delete one");
    }
  }
}
