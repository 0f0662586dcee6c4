package org.edgecover.bench.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A Markdown table whose first column is text and whose others are figures. */
final class Table {
  private final List<String> lines = new ArrayList<>();

  Table(List<String> headings) {
    add(headings);
    lines.add("|---|" + "--:|".repeat(headings.size() - 1));
  }

  void add(List<String> cells) {
    lines.add(
        cells.stream()
            .map(cell -> cell.replace("|", "\\|").replace("<", "&lt;"))
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  String markdown() {
    return String.join("\n", lines) + "\n";
  }
}
