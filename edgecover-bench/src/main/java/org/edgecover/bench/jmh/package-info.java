/** JMH benchmarks of the engines and the readers. */
@NullMarked
package org.edgecover.bench.jmh;

import org.jspecify.annotations.NullMarked;
