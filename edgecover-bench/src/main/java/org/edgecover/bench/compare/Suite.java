package org.edgecover.bench.compare;

import java.util.List;
import java.util.function.Function;

/**
 * Cases that fill one region of the page.
 *
 * @param table makes the region's Markdown
 */
record Suite(String name, List<Case> cases, Function<List<Row>, String> table, List<Plot> plots) {
  /** A case with its results. */
  record Row(Case problem, Results.Entry entry) {}

  /**
   * Time against x for one series.
   *
   * @param name its file's name, without the ending
   */
  record Plot(String name, String series, String title, String axis) {}
}
