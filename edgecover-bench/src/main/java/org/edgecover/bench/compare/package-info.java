/** Times edgecover and other counters as whole processes, and writes the performance page. */
@NullMarked
package org.edgecover.bench.compare;

import org.jspecify.annotations.NullMarked;
