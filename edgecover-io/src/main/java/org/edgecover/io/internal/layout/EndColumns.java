package org.edgecover.io.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.layout.Column.Kind;
import org.edgecover.io.internal.layout.ColumnNames.Pair;

/**
 * Finds the columns of the two ends: those with opposite names, or else the first that can hold
 * labels. Row ids, dates and measurements cannot, and ends share labels unless they are two sides.
 */
final class EndColumns {
  /** Two columns, and how many labels they share. */
  record Ends(Column source, Column target, int shared) {
    Ends(Column source, Column target) {
      this(source, target, source.shared(target));
    }

    int left() {
      return Math.min(source.index, target.index);
    }

    int right() {
      return Math.max(source.index, target.index);
    }

    boolean isText() {
      return source.kind == Kind.TEXT;
    }

    double overlap() {
      return source.overlap(target);
    }

    /** Holds if the two give one graph, under the same labels or others. */
    boolean agree(Ends other) {
      return (left() == other.left() && right() == other.right())
          || Column.agree(List.of(source, target), List.of(other.source, other.target));
    }
  }

  private final Table table;
  private final List<Column> columns;

  /** The columns that can hold labels. */
  private final List<Column> labels = new ArrayList<>();

  private final Ends leading;

  EndColumns(Table table) {
    this.table = table;
    columns = table.columns();
    leading = new Ends(columns.get(0), columns.get(1));
    for (Column column : columns) {
      boolean isCount =
          table.hasHeader() && column.kind == Kind.INTEGER && ColumnNames.isMeasure(column.name);
      if (column.isFilled() && !column.isMeasured() && !isCount && !isIndex(column)) {
        labels.add(column);
      }
    }
  }

  Ends find(List<Pair> named) throws InputException {
    List<Pair> pairs = new ArrayList<>();
    for (Pair pair : named) {
      if (mayBeEnds(pair)) {
        pairs.add(pair);
      }
    }
    if (!pairs.isEmpty()) {
      return byNames(pairs);
    }
    return table.hasHeader() || !named.isEmpty() || hasFurtherLabels() ? byOrder() : leading();
  }

  private boolean mayBeEnds(Pair pair) {
    Ends ends = ends(pair);
    if (pair.isSourceAndTarget() || table.rows.isEmpty()) {
      return true;
    }
    if (!ends.source.isFilled() || !ends.target.isFilled() || areMeasurements(ends)) {
      return pair.isUsual() && columns.size() == 2 && !ends.source.isMeasured();
    }
    // Further right, names such as r1 and r2 are mostly those of two measurements.
    boolean isLikely = ends.isText() || pair.rank() > 1 || followsOnlyKeys(ends);
    return ends.right() == 1
        || (!ends.source.isMeasured()
            && (pair.rank() >= ColumnNames.VERTICES || (ends.shared > 0 && isLikely)));
  }

  /** The surest names win, unless others are as sure, or other columns are far likelier. */
  private Ends byNames(List<Pair> pairs) throws InputException {
    Pair best = pairs.get(0);
    for (Pair pair : pairs) {
      boolean isSure = !isDoubtful(best) || (best.isUsual() && ends(best).right() == 1);
      if (!isSure
          && pair.rank() >= ColumnNames.VERTICES
          && !pair.side().equals(best.side())
          && !isDoubtful(pair)) {
        best = pair;
      }
    }
    Ends ends = ends(best);
    for (Pair pair : pairs) {
      boolean isAsSure =
          best.isUsual()
              ? best.mayBePeriod()
                  && pair.rank() >= ColumnNames.VERTICES
                  && pair.source() < ends.left()
                  && !pair.side().equals(best.side())
              : pair.rank() >= best.rank();
      if (isAsSure && !isDoubtful(pair) && !ends.agree(ends(pair))) {
        throw unclear(ends);
      }
    }
    if (ends.right() > 1 && (!best.isUsual() || isDoubtful(best))) {
      int last = best.isUsual() && ends.right() == ends.left() + 1 ? ends.left() - 1 : ends.right();
      for (Ends other : sharing()) {
        if (other.left() <= last
            && (other.isText() || !isRowKey(other.source))
            && other.overlap() >= 0.25
            && (isDoubtful(best) || other.shared > 2 * ends.shared)
            && !ends.agree(other)) {
          throw unclear(other);
        }
      }
    }
    table.onlyOneSoCalled(ends.source.index);
    table.onlyOneSoCalled(ends.target.index);
    return ends;
  }

