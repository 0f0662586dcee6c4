/** Shares the work on an answer among engines, and keeps the best of their bounds. */
@NullMarked
package org.edgecover.internal.schedule;

import org.jspecify.annotations.NullMarked;
