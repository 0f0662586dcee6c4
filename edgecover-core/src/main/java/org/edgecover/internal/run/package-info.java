/** Threads, limits and progress of one computation. */
@NullMarked
package org.edgecover.internal.run;

import org.jspecify.annotations.NullMarked;
