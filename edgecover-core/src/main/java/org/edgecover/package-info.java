/** Graphs, options and results. Start at {@link org.edgecover.EdgeCovers}. */
@NullMarked
package org.edgecover;

import org.jspecify.annotations.NullMarked;
