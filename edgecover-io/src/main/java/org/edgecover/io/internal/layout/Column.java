package org.edgecover.io.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.edgecover.io.internal.assemble.LookAlikes;
import org.edgecover.io.internal.layout.Sample.Row;
import org.edgecover.io.internal.text.Numbers;

/** What the first values of one column say about it. */
public final class Column {
  /** Fewer values than this may well be all different by chance. */
  private static final int TELLING = 4;

  private static final int CLASSIFIED = 100;

  /** The kind of a cell, and of a column whose cells agree. */
  public enum Kind {
    EMPTY,
    INTEGER,
    /** A number that is not whole. */
    DECIMAL,
    /** A date or a time of day. */
    DATE,
    TEXT
  }

  final int index;
  final String name;
  final Kind kind;

  /** One for each row, and "" where it is missing. */
  final List<String> values = new ArrayList<>();

  private final Set<String> labels = new HashSet<>();
  private int filled;

  Column(List<Row> rows, int index, String name) {
    this.index = index;
    this.name = name;
    Kind widest = Kind.EMPTY;
    for (Row row : rows) {
      String cell = row.cell(index);
      String value = cell.equals("_") || LookAlikes.isPlaceholder(cell) ? "" : cell;
      values.add(Numbers.withoutZeroFraction(value));
      if (!value.isEmpty()) {
        labels.add(values.get(values.size() - 1));
        if (filled++ < CLASSIFIED && widest != Kind.TEXT) {
          Kind own = kindOf(value);
          widest = own.compareTo(widest) > 0 ? own : widest;
        }
      }
    }
    kind = widest;
  }

  public static Kind kindOf(String cell) {
    if (cell.isEmpty()) {
      return Kind.EMPTY;
    }
    if (Numbers.natural(Numbers.withoutZeroFraction(cell.substring(cell.startsWith("-") ? 1 : 0)))
        >= 0) {
      return Kind.INTEGER;
    }
    if (Numbers.isNumber(Numbers.withoutPercent(cell))) {
      return Kind.DECIMAL;
    }
    boolean isDate =
        Character.isDigit(cell.charAt(0))
            && cell.matches(
                "(\\d{4}[-/]\\d\\d?[-/]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}|\\d\\d?/\\d\\d?/\\d\\d)"
                    + "([ T].*)?|\\d\\d?:\\d\\d:\\d\\d");
    return isDate ? Kind.DATE : Kind.TEXT;
  }

  /** Holds for a text that is no number, date or mark for a missing value. */
  static boolean isWord(String cell) {
    return kindOf(cell) == Kind.TEXT
        && !cell.equals("_")
        && !Numbers.isNotFinite(cell)
        && !LookAlikes.isPlaceholder(cell);
  }

  int distinct() {
    return labels.size();
  }

  boolean contains(String label) {
    return labels.contains(label);
  }

  boolean isMeasured() {
    return kind == Kind.DECIMAL || kind == Kind.DATE;
  }

  boolean isNumeric() {
    return kind == Kind.INTEGER || isMeasured();
  }

  /** An end is in every row, or nearly: a lone vertex has a row too. */
  boolean isFilled() {
    return filled > 0 && 2 * filled >= values.size();
  }

  /** Holds if no value repeats, as in a column that numbers or names the rows. */
  boolean isUnique() {
    return filled >= TELLING && labels.size() == filled;
  }

  boolean hasRepeats() {
    return labels.size() < filled;
  }

  /** Holds for whole numbers that each exceed the one above by at least and at most so much. */
  boolean risesBy(long least, long most) {
    for (int row = 1; row < values.size(); row++) {
      long above = Numbers.natural(values.get(row - 1));
      long step = Numbers.natural(values.get(row)) - above;
      if (above < 0 || step < least || step > most) {
        return false;
      }
    }
    return true;
  }

  /** Holds if values repeat, and equal ones stand together. */
  boolean isGrouped() {
    int runs = 1;
    for (int row = 1; row < values.size(); row++) {
      runs += values.get(row).equals(values.get(row - 1)) ? 0 : 1;
    }
    return runs == distinct() && hasRepeats();
  }

  boolean mayBeYears() {
    for (String label : labels) {
      if (Numbers.natural(label) < 1500 || Numbers.natural(label) > 2100) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the number of labels that occur in both columns. It is 0 if most rows have the same in
   * both, since then one is a copy of the other.
   */
  int shared(Column other) {
    int equal = 0;
    for (int row = 0; row < values.size(); row++) {
      equal += !values.get(row).isEmpty() && values.get(row).equals(other.values.get(row)) ? 1 : 0;
    }
    int shared = 0;
    for (String label : labels) {
      shared += other.labels.contains(label) ? 1 : 0;
    }
    return filled >= TELLING && 4 * equal > 3 * filled ? 0 : shared;
  }

  boolean meets(Column other) {
    return !Collections.disjoint(labels, other.labels);
  }

  /** Returns the share of the two columns' labels that occur in both. */
  double overlap(Column other) {
    int shared = shared(other);
    return shared / (double) Math.max(1, distinct() + other.distinct() - shared);
  }

  /** Holds if the two say the same under other labels. */
  static boolean agree(List<Column> these, List<Column> those) {
    return determine(these, those) && determine(those, these);
  }

  /** Holds if each key is always beside the same value. */
  static boolean determine(List<Column> keys, List<Column> values) {
    Map<String, String> beside = new HashMap<>();
    for (int at = 0; at < keys.size(); at++) {
      for (int row = 0; row < keys.get(at).values.size(); row++) {
        String value = values.get(at).values.get(row);
        String earlier = beside.putIfAbsent(keys.get(at).values.get(row), value);
        if (earlier != null && !earlier.equals(value)) {
          return false;
        }
      }
    }
    return true;
  }
}
