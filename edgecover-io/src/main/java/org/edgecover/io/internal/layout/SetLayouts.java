package org.edgecover.io.internal.layout;

import static org.edgecover.io.internal.layout.Layout.LAST;
import static org.edgecover.io.internal.layout.Layout.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.edgecover.Problem;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.ReadSettings;
import org.edgecover.io.internal.context.ReadSettings.Shape;
import org.edgecover.io.internal.layout.Column.Kind;
import org.edgecover.io.internal.layout.ColumnNames.Pair;
import org.edgecover.io.internal.layout.Layout.Form;
import org.edgecover.io.internal.layout.SetNames.Role;
import org.edgecover.io.internal.layout.SetNotation.Delimiter;
import org.edgecover.io.internal.text.Fields;

/** Decides the layout of a family of sets, and of one with a header by its columns' names. */
final class SetLayouts {
  private final Table table;
  private final ReadSettings settings;
  private final List<Role> roles;

  private SetLayouts(Table table) {
    this.table = table;
    settings = table.settings;
    roles =
        table.columns().stream()
            .map(
                column ->
                    column.index < table.names.size() ? SetNames.role(column.name) : Role.UNKNOWN)
            .toList();
  }

  static Layout of(Sample sample) throws InputException {
    Table table =
        new Table(
            sample,
            new Header(sample, !sample.isGmt && !PunctuatedLines.startsWithNotation(sample)),
            1);
    Shape shape = sample.settings.shape;
    if (table.rows.isEmpty()) {
      throw table.refusal("there is no graph in the file", "give it at least one set");
    }
    if (sample.isGmt) {
      return SetLines.gmt(table);
    }
    if (shape == Shape.MEMBERSHIPS || !sample.settings.columns.isEmpty()) {
      return new SetLayouts(table).byGivenColumns();
    }
    if (shape == Shape.ROWS
        || shape == Shape.COLUMNS
        || (shape == null && SetMatrices.isMatrix(table))) {
      return SetMatrices.layout(table);
    }
    return shape == null && table.names.size() > 1
        ? new SetLayouts(table).byNames()
        : SetLines.of(table);
  }

  private Layout byGivenColumns() throws InputException {
    if (settings.shape != null && settings.shape != Shape.MEMBERSHIPS) {
      throw table.refusal("--columns has no meaning with this --layout", "leave out one of them");
    }
    if (settings.columns.isEmpty() && table.width > 2 && table.hasHeader()) {
      return byNames();
    }
    List<Integer> given = settings.columns.isEmpty() ? List.of(0, 1) : table.givenColumns();
    Column set = table.column(given.get(0));
    Column item = table.column(given.get(1));
    boolean areEnds =
        !settings.namesSets()
            && !areSetAndItem(set, item)
            && (set.meets(item) || !ColumnNames.pairs(List.of(set.name, item.name)).isEmpty());
    if (areEnds) {
      return asEdges(table);
    }
    if (settings.columns.isEmpty() && SetNames.role(item.name) == Role.SET) {
      return ofColumns(item, set);
    }
    FirstRow.checkMembership(table, set.index, item.index);
    return ofColumns(set, item);
  }

  private Layout byNames() throws InputException {
    List<Column> labels =
        table.columns().stream()
            .filter(
                column ->
                    roles.get(column.index) != Role.PROPERTY
                        && !column.isMeasured()
                        && column.kind != Kind.EMPTY)
            .toList();
    List<Pair> pairs = ColumnNames.pairs(table.names);
    if (!pairs.isEmpty() && settings.shape == null && areEnds(pairs.get(0))) {
      int left = Math.min(pairs.get(0).source(), pairs.get(0).target());
      int right = Math.max(pairs.get(0).source(), pairs.get(0).target());
      if (!settings.namesSets() && (settings.problem != Problem.CUT_SETS || right > left + 1)) {
        return asEdges(table);
      }
      return ofFields(left, right);
    }
    List<Column> series = series(labels);
    if (series.size() > 1 && SetNames.role(SetNames.stem(series.get(0).name)) == Role.SET) {
      throw table.refusal(
          "each column lists a set, which is not read",
          "transpose the table, and use --layout named");
    }
    if (series.size() > 1 && withRole(labels, Role.LIST, Role.ITEM).isEmpty()) {
      return ofFields(series.get(0).index, series.get(series.size() - 1).index);
    }
    for (Role role : List.of(Role.LIST, Role.ITEM, Role.CUT_SET)) {
      List<Column> items = withRole(labels, role);
      if (!items.isEmpty()) {
        return ofColumns(setColumn(labels, items.get(0)), onlyOne(items));
      }
    }
    boolean isRagged =
        table.width > table.names.size()
            || (table.sample.separator == Fields.BLANKS && !table.isEven());
    if (!labels.isEmpty()
        && (isRagged
            || (settings.namesSets()
                && settings.shape == null
                && withRole(labels, Role.SET).isEmpty()))) {
      int first =
          labels.get(labels.size() > 1 && roles.get(labels.get(0).index) != Role.UNKNOWN ? 1 : 0)
              .index;
      return ofFields(first, isRagged ? LAST : labels.get(labels.size() - 1).index);
    }
    return byOrder(
        labels.size() > 2 && isRowKey(labels.get(0)) ? labels.subList(1, labels.size()) : labels);
  }

