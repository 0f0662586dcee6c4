package org.edgecover.io.internal.layout;

import static org.edgecover.io.internal.layout.Layout.LAST;
import static org.edgecover.io.internal.layout.Layout.NONE;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.edgecover.Problem;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadSettings;
import org.edgecover.io.internal.context.ReadSettings.Shape;
import org.edgecover.io.internal.layout.Column.Kind;
import org.edgecover.io.internal.layout.Layout.Form;
import org.edgecover.io.internal.layout.Sample.Row;
import org.edgecover.io.internal.layout.SetNotation.Delimiter;
import org.edgecover.io.internal.text.Fields;
import org.edgecover.io.internal.text.Numbers;

/** Decides what is an item in lines whose fields have no names, and refuses what may be none. */
final class SetLines {
  private static final String IF_ITEMS = "or --layout lines if every field is an item";

  private final Table table;
  private final ReadSettings settings;
  private final List<Row> rows;

  private SetLines(Table table) {
    this.table = table;
    settings = table.settings;
    rows = table.rows;
  }

  static Layout of(Table table) throws InputException {
    return new SetLines(table).layout();
  }

  /** GMT has a name, a description and then the genes, which some write into one field. */
  static Layout gmt(Table table) throws InputException {
    if (table.width < 3) {
      throw table.refusal(
          "GMT has a name, a description and then the items, with tabs between them",
          "use --layout named if there is no description");
    }
    return ofFields(table, 0, NONE, 2, LAST);
  }

  private Layout layout() throws InputException {
    Shape shape = settings.shape;
    boolean isNetworkX =
        all(
            row ->
                row.size() == 3
                    && row.last().matches("\\{(['\"][^'\"]*['\"]:.*)?}")
                    && !row.cell(1).equals("="));
    if (!settings.namesSets()
        && (isNetworkX
            || commentsSpeakOfEdges()
            || rows.stream().anyMatch(row -> row.cells().contains("_")))) {
      return SetLayouts.asEdges(table);
    }
    // A sheet or CSV of one column has each list in quotes.
    if (shape == null
        && all(row -> row.size() == 1)
        && rows.stream().anyMatch(row -> row.text().startsWith("\""))) {
      SetNotation inCells = SetNotation.of(table.column(0).values, false);
      if (table.sample.separator != Fields.BLANKS
          || table.header.line > 0
          || inCells.delimiter() != Delimiter.BLANKS) {
        FirstRow.checkSet(table);
        return table.layout(
            new Layout.Sets(Form.LIST_CELLS, NONE, NONE, 0, 0, inCells, 0),
            "a set in each cell",
            "--layout");
      }
    }
    boolean hasNumberThenBlank =
        table.sample.separator != Fields.BLANKS
            && all(row -> row.cell(0).matches("(\\d*\\.\\d|\\d+[eE]-)\\S* .*"));
    SetNotation notation = PunctuatedLines.notation(rows, hasNumberThenBlank);
    boolean isPunctuated =
        notation.hasNames()
            ? shape != Shape.LINES
            : rows.stream()
                .limit(Sample.SET_ROWS)
                .map(Row::text)
                .anyMatch(text -> !PunctuatedLines.isPlain(text) && notation.shows(text));
    if (hasNumberThenBlank || isPunctuated) {
      return PunctuatedLines.layout(table, notation);
    }
    if (shape != null) {
      boolean trails =
          shape == Shape.WEIGHTED
              && (table.column(0).kind == Kind.TEXT || all(row -> isFraction(row.last())));
      int lead = table.firstColumn;
      return shape == Shape.LINES || trails
          ? ofFields(table, NONE, trails ? LAST : NONE, lead, LAST)
          : shape == Shape.NAMED
              ? withNumbers(lead, lead + 1)
              : ofFields(table, NONE, lead, lead + 1, LAST);
    }
    FirstRow.checkSet(table);
    if (mayBeEdges() && areEdges()) {
      return SetLayouts.asEdges(table);
    }
    // A number with a fraction is no item, and then neither is a rank or name before it.
    boolean isNamed = isFraction(1) && !isFraction(0) && all(row -> row.size() > 2);
    boolean hasListInCell =
        table.width == 2
            && table.isEven()
            && !table.column(0).hasRepeats()
            && !isFraction(0)
            && isList(1);
    return isNamed || hasListInCell ? withNumbers(0, 1) : withNumbers(NONE, 0);
  }

