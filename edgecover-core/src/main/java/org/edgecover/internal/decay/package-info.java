/** The adaptive, interval-valued recursion, and the loop that refines it. */
@NullMarked
package org.edgecover.internal.decay;

import org.jspecify.annotations.NullMarked;
