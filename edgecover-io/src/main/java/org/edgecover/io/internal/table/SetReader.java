package org.edgecover.io.internal.table;

import static org.edgecover.io.internal.layout.Layout.LAST;
import static org.edgecover.io.internal.layout.Layout.NONE;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.edgecover.io.internal.assemble.Draft;
import org.edgecover.io.internal.assemble.LookAlikes;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadSettings.Header;
import org.edgecover.io.internal.layout.Layout;
import org.edgecover.io.internal.layout.Layout.Form;
import org.edgecover.io.internal.layout.SetMatrices;
import org.edgecover.io.internal.layout.SetNotation;
import org.edgecover.io.internal.layout.SetNotation.Listed;
import org.edgecover.io.internal.text.Fields;
import org.edgecover.io.internal.text.Lines;

/** Reads a family of sets, and refuses a row that does not fit the layout. */
final class SetReader {
  private final Lines lines;
  private final Layout layout;
  private final Layout.Sets sets;
  private final Family family;
  private final Fields fields;
  private final boolean hasNames;
  private int rows;
  private List<String> firstRow = List.of();

  /** The set of the row above. */
  private int current = NONE;

  /** The number of a matrix's columns, as its header or first row has them. */
  private int marks;

  /** Whether the rows have cells before their items, so that one with none continues a set. */
  private boolean hasLeadingCells;

  SetReader(Lines lines, Layout layout, Layout.Sets sets) {
    this.lines = lines;
    this.layout = layout;
    this.sets = sets;
    hasNames = !layout.names().isEmpty();
    SetNotation notation = sets.notation();
    boolean isSpaced =
        notation != null
            ? notation.delimiter() == SetNotation.Delimiter.BLANKS
            : sets.form() == Form.FIELDS && layout.separator() == Fields.BLANKS;
    family = new Family(lines, isSpaced);
    fields = new Fields(lines, layout.separator(), false);
    if (!hasNames) {
      fields.withinLines();
    }
    if (layout.separator() == ';' && lines.reading.usesWeights()) {
      family.draft.weightReader().expectDecimalCommas();
    }
  }

  Draft read() throws IOException {
    while (lines.next()) {
      if (lines.number <= layout.headerLine()) {
        continue;
      }
      blankComment();
      if (sets.form() == Form.LIST_LINES) {
        listedLine(lines.text(lines.start, lines.end).replace('\u00a0', ' ').strip());
      } else {
        fields.split();
        if (fields.filledCount() > 0) {
          row();
          rows++;
        }
      }
    }
    boolean isPlain = sets.form() == Form.FIELDS && !hasNames;
    boolean mayHaveSizes =
        isPlain && layout.headerLine() == 0 && lines.reading.settings.header == Header.AUTO;
    return family.finish(isPlain, mayHaveSizes ? firstRow : List.of());
  }

  /** Blanks out a comment, and refuses a mark that may start a label instead. */
  private void blankComment() throws InputException {
    byte[] bytes = lines.bytes;
    int first = lines.skipBlanks(lines.start);
    // In a table, only a whole line is a comment.
    boolean isTable = layout.separator() != Fields.BLANKS && (hasNames || sets.name() != NONE);
    boolean quoted = false;
    for (int at = first; at < (isTable ? first + 1 : lines.end); at++) {
      int c = bytes[at];
      quoted ^= c == '"';
      if ((c == '#' || c == '%')
          && !quoted
          && (at == first || bytes[at - 1] == ' ' || bytes[at - 1] == '\t')) {
        if ((bytes[at + 1] & 0xff) <= ' ' || bytes[at + 1] == c) {
          Arrays.fill(bytes, at, lines.end, (byte) ' ');
        } else if (at == first || layout.separator() == Fields.BLANKS) {
          throw lines.error(
              "the " + (char) c + " in " + lines.quoted() + " may start a comment or a label",
              "put a space after it, or quote the label");
        }
      }
    }
  }

  private void row() throws InputException {
    if (hasNames && fields.texts().equals(layout.names())) {
      throw lines.error("the header is repeated here", "delete the line");
    }
    if ((hasNames || sets.name() != NONE) && fields.isTotal(0)) {
      throw lines.error("this is a row of totals, not a set", "delete it");
    }
    if (hasNames && sets.last() != LAST && fields.filledCount() > layout.names().size()) {
      throw lines.error(
          "the row has "
              + fields.filledCount()
              + " fields, but the header has "
              + layout.names().size(),
          "name every column, and quote the cells that contain the separator");
    }
    switch (sets.form()) {
      case MEMBERSHIPS -> membership();
      case LIST_CELLS -> listedCell();
      case MATRIX_ROWS, MATRIX_COLUMNS -> matrixRow();
      default -> fieldsOfSet();
    }
  }

  private void fieldsOfSet() throws InputException {
    firstRow = rows == 0 ? fields.texts() : firstRow;
    int set = newSet();
    if (hasNames && fields.filledCount() <= sets.first()) {
      throw lines.error(lines.quoted() + " has no item", "fill it in, or delete the row");
    }
    int end = Math.min(fields.filledCount() - (sets.weight() == LAST ? 2 : 1), sets.last());
    for (int field = sets.first(); field <= end; field++) {
      // R and pandas fill the short rows of a table with NA.
      if (!fields.isEmpty(field) && !(hasNames && LookAlikes.isPlaceholder(fields.text(field)))) {
        family.add(set, family.item(fields, field));
      }
    }
  }

