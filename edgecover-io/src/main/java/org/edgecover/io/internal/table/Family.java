package org.edgecover.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.edgecover.Graph;
import org.edgecover.Problem;
import org.edgecover.io.internal.assemble.Draft;
import org.edgecover.io.internal.assemble.LabelTable;
import org.edgecover.io.internal.assemble.LookAlikes;
import org.edgecover.io.internal.assemble.Memberships;
import org.edgecover.io.internal.assemble.NumberLabels;
import org.edgecover.io.internal.assemble.SetAssembler;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.layout.Separators;
import org.edgecover.io.internal.layout.SetNotation;
import org.edgecover.io.internal.text.Fields;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.Numbers;
import org.edgecover.io.internal.text.TextSample;

/** Collects a table's sets and items, and settles what only the whole family shows. */
final class Family {
  /** A set's name, braces, markup, a rule, two lines, or a gene with its score. */
  private static final Pattern NO_ITEM =
      Pattern.compile(":( |$)|^=$|[{}\n]|=\"|^(```|---|===)|^[^ ]+,\\d\\.\\d+$");

  /** An operator, a report's heading or a probability. */
  private static final Pattern NO_EVENT =
      Pattern.compile("(?i)[*;]| \\+ |^(and|or|not|[+&/~!]|order|0?\\.\\d+|[\\d.]+e-\\d+)$");

  final SetAssembler draft;

  private final Lines lines;
  private final ReadContext reading;
  private final boolean isSpaced;
  private final boolean areCutSets;
  private final LabelTable items;
  private final LabelTable names;
  private final Memberships memberships;
  private final List<String> weights = new ArrayList<>();
  private final BitSet quoted = new BitSet();
  private int size;

  /** With spaces between the items, none may hold another separator. */
  Family(Lines lines, boolean isSpaced) {
    this.lines = lines;
    this.isSpaced = isSpaced;
    reading = lines.reading;
    draft = new SetAssembler(reading);
    areCutSets = draft.problem() == Problem.CUT_SETS;
    items = new LabelTable(reading);
    names = new LabelTable(reading);
    memberships = new Memberships(reading);
  }

  int size() {
    return size;
  }

  /** Starts a set. Unless all have names of their own, they go by their numbers. */
  int newSet(String name, boolean isOnlyOne) throws InputException {
    int known = names.size();
    if (!name.isEmpty() && names.add(name) < known && isOnlyOne) {
      throw lines.error(
          "there is a set " + Phrases.quote(name) + " further up",
          "give each set one line and its own name, or use --layout memberships if a row has one item");
    }
    return size++;
  }

  int namedSet(String name) throws InputException {
    int set = names.add(name);
    size = names.size();
    return set;
  }

  /** Gives a set its weight, in each of its rows or only in the first. */
  void weigh(int set, String weight) throws InputException {
    if (!reading.usesWeights() || draft.problem().choosesVertices()) {
      return;
    }
    if (set == weights.size() && !weight.isEmpty()) {
      weights.add(weight);
      draft.weigh(false, weight, lines.number);
    } else if (set >= weights.size()) {
      throw lines.error(
          "the set has no weight",
          "give it one, name its column with --weight-field, or use --weights-file");
    } else if (!weight.isEmpty() && !weight.equals(weights.get(set))) {
      throw lines.error(
          "the set has another weight further up", "make them equal, or use --weights-file");
    }
  }

  void add(int set, int item) throws InputException {
    memberships.add(set, item);
  }

  int item(Fields fields, int field) throws InputException {
    int known = items.size();
    int item = items.add(fields.bytes, fields.start(field), fields.end(field));
    if (fields.isQuoted(field)) {
      quoted.set(item);
    }
    // Every text of a sheet is in quotes.
    if (item == known
        && items.integer(item) < 0
        && (!fields.isQuoted(field) || reading.isWorkbook())) {
      requireOneItem(fields.text(field));
    }
    return item;
  }

  int item(String label, boolean isWhole) throws InputException {
    int known = items.size();
    int item = items.add(label);
    if (item == known && !isWhole) {
      requireOneItem(label);
    }
    return item;
  }

