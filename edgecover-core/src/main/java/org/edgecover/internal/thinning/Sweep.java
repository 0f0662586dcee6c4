package org.edgecover.internal.thinning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ToLongFunction;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.model.SignedLists;
import org.edgecover.internal.run.Limit;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * One elimination of all variables, on all threads. A table waits for the step of its highest bit.
 * A step is ready once no earlier one can still send it a table, so it sees the same tables
 * whichever thread takes it, and when.
 */
final class Sweep {
  private static final Comparator<Table> BY_ORIGIN = Comparator.comparingInt(table -> table.origin);
  private static final double OPERATIONS_BETWEEN_POLLS = 1e6;

  private final Buckets buckets;
  private final Fineness fineness;
  private final double allowance;
  private final Run run;
  private final AtomicReferenceArray<@Nullable Table> waiting;

  /** By step: the tables and clauses that have its bit, and wait for an earlier step. */
  private final AtomicIntegerArray blockers;

  /** By step: the product of the tables without bits that it made. */
  private final @Nullable Range[] constants;

  private final Team team;
  private final AtomicLong bytesLeft;
  private final AtomicLong spent = new AtomicLong();
  private final Queue<Step> finished = new ConcurrentLinkedQueue<>();

  /** Takes the most operations to spend, and the most bytes that large tables may take. */
  Sweep(Buckets buckets, Fineness fineness, double allowance, double bytes, Run run) {
    this.buckets = buckets;
    this.fineness = fineness;
    this.allowance = allowance;
    this.run = run;
    bytesLeft = new AtomicLong((long) bytes);
    waiting = new AtomicReferenceArray<>(buckets.bitCount());
    constants = new Range[buckets.bitCount()];
    int[] blocked = new int[buckets.bitCount()];
    SignedLists clauses = buckets.clauses;
    for (int clause = 0; clause < clauses.count(); clause++) {
      for (int at = clauses.start(clause); at < clauses.end(clause) - 1; at++) {
        blocked[SignedLists.number(clauses.at(at))]++;
      }
    }
    blockers = new AtomicIntegerArray(blocked);
    team =
        new Team(Arrays.stream(buckets.bitOfVariable).filter(bit -> blocked[bit] == 0).toArray());
  }

  /**
   * Returns bounds on Q.
   *
   * @throws LimitReached if the run stops, or the work or the tables pass their limits
   */
  Range sum() {
    // Idle threads spin, so more than there are cores would only be in the way.
    int threads = Math.min(run.threads(), Runtime.getRuntime().availableProcessors());
    run.parallel(threads, () -> task -> new Worker().work());
    Range product = Range.ONE;
    for (Range constant : constants) {
      product = constant == null ? product : product.times(constant);
    }
    return product.withRoundings(total(step -> step.roundings));
  }

  double operations() {
    return (double) spent.get();
  }

  boolean hasThinned() {
    return total(step -> step.hasThinned ? 1 : 0) > 0;
  }

  /** Returns the share of the entries that are in brackets of the full width. */
  double shareAtFullWidth() {
    return (double) total(step -> step.widestEntries) / (double) total(step -> step.entries);
  }

  private long total(ToLongFunction<Step> figure) {
    return finished.stream().mapToLong(figure).sum();
  }

  private final class Worker {
    private final Team.Member member = team.new Member();
    private final List<Table> used = new ArrayList<>();
    private final List<Table> made = new ArrayList<>();
    private long unreported;

    void work() {
      try {
        Step step = new Step(buckets, fineness, new Pool(bytesLeft), member, this::charge);
        for (int bit = member.take(); bit >= 0; bit = member.take()) {
          for (Table table = waiting.getAndSet(bit, null); table != null; table = table.next) {
            used.add(table);
          }
          used.sort(BY_ORIGIN);
          step.eliminate(bit, used, made);
          // Only once the new tables block them may the steps that the old ones blocked go.
          sendOn(bit);
          unblockAfter(bit);
        }
        report();
        finished.add(step);
      } finally {
        // All work is done, or this thread has failed and the others must not wait for it.
        team.close();
      }
    }

    private void charge(double operations) {
      unreported += (long) operations;
      if (unreported > OPERATIONS_BETWEEN_POLLS) {
        report();
      }
    }

    private void report() {
      run.spend("thinning tables", (double) unreported);
      if ((double) spent.addAndGet(unreported) > allowance) {
        throw LimitReached.of(Limit.WORK);
      }
      unreported = 0;
      run.checkpoint();
    }

    private void sendOn(int bit) {
      for (Table table : made) {
        if (table.bits.length == 0) {
          Range before = constants[bit];
          constants[bit] = before == null ? table.constant() : before.times(table.constant());
          continue;
        }
        int highest = table.bits[table.bits.length - 1];
        for (int i = 0; i < table.bits.length - 1; i++) {
          blockers.incrementAndGet(table.bits[i]);
        }
        do {
          table.next = waiting.get(highest);
        } while (!waiting.compareAndSet(highest, table.next, table));
      }
      made.clear();
    }

    private void unblockAfter(int bit) {
      for (Table table : used) {
        for (int i = 0; i < table.bits.length - 1; i++) {
          unblock(table.bits[i]);
        }
      }
      used.clear();
      for (int i = 0; i < buckets.clauseCount(bit); i++) {
        int clause = buckets.clause(bit, i);
        for (int at = buckets.clauses.start(clause); at < buckets.clauses.end(clause) - 1; at++) {
          unblock(SignedLists.number(buckets.clauses.at(at)));
        }
      }
    }

    private void unblock(int bit) {
      if (blockers.decrementAndGet(bit) == 0) {
        member.add(bit);
      }
    }
  }
}
