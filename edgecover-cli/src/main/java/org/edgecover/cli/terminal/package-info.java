/** Standard output, standard error and Ctrl-C. */
@NullMarked
package org.edgecover.cli.terminal;

import org.jspecify.annotations.NullMarked;