  /** Returns the layout of the fields from this one on, less the probabilities around them. */
  private Layout withNumbers(int name, int from) throws InputException {
    int first = from;
    while (isFraction(first) && first < table.width) {
      first++;
    }
    int lead = first;
    if (lead > from && !all(row -> row.size() > lead && !isFraction(row.cell(lead)))) {
      first = from;
    }
    int start = first;
    boolean trails =
        first == from
            && all(
                row ->
                    row.size() > start + 1
                        && !isFraction(row.cell(start))
                        && Numbers.isNumber(Numbers.withoutPercent(row.last())))
            && (rows.stream().anyMatch(row -> isFraction(row.last()))
                || all(row -> row.last().equals("-1")));
    if (name == NONE && first == from) {
      requireItems(trails ? 1 : 0);
    }
    return ofFields(table, name, trails ? LAST : first > from ? from : NONE, first, LAST);
  }

  /** Returns the layout with an item in each of these fields, or a list of them in the only one. */
  static Layout ofFields(Table table, int name, int weight, int first, int last)
      throws InputException {
    SetLines lines = new SetLines(table);
    boolean isGiven = table.settings.shape != null || table.sample.isGmt;
    int end = Math.min(last, table.width - (weight == LAST ? 2 : 1));
    boolean isListed =
        first == end
            && (first > 0 || table.sample.separator != Fields.BLANKS)
            && lines.rows.get(0).size() > 1;
    if (!isListed && !isGiven) {
      lines.requireSingleItems(first, last);
    }
    String number =
        weight == LAST
            ? ", ending in a number that is no item"
            : weight != NONE && !table.hasHeader() ? ", after a number that is no item" : "";
    return table.layout(
        new Layout.Sets(
            isListed ? Form.LIST_CELLS : Form.FIELDS,
            name,
            weight,
            first,
            isListed ? end : last,
            isListed ? SetNotation.of(table.column(first).values, false) : null,
            0),
        "a set on each line" + SetLayouts.leftOut(table, name, first, last) + number,
        isGiven || (table.settings.namesSets() && first == 0 && last == LAST && weight == NONE)
            ? ""
            : "--layout");
  }

  /** Holds for SNAP's and KONECT's comments, and for one that names two ends. */
  private boolean commentsSpeakOfEdges() {
    return table.sample.text.comments.stream()
            .anyMatch(comment -> comment.matches("(?i)#\\s*nodes:.*edges:.*|%\\s*a?sym\\s+\\w+"))
        || (table.isEven()
            && ColumnNames.pairs(table.namesInComment()).stream()
                .anyMatch(pair -> pair.rank() >= ColumnNames.VERTICES));
  }

  private boolean mayBeEdges() {
    return !settings.namesSets()
        && table.isEven()
        && rows.get(0).size() > 1
        && !(table.width == 2 && (isFraction(0) != isFraction(1) || isList(1)));
  }

