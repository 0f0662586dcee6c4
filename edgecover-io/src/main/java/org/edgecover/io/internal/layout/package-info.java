/** Decides what a table means, from its first rows, the problem and the options. */
@NullMarked
package org.edgecover.io.internal.layout;

import org.jspecify.annotations.NullMarked;
