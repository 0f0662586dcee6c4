package org.edgecover;

/**
 * Other machines that share the work of a count: see {@link EdgeCovers#on}. Get one from {@code
 * edgecover-spark}; it is not for callers to implement.
 */
public interface Cluster {}
