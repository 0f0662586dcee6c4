/** Splits a problem into parts for the scheduler, and combines their answers. */
@NullMarked
package org.edgecover.internal.solve;

import org.jspecify.annotations.NullMarked;
