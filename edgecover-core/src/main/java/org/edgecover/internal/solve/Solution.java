package org.edgecover.internal.solve;

import org.edgecover.internal.run.LimitReached;
import org.jspecify.annotations.Nullable;

/**
 * An answer, with how it came about.
 *
 * @param usedDecay whether any part of it is from the decay engine
 * @param exactFailure what kept the exact engine from the answer that was asked of it
 */
public record Solution<T>(T answer, boolean usedDecay, @Nullable LimitReached exactFailure) {}
