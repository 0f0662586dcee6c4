/** The flat, label-free form of a problem that every engine reads. */
@NullMarked
package org.edgecover.internal.model;

import org.jspecify.annotations.NullMarked;
