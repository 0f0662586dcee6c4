package org.edgecover.io.internal.formula;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.Tokens;

/**
 * The comments of a CNF that change its count, as the Model Counting Competition has them: the
 * task, weights and projections.
 */
final class CnfComments {
  private static final List<String> TASKS = List.of("mc", "wmc", "pmc", "pwmc");

  final LiteralWeights weights;
  final CnfMarks marks = new CnfMarks();

  private final Lines lines;
  private final Tokens tokens;
  private final Shown show = new Shown();

  /** ApproxMC's older "c ind" lines. Under a task line they are mere comments. */
  private final Shown support = new Shown();

  private String task = "";
  private long taskLine;
  private int greatest;
  private long greatestLine;

  /** The variables that lines of one kind name, and the first such line, or 0. */
  private static final class Shown {
    final BitSet variables = new BitSet();
    long line;
  }

  CnfComments(Lines lines, Tokens tokens) {
    this.lines = lines;
    this.tokens = tokens;
    weights = new LiteralWeights(lines, tokens);
  }

  /** Reads the rest of a line that starts with c. */
  void read() throws InputException {
    if (!tokens.is("c") || !tokens.next()) {
      return;
    }
    if (tokens.is("p")) {
      if (tokens.next() && tokens.is("weight")) {
        tokens.require("a literal and its weight");
        weights.read(literal(), LiteralWeights.Dialect.COMMENTS);
      } else if (tokens.is("show")) {
        readShown();
      }
    } else if (tokens.is("t")) {
      readTask();
    } else if (tokens.is(CnfMarks.KEYWORD)) {
      marks.read(lines, tokens);
    } else if (tokens.is("ind")) {
      if (tokens.next() && tokens.isNumber()) {
        show(support, true);
      }
    } else if (tokens.is("weights")) {
      if (tokens.next() && tokens.isNumber()) {
        throw lines.error("'c weights' lines are not read", LiteralWeights.FORM);
      }
    } else if (tokens.is("must") && tokens.next() && tokens.is("multiply")) {
      if (tokens.next()
          && tokens.is("by")
          && tokens.next()
          && !tokens.is("1")
          && !tokens.is("1/1")) {
        throw lines.error(
            "a preprocessor's factor is not applied", "delete the line and multiply the count");
      }
    }
  }

  /** Reads the rest of a line of variables to show. */
  void readShown() throws InputException {
    show(show, tokens.next());
  }

  private void readTask() throws InputException {
    String word = tokens.next() ? tokens.text().toLowerCase(Locale.ROOT) : "";
    if (!TASKS.contains(word) && (!word.contains("mc") || tokens.next())) {
      return; // Prose, such as "c t is the time".
    }
    if (!TASKS.contains(word)) {
      throw lines.error(
          "the task " + Phrases.quote(word) + " is not one that is counted here",
          "the tasks are mc, wmc, pmc and pwmc");
    }
    if (taskLine > 0 && !task.equals(word)) {
      throw lines.error("line " + taskLine + " names another task", "delete one");
    }
    task = word;
    taskLine = lines.number;
  }

  private int literal() throws InputException {
    int literal = tokens.literal(Limits.VARIABLES);
    if (Math.abs(literal) > greatest) {
      greatest = Math.abs(literal);
      greatestLine = lines.number;
    }
    return literal;
  }

  private void show(Shown shown, boolean hasWord) throws InputException {
    shown.line = shown.line == 0 ? lines.number : shown.line;
    for (boolean more = hasWord; more; more = tokens.next()) {
      shown.variables.set(Math.abs(literal()));
    }
  }

  /** Refuses lines that are at odds with the header or with the task. */
  void check(int variableCount, int clauseCount) throws InputException {
    if (greatest > variableCount) {
      throw lines.reading.error(
          greatestLine,
          "variable " + greatest + " is outside the header's range of 1 to " + variableCount,
          "correct the line or the header");
    }
    marks.check(lines.reading, variableCount, clauseCount);
    if (!task().contains("w") && !weights.areAllOne()) {
      throw atOddsWithTask("has weights", task.replace("mc", "wmc"));
    }
    if (!task().startsWith("p") && !hidden(variableCount).isEmpty()) {
      throw atOddsWithTask("is projected by line " + show.line, "p" + task);
    }
    if (task.startsWith("p") && show.line == 0 && support.line > 0) {
      throw lines.reading.error(
          support.line, "the task " + task + " takes no 'c ind' lines", "write 'c p show'");
    }
  }

  private InputException atOddsWithTask(String fact, String fitting) {
    return lines.reading.error(
        taskLine,
        "the task is " + task + ", but the formula " + fact,
        "write 'c t " + fitting + "', or delete the lines that don't apply");
  }

  /** Returns the task that the file names, or else the one that its lines imply. */
  String task() {
    return taskLine > 0
        ? task
        : (projectionLine() > 0 ? "p" : "") + (weights.isEmpty() ? "" : "w") + "mc";
  }

  private Shown projection() {
    return show.line > 0 || taskLine > 0 ? show : support;
  }

  /** Returns the first line that makes the count a projected one, or 0. */
  long projectionLine() {
    return projection().line == 0 && task.startsWith("p") ? taskLine : projection().line;
  }

  /** Returns the variables that are projected away: all, in a projected task that shows none. */
  BitSet hidden(int variableCount) {
    BitSet hidden = new BitSet();
    if (projectionLine() > 0) {
      hidden.set(1, variableCount + 1);
      hidden.andNot(projection().variables);
    }
    return hidden;
  }
}
