package org.edgecover.internal.decay;

/** One thread's scratch state for a model. */
public interface ChunkWorker {
  /**
   * Computes a chunk. The result does not depend on earlier calls. Rising chunks are cheapest: any
   * step costs time linear in the roots passed over.
   */
  ChunkResult compute(Pass pass, int chunk);
}
