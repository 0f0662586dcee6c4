/**
 * Reads and writes graph files. Start at {@link org.edgecover.io.GraphFiles}.
 *
 * <p>Inside, data flows one way: {@code Unpacker}, {@code Utf8Text}, {@code Lines}, one parser per
 * format (chosen by {@code Sniffer}), and {@code Assembler}, which applies the rules for repeats,
 * loops and isolated vertices.
 */
@NullMarked
package org.edgecover.io;

import org.jspecify.annotations.NullMarked;
