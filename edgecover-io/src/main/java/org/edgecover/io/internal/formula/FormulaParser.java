package org.edgecover.io.internal.formula;

import java.io.IOException;
import java.util.Locale;
import org.edgecover.io.internal.assemble.IntLists;
import org.edgecover.io.internal.assemble.SetAssembler;
import org.edgecover.io.internal.assemble.TitleSkipper;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.Tokens;

/** Reads the layout that CNF and DNF share: "p kind n m", then lists of literals that end in 0. */
abstract class FormulaParser {
  final Lines lines;
  final ReadContext reading;
  final Tokens tokens;
  final SetAssembler draft;
  int variableCount;
  long headerLine;

  /** The line of the first list with no literal, or 0. */
  long emptyLine;

  private final String kind;
  private final String noun;
  private final IntLists lists;
  private int listCount;

  /** Takes the header's keyword, and what a list is called. */
  FormulaParser(Lines lines, String kind, String noun) {
    this.lines = lines;
    this.kind = kind;
    this.noun = noun;
    reading = lines.reading;
    tokens = new Tokens(lines);
    draft = new SetAssembler(reading);
    lists = new IntLists(reading);
  }

  /** Reads the rest of a line that starts with c. */
  abstract void comment() throws InputException;

  /** Reads the rest of a line that starts with w. */
  abstract void weightLine() throws InputException;

  /** Sees each literal, with the number of its list, from 1. */
  abstract void take(int literal, int list) throws InputException;

  /** Returns whether the header's current word is that of this kind of formula. */
  abstract boolean takeKind() throws InputException;

  /**
   * Reads a line that starts with another letter, and returns whether it is one of the format's.
   */
  boolean otherLine() throws InputException {
    return false;
  }

  /** Reads what follows the header's two numbers. */
  void endHeader() throws InputException {
    tokens.requireEnd();
  }

  /** Reads the whole file, and returns its lists. */
  final IntLists readLists() throws IOException {
    lines.release();
    header();
    boolean afterPercent = false;
    while (tokens.nextLine()) {
      if (!tokens.next()) {
        afterPercent |= lines.bytes[tokens.start] == '%';
      } else if (tokens.startsWithC()) {
        comment();
      } else if (tokens.is("w")) {
        weightLine();
      } else if ((lines.bytes[tokens.start] | 0x20) == 'x') {
        throw lines.error(
            "XOR clauses are not read",
            "write each as plain clauses, or use a counter that takes them");
      } else if (!otherLine()
          && !(afterPercent && lists.count() == listCount && tokens.is("0") && !tokens.next())) {
        // SATLIB's files end with the lines "%" and "0", which are no clause.
        literals();
      }
    }
    if (!lists.isBetweenLists()) {
      throw reading.cutShort(lines.number, "inside a " + noun + ", before its closing 0");
    }
    lists.requireCount(listCount, noun, headerLine);
    return lists;
  }

  private void header() throws IOException {
    String form = "'p " + kind + " VARIABLES " + noun.toUpperCase(Locale.ROOT) + "S'";
    TitleSkipper titles = new TitleSkipper(lines, draft, "the line " + form);
    while (titles.nextRow(tokens) && !tokens.is("p")) {
      if (tokens.startsWithC()) {
        comment();
      } else {
        titles.skip(tokens.isNumber() || tokens.is("w"));
      }
    }
    if (!tokens.next() || !takeKind()) {
      String weights = kind.equals("cnf") ? "'c p weight LITERAL WEIGHT 0'" : "'w VARIABLE a/b'";
      throw lines.error(
          lines.quoted() + " is not " + form, "write that, with any weights as " + weights);
    }
    headerLine = lines.number;
    variableCount = tokens.nextSize("variables", Limits.VARIABLES);
    listCount = tokens.nextSize(noun + "s", Limits.VERTICES);
    endHeader();
  }

  private void literals() throws InputException {
    do {
      int literal = tokens.literal(variableCount);
      if (lists.count() == listCount) {
        throw lines.error(
            "there are more " + noun + "s than the header's " + listCount, "correct the header");
      }
      if (literal != 0) {
        lists.add(literal);
        take(literal, lists.count() + 1);
      } else {
        emptyLine = emptyLine == 0 && lists.isBetweenLists() ? lines.number : emptyLine;
        lists.end();
      }
    } while (tokens.next());
  }

  /** Refuses a header that claims far more variables than the lists use. */
  final void requireUsed(int usedVariables) throws InputException {
    if (variableCount - usedVariables > Limits.UNUSED_VARIABLES) {
      throw reading.pastLimit(headerLine, "unused variables", Limits.UNUSED_VARIABLES);
    }
    reading.requireHeap(16L * variableCount);
  }

  /** Tells a caller who asked for weights that a formula's own always apply, if it has any. */
  final void answerWeightsOption(boolean hasWeights, String keyword) throws InputException {
    if (reading.usesWeights() && !hasWeights) {
      throw reading.error(
          0, "the formula has no weights", "give them with --weights-file, or leave out --weights");
    }
    if (reading.usesWeights()) {
      draft.note(
          "--weights has no effect on a formula, whose '" + keyword + "' lines always apply");
    }
  }
}
