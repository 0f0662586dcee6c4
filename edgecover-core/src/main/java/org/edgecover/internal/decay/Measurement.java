package org.edgecover.internal.decay;

/** What a full pass at a threshold gives, or would give by the evidence of a sample. */
record Measurement(double threshold, double spread, double visits) {}
