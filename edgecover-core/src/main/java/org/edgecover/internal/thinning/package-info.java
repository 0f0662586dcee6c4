/** Elimination in doubles that drops weak neighbours, once downward and once upward. */
@NullMarked
package org.edgecover.internal.thinning;

import org.jspecify.annotations.NullMarked;
