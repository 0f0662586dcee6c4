/** Counts, marginals and samples in terms of a JGraphT graph's own edges. */
@NullMarked
package org.edgecover.jgrapht;

import org.jspecify.annotations.NullMarked;
