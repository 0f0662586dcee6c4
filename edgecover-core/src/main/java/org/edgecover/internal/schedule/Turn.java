package org.edgecover.internal.schedule;

/**
 * What the scheduler asks of one step.
 *
 * @param spread the spread to aim for
 * @param operations a budget that doubles from turn to turn, for an attempt that can stop anywhere
 * @param rival what the best other way is likely to cost, so that a plan must cost less; infinite
 *     if this attempt's exact answer is demanded
 */
public record Turn(double spread, double operations, double rival) {}
