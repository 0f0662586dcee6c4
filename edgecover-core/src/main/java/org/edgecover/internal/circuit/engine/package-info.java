/** A circuit's probability, and each event's effect on it, from the diagrams of its modules. */
@NullMarked
package org.edgecover.internal.circuit.engine;

import org.jspecify.annotations.NullMarked;