  /** Returns the columns such as event1 and event2, if there is one such series. */
  private List<Column> series(List<Column> labels) throws InputException {
    List<Column> series =
        labels.stream()
            .filter(
                column ->
                    !List.of(Role.KEY, Role.PROPERTY)
                        .contains(SetNames.role(SetNames.stem(column.name))))
            .toList();
    long stems = series.stream().map(column -> SetNames.stem(column.name)).distinct().count();
    if (stems > 1 && series.size() > stems) {
      throw unclear();
    }
    boolean hasOthers = withRole(labels, Role.UNKNOWN).size() > series.size() + 1;
    return stems == 1 && !hasOthers ? series : List.of();
  }

  /** "event1,event2" are no ends where a row has only one. */
  private boolean areEnds(Pair pair) {
    Column source = table.column(pair.source());
    Column target = table.column(pair.target());
    return pair.isUsual()
        || (!target.values.contains("")
            && !source.isMeasured()
            && (pair.rank() >= ColumnNames.VERTICES || source.meets(target)));
  }

  /** Of two columns that are no ends of edges, the first names the set. */
  private Layout byOrder(List<Column> labels) throws InputException {
    if (labels.size() == 1 && isList(labels.get(0))) {
      return ofColumns(labels.get(0), labels.get(0));
    }
    if (labels.size() < 2) {
      throw unclear();
    }
    Column first = labels.get(0);
    Column second = labels.get(1);
    boolean areEnds =
        settings.shape == null
            && first.kind == Kind.TEXT
            && first.meets(second)
            && labels.stream()
                .skip(2)
                .noneMatch(other -> other.meets(first) || other.meets(second));
    if (areEnds) {
      return asEdges(table);
    }
    if (labels.size() > 2) {
      throw unclear();
    }
    if (roles.get(second.index) == Role.SET) {
      return ofColumns(second, first);
    }
    // Rows come set by set, and no family has only sets of one item.
    boolean isDoubtful =
        (first.meets(second) && !ColumnNames.areTwoKinds(first.name, second.name))
            || (!first.hasRepeats()
                && SetNotation.of(cells(second), false).delimiter() == Delimiter.BLANKS)
            || (!first.isGrouped() && second.isGrouped());
    if (isDoubtful && roles.get(first.index) != Role.SET && settings.shape == null) {
      throw unclear();
    }
    return ofColumns(first, second);
  }

  private boolean areSetAndItem(Column set, Column item) {
    return List.of(Role.SET, Role.CUT_SET, Role.KEY).contains(SetNames.role(set.name))
        && List.of(Role.ITEM, Role.LIST, Role.CUT_SET).contains(SetNames.role(item.name));
  }

  /** Returns the column that names the sets, or the items' own if a row is a set with no name. */
  private Column setColumn(List<Column> labels, Column item) throws InputException {
    List<Column> others = new ArrayList<>(labels);
    others.removeIf(column -> roles.get(column.index) == roles.get(item.index));
    List<Column> sets = withRole(others, Role.SET, Role.CUT_SET);
    if (roles.get(item.index) != Role.ITEM) {
      // A report may say of each cut set which case or sequence it belongs to.
      List<Column> keys = withRole(others, Role.KEY);
      List<Column> names =
          sets.isEmpty()
                  || (sets.get(0).hasRepeats() && !keys.isEmpty() && !keys.get(0).name.isEmpty())
              ? keys
              : sets;
      return !names.isEmpty()
          ? names.get(0)
          : others.size() == 1 && roles.get(item.index) == Role.LIST && !isList(item)
              ? others.get(0)
              : item;
    }
    if (sets.isEmpty() && others.size() > 1) {
      others.removeIf(this::isRowKey);
    }
    return onlyOne(sets.isEmpty() ? others : sets);
  }

  /** An id and a name may both stand for one thing. */
  private Column onlyOne(List<Column> columns) throws InputException {
    if (columns.isEmpty()
        || !columns.stream()
            .allMatch(column -> Column.agree(List.of(column), columns.subList(0, 1)))) {
      throw unclear();
    }
    return columns.get(0);
  }

  private boolean isRowKey(Column column) {
    return roles.get(column.index) == Role.KEY && column.distinct() == table.rows.size();
  }

  private List<Column> withRole(List<Column> columns, Role... wanted) {
    return columns.stream()
        .filter(column -> List.of(wanted).contains(roles.get(column.index)))
        .toList();
  }

