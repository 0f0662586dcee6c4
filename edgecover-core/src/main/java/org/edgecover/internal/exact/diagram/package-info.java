/** Decision diagrams, for circuits and for formulas of many clauses over few variables. */
@NullMarked
package org.edgecover.internal.exact.diagram;

import org.jspecify.annotations.NullMarked;
