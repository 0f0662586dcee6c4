/** Turns a circuit into its decision diagram, or into two that enclose it. */
@NullMarked
package org.edgecover.internal.circuit.compile;

import org.jspecify.annotations.NullMarked;
