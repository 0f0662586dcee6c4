package org.edgecover.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.edgecover.Graph;
import org.edgecover.Problem;
import org.edgecover.Weights;
import org.edgecover.io.internal.assemble.Draft;
import org.edgecover.io.internal.assemble.LabelTable;
import org.edgecover.io.internal.assemble.SetAssembler;
import org.edgecover.io.internal.assemble.TitleSkipper;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.layout.Separators;
import org.edgecover.io.internal.text.Fields;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.Numbers;
import org.edgecover.io.internal.text.TextSample;
import org.edgecover.number.Fraction;

/**
 * Reads a weights file: rows of a label and a value, or for a graph's edges of two ends and a
 * value. Every item must have just one row, so a row that is skipped or misread cannot pass unseen.
 */
public final class WeightTableParser {
  private static final List<String> LABEL_NAMES =
      List.of("item", "label", "vertex", "node", "event", "variable", "set", "edge", "name", "id");
  private static final List<String> VALUE_NAMES =
      List.of("weight", "probability", "lambda", "percent", "value", "prob", "p");
  private static final int NONE = -1;

  private final Lines lines;
  private final Graph graph;
  private final Problem problem;
  private final Draft draft;
  private final Fields fields;
  private List<String> header = List.of();
  private int width;
  private int labelColumn;

  /** The column of an edge's second end, where the label is its first. */
  private int endColumn = NONE;

  private int valueColumn;

  /** Items with one key, such as parallel edges, take their rows in order. */
  private final LabelTable keys;

  private final int[] waitingByKey;
  private final int[] nextWithKey;
  private final long[] lineByKey;

  public WeightTableParser(Lines lines, Graph graph, Problem problem) throws IOException {
    this.lines = lines;
    this.graph = graph;
    this.problem = problem;
    draft = new SetAssembler(lines.reading);
    String ending = lines.reading.extension();
    char separator =
        Separators.of(
            new TextSample(lines),
            ending.equals("csv") ? ",;" : ending.equals("tsv") ? "\t" : "",
            false);
    fields = new Fields(lines, separator, false);
    if (separator == ';') {
      draft.weightReader().expectDecimalCommas();
    }
    keys = new LabelTable(lines.reading);
    waitingByKey = new int[problem.itemCount(graph)];
    nextWithKey = new int[waitingByKey.length];
    lineByKey = new long[waitingByKey.length];
    lines.release();
  }

  public Weights parse() throws IOException {
    boolean more = nextRow();
    for (int skipped = 0; more && !isRow() && skipped <= TitleSkipper.MAX_LINES; skipped++) {
      header = fields.texts();
      more = nextRow();
    }
    if (more) {
      chooseColumns();
    }
    indexItems();
    Fraction[] values = new Fraction[nextWithKey.length];
    BitSet given = new BitSet();
    boolean mayHaveUnusedRows = problem == Problem.CUT_SETS || problem == Problem.HITTING_SETS;
    String unused = "";
    for (; more; more = nextRow()) {
      if (count() > width) {
        throw lines.error(
            lines.quoted() + " has more than " + width + " fields",
            "quote a label or value that holds the separator");
      }
      // One table of events serves every system of a plant. A misspelt one is found missing.
      if (mayHaveUnusedRows && keys.find(field(labelColumn)) == LabelTable.ABSENT) {
        unused = unused.isEmpty() ? field(labelColumn) : unused;
        continue;
      }
      int item = item();
      values[item] =
          draft
              .weightReader()
              .read(field(valueColumn) + (isSign(valueColumn + 1) ? "%" : ""), lines.number);
      given.set(item);
    }
    int missing = values.length - given.cardinality();
    if (missing > 0) {
      throw lines.reading.error(
          0,
          "there is no weight for "
              + name(given.nextClearBit(0))
              + (missing > 1 ? " and " + (missing - 1) + " more" : "")
              + (unused.isEmpty() ? "" : ", and no set has " + Phrases.quote(unused)),
          "give each a row with its label and its value");
    }
    return draft.weightsOf(Arrays.asList(values));
  }

