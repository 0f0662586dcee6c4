package org.edgecover.internal.exact.diagram;

import java.util.Arrays;
import java.util.Optional;
import org.edgecover.internal.model.Formula;
import org.edgecover.internal.model.SignedLists;
import org.edgecover.internal.run.Run;

/** Builds a formula's {@link Diagram} in one order of the variables, within a number of steps. */
final class DiagramBuilder {
  private static final int STEPS_PER_CHECKPOINT = 1 << 13;

  /** A step makes at most one node, so this bounds the memory. */
  private static final int MAX_STEPS = 1 << 23;

  private final int[] order;
  private final Run run;

  /** Each clause's literals, with levels for variables. The clauses are in dictionary order. */
  private final int[][] clauses;

  private NodeTable table = new NodeTable(0);
  private Conjunction and = new Conjunction(table);
  private long stepsLeft;

  DiagramBuilder(Formula formula, int[] order, Run run) {
    this.order = order;
    this.run = run;
    SignedLists lists = formula.clauses();
    SignedLists occurrences = formula.occurrences();
    clauses = new int[lists.count()][];
    Arrays.setAll(clauses, clause -> new int[lists.size(clause)]);
    int[] filled = new int[clauses.length];
    for (int level = 0; level < order.length; level++) {
      for (int at = occurrences.start(order[level]); at < occurrences.end(order[level]); at++) {
        int clause = SignedLists.number(occurrences.at(at));
        clauses[clause][filled[clause]++] =
            SignedLists.entry(level, SignedLists.isNegated(occurrences.at(at)));
      }
    }
    Arrays.sort(clauses, Arrays::compare);
  }

  /** Returns the diagram, unless it takes more steps. Each call starts afresh. */
  Optional<Diagram> build(long steps) {
    stepsLeft = Math.min(steps, MAX_STEPS);
    table = new NodeTable(order.length);
    and = new Conjunction(table);
    int root = clauses.length == 0 ? Diagram.TRUE : conjunction(0, clauses.length, 0);
    Optional<Diagram> diagram =
        stepsLeft < 0 ? Optional.empty() : Optional.of(new Diagram(order, table, root));
    table = new NodeTable(0);
    and = new Conjunction(table);
    return diagram;
  }

  /** Returns the node for a range of clauses, without the first few literals, which they share. */
  private int conjunction(int from, int to, int shared) {
    if (clauses[from].length == shared) {
      return Diagram.FALSE;
    }
    // The clauses that start at later levels come first, so each new level goes on top.
    int rest = Diagram.TRUE;
    for (int end = to; end > from && spend(1); ) {
      int level = SignedLists.number(clauses[end - 1][shared]);
      int middle = groupStart(from, end, shared, SignedLists.entry(level, true));
      int start = groupStart(from, middle, shared, SignedLists.entry(level, false));
      int ifAbsent = start == middle ? rest : and(rest, conjunction(start, middle, shared + 1));
      int ifPresent = middle == end ? rest : and(rest, conjunction(middle, end, shared + 1));
      rest = table.node(level, ifAbsent, ifPresent);
      end = start;
    }
    return rest;
  }

  private int groupStart(int from, int end, int position, int literal) {
    int start = end;
    while (start > from && clauses[start - 1][position] == literal) {
      start--;
    }
    return start;
  }

  private int and(int first, int second) {
    if (stepsLeft >= 0) {
      and.start(first, second, null);
    }
    while (stepsLeft >= 0 && !and.isDone()) {
      spend(and.advance(STEPS_PER_CHECKPOINT));
    }
    return stepsLeft < 0 ? Diagram.FALSE : and.result();
  }

  /** Returns whether there were so many steps left. Once there are not, all results are void. */
  private boolean spend(int steps) {
    if ((stepsLeft - steps) / STEPS_PER_CHECKPOINT != stepsLeft / STEPS_PER_CHECKPOINT) {
      run.checkpoint();
    }
    stepsLeft -= steps;
    return stepsLeft >= 0;
  }
}
