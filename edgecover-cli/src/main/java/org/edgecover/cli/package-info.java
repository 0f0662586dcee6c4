/** The edgecover command. Its options and output are the interface: these classes may change. */
@NullMarked
package org.edgecover.cli;

import org.jspecify.annotations.NullMarked;
