/** Standard families of graphs. */
@NullMarked
package org.edgecover.cli.generate;

import org.jspecify.annotations.NullMarked;
