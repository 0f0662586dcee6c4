/** Chooses an engine for each part of a problem, and combines their answers. */
@NullMarked
package org.edgecover.internal.solve;

import org.jspecify.annotations.NullMarked;