  private boolean nextRow() throws IOException {
    while (lines.next()) {
      if (lines.firstCharacter() != '#' && lines.firstCharacter() != '%') {
        fields.split();
        if (fields.filledCount() > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Between blanks, the sign of "5 %" is a field of its own. */
  private boolean isSign(int column) {
    return field(column).equals("%");
  }

  private int count() {
    int filled = fields.filledCount();
    return isSign(filled - 1) ? filled - 1 : filled;
  }

  /** Tells a row from a header. That of pandas may be ",0". */
  private boolean isRow() {
    boolean mayBeRow = fields.filledCount() > 1 && !fields.isEmpty(0);
    for (int field = 0; field < fields.count() && mayBeRow; field++) {
      if (Numbers.isNumber(fields.text(field).replace('%', ' ').strip())) {
        return true;
      }
    }
    // Below a header, a known label starts a row whose value is at fault.
    return !header.isEmpty()
        && IntStream.range(0, nextWithKey.length)
            .anyMatch(item -> problem.label(graph, item).equals(field(0)));
  }

  private void chooseColumns() throws InputException {
    width = Math.max(count(), 2);
    List<String> names = new ArrayList<>();
    if (header.size() == width - 1 && !header.get(0).isEmpty()) {
      names.add(""); // R names every column but the first.
    }
    for (String name : header) {
      names.add(name.toLowerCase(Locale.ROOT));
    }
    width = Math.max(width, names.size());
    labelColumn = firstOf(names, LABEL_NAMES);
    if (!problem.choosesVertices() && graph.isOrdinary()) {
      int source = firstOf(names, List.of("source", "from"));
      int target = firstOf(names, List.of("target", "to"));
      if (source != NONE && target != NONE) {
        labelColumn = source;
        endColumn = target;
      } else if (labelColumn == NONE && width == 3) {
        endColumn = 1;
      }
    }
    labelColumn = Math.max(labelColumn, 0);
    String wanted = lines.reading.settings.weightField;
    if (wanted == null) {
      boolean isAlone = width == (endColumn == NONE ? 2 : 3);
      valueColumn = isAlone ? IntStream.range(0, width).filter(this::isFree).sum() : onlyOf(names);
    } else {
      long number = Numbers.natural(wanted);
      valueColumn =
          number >= 1 && number <= width
              ? (int) number - 1
              : names.indexOf(wanted.toLowerCase(Locale.ROOT));
    }
    if (valueColumn == NONE || !isFree(valueColumn)) {
      throw lines.error(
          (wanted == null
                  ? "it is not clear which holds the values"
                  : "there is no column of values " + Phrases.quote(wanted))
              + " among "
              + (header.isEmpty() ? width + " columns" : Phrases.quote(String.join(", ", header))),
          "name or number one with --weight-field, or quote labels that have spaces");
    }
  }

  private boolean isFree(int column) {
    return column != labelColumn && column != endColumn;
  }

  private static int firstOf(List<String> names, List<String> known) {
    return known.stream().filter(names::contains).mapToInt(names::indexOf).findFirst().orElse(NONE);
  }

  private static int onlyOf(List<String> names) {
    return names.stream().filter(VALUE_NAMES::contains).count() == 1
        ? firstOf(names, VALUE_NAMES)
        : NONE;
  }

  private void indexItems() throws InputException {
    Arrays.fill(waitingByKey, NONE);
    for (int item = nextWithKey.length - 1; item >= 0; item--) {
      int key =
          keys.add(
              endColumn == NONE ? problem.label(graph, item) : key(end(item, 0), end(item, 1)));
      nextWithKey[item] = waitingByKey[key];
      waitingByKey[key] = item;
    }
  }

  private String end(int edge, int index) {
    return index < graph.endCount(edge) ? graph.label(graph.end(edge, index)) : "_";
  }

  /** An orientation's weight is that of one direction, so there the order of the ends matters. */
  private String key(String one, String other) {
    boolean swaps = problem != Problem.SINK_FREE_ORIENTATIONS && one.compareTo(other) > 0;
    return swaps ? key(other, one) : one.length() + " " + one + other;
  }

  private int item() throws InputException {
    String label = field(labelColumn);
    int key = keys.find(endColumn == NONE ? label : key(label, field(endColumn)));
    if (key != LabelTable.ABSENT && waitingByKey[key] != NONE) {
      int item = waitingByKey[key];
      waitingByKey[key] = nextWithKey[item];
      lineByKey[key] = lines.number;
      return item;
    }
    String shown = Phrases.quote(endColumn == NONE ? label : label + " " + field(endColumn));
    if (key != LabelTable.ABSENT) {
      throw lines.error(
          shown + " has a weight on line " + lineByKey[key] + " already", "delete one");
    }
    throw lines.error(
        shown
            + " is not one of the "
            + (problem.choosesVertices() ? "vertices or items" : "edges, sets or variables"),
        nextWithKey.length == 0
            ? "delete the row"
            : "delete the row, or name one such as " + name(0));
  }

  private String name(int item) {
    return Phrases.quote(
        endColumn == NONE ? problem.label(graph, item) : end(item, 0) + " " + end(item, 1));
  }

  private String field(int column) {
    return fields.isEmpty(column) ? "" : fields.text(column);
  }
}