  /** From and to may be years, and in "TF, target, source" the source is a database. */
  private boolean isDoubtful(Pair pair) {
    Ends ends = ends(pair);
    return ends.shared == 0
        || (pair.mayBePeriod() && ends.source.mayBeYears() && ends.target.mayBeYears());
  }

  /** Holds if rows with no header have words after the second column, other than a link's type. */
  private boolean hasFurtherLabels() {
    boolean isTyped = columns.size() == 3;
    for (Column end : columns.subList(0, 2)) {
      isTyped =
          isTyped
              && end.kind == Kind.INTEGER
              && !end.risesBy(1, Long.MAX_VALUE)
              && end.distinct() >= 2 * columns.get(2).distinct();
    }
    boolean found = columns.size() > 2 && columns.get(0).kind == Kind.EMPTY;
    for (Column column : labels) {
      found |= column.index > 1 && column.kind == Kind.TEXT && !isTyped;
    }
    return found;
  }

  /** Returns the first two columns, unless "id u v" or "time u v" fits the values better. */
  private Ends leading() throws InputException {
    Column key = leading.source;
    Ends later = new Ends(leading.target, table.column(2));
    boolean isApart = 4 * leading.shared < Math.min(key.distinct(), leading.target.distinct());
    boolean isClock =
        leading.shared == 0
            && key.hasRepeats()
            && key.distinct() > 1
            && key.risesBy(0, Long.MAX_VALUE);
    boolean isKey =
        isApart
            ? later.overlap() >= (key.isUnique() || isClock ? 0.25 : 0.5)
            : table.rows.size() >= 8
                && key.risesBy(1, 1)
                && later.overlap() >= Math.max(0.75, leading.overlap() + 0.1);
    boolean isTelling =
        isClock
            ? later.shared > 1 && table.rows.size() > 5
            : key.distinct() > 3 && later.shared > 2;
    if (isKey && isTelling && later.source.kind != Kind.DECIMAL) {
      throw unclear(later);
    }
    if (key.isFilled() && leading.target.isFilled() && areMeasurements(leading)) {
      throw unclear(leading);
    }
    return leading;
  }

  /** Returns the only two columns that share labels, if nothing but row ids come before them. */
  private Ends byOrder() throws InputException {
    if (labels.size() < 2) {
      // Labels such as 1.1 and 1.2 recur in the other column.
      boolean isPair =
          columns.size() == 2
              ? leading.shared > 0
              : columns.size() == 3
                  && leading.source.kind == Kind.DECIMAL
                  && leading.overlap() >= 0.25
                  && !ColumnNames.isMeasure(leading.source.name);
      return require(isPair, leading);
    }
    Ends first = new Ends(labels.get(0), labels.get(1));
    List<Ends> sharing = sharing();
    if (sharing.isEmpty()) {
      return require(areSides(first), first);
    }
    Ends best = sharing.get(0);
    for (Ends ends : sharing) {
      best = ends.shared > 2 * best.shared ? ends : best;
    }
    for (int at = sharing.size() - 1; at >= 0; at--) {
      if (isRival(sharing.get(at), best) && !best.agree(sharing.get(at))) {
        throw unclear(sharing.get(at));
      }
    }
    // Whole numbers overlap by chance, so they may follow nothing but the rows' unnamed index.
    boolean isFirst =
        best.isText() || best.right() == first.right() || first.target.kind == Kind.TEXT;
    for (Column column : labels) {
      isFirst &= column.index >= best.left() || (best.isText() && isRowKey(column));
    }
    return require(isFirst, best);
  }

