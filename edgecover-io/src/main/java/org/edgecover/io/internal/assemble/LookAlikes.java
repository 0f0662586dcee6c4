package org.edgecover.io.internal.assemble;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.text.Numbers;
import org.edgecover.io.internal.text.TextSample;

/** Warns of labels that may not be what they seem. They are read as written all the same. */
public final class LookAlikes {
  /** A longer list was not typed, and comparing its spellings would slow the reading. */
  private static final int MAX_LABELS = 20_000;

  /** What R, pandas, databases and people write for a missing value. */
  private static final Set<String> PLACEHOLDERS =
      Set.of(
          "-", "--", "–", "—", "?", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "None",
          "null", "NULL", "\\N", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!");

  private LookAlikes() {}

  public static void note(LabelTable labels, Draft graph) throws InputException {
    notePlaceholder(labels, graph);
    note(labels, "vertices", graph);
  }

  /** Checks the labels of these things, such as "sets". */
  public static void note(LabelTable labels, String things, Draft graph) throws InputException {
    if (graph.reading.isWorkbook() && labels.find(ReadContext.UNCALCULATED) != LabelTable.ABSENT) {
      throw graph.reading.uncalculated(0);
    }
    noteTwoSpellings(labels, things, graph);
  }

  public static boolean isPlaceholder(String text) {
    return PLACEHOLDERS.contains(text);
  }

  private static void notePlaceholder(LabelTable labels, Draft graph) {
    for (int label = 0; label < labels.size(); label++) {
      if (labels.integer(label) < 0 && PLACEHOLDERS.contains(labels.text(label))) {
        graph.note(
            "the label "
                + Phrases.quote(labels.text(label))
                + " was read as a vertex; if it stands for no value, delete its rows,"
                + " or write _ for an end that is missing");
        return;
      }
    }
  }

  private static void noteTwoSpellings(LabelTable labels, String things, Draft graph) {
    Map<String, String> byFolded = new HashMap<>();
    for (int label = 0; label < labels.size(); label++) {
      String text = labels.integer(label) < 0 ? labels.text(label) : "";
      // Mathematicians use a and A for different things.
      String other =
          text.length() > 1 && labels.size() <= MAX_LABELS
              ? byFolded.putIfAbsent(folded(text), text)
              : null;
      String whole = Numbers.withoutZeroFraction(text);
      if (other == null && !whole.equals(text) && labels.find(whole) != LabelTable.ABSENT) {
        other = whole;
      }
      if (other != null) {
        graph.note(
            "the labels "
                + Phrases.quote(other)
                + " and "
                + Phrases.quote(text)
                + " look alike, but were read as two "
                + things
                + "; spell them the same if they are one");
        return;
      }
    }
  }

  /** Leaves out letter case, spacing, invisible characters, Unicode's forms and a final point. */
  public static String folded(String label) {
    boolean ascii = true;
    for (int at = 0; at < label.length(); at++) {
      ascii &= label.charAt(at) < 128;
    }
    String plain =
        ascii ? label : Normalizer.normalize(label, Normalizer.Form.NFKC).replaceAll("\\p{Cf}", "");
    String joined = String.join(" ", TextSample.words(plain.toLowerCase(Locale.ROOT), ""));
    return joined.endsWith(".") ? joined.substring(0, joined.length() - 1) : joined;
  }
}
