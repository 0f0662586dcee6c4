package org.edgecover.io.internal.table;

import static org.edgecover.io.internal.layout.Layout.NONE;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.edgecover.Graph;
import org.edgecover.io.internal.assemble.Assembler;
import org.edgecover.io.internal.assemble.LabelTable;
import org.edgecover.io.internal.assemble.LookAlikes;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.context.ReadSettings.Header;
import org.edgecover.io.internal.layout.EdgeLayouts;
import org.edgecover.io.internal.layout.Layout;
import org.edgecover.io.internal.layout.Sample;
import org.edgecover.io.internal.text.Fields;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.Numbers;
import org.edgecover.io.internal.text.PairScanner;
import org.edgecover.io.internal.text.TextSample;
import org.jspecify.annotations.Nullable;

/** Reads an edge from each row, and refuses a row that does not fit the layout. */
final class EdgeReader {
  /** Lone words that start or end a section. */
  private static final List<String> HEADINGS =
      List.of("nodes", "vertices", "edges", "arcs", "links", "eof", "-1", "directed", "undirected");

  private final Lines lines;
  private final ReadContext reading;
  private final Sample sample;
  private final Layout layout;
  private final Layout.Edges columns;
  private final Assembler graph;
  private final LabelTable labels;
  private final SizeLine sizes;
  private final HashedRows hashes;
  private final Fields fields;
  private final boolean hasNames;
  private final boolean isTwoSided;
  private @Nullable PairScanner scanner;
  private @Nullable Pattern attribute;
  private int scannedWidth;
  private int headerFields;
  private int firstWidth;
  private long unevenLine;
  private long oddLine;
  private String oddRow = "";
  private long loneLabelLine;
  private boolean notedUnderscore;

  EdgeReader(Lines lines, Sample sample, Layout layout, Layout.Edges columns) {
    this.lines = lines;
    this.sample = sample;
    this.layout = layout;
    this.columns = columns;
    reading = lines.reading;
    graph = new Assembler(reading, 1);
    labels = new LabelTable(reading);
    sizes =
        new SizeLine(
            reading,
            sample,
            layout.headerLine() == 0 && columns.source() == 0 && columns.target() == 1,
            columns.weight(),
            graph);
    hashes = new HashedRows(lines, layout, columns, graph);
    hasNames = !layout.names().isEmpty();
    isTwoSided = columns.isTwoSided() || sizes.isBipartite;
    fields =
        new Fields(lines, layout.separator(), !hasNames || layout.separator() == Fields.BLANKS);
    if (layout.separator() == ';' && reading.usesWeights()) {
      graph.weightReader().expectDecimalCommas();
    }
    if (columns.hasOwnIds()) {
      graph.setListing(Assembler.Listing.WITH_OWN_IDS);
    }
  }

  Assembler read() throws IOException {
    while (lines.next()) {
      if (lines.number > layout.headerLine()) {
        row();
      } else if (hasNames && lines.number == layout.headerLine()) {
        // A column at the right may have no name.
        Fields header = new Fields(lines, layout.separator(), false).withinLines();
        header.split();
        headerFields = layout.separator() == '|' ? 0 : header.count();
      }
      PairScanner pairs = scanner;
      while (pairs != null && scanSome(pairs)) {
        // Returning now and then lets a cold JVM switch to the compiled loop.
      }
    }
    if (labels.size() == 0 && graph.records.size == 0 && !sizes.isGiven()) {
      throw reading.noGraph();
    }
    hashes.finish();
    if (graph.records.size == 0 && !sample.isEdgeList()) {
      requireVertexList();
    }
    if (oddLine > 0
        && columns.source() + columns.target() == 1
        && reading.settings.columns.isEmpty()) {
      graph.note(
          "further fields, as in "
              + oddRow
              + " on line "
              + oddLine
              + ", were ignored; quote labels that have spaces, and use --input-format adjlist for"
              + " lists of neighbours or --input-format sets for sets");
    }
    if (loneLabelLine == lines.number && lines.lacksFinalNewline() && graph.records.size > 0) {
      graph.note(
          "the last line has one label and no line end; check that the file is not cut short");
    }
    LookAlikes.note(labels, graph);
    sizes.finish(labels);
    return graph;
  }

  /** Refuses lone labels with no edge, unless they are a few words or the numbers from 0 or 1. */
  private void requireVertexList() throws InputException {
    for (int label = 0; label < labels.size(); label++) {
      String text = labels.text(label);
      boolean isWord = labels.size() <= 3 && text.codePoints().allMatch(Character::isLetterOrDigit);
      if (!isWord && (labels.integer(label) < 0 || labels.integer(label) > labels.size())) {
        throw reading.error(
            0,
            "this does not look like an edge list: no line has two labels, only one as in "
                + Phrases.quote(text),
            "use --input-format edgelist to read it all the same, " + EdgeLayouts.OTHER_FORMATS);
      }
    }
  }

