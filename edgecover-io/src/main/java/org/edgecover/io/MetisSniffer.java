package org.edgecover.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells METIS from an edge list, both being rows of numbers: in METIS, rows name each other. */
final class MetisSniffer {
  private static final int BYTES = 1 << 17;

  private MetisSniffer() {}

  static boolean matches(Lines lines, Sample sample) throws IOException {
    List<String> header = Sample.words(sample.rows.get(0), ";");
    long[] sizes = {0, 0, 0, 1};
    for (int i = 0; i < Math.min(header.size(), sizes.length); i++) {
      sizes[i] = Numbers.natural(header.get(i));
    }
    if (header.size() < 2
        || header.size() > 4
        || sizes[0] < 2
        || sizes[1] < 1
        || !MetisParser.isFormatCode(sizes[2])
        || sizes[3] < 0
        || sizes[3] > Limits.COLUMNS) {
      return false;
    }
    // Rows that all have the header's two fields are an edge list, though a cycle would fit both.
    boolean allPairs = true;
    for (String row : sample.rows) {
      allPairs &= Sample.words(row, ";").size() == 2;
    }
    int skipped = MetisParser.valuesBeforeNeighbours(sizes[2], (int) sizes[3]);
    return !allPairs && isMutual(lines, sizes[0], skipped, sizes[2] % 10 == 1 ? 2 : 1);
  }

  private static boolean isMutual(Lines lines, long n, int skipped, int step) throws IOException {
    lines.rewind();
    Tokens tokens = new Tokens(lines);
    tokens.nextRow();
    List<long[]> arcs = new ArrayList<>();
    Set<Long> known = new HashSet<>();
    long row = 0;
    int limit = lines.end + BYTES;
    while (lines.end < limit && tokens.nextLine()) {
      int first = lines.firstCharacter();
      row += first == '%' || first == '#' ? 0 : 1;
      for (int field = 0; tokens.next(); field++) {
        long neighbour = tokens.natural();
        if (field >= skipped && (field - skipped) % step == 0) {
          if (neighbour < 1 || neighbour > n || row > n) {
            return false;
          }
          if (neighbour < BYTES && neighbour != row && known.add(row << 32 | neighbour)) {
            arcs.add(new long[] {row, neighbour});
          }
        }
      }
    }
    boolean hasEvidence = false;
    for (long[] arc : arcs) {
      if (arc[1] <= row && !known.contains(arc[1] << 32 | arc[0])) {
        return false;
      }
      hasEvidence |= arc[1] <= row;
    }
    return hasEvidence;
  }
}
