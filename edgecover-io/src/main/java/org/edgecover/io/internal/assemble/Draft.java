package org.edgecover.io.internal.assemble;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.edgecover.Graph;
import org.edgecover.Problem;
import org.edgecover.Weights;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.context.ReadSettings;
import org.edgecover.number.Fraction;
import org.jspecify.annotations.Nullable;

/** What a parser has found, before the rules: the notes, and the problem that it is read for. */
public abstract class Draft {
  public final long firstLine;
  final ReadContext reading;
  final List<String> notes = new ArrayList<>();
  boolean hasUnusedWeights;
  private Problem problem;
  private @Nullable String task;
  private @Nullable String choices;
  private @Nullable WeightReader weightReader;

  Draft(ReadContext reading, long firstLine) {
    this.reading = reading;
    this.firstLine = firstLine;
    problem = Objects.requireNonNullElse(reading.settings.problem, Problem.EDGE_COVERS);
  }

  /** Applies the rules of this kind of graph. */
  abstract Graph build() throws IOException;

  /** Applies the rules, and returns the graph. This completes the {@link #notes}. */
  public final Graph finish() throws IOException {
    Graph graph = build();
    if (hasUnusedWeights) {
      note("the file's weights are not used; --weights lambda or --weights probability uses them");
    }
    notes.addAll(reading.notes());
    if (reading.hasLegacyText()) {
      note(
          "the text is not UTF-8 and was read as Windows-1252; save it as UTF-8 if labels look wrong");
    }
    if (reading.settings.listener != null) {
      notes.forEach(reading.settings.listener);
    }
    return graph;
  }

  public final void note(String note) {
    notes.add(note);
  }

  /** Says how a table was read, where that was a choice. It is the first note, too. */
  public final void noteChoices(String sentence) {
    if (!sentence.isEmpty()) {
      choices = sentence;
      notes.add(0, sentence);
    }
  }

  public final @Nullable String choices() {
    return choices;
  }

  public final List<String> notes() {
    return notes;
  }

  public final Problem problem() {
    return problem;
  }

  /** Takes the problem that the format itself states, and refuses a caller who expects another. */
  public final void stateProblem(Problem stated, String what) throws InputException {
    Problem named = reading.settings.problem;
    if (problem == stated || (isCovering(problem) && isCovering(stated))) {
      problem = named == null ? stated : named;
    } else if (named != null) {
      throw reading.error(
          0, "this file asks for " + what + ", not for " + named.id(), "leave out --problem");
    } else if (reading.settings.acceptsAnyProblem) {
      problem = stated;
    } else {
      throw reading.error(
          0,
          "this file asks for " + what + ", not for edge covers",
          "give Problem." + stated.name() + " to ReadOptions.problem and to EdgeCovers.of");
    }
  }

  static boolean isCovering(Problem problem) {
    return problem == Problem.EDGE_COVERS || problem == Problem.SET_COVERS;
  }

  /** Returns a formula's task in the Model Counting Competition. */
  public final @Nullable String task() {
    return task;
  }

  public final void setTask(String task) {
    this.task = task;
  }

  public final WeightReader weightReader() {
    if (weightReader == null) {
      weightReader = new WeightReader(reading, reading.settings.weights);
    }
    return weightReader;
  }

  /** Returns the values as the kind of weights that the caller asked for. */
  public final Weights weightsOf(List<Fraction> values) {
    return reading.settings.weights == ReadSettings.WeightUse.LAMBDA
        ? Weights.lambdas(values)
        : Weights.probabilities(values);
  }

  /** Refuses --weight-field in a format whose one weight has no name. */
  public final void requireUnnamedWeights() throws InputException {
    String field = reading.settings.weightField;
    if (reading.usesWeights() && field != null && !field.equalsIgnoreCase("weight")) {
      throw reading.error(
          0, "this format has no field named " + Phrases.quote(field), "leave out --weight-field");
    }
  }

  /** Says what the vertices with no edge do to the count, and returns whether they are left out. */
  final boolean dropsIsolated(int isolated, String example) throws InputException {
    String found =
        Phrases.count(isolated, "isolated vertex", "isolated vertices")
            + (isolated == 1 ? " (" : " (such as ")
            + Phrases.quote(example)
            + ")";
    if (reading.settings.ignoreIsolated) {
      note("left out " + found + ", as --ignore-isolated asks");
    } else if (!problem.choosesVertices() || problem == Problem.TOTAL_DOMINATING_SETS) {
      String effect = isCovering(problem) ? "it has no cover" : "the count is 0";
      note("the graph has " + found + ", so " + effect + "; --ignore-isolated leaves them out");
    } else if (isolated > Limits.UNUSED_VARIABLES) {
      throw reading.pastLimit(0, "unused variables", Limits.UNUSED_VARIABLES);
    }
    return reading.settings.ignoreIsolated;
  }
}
