package org.edgecover.io.internal.layout;

import static org.edgecover.io.internal.layout.Layout.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.edgecover.Problem;
import org.edgecover.io.internal.assemble.TitleSkipper;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.ReadSettings;
import org.edgecover.io.internal.layout.Column.Kind;
import org.edgecover.io.internal.layout.ColumnNames.Pair;
import org.edgecover.io.internal.layout.Sample.Row;
import org.edgecover.io.internal.text.Fields;
import org.edgecover.io.internal.text.Numbers;
import org.edgecover.io.internal.text.TextSample;

/** Finds the row that names a table's columns. What is above it is a title. */
final class Header {
  /** The line below which the data starts. */
  final long line;

  /** One for each column. Empty if there is no header, or only a title. */
  final List<String> names;

  /** Whether the header was told by more than the usual names, so that the user should know. */
  final boolean isGuess;

  /** Whether nobody said if there is a header. */
  final boolean isAuto;

  private final Sample sample;
  private final ReadSettings settings;
  private final List<Row> top;
  private final boolean isBlanks;

  /** The header's place among the rows, or NONE. */
  final int place;

  Header(Sample sample, boolean isPossible) throws InputException {
    this.sample = sample;
    settings = sample.settings;
    top = sample.rows.subList(0, Math.min(sample.rows.size(), Sample.TOP_ROWS));
    isBlanks = sample.separator == Fields.BLANKS;
    ReadSettings.Header option = sample.text.header(settings);
    isAuto = option == ReadSettings.Header.AUTO;
    boolean isAbsent = option == ReadSettings.Header.NO || top.isEmpty() || (isAuto && !isPossible);
    int named = isAbsent ? NONE : namedRow();
    place = isAbsent || named != NONE ? named : isAuto ? unlikeRow() : forcedRow();
    isGuess =
        named > 0
            || (place != NONE
                && isAuto
                && (named == NONE || isBlanks || (sample.isOfSets && top.get(0).size() == 1)));
    line =
        place == NONE ? sample.separatorLine : top.get(place + (isRule(place + 1) ? 1 : 0)).line();
    names = place == NONE ? List.of() : namesAt(place);
  }

  /** Finds a row that its names, or a rule below it, make a header. */
  private int namedRow() {
    for (int at = 0; at < Math.min(TitleSkipper.MAX_LINES, top.size()); at++) {
      Row row = top.get(at);
      if (isNumeric(row)) {
        break;
      }
      boolean isNamed =
          sample.isOfSets
              ? followsOnlyTitle(at) && (namesSets(at) || namesUsualEnds(at))
              : namesUsualEnds(at);
      if (isNamed || hasGivenNames(row) || (row.size() > 1 && isRule(at + 1))) {
        return at;
      }
    }
    return NONE;
  }

  /** Any line may be a set, so a title must be shorter than the header and share no label. */
  private boolean followsOnlyTitle(int at) {
    boolean found = true;
    for (int above = 0; above < at; above++) {
      found &= top.get(above).size() < top.get(at).size() && !recurs(top, above);
    }
    return found;
  }

  /** Between blanks, one known word among others is an item. */
  private boolean namesSets(int at) {
    Row row = top.get(at);
    return !recurs(sample.rows, at)
        && (!isBlanks || SetNames.areAllKnown(row.cells()))
        && (namesCutSets(row) || SetNames.makeHeader(row.cells(), below(at), isBlanks));
  }

  /** Holds for "Minimal cut sets", which is one name even where blanks separate. */
  private boolean namesCutSets(Row row) {
    return isBlanks
        && row.size() > 1
        && SetNames.areAllKnown(row.cells())
        && SetNames.role(row.text()) == SetNames.Role.CUT_SET;
  }

  /** Between blanks, "source target" may be an edge, and "roads from A to B" is a title. */
  private boolean namesUsualEnds(int at) {
    List<Pair> pairs = ColumnNames.pairs(top.get(at).cells());
    if (pairs.isEmpty() || !pairs.get(0).isUsual()) {
      return false;
    }
    int width = at + 1 < top.size() ? top.get(at + 1).size() : 0;
    boolean isApart = !recurs(top, at) && (top.get(0).size() > 3 || !recurs(top, 0));
    return (!isBlanks && !settings.namesSets())
        || (top.get(at).size() <= Math.max(3, width)
            && Math.max(pairs.get(0).source(), pairs.get(0).target()) < width
            && (!isAuto || isApart));
  }

