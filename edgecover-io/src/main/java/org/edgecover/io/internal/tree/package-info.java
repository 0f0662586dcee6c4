/** Fault trees: the parsers, the names of a model, and the tree of one top event. */
@NullMarked
package org.edgecover.io.internal.tree;

import org.jspecify.annotations.NullMarked;