  private boolean scanSome(PairScanner pairs) throws InputException {
    for (int i = 0; i < 64; i++) {
      if (!pairs.next()) {
        return false;
      }
      graph.records.add(labels.add(pairs.first), labels.add(pairs.second));
    }
    return true;
  }

  private void row() throws IOException {
    if (hashes.isComment()) {
      return;
    }
    long line = lines.number;
    fields.split();
    int width = fields.filledCount();
    if (width == 0 || (sizes.isOn(line) && sizes.isGiven())) {
      return;
    }
    if (width == 1 && (!hasNames || layout.separator() == Fields.BLANKS)) {
      loneLabel();
    } else if (sizes.isOn(line)) {
      // Whether the row needs a weight shows only when it proves to be an edge.
      graph.add(vertex(0, "r"), vertex(1, "c"), true);
    } else {
      if (hasNames) {
        checkNamedRow(width, line);
      } else {
        checkPlainRow(width);
      }
      edge(line);
      prepareScanner(width);
    }
  }

  private void checkNamedRow(int width, long line) throws InputException {
    int named = layout.names().size();
    if (width > Math.max(named, headerFields)) {
      throw lines.error(
          "the row has " + width + " fields, but the header has " + named,
          "name every column, and quote labels and decimal commas that contain the separator");
    }
    if (fields.count() < named && lines.lacksFinalNewline() && lines.end + 1 == lines.complete) {
      throw reading.cutShort(line, "in the middle of a row");
    }
    if (repeatsName(columns.source()) && repeatsName(columns.target())) {
      throw lines.error("the header is repeated here", "delete the line");
    }
    if (columns.source() > 0 && columns.target() > 0 && fields.isTotal(0)) {
      throw lines.error("this is a row of totals, not an edge", "delete it");
    }
  }

  private boolean repeatsName(int column) {
    String name = column < layout.names().size() ? layout.names().get(column) : "";
    return !fields.isEmpty(column)
        && !name.isEmpty()
        && (name.charAt(0) > 127 || fields.bytes[fields.start(column)] == name.charAt(0))
        && Numbers.natural(name) < 0
        && fields.text(column).equals(name);
  }

  /** Further fields are ignored only if every row has them: else they are labels or neighbours. */
  private void checkPlainRow(int width) throws InputException {
    boolean areEndsGiven = !reading.settings.columns.isEmpty();
    if (width > 2 && !areEndsGiven && fields.isArrow(1)) {
      throw lines.error(
          lines.quoted() + " has a sign between its labels",
          "write an edge as 'u v', or put the lines inside 'graph { }' to make them DOT");
    }
    if (width > 3
        && layout.separator() == ','
        && reading.usesWeights()
        && reading.settings.weightField == null) {
      throw lines.error(
          "the row has " + width + " fields, so its weight may have a decimal comma",
          "write decimal points, or give the weight's column with --weight-field");
    }
    if (areEndsGiven && layout.separator() != Fields.BLANKS) {
      return;
    }
    firstWidth = firstWidth == 0 ? width : firstWidth;
    unevenLine = unevenLine == 0 && width != firstWidth ? lines.number : unevenLine;
    if (unevenLine > 0) {
      requireNoSet();
    }
    if (oddLine == 0
        && (width > 3
            || (width == 3 && !reading.usesWeights() && !fields.isNumber(2) && !hasAttributes()))) {
      oddLine = lines.number;
      oddRow = lines.quoted();
    }
    if (oddLine > 0 && unevenLine > 0 && !"edgelist".equals(reading.settings.format)) {
      throw reading.error(
          oddLine,
          oddRow
              + " is not 'u v' or 'u v weight', and line "
              + unevenLine
              + " differs from those above it in its number of fields",
          "quote labels that have spaces, or use --header yes to skip a title, --input-format edgelist to ignore further fields, "
              + EdgeLayouts.OTHER_FORMATS);
    }
  }

  /** A family may list thousands of pairs before its first set of another size. */
  private void requireNoSet() throws InputException {
    if (sample.isOfSets && !sizes.isOn(lines.number)) {
      throw lines.error(
          lines.quoted() + " may be a set, though the other rows are edges",
          "say which they are with --input-format sets or --input-format edgelist");
    }
  }

