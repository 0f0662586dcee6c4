package org.edgecover.internal.decay.refine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.decay.pass.ChunkResult;
import org.edgecover.internal.schedule.Measurement;
import org.jspecify.annotations.Nullable;

/** The best result so far for each chunk of the passes with one stride. Thread-safe. */
final class Factors {
  private final @Nullable ChunkResult[] results;
  private int known;
  private long operations;

  Factors(int chunkCount) {
    results = new ChunkResult[chunkCount];
  }

  /** Takes in a result. Both it and the earlier one hold, so the bounds only narrow. */
  synchronized void add(int chunk, ChunkResult result) {
    ChunkResult earlier = results[chunk];
    ChunkResult best =
        earlier == null
            ? result
            : new ChunkResult(
                result.chance().intersect(earlier.chance()),
                Math.min(result.spread(), earlier.spread()),
                result.operations());
    if (earlier == null) {
      known++;
    } else {

      operations -= earlier.operations();
    }

    operations += best.operations();
    results[chunk] = best;
  }

  /** Takes in another pass's results. */
  void addAll(Factors others) {
    for (int chunk = 0; chunk < results.length; chunk++) {
      ChunkResult result = others.results[chunk];
      if (result != null) {
        add(chunk, result);
      }
    }
  }

  synchronized boolean isComplete() {
    return known == results.length;
  }

  /** Returns the work of each chunk's latest result, in all. */
  synchronized double operations() {
    return (double) operations;
  }

  /** Returns the chunks that have no result, in rising order. */
  synchronized int[] missing() {
    int[] chunks = new int[results.length - known];
    int size = 0;
    for (int chunk = 0; chunk < results.length; chunk++) {
      if (results[chunk] == null) {
        chunks[size++] = chunk;
      }
    }
    return chunks;
  }

  /** Returns all chunks as one, combined in their fixed order so that the bits are too. */
  synchronized ChunkResult total() {
    Chance chance = Chance.CERTAIN;
    double spread = 0;
    for (int chunk = 0; chunk < results.length; chunk++) {
      chance = chance.and(get(chunk).chance());
      spread += get(chunk).spread();
    }
    return new ChunkResult(chance, spread, operations);
  }

  /** Returns what these results, for one root in each stride, say of all roots. */
  Measurement measurement(double threshold, int stride) {
    return new Measurement(threshold, total().spread() * stride, (1 + operations()) * stride);
  }

  /** Returns the widest of these chunks that together have this much spread, in rising order. */
  synchronized int[] widest(int[] among, double spread) {
    int[] byWidth =
        Arrays.stream(among)
            .boxed()
            .sorted(Comparator.comparingDouble(chunk -> -get(chunk).spread()))
            .mapToInt(Integer::intValue)
            .toArray();
    int size = 0;
    for (double sum = 0; size == 0 || (sum < spread && size < byWidth.length); size++) {
      sum += get(byWidth[size]).spread();
    }
    int[] chunks = Arrays.copyOf(byWidth, size);
    Arrays.sort(chunks);
    return chunks;
  }

  private ChunkResult get(int chunk) {
    return Objects.requireNonNull(results[chunk]);
  }
}
