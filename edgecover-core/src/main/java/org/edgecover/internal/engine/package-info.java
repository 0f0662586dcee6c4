/** What an engine is, and each engine's attempts at counts and marginals. */
@NullMarked
package org.edgecover.internal.engine;

import org.jspecify.annotations.NullMarked;