  private void loneLabel() throws InputException {
    requireNoSet();
    String label = fields.text(0);
    String word = label.toLowerCase(Locale.ROOT);
    boolean isNew = !fields.isQuoted(0) && labels.find(label) == LabelTable.ABSENT;
    boolean isJoined = !label.startsWith("(") && TextSample.words(label, ",;").size() > 1;
    if (isNew && (isJoined || (layout.separator() != Fields.BLANKS && label.indexOf(' ') >= 0))) {
      throw lines.error(
          lines.quoted() + " is not separated as the other lines are",
          "use one separator, quote it if it is a lone label, or use --header yes if it is a title");
    }
    boolean isHeading =
        HEADINGS.contains(word)
            || word.endsWith(":")
            || (word.endsWith(".") && Numbers.isNumber(word))
            || word.indexOf('=') > 0
            || "*`[".indexOf(word.charAt(0)) >= 0;
    if (isNew && isHeading && sample.text.header(reading.settings) == Header.AUTO) {
      throw lines.error(
          lines.quoted() + " may be a vertex or a heading",
          "delete the line, or use --header no if it is a vertex");
    }
    if (vertex(0, "r") == Graph.NO_VERTEX) {
      throw lines.error(
          "a lone '_' is neither a vertex nor an edge", "write '_ _' for a free edge");
    }
    hashes.sawLoneLabel();
    loneLabelLine = lines.number;
  }

  /** Lets the fast path take the rows that are shaped like this one, which has been checked. */
  private void prepareScanner(int width) {
    if (width == scannedWidth
        || reading.usesWeights()
        || isTwoSided
        || columns.source() != 0
        || columns.target() != 1
        || columns.type() != NONE
        || (hasNames && width != layout.names().size())) {
      return;
    }
    // The first row with a number among its weights must come here, to be noted.
    if (width == 2
        || (columns.weight() != NONE
            ? columns.weight() < width && fields.isNumber(columns.weight())
            : hasNames)) {
      boolean tabs =
          layout.separator() == Fields.BLANKS
              && lines.text(lines.start, lines.end).indexOf('\t') >= 0;
      scanner = new PairScanner(lines, 0, tabs ? '\t' : layout.separator(), width - 2);
      scannedWidth = width;
    }
  }

  private void edge(long line) throws InputException {
    int type = columns.type();
    boolean isUndirected =
        type != NONE && !fields.isEmpty(type) && fields.text(type).equalsIgnoreCase("undirected");
    graph.add(vertex(columns.source(), "r"), vertex(columns.target(), "c"), !isUndirected);
    int column = columns.weight();
    if (column == NONE || fields.isEmpty(column)) {
      graph.weigh(null, line);
    } else if (hasAttributes()) {
      graph.weigh(weightAmongAttributes(), line);
    } else if (reading.usesWeights() && endsInLonePercent()) {
      throw lines.error(
          "the % may belong to the weight, or start a comment",
          "delete it, or the space before it");
    } else if (reading.usesWeights() || fields.isNumber(column)) {
      graph.weigh(fields.bytes, fields.start(column), fields.end(column), line);
    }
  }

  private boolean endsInLonePercent() {
    int last = lines.end - 1;
    while (last > lines.start && lines.bytes[last] == ' ') {
      last--;
    }
    return layout.separator() == Fields.BLANKS
        && lines.bytes[last] == '%'
        && lines.bytes[last - 1] < '.';
  }

  /** NetworkX ends each line with a dictionary, such as {'weight': 0.5}. */
  private boolean hasAttributes() {
    return !hasNames && !fields.isEmpty(2) && fields.bytes[fields.start(2)] == '{';
  }

  private @Nullable String weightAmongAttributes() throws InputException {
    if (fields.text(2).indexOf('}') < 0) {
      throw lines.error("the attributes' brace is never closed", ReadContext.WHOLE_FILE);
    }
    if (attribute == null) {
      String key =
          Pattern.quote(
              reading.settings.weightField == null ? "weight" : reading.settings.weightField);
      attribute =
          Pattern.compile(
              "[{,]\\s*+['\"]" + key + "['\"]\\s*:\\s*(?:np\\.\\w+\\(|['\"])?([^,}'\")]*)");
    }
    Matcher found = attribute.matcher(fields.text(2));
    return found.find() ? found.group(1) : null;
  }

  private int vertex(int column, String side) throws InputException {
    if (fields.isEmpty(column)) {
      throw lines.error(
          "column " + (column + 1) + " of " + lines.quoted() + " has no label",
          "fill it in, or write _ for an end that is missing on purpose");
    }
    byte first = fields.bytes[fields.start(column)];
    if ((first == '#' || first == '%') && !fields.isQuoted(column)) {
      hashes.sawLabel();
    }
    if (column == columns.decimalEnd()) {
      return labels.add(Numbers.withoutZeroFraction(fields.text(column)));
    }
    if (fields.is(column, '_')) {
      if (!fields.isQuoted(column)) {
        return Graph.NO_VERTEX;
      }
      if (!notedUnderscore) {
        notedUnderscore = true;
        graph.note(
            "\"_\" on line "
                + lines.number
                + " was read as a label; without quotes it is a missing end");
      }
    }
    return isTwoSided
        ? labels.add(side + fields.text(column))
        : labels.add(fields.bytes, fields.start(column), fields.end(column));
  }
}