  private boolean hasGivenNames(Row row) {
    String field = settings.weightField;
    if (settings.columns.isEmpty()) {
      // A weight comes after the ends, and "weight" is also a word in titles.
      return field != null
          && Numbers.natural(field) < 0
          && ColumnNames.find(row.cells(), field) > 1
          && row.size() == lastWidth();
    }
    boolean found = false;
    for (String name : settings.columns) {
      if (Numbers.natural(name) < 0 && ColumnNames.find(row.cells(), name) == NONE) {
        return false;
      }
      found |= Numbers.natural(name) < 0;
    }
    return found;
  }

  /** Holds for "|---|:-:|" and "---- ----". */
  private boolean isRule(int at) {
    String text = at < top.size() ? String.join(" ", top.get(at).cells()) : "";
    return TextSample.words(text, "-=:+|").isEmpty()
        && (text.contains("---")
            || text.contains("===")
            || (text.contains("-") && sample.separator == '|'));
  }

  /** An edge list's sizes are checked against the whole file, so they are left to its reader. */
  private int forcedRow() {
    Row first = top.get(0);
    if (first.size() > 2
        || Numbers.natural(first.cell(0)) < 0
        || Numbers.natural(first.last()) < 0
        || numbersTheColumns(first)) {
      return 0;
    }
    if (!sample.isOfSets
        || (!settings.namesSets() && settings.problem != Problem.CUT_SETS && Table.areEven(top))) {
      return NONE;
    }
    // The number of sets may have a line of its own, below that of the items.
    long second = first.size() == 1 && top.size() > 1 ? Numbers.natural(top.get(1).text()) : NONE;
    long sampled = sample.rows.size() - 2L;
    return second >= 0 && (second == sampled || (second > sampled && !sample.isWhole)) ? 1 : 0;
  }

  /** Finds a row of other names, by how it differs from the rows below it. */
  private int unlikeRow() throws InputException {
    if (isNumeric(top.get(0))) {
      boolean isAboveWords = numbersTheColumns(top.get(0)) && column(0, 0).kind == Kind.TEXT;
      return isAboveWords && column(0, 1).kind == Kind.TEXT ? 0 : NONE;
    }
    int found = NONE;
    for (int at = 0; at < Math.min(TitleSkipper.MAX_LINES, top.size()); at++) {
      Row row = top.get(at);
      if (hasCorner(at) || namesAMeasure(at)) {
        return at;
      }
      if (isNumeric(row) || recurs(top, at)) {
        break;
      }
      if (sample.isOfSets ? isUnlikeSets(at) : isUnlikeEdges(at)) {
        found = at;
        if (row.size() == lastWidth() && (at + 1 == top.size() || !hasWordAboveNumbers(at + 1))) {
          break;
        }
      }
    }
    return found;
  }

  /** pandas, R and spreadsheets give the column of row names no name. */
  private boolean hasCorner(int at) {
    return top.get(at).size() > 2
        && top.get(at).cell(0).isEmpty()
        && at + 1 < top.size()
        && !top.get(at + 1).cell(0).isEmpty()
        && (!sample.isOfSets || !recurs(top, at) || SetMatrices.areMarks(below(at), 1));
  }

  /** "u,v,weight" above numbers is a header even if u is a label too. */
  private boolean namesAMeasure(int at) {
    Row row = top.get(at);
    return row.size() == lastWidth()
        && !isNumeric(row)
        && ColumnNames.isMeasure(row.cell(2))
        && column(at, 2).isNumeric();
  }

