/** The numbers in weights and results: exact fractions and proved intervals. */
@NullMarked
package org.edgecover.number;

import org.jspecify.annotations.NullMarked;
