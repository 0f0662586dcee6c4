package org.edgecover.io.internal.tree;

import java.io.IOException;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.context.ReadSettings;
import org.edgecover.io.internal.detect.Format;
import org.edgecover.io.internal.detect.GraphSource;
import org.edgecover.io.internal.detect.Opening;
import org.edgecover.io.internal.text.Lines;

/** The formats of fault trees, whose models may take several files. */
public abstract class TreeFormat extends Format {
  public static final TreeFormat OPEN_PSA =
      new TreeFormat("opsa openpsa mef", "opsa") {
        @Override
        public void read(Lines lines, Model model) throws IOException {
          new OpenPsaParser(lines, model).parse();
        }

        @Override
        public boolean opensWith(Opening opening) throws IOException {
          if (!opening.text.startsWith("<") || opening.text.contains("<graphml")) {
            return false;
          }
          boolean isInComment = opening.text.lastIndexOf("<!--") > opening.text.lastIndexOf("-->");
          String text = isInComment ? opening.longer() : opening.text;
          return text.contains("<opsa-mef") || text.contains("<open-psa");
        }
      };

  public static final TreeFormat GALILEO =
      new TreeFormat("galileo dft", "dft") {
        @Override
        public void read(Lines lines, Model model) throws IOException {
          new GalileoParser(lines, model).parse();
        }

        @Override
        public boolean opensWith(Opening opening) {
          String text = opening.text;
          for (int at = text.indexOf(TOP); at >= 0; at = text.indexOf(TOP, at + 1)) {
            boolean startsLine = at == 0 || text.charAt(at - 1) <= ' ';
            if (startsLine && text.substring(at + TOP.length()).matches(AFTER_TOP)) {
              return !text.contains("{") || text.contains("lambda") || text.contains("prob");
            }
          }
          return text.startsWith("\"") && text.matches(FIRST_STATEMENT);
        }
      };

  private static final String TOP = "toplevel";

  /** One name and a semicolon. In a table, a further field would follow the semicolon at once. */
  private static final String AFTER_TOP = "(?s)\\s+(\"[^\"]*\"|[^\\s\";]+)\\s*;([\\s/].*)?";

  private static final String FIRST_STATEMENT =
      "(?s)\"[^\"\\n]*\"\\s+((and|or|vot\\d+|\\d+of\\d+)\\s+\"[^;]*|(lambda|prob)\\s*=[^;]*);.*";

  private TreeFormat(String names, String endings) {
    super(names, endings);
  }

  /** Refuses the options for fault trees, as the input has another format. */
  public static void refuseItsOptions(ReadContext reading, String format) throws InputException {
    ReadSettings settings = reading.settings;
    if (settings.topEvent != null
        || settings.missionTime != null
        || !settings.furtherFiles.isEmpty()) {
      throw notATree(reading, format, "leave out --top-event, --mission-time and --with");
    }
  }

  public static InputException notATree(ReadContext reading, String format, String remedy) {
    return reading.error(
        0,
        "this reads as " + format + ", and not as a fault tree",
        remedy + ", or use --input-format opsa or galileo");
  }

  /** Adds what one file defines to the model. */
  public abstract void read(Lines lines, Model model) throws IOException;

  @Override
  public final GraphSource parse(Lines lines) throws IOException {
    Model model = new Model(lines.reading);
    read(lines, model);
    return GraphSource.of(model.assemble());
  }
}
