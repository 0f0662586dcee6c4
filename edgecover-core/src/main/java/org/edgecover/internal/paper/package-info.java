/**
 * The algorithm of Lin, Liu and Lu, "A Simple FPTAS for Counting Edge Covers", in the paper's
 * notation. docs/paper.md proves the bounds for weights and for rounding.
 */
@NullMarked
package org.edgecover.internal.paper;

import org.jspecify.annotations.NullMarked;
