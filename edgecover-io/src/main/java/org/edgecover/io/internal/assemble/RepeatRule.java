package org.edgecover.io.internal.assemble;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.edgecover.io.internal.assemble.Assembler.Listing;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.context.ReadSettings.Repeats;
import org.edgecover.number.Fraction;

/** Decides which of the records that join the same two vertices are edges. The first ones stay. */
final class RepeatRule implements RepeatFinder.Groups {
  /** The records that are not edges of their own. */
  final BitSet removed = new BitSet();

  /** The number of arcs that have an opposite one before them, whatever the options. */
  int opposites;

  private final EdgeRecords records;
  private final ReadContext reading;
  private final Listing listing;
  private final IntFunction<String> labels;
  private final boolean merges;
  private final boolean pairs;
  private int repeats;
  private int opposite = Integer.MAX_VALUE;
  private int example = Integer.MAX_VALUE;

  RepeatRule(
      EdgeRecords records, ReadContext reading, Listing listing, IntFunction<String> labels) {
    this.records = records;
    this.reading = reading;
    this.listing = listing;
    this.labels = labels;
    Repeats option = reading.settings.repeats;
    merges = option == Repeats.MERGE || (option == Repeats.AUTO && listing == Listing.STRICT);
    pairs = option == Repeats.AUTO || listing == Listing.FROM_BOTH_ENDS;
  }

  @Override
  public void accept(int[] group, int count) throws InputException {
    int forward = 0;
    int backward = 0;
    for (int i = 0; i < count; i++) {
      forward += direction(group[i]) > 0 ? 1 : 0;
      backward += direction(group[i]) < 0 ? 1 : 0;
    }
    if (listing == Listing.FROM_BOTH_ENDS && forward != backward) {
      throw reading.malformed(
          0, "the edge " + ends(group[0]) + " is not listed equally often from both of its ends");
    }
    int paired = Math.min(forward, backward);
    opposites += paired;
    opposite = paired > 0 ? Math.min(opposite, group[0]) : opposite;
    int extra = count - 1 - (listing == Listing.FROM_BOTH_ENDS || (pairs && !merges) ? paired : 0);
    if (extra > 0) {
      repeats += extra;
      example = Math.min(example, group[0]);
    }
    if (merges) {
      merge(group, count);
    } else if (pairs && paired > 0 && records.hasWeights()) {
      pairByWeight(group, count, paired);
    } else if (pairs) {
      pair(group, count);
    }
  }

  /** Returns 1 or -1 for the two directions of an arc, and 0 for a loop or an undirected edge. */
  private int direction(int record) {
    return records.undirected.get(record)
        ? 0
        : Integer.signum(records.ends[2 * record + 1] - records.ends[2 * record]);
  }

  private void merge(int[] group, int count) throws InputException {
    for (int i = 1; i < count; i++) {
      if (records.hasWeights() && !records.weights[group[i]].equals(records.weights[group[0]])) {
        throw differentWeights(group[0], group[i]);
      }
      removed.set(group[i]);
    }
  }

  private void pair(int[] group, int count) {
    int balance = 0;
    for (int i = 0; i < count; i++) {
      int direction = direction(group[i]);
      if (direction * balance < 0) {
        removed.set(group[i]);
      }
      balance += direction;
    }
  }

  private void pairByWeight(int[] group, int count, int expected) throws InputException {
    Map<Fraction, Integer> balances = new HashMap<>();
    int paired = 0;
    for (int i = 0; i < count; i++) {
      int direction = direction(group[i]);
      int before = balances.merge(records.weights[group[i]], direction, Integer::sum) - direction;
      if (direction * before < 0) {
        removed.set(group[i]);
        paired++;
      }
    }
    if (paired < expected) {
      int[] unpaired = new int[2];
      for (int i = 0; i < count; i++) {
        int direction = direction(group[i]);
        if (direction * balances.getOrDefault(records.weights[group[i]], 0) > 0) {
          unpaired[direction > 0 ? 0 : 1] = group[i];
        }
      }
      throw differentWeights(
          Math.min(unpaired[0], unpaired[1]), Math.max(unpaired[0], unpaired[1]));
    }
  }

  private InputException differentWeights(int earlier, int later) {
    return reading.error(
        records.lines[later],
        "the edge " + ends(later) + " has another weight on line " + records.lines[earlier],
        listing == Listing.FROM_BOTH_ENDS
            ? "make them equal"
            : "make them equal, or use --repeats keep to make each record an edge");
  }

  private String ends(int record) {
    return Phrases.quote(labels.apply(records.ends[2 * record]))
        + " - "
        + Phrases.quote(labels.apply(records.ends[2 * record + 1]));
  }

  /** A list of one-way links has most of them in both directions, and a list of lines has few. */
  void requireMostArcsPaired() throws InputException {
    if (pairs && opposites > 0 && 4L * opposites < records.size) {
      throw reading.error(
          0,
          "rows with ids of their own join "
              + ends(opposite)
              + " in opposite directions, and may be one edge or two",
          "use --repeats keep to make every row an edge, or --repeats merge to leave one for each pair");
    }
  }

  static String pairedNote(int opposites) {
    return Phrases.count(opposites, "edge is", "edges are")
        + " listed in both directions and counted once; --repeats keep makes every record an edge";
  }

  void addNotes(List<String> notes) {
    if (opposites > 0 && !merges && pairs && listing != Listing.FROM_BOTH_ENDS) {
      notes.add(pairedNote(opposites));
    }
    if (repeats > 0) {
      String found = Phrases.count(repeats, "repeated edge") + " (such as " + ends(example) + ")";
      notes.add(
          merges
              ? "merged " + found + "; --repeats keep makes them parallel edges"
              : "kept " + found + " as parallel; --repeats merge leaves one edge per pair");
    }
  }
}
