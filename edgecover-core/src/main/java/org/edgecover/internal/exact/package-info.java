/** Exact counts, polynomials, marginals and samples, by inclusion-exclusion over the vertices. */
@NullMarked
package org.edgecover.internal.exact;

import org.jspecify.annotations.NullMarked;