  /** Returns the layout in which one column has the items, a row for each or all in one row. */
  private Layout ofColumns(Column set, Column item) throws InputException {
    int name = set.index == item.index ? NONE : set.index;
    boolean isPlural = List.of(Role.LIST, Role.CUT_SET).contains(SetNames.role(item.name));
    boolean hasRowForEach = name != NONE && (set.hasRepeats() || set.values.contains(""));
    String option =
        settings.columns.isEmpty()
            ? "--columns or --layout"
            : settings.shape == null ? "--layout" : "";
    int weight = weightColumn(table);
    if (table.hasHeader()
        && item.index == table.names.size() - 1
        && table.width > table.names.size()) {
      return ofFields(item.index, LAST);
    }
    // Names of sets, or marks, beside columns that nothing explains are no lists of items.
    boolean isSingle = !isList(item) && item.values.stream().noneMatch(cell -> cell.contains(" "));
    boolean hasOthers =
        withRole(table.columns(), Role.UNKNOWN).stream()
            .anyMatch(
                other -> other.isFilled() && other.index != name && other.index != item.index);
    if (settings.columns.isEmpty()
        && isSingle
        && hasOthers
        && (!hasRowForEach || item.values.stream().allMatch(cell -> cell.matches("[01]?")))) {
      throw unclear();
    }
    if (hasRowForEach ? isPlural && isList(item) : name == NONE || settings.shape == null) {
      return table.layout(
          new Layout.Sets(
              Form.LIST_CELLS,
              name,
              weight,
              item.index,
              item.index,
              SetNotation.of(cells(item), false),
              0),
          "a set on each row, listed in " + table.describe(item.index),
          option);
    }
    if (settings.shape == null) {
      requireEveryRowIsMember(set, item);
    }
    return table.layout(
        new Layout.Sets(Form.MEMBERSHIPS, name, weight, item.index, item.index, null, 0),
        "a row for each membership, with the set in "
            + table.describe(name)
            + " and the item in "
            + table.describe(item.index),
        option);
  }

  /** A further column may say that a row's item is absent, or that its event does not occur. */
  private void requireEveryRowIsMember(Column set, Column item) throws InputException {
    for (Column column : table.columns()) {
      boolean isFlag =
          column.values.stream()
                  .allMatch(cell -> SetMatrices.isPresent(cell) || SetMatrices.isAbsent(cell))
              || column.name.matches("(?i)state|status|sign|negat.*|complement.*");
      if (isFlag
          && column.index > Math.min(set.index, item.index)
          && column.index != Math.max(set.index, item.index)
          && column.distinct() > 1) {
        throw table.refusal(
            table.describe(column.index) + " may say that some rows are no members, or are negated",
            "delete such rows or write their events as /A, and use --layout memberships");
      }
    }
  }

  private static boolean isList(Column column) {
    SetNotation notation = SetNotation.of(cells(column), false);
    return notation.hasBrackets()
        || (notation.delimiter() != Delimiter.BLANKS
            && notation.delimiter() != Delimiter.CONJUNCTION);
  }

  private static List<String> cells(Column column) {
    return column.values.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  private Layout ofFields(int first, int last) throws InputException {
    for (int index = first; index <= Math.min(last, roles.size() - 1); index++) {
      if (roles.get(index) == Role.PROPERTY
          && SetNames.stem(table.name(index)).isEmpty()
          && table.name(index).length() > 1) {
        throw unclear();
      }
    }
    int name =
        IntStream.range(table.firstColumn, first)
            .boxed()
            .filter(
                index ->
                    roles.get(index) != Role.PROPERTY
                        && table.column(index).distinct() == table.rows.size())
            .min(Comparator.comparing(roles::get))
            .orElse(NONE);
    return SetLines.ofFields(table, name, weightColumn(table), first, last);
  }

  /** Returns the column of the sets' weights, or NONE. */
  static int weightColumn(Table table) throws InputException {
    int usual = ColumnNames.weight(table.names, table.settings);
    return table.givenWeight(usual != NONE ? usual : ColumnNames.find(table.names, "cost"));
  }

  /** Names the columns that hold no items. */
  static String leftOut(Table table, int name, int first, int last) {
    List<String> others =
        IntStream.range(table.firstColumn, table.names.size())
            .filter(index -> index != name && (index < first || index > last))
            .mapToObj(table::describe)
            .toList();
    return (name == NONE ? "" : ", named in " + table.describe(name))
        + (others.isEmpty() ? "" : ", with no items in " + String.join(", ", others));
  }

  static Layout asEdges(Table table) throws InputException {
    return EdgeLayouts.of(new Table(table.sample, table.header, 2));
  }

  private InputException unclear() {
    return table.refusal(
        "it is not clear which columns have the sets and their items, of " + table.listColumns(),
        "use --layout memberships --columns SET,ITEM if a row puts an item into a set, or else "
            + "--layout lines, named, rows, columns or edges");
  }
}
