/** Arithmetic that rounds outward. */
@NullMarked
package org.edgecover.internal.bounds;

import org.jspecify.annotations.NullMarked;
