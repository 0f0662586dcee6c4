package org.edgecover.internal.schedule;

/**
 * What the work at one threshold gave, or would give by the evidence of a sample.
 *
 * @param spread the width of the bounds, such as ln(upper / lower); it may be infinite
 */
public record Measurement(double threshold, double spread, double operations) {}
