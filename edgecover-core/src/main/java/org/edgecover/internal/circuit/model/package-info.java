/** Fault trees as Boolean circuits: their gates, simplification and modules. */
@NullMarked
package org.edgecover.internal.circuit.model;

import org.jspecify.annotations.NullMarked;
