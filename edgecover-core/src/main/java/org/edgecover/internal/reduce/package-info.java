/** Exact simplifications that come before any engine. */
@NullMarked
package org.edgecover.internal.reduce;

import org.jspecify.annotations.NullMarked;