  private boolean isUnlikeEdges(int at) {
    Row row = top.get(at);
    List<Row> below = below(at);
    if (below.isEmpty()) {
      return at == 0 && !isBlanks && row.cell(0).length() > 3 && hasNamesOfEnds(at);
    }
    boolean isAboveNumbers = column(at, 0).isNumeric() && column(at, 1).isNumeric();
    if (row.size() == 1) {
      // Where blanks may separate, one word is a lone vertex.
      return isAboveNumbers && !isBlanks && (sample.separator != '\t' || row.text().contains(" "));
    }
    if (row.cells().contains("_")
        || row.last().startsWith("{")
        || Numbers.isNumber(row.cell(0))
        || Numbers.isNumber(row.cell(1))) {
      return false;
    }
    if (isBlanks && row.size() != below.get(0).size()) {
      return isAboveNumbers || hasRowNames(at);
    }
    return hasRowNames(at) || hasWordAboveNumbers(at) || hasNamesOfEnds(at) || hasOtherStyle(at, 8);
  }

  /** "PUMP_A PUMP_B" looks like the names of two ends, and a lost cut set lowers the risk. */
  private boolean isUnlikeSets(int at) throws InputException {
    Row row = top.get(at);
    List<Row> below = rowsBelow(top, row.line(), 1);
    if (below.isEmpty() || row.size() < 2 || !row.cells().stream().allMatch(Column::isWord)) {
      return false;
    }
    if (SetMatrices.areMarks(below, 1) && !SetMatrices.areMarks(List.of(row), 1)) {
      return true;
    }
    if (at > 0 || settings.namesSets()) {
      return false;
    }
    boolean isEven = Table.areEven(top);
    if (hasRowNames(at)
        || ((isEven || (!isBlanks && row.size() >= lastWidth())) && hasWordAboveNumbers(at))) {
      return true;
    }
    // Above memberships, the name of either column may show the header.
    boolean isAboveMemberships =
        column(at, 0).hasRepeats()
            && !column(at, 0).meets(column(at, 1))
            && style(row.text()) != '9'
            && (below.stream().allMatch(other -> style(other.text()) == '9')
                || ColumnNames.areTwoKinds(row.cell(0), row.cell(1)));
    boolean isUnlike =
        isEven && !isBlanks && (isAboveMemberships || hasNamesOfEnds(at) || hasOtherStyle(at, 4));
    List<Pair> pairs = ColumnNames.pairs(row.cells());
    boolean isVague = !pairs.isEmpty() && pairs.get(0).rank() < ColumnNames.VERTICES;
    if (isUnlike && (isVague || settings.problem == Problem.CUT_SETS)) {
      throw FirstRow.unclear(sample, row, "a set");
    }
    return isUnlike;
  }

  private boolean hasWordAboveNumbers(int at) {
    Row row = top.get(at);
    // With --weights, an unknown word among the weights is more likely a mistake than a name.
    boolean mayNameWeights =
        settings.weights == ReadSettings.WeightUse.NONE
            || settings.weightField != null
            || ColumnNames.weight(row.cells(), settings) != NONE
            || ColumnNames.isCommon(row.last());
    int evidence = 0;
    for (int index = 0; index < Math.min(row.size(), Table.MAX_COLUMNS); index++) {
      Column below = column(at, index);
      if (Column.isWord(row.cell(index)) && below.isNumeric()) {
        // In a short list, one end of the first edge may be the only word by chance.
        boolean isTelling =
            index < 2
                ? below.isMeasured()
                    || ColumnNames.isCommon(row.cell(index))
                    || top.size() > (row.size() > 2 ? 3 : 8)
                : index > 2 || mayNameWeights;
        evidence += isTelling ? 2 : 1;
      }
    }
    return evidence > 1 && (at == 0 || !isBlanks || column(at, 0).isNumeric());
  }

  /** Holds for "gene1,gene2" and "person,friend", unless the labels below are of that sort. */
  private boolean hasNamesOfEnds(int at) {
    Row row = top.get(at);
    List<Pair> pairs = ColumnNames.pairs(row.cells());
    Pair pair = pairs.isEmpty() ? new Pair(0, 1, 0, "", "") : pairs.get(0);
    String name = row.cell(pair.source());
    boolean found =
        !pairs.isEmpty()
            || (name + row.cell(1)).equalsIgnoreCase("xy")
            || (ColumnNames.isCommon(name) && ColumnNames.isCommon(row.cell(1)));
    List<String> stem = TextSample.words(pair.stem(), "");
    for (Row below : found ? below(at) : List.<Row>of()) {
      for (String label : List.of(below.cell(pair.source()), below.cell(pair.target()))) {
        found &=
            name.length() < 4
                ? style(label) != style(name) || label.length() > name.length() + 1
                : stem.isEmpty()
                    ? !ColumnNames.isCommon(label)
                    : !ColumnNames.split(label).containsAll(stem);
      }
    }
    return found;
  }