  /** Tells rows of one length that are edges, and refuses those that may be either. */
  private boolean areEdges() throws InputException {
    Column first = table.column(0);
    Column second = table.column(1);
    Column third = table.column(2);
    boolean isCutSets = settings.problem == Problem.CUT_SETS;
    if (table.width == 2) {
      boolean areNumbers = first.kind == Kind.INTEGER && second.kind == Kind.INTEGER;
      boolean mayBeMemberships =
          first.meets(second)
              ? areNumbers
                  && (first.isGrouped() || second.isGrouped())
                  && rows.stream().filter(row -> row.cell(0).equals(row.cell(1))).count() > 1
              : (first.hasRepeats() || second.hasRepeats())
                  && (first.kind != second.kind
                      || (rows.size() > 3
                          && (!isCutSets || areNumbers || SetNames.namesSet(first.values.get(0)))));
      if (mayBeMemberships
          || table.sample.text.comments.stream().anyMatch(comment -> comment.startsWith("% bip"))) {
        throw table.refusal(
            "each row, as "
                + rows.get(0).quoted()
                + ", may be a set of two, or put an item into a set",
            "say which with --layout lines or --layout memberships, and --header yes if it is a header");
      }
      return !isCutSets;
    }
    if (isCutSets || first.isMeasured() || second.isMeasured()) {
      return false;
    }
    boolean hasWeights =
        third.isMeasured()
            || (third.isNumeric()
                && (second.kind == Kind.TEXT || settings.weights != ReadSettings.WeightUse.NONE));
    // Sets of numbers are mostly written in order, and their items turn up in any place.
    boolean isApart = !third.meets(first) && !third.meets(second);
    boolean isRelation =
        first.meets(third) && !second.meets(first) && !second.meets(third) && second.hasRepeats();
    if (!hasWeights
        && table.width == 3
        && rows.size() > 1
        && (isApart || isRelation || (third.isNumeric() && !all(row -> ascends(row, 0))))) {
      throw table.refusal(
          "each row, as "
              + rows.get(0).quoted()
              + ", may be a set of three, or an edge with a weight or type",
          "say which with --input-format sets or --input-format edgelist");
    }
    return hasWeights;
  }

  /** Refuses a first or last field that may be a set's name, size or cost. */
  private void requireItems(int trailing) throws InputException {
    Column first = table.column(0);
    Set<String> others =
        rows.stream()
            .flatMap(row -> row.cells().stream().limit(row.size() - trailing).skip(1))
            .collect(Collectors.toSet());
    others.remove("");
    boolean arePairs =
        table.width - trailing == 2 && others.stream().noneMatch(cell -> cell.contains(" "));
    if (rows.size() < 2 || others.isEmpty()) {
      return;
    }
    boolean isApart = first.values.stream().noneMatch(others::contains);
    String stem = SetNames.stem(first.values.get(0));
    boolean isSeries =
        !stem.isEmpty()
            && first.values.stream().allMatch(cell -> SetNames.stem(cell).equals(stem))
            && others.stream().noneMatch(cell -> SetNames.stem(cell).equals(stem));
    boolean areWords = others.stream().noneMatch(Numbers::isNumber);
    boolean areNumbers = others.stream().allMatch(Numbers::isNumber);
    boolean isOtherKind =
        first.kind == Kind.TEXT
            ? areNumbers && first.values.stream().noneMatch(Numbers::isNumber)
            : areWords;
    boolean hasItems = all(row -> row.size() - trailing > 1);
    boolean recur =
        rows.stream().mapToInt(row -> row.size() - 1 - trailing).sum()
            > others.size() + (others.contains("0") ? rows.size() - 1 : 0);
    boolean isName =
        isApart
            && !first.hasRepeats()
            && (arePairs
                ? isSeries && rows.size() > 2 && table.column(1).hasRepeats()
                : isSeries || (hasItems && rows.size() > (settings.namesSets() ? 3 : 2) && recur));
    boolean breaksOrder =
        first.kind == Kind.INTEGER
            && rows.stream().filter(row -> row.size() > 2).count() > 2
            && all(row -> ascends(row, 1))
            && !all(row -> ascends(row, 0));
    boolean isSize = !table.isEven() && all(row -> Numbers.natural(row.cell(0)) == row.size() - 1);
    boolean countsRows =
        rows.size() > 3
            && !arePairs
            && !settings.namesSets()
            && first.risesBy(1, 1)
            && Numbers.natural(first.values.get(0)) <= 1;
    boolean mayBeGmt =
        table.sample.separator == '\t'
            && all(row -> row.size() > 2 && row.cell(1).matches("(?i)|na|https?:.*"));
    if (isName || mayBeGmt || isOtherKind || breaksOrder || isSize || countsRows) {
      throw table.refusal(
          "the first field of each line, as "
              + Phrases.quote(rows.get(0).cell(0))
              + ", may be an item or the set's name, size or cost",
          "use --layout named for a name, --layout weighted for a number, --input-format gmt for a name and a description, "
              + IF_ITEMS);
    }
    boolean endsInNumber =
        all(
            row ->
                row.size() > 1
                    && Numbers.isNumber(row.last())
                    && row.cells().stream().filter(Numbers::isNumber).count() == 1);
    if (trailing == 0 && endsInNumber && !all(row -> row.last().equals("0"))) {
      throw table.refusal(
          "the number that ends each line may be an item or the set's cost",
          "use --layout weighted for a cost, " + IF_ITEMS);
    }
  }

