package org.edgecover;

import java.util.BitSet;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.edgecover.internal.engine.Engines;
import org.edgecover.internal.exact.Unsatisfiable;
import org.edgecover.internal.run.LimitReached;
import org.edgecover.internal.solve.FailureSampler;
import org.edgecover.internal.solve.SampleBatches;
import org.edgecover.internal.solve.Samplers;
import org.jspecify.annotations.Nullable;

/** Carries out {@link EdgeCovers#samples(long, long)}. */
final class Sampling implements Spliterator<Cover> {
  private final Question question;
  private final SampleBatches batches;

  private Sampling(Question question, SampleBatches batches) {
    this.question = question;
    this.batches = batches;
  }

  static Stream<Cover> stream(Graph graph, Options options, long seed, long count) {
    Job job = new Job(options);
    Question question = new Question(graph, options.problem);
    try {
      SampleBatches batches = new SampleBatches(samplers(question, job), seed, count, job.run);
      return StreamSupport.stream(new Sampling(question, batches), false);
    } catch (LimitReached reached) {
      throw new LimitException(reached);
    } catch (Unsatisfiable none) {
      throw question.unsatisfiable();
    }
  }

  private static Supplier<Function<RandomGenerator, BitSet>> samplers(Question question, Job job) {
    Engines engine = job.engines();
    if (!question.isComplement) {
      question.requireCover();
      return Samplers.of(question.simplified.rest(), engine, job.run);
    }
    question.requireFailure();
    FailureSampler sampler = new FailureSampler(question.instance, job.run);
    return () -> sampler;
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
    action.accept(
        new Cover(question.isComplement ? drawn : question.simplified.originalCover(drawn)));
    return true;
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
