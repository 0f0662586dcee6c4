/** Readers of rows of labels: edge lists, tables of sets, adjacency lists and matrices. */
@NullMarked
package org.edgecover.io.internal.table;

import org.jspecify.annotations.NullMarked;