  private static boolean isRival(Ends other, Ends best) {
    if (best.isText() && !other.isText()) {
      return other.left() < best.left();
    }
    boolean mayBeIndex = best.source.isUnique() && other.left() != best.left();
    return 2 * other.shared > best.shared
        && (other.isText() || other.overlap() > (mayBeIndex ? 0.5 : 1.25) * best.overlap());
  }

  /** Two sides share no labels, so they must come first and leave no other reading. */
  private boolean areSides(Ends ends) {
    Column source = ends.source;
    Column target = ends.target;
    boolean found =
        columns.size() <= 3
            || !source.hasRepeats()
            || !Column.determine(List.of(source), List.of(target));
    for (Column column : columns.subList(0, target.index)) {
      found &= column.index == source.index || !column.isFilled() || isIndex(column);
    }
    int fewest =
        source.isUnique()
            ? 1
            : source.distinct() > 1
                ? Math.min(source.distinct(), target.distinct())
                : target.distinct();
    for (Column other : labels.subList(2, labels.size())) {
      boolean mayBeEnd = other.kind == Kind.TEXT || source.isUnique() || target.distinct() < 3;
      found &= !mayBeEnd || other.distinct() <= fewest;
    }
    // Otherwise this may list things and their properties, a thing a row.
    boolean isProperty =
        ColumnNames.isKey(source.name)
            ? !source.hasRepeats()
            : source.isUnique()
                && columns.size() > (table.name(2).equalsIgnoreCase("weight") ? 3 : 2);
    return found && !(isProperty && table.hasHeader());
  }

  /** Returns each two columns that share labels, from left to right. */
  private List<Ends> sharing() {
    List<Ends> sharing = new ArrayList<>();
    int count = Math.min(labels.size(), 30);
    for (int i = 0; i < count; i++) {
      for (int j = i + 1; j < count; j++) {
        Ends ends = new Ends(labels.get(i), labels.get(j));
        // Two columns of yes and no share their labels too.
        if (j == 1
            ? ends.shared > 0
            : ends.source.kind == ends.target.kind
                && ends.overlap() >= 0.05
                && (ends.shared > 2 || table.rows.size() < 8)) {
          sharing.add(ends);
        }
      }
    }
    return sharing;
  }

  /** Holds for the column of row names that pandas and R put first. */
  private boolean isIndex(Column column) {
    return column.index == 0
        && table.hasHeader()
        && columns.size() > 2
        && (column.name.isEmpty() || column.name.equals("Unnamed: 0"));
  }

  private boolean followsOnlyKeys(Ends ends) {
    boolean found = ends.right() == ends.left() + 1;
    for (Column column : columns.subList(0, ends.left())) {
      found &= isRowKey(column);
    }
    return found;
  }

  boolean isRowKey(Column column) {
    return !column.isFilled() || column.isMeasured() || column.distinct() == table.rows.size();
  }

  private boolean areMeasurements(Ends ends) {
    boolean isDated = ends.source.kind == Kind.DATE || ends.target.kind == Kind.DATE;
    return (ends.source.isMeasured() || ends.target.isMeasured())
        && (ends.shared == 0 || (isDated && columns.size() > 2));
  }

  private Ends ends(Pair pair) {
    return new Ends(columns.get(pair.source()), columns.get(pair.target()));
  }

  private Ends require(boolean isClear, Ends ends) throws InputException {
    if (!isClear) {
      throw unclear(ends);
    }
    return ends;
  }

  private InputException unclear(Ends likeliest) {
    return table.refusal(
        "it is not clear which two columns are the ends of the edges, of " + table.listColumns(),
        "say which with --columns, as in --columns "
            + table.number(likeliest.source.index)
            + ","
            + table.number(likeliest.target.index)
            + (table.names.isEmpty() ? ", or use " + EdgeLayouts.OTHER_FORMATS : ""));
  }
}
