package org.edgecover.internal.thinning;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.edgecover.internal.model.SignedLists;

/**
 * Chooses the bits that a step keeps, for one thread. A bit's strength is about the mean relative
 * change in the bracket when it flips. Strengths only steer.
 */
final class Strengths {
  /** A bracket this narrow keeps all its bits, as choosing would cost more than it saves. */
  private static final int FREE_WIDTH = 6;

  /** A rarer value is taken to be this likely, so that its effects count. */
  private static final double LEAST_CHANCE = 0.2;

  /** Clauses make a variable likelier true. */
  private static final double FALSE_IN_MODELS = 0.9;

  private static final double OPERATIONS_PER_ENTRY = 2;

  private final Buckets buckets;
  private final Fineness fineness;
  private final Team.Member member;
  private final DoubleConsumer meter;
  private final Neighbourhood votes;
  private final double[] chances = new double[Integer.SIZE];
  private double[] means = {};

  /** By piece and bit, and in a last row for the bits that number the pieces. */
  private double[] changes = {};

  Strengths(Buckets buckets, Fineness fineness, Team.Member member, DoubleConsumer meter) {
    this.buckets = buckets;
    this.fineness = fineness;
    this.member = member;
    this.meter = meter;
    votes = new Neighbourhood(buckets.bitCount());
  }

  /** Returns the bits to keep, of those that share a table or a clause with this one. */
  int[] keep(int bit, List<Table> tables) {
    votes.clear();
    for (int i = 0; i < buckets.clauseCount(bit); i++) {
      voteForClause(buckets.clause(bit, i));
    }
    for (Table table : tables) {
      for (int i = 0; i < table.bits.length - 1; i++) {
        votes.add(table.bits[i], Float.MIN_NORMAL);
      }
    }
    int size = votes.size();
    if (size > Math.min(FREE_WIDTH, fineness.width())) {
      for (Table table : tables) {
        measure(table, FALSE_IN_MODELS * Math.max(0x1p-100, buckets.falseChance(2 * bit)));
      }
      size = votes.keepStrongest(fineness);
    }
    return votes.sorted(size);
  }

  /** A literal matters where the clause's others are false. */
  private void voteForClause(int clause) {
    SignedLists clauses = buckets.clauses;
    double risk = 1;
    for (int at = clauses.start(clause); at < clauses.end(clause); at++) {
      risk *= buckets.falseChance(clauses.at(at));
    }
    for (int at = clauses.start(clause); at < clauses.end(clause) - 1; at++) {
      double strength = risk / buckets.falseChance(clauses.at(at));
      votes.add(SignedLists.number(clauses.at(at)), (float) strength + Float.MIN_NORMAL);
    }
  }

  /**
   * Reads f(false) / (f(true) + f(false)) in the upper network: each piece, and then their means.
   */
  private void measure(Table table, double falseChance) {
    int width = table.bits.length - 1;
    int inPiece = Math.min(width, Rows.PIECE_BITS);
    int pieces = Rows.pieces(width);
    if (means.length < pieces) {
      means = new double[pieces];
      changes = new double[(pieces + 1) * Integer.SIZE];
    }
    for (int k = 0; k < width; k++) {
      chances[k] = Math.max(LEAST_CHANCE, FALSE_IN_MODELS * buckets.falseChance(2 * table.bits[k]));
    }
    meter.accept(OPERATIONS_PER_ENTRY * (1 << width));
    member.share(
        pieces,
        (rows, piece) -> {
          readShares(table.values, piece << inPiece, 1 << width, rows.shares, 1 << inPiece);
          means[piece] = average(rows.shares, 0, inPiece, piece);
        });
    double mean = average(means, inPiece, width, pieces);
    // The bracket follows the ratio f(false) / f(true) by about the chance of false.
    double scale = buckets.isMonotone ? falseChance / (mean * (1 - mean) + Float.MIN_NORMAL) : 1;
    for (int k = 0; k < width; k++) {
      double change = k < inPiece ? 0 : changes[pieces * Integer.SIZE + k];
      for (int piece = 0; piece < pieces && k < inPiece; piece++) {
        change += changes[piece * Integer.SIZE + k] / pieces;
      }
      votes.add(table.bits[k], (float) Math.min(1, scale * change));
    }
  }

  private static void readShares(double[] values, int from, int half, double[] shares, int count) {
    for (int i = 0; i < count; i++) {
      double ifFalse = values[2 * (from + half + i) + 1];
      shares[i] = ifFalse / (values[2 * (from + i) + 1] + ifFalse + Double.MIN_NORMAL);
    }
  }

  /**
   * Measures the highest bit, averages it away, and goes on with the next, which takes linear time.
   * Effects of both signs may cancel in an average, but no rare one is missed, as in a sample.
   */
  private double average(double[] shares, int fromBit, int toBit, int row) {
    for (int k = toBit - 1; k >= fromBit; k--) {
      int half = 1 << (k - fromBit);
      double chance = chances[k];
      double change = 0;
      for (int i = 0; i < half; i++) {
        double difference = shares[i + half] - shares[i];
        change += Math.abs(difference);
        shares[i] += chance * difference;
      }
      changes[row * Integer.SIZE + k] = change / half;
    }
    return shares[0];
  }
}
