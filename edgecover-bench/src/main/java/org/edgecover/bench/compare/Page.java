package org.edgecover.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.edgecover.bench.compare.Suite.Plot;
import org.edgecover.bench.compare.Suite.Row;

/** Rewrites the page between its {@code begin NAME} and {@code end NAME} comments. */
final class Page {
  private static final String PLOT_FOLDER = "performance";

  private Page() {}

  /** Writes each suite that has all its results, and returns the names of the others. */
  static List<String> write(Path page, List<Suite> suites, Results results) throws IOException {
    String text = Files.readString(page);
    List<String> incomplete = new ArrayList<>();
    for (Suite suite : suites) {
      List<Row> rows = new ArrayList<>();
      for (Case problem : suite.cases()) {
        results.of(suite, problem).ifPresent(entry -> rows.add(new Row(problem, entry)));
      }
      if (rows.size() < suite.cases().size()) {
        incomplete.add(suite.name());
        continue;
      }
      StringBuilder region = new StringBuilder(suite.table().apply(rows));
      for (Plot plot : suite.plots()) {
        String link = PLOT_FOLDER + "/" + plot.name() + ".svg";
        Files.createDirectories(page.resolveSibling(PLOT_FOLDER));
        Chart.write(plot, rows, page.resolveSibling(link));
        region.append(
            "\n![" + plot.title() + ": time against " + plot.axis() + "](" + link + ")\n");
      }
      // Each region names its own machine, since the others may keep older figures.
      String machines =
          rows.stream()
              .map(row -> row.entry().machine())
              .distinct()
              .collect(Collectors.joining("; "));
      region.append("\n<sub>").append(machines).append("</sub>\n");
      text = replace(text, suite.name(), region.toString().strip());
    }
    Files.writeString(page, text);
    return incomplete;
  }

  private static String replace(String text, String name, String content) throws IOException {
    String begin = "<!-- begin " + name + " -->";
    String end = "<!-- end " + name + " -->";
    int from = text.indexOf(begin);
    int to = text.indexOf(end);
    if (from < 0 || to < from) {
      throw new IOException("the page needs the line " + begin + ", and after it " + end);
    }
    return text.substring(0, from) + begin + "\n\n" + content + "\n\n" + text.substring(to);
  }
}