  private int newSet() throws InputException {
    int set = family.newSet(cell(sets.name()), true);
    int column = sets.weight() == LAST ? fields.filledCount() - 1 : sets.weight();
    if (column != NONE && !hasNames && !fields.isNumber(column)) {
      throw lines.error(
          Phrases.quote(cell(column)) + " is not a number, as it is in the lines above",
          "write every set alike");
    }
    family.weigh(set, cell(column));
    return set;
  }

  /** A report, and a sheet with merged cells, name a set only in its first row. */
  private void membership() throws InputException {
    if (!fields.isEmpty(sets.name())) {
      current = family.namedSet(cell(sets.name()));
    } else if (current == NONE || sets.name() > sets.first() || hasCellBeforeItems()) {
      throw lines.error(lines.quoted() + " names no set", "fill it in, or delete the row");
    }
    family.weigh(current, cell(sets.weight()));
    family.add(current, family.item(requireItems(), true));
  }

  private void listedCell() throws InputException {
    if (hasLeadingCells && !hasCellBeforeItems()) {
      throw lines.error(
          lines.quoted() + " may be a set, or the rest of the one above", "give each set one row");
    }
    hasLeadingCells = hasCellBeforeItems();
    List<Listed> listed = parse(requireItems());
    if (listed.size() != 1
        || !listed.get(0).name().isEmpty()
        || !listed.get(0).number().isEmpty()) {
      throw unlikeOthers();
    }
    addItems(newSet(), listed.get(0));
  }

  private String requireItems() throws InputException {
    if (fields.isEmpty(sets.first())) {
      throw lines.error(lines.quoted() + " has no item", "fill it in, or delete the row");
    }
    return fields.text(sets.first()).replace('\u00a0', ' ');
  }

  private boolean hasCellBeforeItems() {
    boolean found = false;
    for (int field = 0; field < sets.first(); field++) {
      found |= !fields.isEmpty(field);
    }
    return found;
  }

  private void listedLine(String text) throws InputException {
    SetNotation notation = Objects.requireNonNull(sets.notation());
    for (Listed listed : text.isEmpty() ? List.<Listed>of() : parse(text)) {
      if (lines.number == sets.universeLine()) {
        for (String item : listed.items()) {
          family.item(item, false);
        }
      } else {
        // Only brackets and products show where a set with no name of its own starts.
        boolean needsName =
            notation.hasNames() && !notation.hasBrackets() && !notation.delimiter().isProduct();
        if (needsName && listed.name().isEmpty()) {
          throw unlikeOthers();
        }
        int set = family.newSet(listed.name(), needsName);
        family.weigh(set, listed.number());
        addItems(set, listed);
      }
    }
  }

  private List<Listed> parse(String text) throws InputException {
    List<Listed> listed = Objects.requireNonNull(sets.notation()).parse(text);
    if (listed == null) {
      throw unlikeOthers();
    }
    return listed;
  }

  private void addItems(int set, Listed listed) throws InputException {
    for (String item : listed.items()) {
      family.add(set, family.item(item, false));
    }
  }

  private InputException unlikeOthers() {
    return lines.error(
        lines.quoted() + " does not list a set as the other lines do",
        "write every set alike and on one line"
            + (family.size() == 0 ? ", or use --header yes to skip a title" : ""));
  }

  private void matrixRow() throws InputException {
    boolean isPacked =
        !hasNames
            && fields.filledCount() == sets.first() + 1
            && SetMatrices.isPacked(cell(sets.first()));
    List<String> cells =
        isPacked
            ? List.of(cell(sets.first()).split("", 0))
            : fields
                .texts()
                .subList(Math.min(sets.first(), fields.filledCount()), fields.filledCount());
    int count = isPacked ? cells.size() : fields.count() - sets.first();
    boolean byRows = sets.form() == Form.MATRIX_ROWS;
    if (rows == 0) {
      marks = hasNames ? sets.last() - sets.first() + 1 : count;
      for (int at = 0; at < marks; at++) {
        declare(!byRows, hasNames ? layout.names().get(sets.first() + at) : "", at);
      }
    }
    // A sheet leaves out the empty cells at the end of a row.
    if ((count < marks && !lines.reading.isWorkbook()) || (cells.size() > marks && !hasNames)) {
      throw lines.error(
          "the row has " + count + " entries, and not " + marks, "give every row the same number");
    }
    if (sets.name() != NONE && fields.isEmpty(sets.name())) {
      throw lines.error(lines.quoted() + " has no label", "fill it in, or delete the row");
    }
    declare(byRows, cell(sets.name()), rows);
    if (byRows) {
      family.weigh(rows, cell(sets.weight()));
    }
    for (int at = 0; at < Math.min(marks, cells.size()); at++) {
      if (isMarked(cells.get(at))) {
        family.add(byRows ? rows : at, byRows ? at : rows);
      }
    }
  }

  private void declare(boolean isSet, String name, int place) throws InputException {
    if (isSet) {
      family.newSet(name, true);
    } else if (family.item(name.isEmpty() ? String.valueOf(place + 1) : name, true) != place) {
      throw lines.error("two items are called " + Phrases.quote(name), "rename one");
    }
  }

  private boolean isMarked(String cell) throws InputException {
    boolean isPresent = SetMatrices.isPresent(cell);
    if (!isPresent && !SetMatrices.isAbsent(cell)) {
      throw lines.error(
          "the entry " + Phrases.quote(cell) + " is no mark",
          "write 1 or x for a member and 0 or nothing for the others, and delete any other columns");
    }
    return isPresent;
  }

  private String cell(int column) {
    return column == NONE || fields.isEmpty(column) ? "" : fields.text(column);
  }
}
