package org.edgecover.io.internal.layout;

import static org.edgecover.io.internal.layout.Layout.LAST;
import static org.edgecover.io.internal.layout.Layout.NONE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.edgecover.Problem;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadSettings;
import org.edgecover.io.internal.layout.Layout.Form;
import org.edgecover.io.internal.layout.Sample.Row;
import org.edgecover.io.internal.layout.SetNotation.Listed;

/**
 * Decides the layout of lines that have a {@link SetNotation}, and refuses those that are no sets.
 */
final class PunctuatedLines {
  private PunctuatedLines() {}

  /** A line with a set's punctuation is no header. */
  static boolean startsWithNotation(Sample sample) {
    return !sample.rows.isEmpty()
        && sample.settings.header == ReadSettings.Header.AUTO
        && !isPlain(sample.rows.get(0).text())
        && !SetNames.areAllKnown(sample.rows.get(0).cells())
        && notation(sample.rows, true).shows(sample.rows.get(0).text());
  }

  static SetNotation notation(List<Row> rows, boolean isNeeded) {
    List<String> texts = rows.stream().limit(Sample.SET_ROWS).map(Row::text).toList();
    return SetNotation.of(
        !isNeeded && texts.stream().allMatch(PunctuatedLines::isPlain) ? List.of() : texts, true);
  }

  /** Holds for labels and separators alone, which are most lines and need no closer look. */
  static boolean isPlain(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (!Character.isLetterOrDigit(text.charAt(at)) && " \t,;_-".indexOf(text.charAt(at)) < 0) {
        return false;
      }
    }
    return !text.contains(" AND ") && !text.contains(" and ");
  }

  static Layout layout(Table table, SetNotation notation) throws InputException {
    List<Row> rows = table.rows;
    ReadSettings settings = table.settings;
    List<Listed> sets = new ArrayList<>();
    for (Row row : rows) {
      List<Listed> listed = notation.parse(row.text());
      sets.addAll(listed == null ? List.of() : listed);
    }
    if (!notation.shows(rows.get(0).text()) && !notation.hasBrackets()) {
      FirstRow.checkSet(table);
    }
    Set<String> items =
        sets.stream().skip(1).flatMap(set -> set.items().stream()).collect(Collectors.toSet());
    boolean hasUniverse =
        sets.size() > 1
            && SetNames.isUniverse(sets.get(0).name())
            && sets.get(0).items().containsAll(items);
    if (settings.shape == null) {
      requireNamesOfSets(table, sets.subList(hasUniverse ? 1 : 0, sets.size()), items);
    }
    boolean isNamed = sets.stream().allMatch(set -> !set.name().isEmpty());
    boolean hasNumbers = sets.stream().anyMatch(set -> !set.number().isEmpty());
    return table.layout(
        new Layout.Sets(
            Form.LIST_LINES, NONE, NONE, 0, LAST, notation, hasUniverse ? rows.get(0).line() : 0),
        (notation.delimiter().isProduct()
                ? "a set in each product"
                : notation.hasBrackets() ? "a set in each pair of brackets" : "a set on each line")
            + (isNamed ? ", after its name" : "")
            + (hasNumbers ? ", beside a number that is no item" : "")
            + (hasUniverse ? ", below a list of all items" : ""),
        settings.shape == null
                && (isNamed || hasNumbers || !notation.hasBrackets() || !settings.namesSets())
            ? "--layout"
            : "");
  }

  /** Refuses named lines that may be something else: a total, a gate, or a vertex's neighbours. */
  private static void requireNamesOfSets(Table table, List<Listed> sets, Set<String> items)
      throws InputException {
    List<Row> rows = table.rows;
    ReadSettings settings = table.settings;
    List<String> names = sets.stream().map(Listed::name).filter(name -> !name.isEmpty()).toList();
    List<String> odd = names.stream().filter(name -> !name.matches(".*\\d")).toList();
    if (odd.size() == 1
        && names.size() > 2
        && names.stream().filter(name -> !odd.contains(name)).map(SetNames::stem).distinct().count()
            == 1) {
      throw table.refusal(
          Phrases.quote(odd.get(0)) + " is named unlike the others, and may be no set",
          "delete its line, call it U if it is the first and lists all items, or use --layout named");
    }
    Listed first = sets.isEmpty() ? new Listed("", "", List.of()) : sets.get(0);
    if (sets.size() > 2
        && first.name().matches("[B-Z\u03a9]")
        && !sets.get(1).name().matches("[C-Z]")
        && new HashSet<>(first.items()).equals(items)) {
      throw table.refusal(
          Phrases.quote(first.name()) + " may be a set, or the list of all items",
          "call it U if it is that list, or else use --layout named");
    }
    boolean areGates =
        settings.problem == Problem.CUT_SETS
            && names.stream().anyMatch(name -> Column.isWord(name) && items.contains(name));
    boolean areEquations =
        names.size() > 1 && sets.size() > rows.size() && names.size() < sets.size();
    boolean areFamilies =
        rows.stream().filter(row -> row.text().matches("[^\\[{]*[\\[{]\\s*[\\[{].*")).count() > 1;
    if (areGates || areEquations || areFamilies) {
      throw table.refusal(
          "these are several equations or families, not one list of sets",
          "give each a file of its own");
    }
    if (!settings.namesSets()
        && !items.isEmpty()
        && new HashSet<>(names).containsAll(items)
        && sets.stream().noneMatch(set -> set.items().contains(set.name()))) {
      throw table.refusal(
          "each line may name a set, or list a vertex's neighbours",
          "say which with --layout named or --input-format adjlist");
    }
  }
}
