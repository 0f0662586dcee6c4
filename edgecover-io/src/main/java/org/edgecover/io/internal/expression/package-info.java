/** The expressions that give a fault tree's probabilities, worked out exactly or enclosed. */
@NullMarked
package org.edgecover.io.internal.expression;

import org.jspecify.annotations.NullMarked;