  /** Refuses fields that are likelier something else than the items of sets. */
  private void requireSingleItems(int first, int last) throws InputException {
    List<Row> repeating =
        rows.stream()
            .limit(settings.namesSets() ? 0 : Sample.SET_ROWS)
            .filter(
                row -> {
                  List<String> numbers =
                      row.cells().stream()
                          .limit(last + 1L)
                          .skip(first)
                          .filter(cell -> Numbers.natural(cell) >= 0)
                          .toList();
                  return numbers.stream().distinct().count() < numbers.size();
                })
            .toList();
    if (table.width > 2 && 20 * repeating.size() > Math.min(rows.size(), Sample.SET_ROWS)) {
      throw table.sample.refusal(
          repeating.get(0).line(),
          repeating.get(0).quoted() + " has a number twice, so it may be no set",
          "use --input-format sets if it is, or else --input-format orlib, hmetis or edgelist, or --layout named or rows");
    }
    long gapped = rows.stream().filter(row -> row.cells().lastIndexOf("") > 0).count();
    if (!table.hasHeader() && 4 * gapped > rows.size()) {
      throw table.refusal(
          "rows have empty cells between their items, as a matrix has",
          "use --layout rows or columns with the labels first, " + IF_ITEMS);
    }
    boolean mayBeJoined =
        table.sample.separator != Fields.BLANKS
            && rows.size() > 2
            && all(row -> row.cell(first).contains(" "))
            && rows.stream()
                .flatMap(row -> row.cells().stream().skip(first + 1L))
                .noneMatch(cell -> cell.contains(" "))
            && table.width > first + 2;
    if (mayBeJoined) {
      throw table.refusal(
          "fields such as "
              + Phrases.quote(rows.get(0).cell(first))
              + " may be one item, or several things",
          "separate all items alike, with a colon after a set's name, or use --layout lines");
    }
    char separator = table.sample.separator;
    long separated = rows.stream().filter(row -> row.size() > 1).count();
    if (separator != Fields.BLANKS
        && !table.hasHeader()
        && rows.stream()
                .filter(
                    row ->
                        row.size() == 1 && row.text().contains(" ") && !row.text().startsWith("\""))
                .count()
            > separated) {
      throw table.refusal(
          "a few lines have "
              + (separator == '\t' ? "a tab" : "'" + separator + "'")
              + ", and more have only spaces",
          "separate all items alike, or use --layout lines if the spaces are inside the items");
    }
  }

  private boolean isList(int index) {
    Delimiter delimiter = SetNotation.of(table.column(index).values, false).delimiter();
    return delimiter != Delimiter.BLANKS
        && delimiter != Delimiter.CONJUNCTION
        && table.sample.separator != Fields.BLANKS
        && !table.column(0).meets(table.column(index))
        && SetNotation.of(table.column(0).values, false).delimiter() == Delimiter.BLANKS;
  }

  private boolean isFraction(int index) {
    return table.column(index).kind == Kind.DECIMAL;
  }

  private static boolean isFraction(String cell) {
    return Column.kindOf(cell) == Kind.DECIMAL;
  }

  private static boolean ascends(Row row, int from) {
    return IntStream.range(from, row.size())
        .allMatch(
            at ->
                Numbers.natural(row.cell(at))
                    > (at == from ? -1 : Numbers.natural(row.cell(at - 1))));
  }

  private boolean all(Predicate<Row> test) {
    return rows.stream().allMatch(test);
  }
}
