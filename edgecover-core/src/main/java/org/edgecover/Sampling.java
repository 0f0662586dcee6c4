package org.edgecover;

import java.util.BitSet;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.edgecover.internal.reduce.Simplified;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.solve.SampleBatches;
import org.edgecover.internal.solve.Samplers;
import org.jspecify.annotations.Nullable;

/** Carries out {@link EdgeCovers#samples(long, long)}. */
final class Sampling implements Spliterator<Cover> {
  private final Job job;
  private final SampleBatches batches;

  private Sampling(Job job, SampleBatches batches) {
    this.job = job;
    this.batches = batches;
  }

  static Stream<Cover> stream(Graph graph, Options options, long seed, long count) {
    Job job = new Job(graph, options);
    job.requireCover();
    try {
      var samplers = Samplers.of(job.simplified.rest(), job.engine(), job.run);
      return StreamSupport.stream(
          new Sampling(job, new SampleBatches(samplers, seed, count, job.run)), false);
    } catch (LimitReached reached) {
      throw new LimitException(reached);
    }
  }

  @Override
  public boolean tryAdvance(Consumer<? super Cover> action) {
    if (!batches.hasNext()) {
      return false;
    }
    BitSet drawn;
    try {
      drawn = batches.next();
    } catch (LimitReached reached) {
      throw new LimitException(reached);
    }
    action.accept(new Cover(withSettledEdges(drawn)));
    return true;
  }

  private BitSet withSettledEdges(BitSet drawn) {
    int edgeCount = job.graph.edgeCount();
    if (job.simplified.rest().graph().edgeCount() == edgeCount) {
      return drawn;
    }
    BitSet all = new BitSet(edgeCount);
    for (int edge = 0; edge < edgeCount; edge++) {
      int fate = job.simplified.edgeInRest(edge);
      all.set(edge, fate == Simplified.TAKEN || (fate >= 0 && drawn.get(fate)));
    }
    return all;
  }

  /** The batches already use every thread. */
  @Override
  public @Nullable Spliterator<Cover> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL | IMMUTABLE;
  }
}
