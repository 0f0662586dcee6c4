package org.edgecover.io.internal.table;

import java.io.IOException;
import org.edgecover.io.internal.assemble.Draft;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.detect.Format;
import org.edgecover.io.internal.detect.GraphSource;
import org.edgecover.io.internal.layout.Layout;
import org.edgecover.io.internal.layout.Sample;
import org.edgecover.io.internal.text.Lines;

/** The formats whose {@link Layout} is decided from a sample, and then followed by a reader. */
public final class TableFormat extends Format {
  public static final Format EDGE_LIST =
      new TableFormat("edgelist edges el", "edges edgelist el", "");
  public static final Format CSV = new TableFormat("csv", "csv", ";,|");
  public static final Format TSV = new TableFormat("tsv", "tsv", "\t;,|");
  public static final Format SETS = new TableFormat("sets fimi", "", "\t;,|");
  public static final Format GMT = new TableFormat("gmt", "gmt", "\t");

  /** The bytes layer hands a sheet over as CSV. */
  public static final Format XLSX = new TableFormat("xlsx excel", "", ",");

  /** The separators that the format's name speaks for. */
  private final String separators;

  private TableFormat(String names, String endings, String separators) {
    super(names, endings);
    this.separators = separators;
  }

  @Override
  public GraphSource parse(Lines lines) throws IOException {
    try {
      return GraphSource.of(read(lines));
    } catch (InputException e) {
      String sheets = lines.reading.otherSheets();
      throw sheets.isEmpty()
          ? e
          : lines.reading.error(e.line, e.problem, e.remedy + "; or give --sheet one of " + sheets);
    }
  }

  private Draft read(Lines lines) throws IOException {
    Sample sample = new Sample(lines, separators);
    Layout layout = Layout.of(sample);
    Draft draft =
        layout.shape() instanceof Layout.Edges edges
            ? new EdgeReader(lines, sample, layout, edges).read()
            : new SetReader(lines, layout, (Layout.Sets) layout.shape()).read();
    draft.notes().addAll(0, layout.notes());
    draft.noteChoices(layout.choices());
    return draft;
  }

  @Override
  public boolean hasColumns() {
    return true;
  }
}
