package org.edgecover.io.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.edgecover.Weights;
import org.edgecover.io.internal.assemble.Draft;
import org.edgecover.io.internal.assemble.WeightReader;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadSettings;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.Tokens;
import org.edgecover.number.Fraction;
import org.jspecify.annotations.Nullable;

/** The weights of a CNF's literals. */
final class LiteralWeights {
  static final String FORM = "write 'c p weight LITERAL WEIGHT 0'";

  /** The ways to write them, which differ in the weights that are left out. */
  enum Dialect {
    /** "c p weight 1 0.3 0": the other literal gets 1 - w, and an unweighted variable 1 and 1. */
    COMMENTS,
    /** "w 1 0.3 0" under "p wcnf": any literal that is left out gets 1. */
    COMPETITION_2020,
    /**
     * "w 1 0.3" under "p cnf": 1 - w for the other, 1 and 1 for a w of -1, and else 1/2 and 1/2.
     */
    CACHET
  }

  private final Lines lines;
  private final Tokens tokens;
  private final WeightReader reader;

  /** At 2v and 2v + 1, the weights given for the literals v + 1 and -(v + 1), and their lines. */
  private @Nullable Fraction[] weights = {};

  private long[] weightLines = {};
  private final Map<Fraction, Fraction> complements = new HashMap<>();
  private final BitSet halfGiven = new BitSet();
  private final BitSet notGiven = new BitSet();
  private @Nullable Dialect dialect;

  /** Whether a line weighs a negative literal, as Cachet's never do. */
  private boolean hasNegative;

  LiteralWeights(Lines lines, Tokens tokens) {
    this.lines = lines;
    this.tokens = tokens;
    this.reader = new WeightReader(lines.reading, ReadSettings.WeightUse.LAMBDA);
  }

  /** Reads the rest of the line, after this literal. */
  void read(int literal, Dialect written) throws InputException {
    if (dialect != null && dialect != written) {
      throw lines.error("the file has both 'w' and 'c p weight' lines", FORM + " for all");
    }
    dialect = written;
    hasNegative |= literal < 0;
    tokens.require("a weight");
    boolean isUnweighted =
        written == Dialect.CACHET && literal > 0 && tokens.text().matches("-1(\\.0*)?");
    Fraction weight =
        isUnweighted
            ? Fraction.ONE
            : reader.read(lines.bytes, tokens.start, tokens.end, lines.number);
    // The closing 0 may be left out, unless the weight itself could be that 0.
    boolean mayBeClosing = tokens.is("0") && written != Dialect.CACHET;
    if (literal == 0 || (tokens.next() ? !tokens.is("0") || tokens.next() : mayBeClosing)) {
      throw lines.error(lines.quoted() + " is not one literal with its weight", FORM);
    }
    put(literal, weight);
    if (isUnweighted) {
      put(-literal, weight);
    }
  }

  private void put(int literal, Fraction weight) throws InputException {
    int at = 2 * (Math.abs(literal) - 1) + (literal < 0 ? 1 : 0);
    if (at >= weights.length) {
      lines.reading.requireHeap(24L * at);
      weights = Arrays.copyOf(weights, (int) Math.min(2L * at + 64, 2L * Limits.VARIABLES));
      weightLines = Arrays.copyOf(weightLines, weights.length);
    }
    if (weights[at] != null && !weight.equals(weights[at])) {
      throw lines.error(
          "the literal " + literal + " has another weight on line " + weightLines[at],
          "delete one");
    }
    weights[at] = weight;
    weightLines[at] = lines.number;
  }

  /** Returns whether a line of weights has begun, even if it was refused. */
  boolean hasLines() {
    return dialect != null;
  }

  boolean isEmpty() {
    return weights.length == 0;
  }

  /** Returns whether the lines, if there are any, change nothing. */
  boolean areAllOne() {
    for (int at = 0; at < weights.length; at++) {
      if (weights[at] != null && !Fraction.ONE.equals(weights[at ^ 1])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns every variable's weights.
   *
   * @param flipped the variables, from 1, whose edges are present when they are false
   * @param asProbabilities holds only if each variable's weights do sum to 1
   */
  Weights of(int variableCount, BitSet flipped, boolean asProbabilities, Draft draft)
      throws InputException {
    if (isEmpty()) {
      return Weights.none();
    }
    List<Fraction> present = new ArrayList<>(variableCount);
    List<Fraction> absent = new ArrayList<>(variableCount);
    boolean sumToOne = asProbabilities;
    for (int variable = 0; variable < variableCount; variable++) {
      int presentAt = 2 * variable + (flipped.get(variable + 1) ? 1 : 0);
      present.add(weightAt(presentAt));
      absent.add(weightAt(presentAt ^ 1));
      sumToOne = sumToOne && present.get(variable).add(absent.get(variable)).equals(Fraction.ONE);
    }
    if (!halfGiven.isEmpty()) {
      draft.note(
          "only one literal has a weight w in "
              + Phrases.count(halfGiven.cardinality(), "variable")
              + " (such as "
              + halfGiven.nextSetBit(0)
              + "), so the other got "
              + (dialect == Dialect.COMMENTS ? "1 - w" : "1"));
    }
    if (!notGiven.isEmpty()) {
      draft.note(
          "gave both literals the weight 1/2, as Cachet does, in "
              + Phrases.count(notGiven.cardinality(), "variable")
              + " with no 'w' line, such as "
              + notGiven.nextSetBit(0));
    }
    return sumToOne ? Weights.probabilities(present) : Weights.literals(present, absent);
  }

  private Fraction weightAt(int at) throws InputException {
    Fraction own = at < weights.length ? weights[at] : null;
    Fraction other = at < weights.length ? weights[at ^ 1] : null;
    if (own != null) {
      return own;
    }
    if (dialect == Dialect.CACHET && hasNegative) {
      throw lines.reading.error(
          0,
          "the 'w' lines weigh literals, but not both of variable "
              + (at / 2 + 1)
              + ", and counters differ on that",
          FORM);
    }
    if (dialect == Dialect.CACHET && other == null) {
      notGiven.set(at / 2 + 1);
      return Fraction.of(1, 2);
    }
    if (other == null || dialect == Dialect.COMPETITION_2020) {
      halfGiven.set(at / 2 + 1, other != null);
      return Fraction.ONE;
    }
    Fraction complement = complements.computeIfAbsent(other, Fraction.ONE::subtract);
    if (complement.signum() < 0 || (other.signum() == 0 && dialect == Dialect.COMMENTS)) {
      throw lines.reading.error(
          weightLines[at ^ 1],
          "variable "
              + (at / 2 + 1)
              + " has one weight, which is 0 or above 1, so the other is not implied",
          "give both literals a weight");
    }
    halfGiven.set(at / 2 + 1, dialect == Dialect.COMMENTS);
    return complement;
  }
}
