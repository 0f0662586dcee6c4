package org.edgecover.internal.thinning;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Shares an elimination among threads. Each goes on with the step that it freed last, which keeps
 * few tables alive, and those in its cache. A good order leaves few steps ready at a time, so a
 * thread without one takes pieces of the others' large tables.
 */
final class Team {
  private static final int FIRST_STEPS_AT_ONCE = 64;

  /** A piece takes microseconds, so an idle thread spins for a while before it sleeps. */
  private static final int SPINS = 10_000;

  private static final long NANOS_ASLEEP = 200_000;

  /** Work in numbered pieces, which any thread may do with its own scratch space. */
  interface Pieces {
    void compute(Rows rows, int piece);
  }

  private static final class Job {
    private final Pieces pieces;
    private final int count;
    private final AtomicInteger taken = new AtomicInteger();
    private final AtomicInteger helped = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();

    Job(Pieces pieces, int count) {
      this.pieces = pieces;
      this.count = count;
    }

    /** The owner goes up and its helpers come down, so each tends to read what it wrote before. */
    void help(Rows rows, boolean isOwner) {
      for (int own = 0; taken.getAndIncrement() < count; own++) {
        try {
          pieces.compute(rows, isOwner ? own : count - helped.incrementAndGet());
        } finally {
          done.incrementAndGet();
        }
      }
    }
  }

  private final int[] first;
  private int taken;
  private int busy;
  private final Queue<Integer> shared = new ConcurrentLinkedQueue<>();
  private final Queue<Job> jobs = new ConcurrentLinkedQueue<>();
  private volatile int idle;
  private volatile boolean isClosed;

  /** Takes the steps that are ready from the start. */
  Team(int[] first) {
    this.first = first;
  }

  /** Makes every thread's next call return no step. */
  void close() {
    isClosed = true;
  }

  /** One thread's steps and scratch space. */
  final class Member {
    final Rows rows = new Rows();
    private final ArrayDeque<Integer> own = new ArrayDeque<>();

    Member() {
      synchronized (Team.this) {
        busy++;
      }
    }

    void add(int step) {
      own.push(step);
    }

    /** Waits for a step, and returns -1 if there will be none. */
    int take() {
      if (own.isEmpty() && !refill(own, true)) {
        helpUntilRefilled();
      } else if (idle > 0 && own.size() > 1 && shared.isEmpty()) {
        shared.add(own.removeLast());
      }
      return isClosed ? -1 : own.pop();
    }

    private void helpUntilRefilled() {
      for (int spins = 0; !isClosed && (shared.isEmpty() || !refill(own, false)); spins++) {
        Job job = jobs.peek();
        if (job != null) {
          job.help(rows, false);
          jobs.remove(job);
          spins = 0;
        } else if (spins < SPINS) {
          Thread.onSpinWait();
        } else {
          LockSupport.parkNanos(NANOS_ASLEEP);
        }
      }
    }

    /** Does all the pieces, with any help that it gets. */
    void share(int count, Pieces pieces) {
      if (count == 1 || idle == 0) {
        for (int piece = 0; piece < count; piece++) {
          pieces.compute(rows, piece);
        }
        return;
      }
      Job job = new Job(pieces, count);
      jobs.add(job);
      job.help(rows, true);
      jobs.remove(job);
      for (int spins = 0; job.done.get() < count; spins++) {
        if (spins < SPINS) {
          Thread.onSpinWait();
        } else {
          LockSupport.parkNanos(NANOS_ASLEEP);
        }
      }
    }
  }

  /** Gives a thread steps and returns true, or counts it as idle. */
  private synchronized boolean refill(ArrayDeque<Integer> own, boolean wasBusy) {
    Integer step = shared.poll();
    if (step != null) {
      own.add(step);
    }
    int end = step != null ? taken : Math.min(first.length, taken + FIRST_STEPS_AT_ONCE);
    for (; taken < end; taken++) {
      own.add(first[taken]);
    }
    int change = (own.isEmpty() ? 0 : 1) - (wasBusy ? 1 : 0);
    busy += change;
    idle = idle - change;
    if (busy == 0) {
      close();
    }
    return !own.isEmpty();
  }
}