  /** Refuses a label that looks like several items in another style, a name or a sign. */
  private void requireOneItem(String text) throws InputException {
    List<String> words = TextSample.words(text, Separators.CANDIDATES);
    boolean isTuple = text.startsWith("(") && text.endsWith(")");
    boolean isSeveral =
        (isSpaced && !isTuple && !text.contains(" ") && !words.equals(List.of(text)))
            || (words.size() > 1 && words.stream().allMatch(word -> Numbers.natural(word) >= 0));
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      depth += "([".indexOf(text.charAt(at)) >= 0 ? 1 : ")]".indexOf(text.charAt(at)) >= 0 ? -1 : 0;
    }
    // A sign or a probability that passed for an event would lower the risk.
    boolean isNoEvent =
        areCutSets && (NO_EVENT.matcher(text).find() || LookAlikes.isPlaceholder(text));
    if (isSeveral || depth != 0 || isNoEvent || NO_ITEM.matcher(text).find()) {
      throw lines.error(
          Phrases.quote(text) + " does not look like one item",
          "write only the items of one set on a line, all separated alike, or quote the label");
    }
  }

  /**
   * Returns the family.
   *
   * @param arePlainLines whether a 0 may end each line
   * @param firstRow the first line's fields, unless it is known to be a set
   */
  Draft finish(boolean arePlainLines, List<String> firstRow) throws InputException {
    if (size == 0) {
      throw reading.noGraph();
    }
    int[][] sets = memberships.sets(size);
    requireNoJoinedItems(sets);
    int zero = quoted.get(Math.max(0, items.find("0"))) ? LabelTable.ABSENT : items.find("0");
    requireNoSizes(firstRow.stream().mapToLong(Numbers::natural).toArray(), sets);
    if (arePlainLines
        && Arrays.stream(sets).allMatch(set -> set.length > 0 && set[set.length - 1] == zero)) {
      draft.note(
          "the 0 that ends every line was taken for an end mark; write \"0\" if it is an item");
      Arrays.setAll(sets, set -> Arrays.copyOf(sets[set], sets[set].length - 1));
    }
    boolean usesZero =
        !arePlainLines
            || zero == LabelTable.ABSENT
            || Arrays.stream(sets).flatMapToInt(Arrays::stream).anyMatch(item -> item == zero);
    LabelTable labels = new LabelTable(reading);
    int[] literals = literals(labels, usesZero ? LabelTable.ABSENT : zero);
    for (int[] set : sets) {
      Arrays.setAll(set, at -> literals[set[at]]);
    }
    LookAlikes.note(names, "sets", draft);
    LookAlikes.note(labels, draft);
    draft.setFamily(
        Graph.fromTerms(labels.size(), sets)
            .withLabels(labels.texts())
            .withEdgeLabels(names.size() == size ? names.texts() : NumberLabels.FROM_1));
    return draft;
  }

  /** Where no set has two items, a sign that is allowed in names may be joining them. */
  private void requireNoJoinedItems(int[][] sets) throws InputException {
    boolean areSingle =
        reading.settings.shape == null && Arrays.stream(sets).allMatch(set -> set.length == 1);
    for (int item = 0; item < items.size() && areSingle; item++) {
      if (items.text(item).matches(".*\\w[.^+]\\p{L}.*")) {
        throw reading.error(
            0,
            Phrases.quote(items.text(item)) + " may be one item or several",
            "write * or a comma between the items, or use --layout lines if it is one");
      }
    }
  }

  /** Refuses a first line of numbers that count the other lines and their items. */
  private void requireNoSizes(long[] first, int[][] sets) throws InputException {
    int rest = sets.length - 1;
    if (first.length == 0
        || first.length > 4
        || rest < 2
        || Arrays.stream(first).anyMatch(number -> number < 0)) {
      return;
    }
    long[] others =
        Arrays.stream(sets)
            .skip(1)
            .flatMapToInt(Arrays::stream)
            .distinct()
            .mapToLong(items::integer)
            .toArray();
    long greatest = Math.max(others.length, Arrays.stream(others).max().orElse(0));
    boolean fits =
        first.length > 1
            ? (first[1] == rest && first[0] >= greatest)
                || (first[0] == rest && first[1] >= greatest)
                || (Math.min(first[0], first[1]) > 2 && Math.max(first[0], first[1]) > 2 * greatest)
            : first[0] == rest
                || (sets[1].length == 1
                    ? items.integer(sets[1][0]) == rest - 1
                    : first[0] >= greatest
                        && first[0] <= greatest + 1
                        && Arrays.stream(others).anyMatch(item -> item == first[0] || item == 0));
    if (fits) {
      throw reading.error(
          0,
          "the first line may be a set, or give the numbers of items and sets",
          "use --header no if it is a set, --header yes to skip it, or --input-format hmetis or orlib");
    }
  }

  /** Returns each item's variable, from 1, which is negative for a negated event. */
  private int[] literals(LabelTable labels, int unused) throws InputException {
    int[] literals = new int[items.size()];
    // Where every name starts with the mark, as paths do, it is part of the names.
    boolean mayNegate =
        areCutSets
            && IntStream.range(0, items.size())
                .anyMatch(item -> item != unused && !isNegated(items.text(item)));
    String example = "";
    for (int item = 0; item < literals.length; item++) {
      if (items.integer(item) >= 0) {
        literals[item] = item == unused ? 0 : 1 + labels.add(items.integer(item));
        continue;
      }
      String text = items.text(item);
      String event = SetNotation.withoutNegation(text);
      String twin =
          areCutSets && text.endsWith("'")
              ? text.substring(0, text.length() - 1)
              : mayNegate || !text.startsWith("-") ? text : event;
      if (!twin.equals(text) && items.find(twin) != LabelTable.ABSENT && !quoted.get(item)) {
        throw reading.error(
            0,
            Phrases.quote(text) + " may be an item, or the negation of " + Phrases.quote(twin),
            "quote it if it is an item; only cut sets have negations, written as /A or ~A");
      }
      boolean isNegated = mayNegate && !event.equals(text);
      example = isNegated && example.isEmpty() ? text : example;
      literals[item] = isNegated ? -1 - labels.add(event) : 1 + labels.add(text);
    }
    if (!example.isEmpty()) {
      draft.note(
          "labels such as "
              + Phrases.quote(example)
              + " were read as events that do not occur; rename them if the mark is part of the name");
    }
    return literals;
  }

  private static boolean isNegated(String label) {
    return !SetNotation.withoutNegation(label).equals(label);
  }
}
