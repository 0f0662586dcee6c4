/** Results as text, JSON, CSV, competition lines, DOT and GraphML. */
@NullMarked
package org.edgecover.cli.print;

import org.jspecify.annotations.NullMarked;
