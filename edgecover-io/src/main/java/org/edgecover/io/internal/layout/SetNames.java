package org.edgecover.io.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.edgecover.io.internal.layout.Sample.Row;
import org.edgecover.io.internal.text.Numbers;
import org.edgecover.io.internal.text.TextSample;

/** What the names of a table's columns say about a family of sets. */
final class SetNames {
  /** What a column holds. */
  enum Role {
    /** A set's name. */
    SET,
    /** A cut set, by its name or by its events. */
    CUT_SET,
    ITEM,
    /** Several items. */
    LIST,
    /** A row's number or name. */
    KEY,
    /** A cost, a probability, a description or the like. */
    PROPERTY,
    UNKNOWN
  }

  // No part of a plant is among these, or a first cut set would pass for a header.
  private static final List<String> SETS =
      words(
          "set subset geneset edge hyperedge group cluster community pathway term signature test"
              + " testcase case transaction tid basket invoice team committee circle category"
              + " complex clause bundle playlist recipe");
  private static final List<String> CUT_SETS = words("cutset cutsets mcs cs implicant itemset");
  private static final List<String> ITEMS =
      words(
          "item element member node vertex event gene symbol protein requirement req product"
              + " component skill ingredient");
  private static final List<String> KEYS = words("id no nr num number name label index idx rank");
  private static final List<String> PROPERTIES =
      words(
          "order freq p pr q unavailability contribution importance fv percentage cumulative price"
              + " description desc comment note notes");
  private static final List<String> FILLERS = words("minimal min basic list of the in all cut");
  private static final List<String> UNIVERSES = words("u universe universum ground elements items");

  private SetNames() {}

  /** The last word decides: a "gene set" is a set, and "set members" are items. */
  static Role role(String name) {
    List<String> all = ColumnNames.spaced(name);
    List<String> words = new ArrayList<>(all);
    words.removeAll(FILLERS);
    boolean isKey = words.removeAll(KEYS) || name.equals("#");
    String last = words.isEmpty() || words.size() > 3 ? "" : words.get(words.size() - 1);
    if (CUT_SETS.contains(last) || (all.contains("cut") && last.startsWith("set"))) {
      return isKey ? Role.SET : Role.CUT_SET;
    }
    if (SETS.contains(last) || (isKey && last.equals("order"))) {
      return Role.SET;
    }
    if (ITEMS.contains(last)
        || (last.endsWith("s") && ITEMS.contains(last.substring(0, last.length() - 1)))) {
      boolean isCount =
          isKey && !ITEMS.contains(last) && !all.contains("id") && !all.contains("name");
      return isCount
          ? Role.PROPERTY
          : ITEMS.contains(last) && !all.contains("list") ? Role.ITEM : Role.LIST;
    }
    if (PROPERTIES.contains(last) || name.contains("%") || ColumnNames.isMeasure(last)) {
      return Role.PROPERTY;
    }
    return (words.isEmpty() && (isKey || name.isEmpty())) || name.equals("Unnamed: 0")
        ? Role.KEY
        : Role.UNKNOWN;
  }

  /** Returns "event" for "Event 1" and "event_a", and "" for a name that is not of a series. */
  static String stem(String name) {
    List<String> words = ColumnNames.spaced(name);
    String last = words.isEmpty() ? "" : words.remove(words.size() - 1);
    return last.length() == 1 || Numbers.natural(last) >= 0 ? String.join(" ", words) : "";
  }

  /** Holds for names that can be nothing else: "Cut Set", "test,requirement", "item1,item2". */
  static boolean makeHeader(List<String> cells, List<Row> below, boolean isSpaced) {
    List<Role> roles =
        cells.stream()
            .filter(cell -> isKnown(cell) && stem(cell).isEmpty())
            .map(SetNames::role)
            .toList();
    List<String> stems =
        cells.stream()
            .map(SetNames::stem)
            .filter(stem -> isKnown(stem) && role(stem) == Role.ITEM)
            .toList();
    boolean isSeries =
        stems.size() > 1
            && below.stream()
                .flatMap(row -> row.cells().stream())
                .noneMatch(cell -> stems.contains(stem(cell)));
    boolean hasName = roles.contains(Role.SET) || roles.contains(Role.KEY);
    boolean startsWithName =
        !isSpaced
            && cells.size() > 1
            && isKnown(cells.get(0))
            && stem(cells.get(0)).isEmpty()
            && List.of(Role.SET, Role.KEY).contains(roles.get(0));
    return cells.stream().anyMatch(Numbers::isNumber)
        ? startsWithName && SetMatrices.areMarks(below, 1)
        : isSeries
            || startsWithName
            || roles.contains(Role.LIST)
            || roles.contains(Role.CUT_SET)
            || (roles.contains(Role.ITEM) && hasName);
  }

  static boolean areAllKnown(List<String> cells) {
    return cells.stream().allMatch(cell -> isKnown(cell) && !Numbers.isNumber(cell));
  }

  private static boolean isKnown(String name) {
    return !name.isEmpty()
        && ColumnNames.spaced(name).stream()
            .allMatch(
                word ->
                    FILLERS.contains(word)
                        || Numbers.natural(word) >= 0
                        || role(word) != Role.UNKNOWN);
  }

  /** Holds for a line that speaks of sets. */
  static boolean isTitle(String line) {
    return line.toLowerCase(Locale.ROOT).matches("(.*\\W)?(cut[ _-]?sets?|sets)(\\W.*)?");
  }

  /** Holds for "CS1" and "set_7". */
  static boolean namesSet(String label) {
    return List.of(Role.SET, Role.CUT_SET).contains(role(stem(label)));
  }

  static boolean isUniverse(String name) {
    return ColumnNames.spaced(name).stream().anyMatch(UNIVERSES::contains) && stem(name).isEmpty();
  }

  private static List<String> words(String text) {
    return TextSample.words(text, "");
  }
}