  /** Holds if the first two cells are written as none of at least so many below them is. */
  private boolean hasOtherStyle(int at, int least) {
    char first = style(top.get(at).cell(0));
    char second = style(top.get(at).cell(1));
    boolean found = below(at).size() >= least && first != '9' && second != '9';
    for (Row below : below(at)) {
      found &= style(below.cell(0)) != first && style(below.cell(1)) != second;
    }
    return found;
  }

  /** Returns 9 for a text with a digit, and otherwise how it is written: a, A or C (capitals). */
  static char style(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Character.isDigit(text.charAt(at))) {
        return '9';
      }
    }
    boolean isLower = text.isEmpty() || !Character.isUpperCase(text.charAt(0));
    return isLower ? 'a' : text.equals(text.toUpperCase(Locale.ROOT)) ? 'C' : 'A';
  }

  /** R's write.table puts a number before each row, and no name above the numbers. */
  private boolean hasRowNames(int at) {
    Row row = top.get(at);
    List<Row> below = below(at);
    Column first = column(at, 0);
    if (row.size() < 2
        || below.isEmpty()
        || below.get(0).size() != row.size() + 1
        || first.hasRepeats()
        || first.kind != Kind.INTEGER) {
      return false;
    }
    boolean isNamed = !ColumnNames.pairs(row.cells()).isEmpty() || row.cell(0).equals("V1");
    Column second = column(at, 1);
    return (row.text().startsWith("\"") && below.get(0).text().startsWith("\""))
        || (isNamed
            && first.risesBy(1, 1)
            && second.overlap(column(at, 2)) >= first.overlap(second));
  }

  private List<String> namesAt(int at) {
    List<String> cells = new ArrayList<>(top.get(at).cells());
    if (hasRowNames(at)) {
      cells.add(0, "");
    }
    List<Row> below = rowsBelow(top, line, 2);
    boolean isTitle =
        (sample.isOfSets ? namesCutSets(top.get(at)) : cells.size() < 2)
            || (isBlanks
                && !below.isEmpty()
                && cells.size() != below.get(0).size()
                && !(cells.size() <= 3 && namesUsualEnds(at))
                && !(sample.isOfSets && SetNames.areAllKnown(cells)));
    return isTitle ? List.of() : cells;
  }

  String describe() {
    return (place > 0 ? "a title and " : "") + "the header " + top.get(place).quoted();
  }

  /** Returns whether one of the row's words is a label in a later row. */
  static boolean recurs(List<Row> rows, int at) {
    List<String> cells = rows.get(at).cells();
    for (Row other : rows.subList(at + 1, rows.size())) {
      for (int index = 0; index < 2 && !other.cells().equals(cells); index++) {
        int found = other.cell(index).isEmpty() ? NONE : cells.indexOf(other.cell(index));
        if (found != NONE && (found < 2 || !Numbers.isNumber(cells.get(found)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the rows below this line that have at least so many fields. */
  static List<Row> rowsBelow(List<Row> rows, long line, int fields) {
    List<Row> below = new ArrayList<>();
    for (Row row : rows) {
      if (row.line() > line && row.size() >= fields) {
        below.add(row);
      }
    }
    return below;
  }

  static boolean isNumeric(Row row) {
    boolean found = true;
    for (String cell : row.cells().subList(0, Math.min(2, row.size()))) {
      found &= Numbers.isNumber(cell) || cell.equals("_");
    }
    return found;
  }

  /** pandas calls columns that have no names 0, 1, 2 and so on. */
  private static boolean numbersTheColumns(Row row) {
    boolean found = row.size() > 1;
    for (int index = 0; index < row.size(); index++) {
      found &= Numbers.natural(row.cell(index)) == index;
    }
    return found;
  }

  private List<Row> below(int at) {
    return rowsBelow(top, top.get(at).line(), 2);
  }

  private Column column(int at, int index) {
    return new Column(below(at), index, "");
  }

  private int lastWidth() {
    return top.get(top.size() - 1).size();
  }
}
