package org.edgecover.internal.decay;

import java.io.Serializable;
import org.edgecover.internal.bounds.Chance;

/**
 * What one chunk of a pass found.
 *
 * @param chance bounds on the product of its roots' factors
 * @param spread about how much it adds to ln(upper / lower); it only steers
 * @param visits the tree nodes looked at
 */
public record ChunkResult(Chance chance, double spread, long visits) implements Serializable {}
