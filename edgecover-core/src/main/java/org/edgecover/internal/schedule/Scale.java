package org.edgecover.internal.schedule;

/**
 * How bounds on one quantity are combined and measured.
 *
 * @param <B> the type of the bounds
 */
public interface Scale<B> {
  /** Returns the tighter ends of both, which is {@code known} itself if none is tighter. */
  B intersect(B known, B found);

  /** Returns the width of the bounds, which may be infinite. The widths of all parts add up. */
  double spread(B bounds);
}
