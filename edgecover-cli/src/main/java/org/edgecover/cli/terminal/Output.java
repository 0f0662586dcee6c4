package org.edgecover.cli.terminal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Buffered UTF-8 results. After one {@link WriteFailure}, each call throws it. Thread-safe. */
public final class Output extends OutputStream {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int PIECE_CHARS = 1 << 13;

  private final OutputStream buffered;
  private volatile @Nullable WriteFailure failure;
  private volatile long bytesWritten;

  Output(OutputStream target) {
    buffered = new BufferedOutputStream(target, BUFFER_BYTES);
  }

  /** Writes the text. */
  public void print(CharSequence text) {
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    write(bytes, 0, bytes.length);
  }

  /** Writes the text and empties it once it is long, so that endless output needs no memory. */
  public void drainIfLong(StringBuilder text) {
    if (text.length() >= PIECE_CHARS) {
      print(text);
      text.setLength(0);
    }
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    requireSound();
    try {
      buffered.write(bytes, offset, length);
      bytesWritten += length;
    } catch (IOException e) {
      throw fail(e);
    }
  }

  @Override
  public synchronized void flush() {
    requireSound();
    try {
      buffered.flush();
    } catch (IOException e) {
      throw fail(e);
    }
  }

  /** Flushes, and returns whether that worked. The next write reports a failure. */
  boolean tryFlush() {
    try {
      flush();
      return true;
    } catch (WriteFailure e) {
      return false;
    }
  }

  /** Throws if a write has failed, on any thread. */
  public void requireSound() {
    WriteFailure earlier = failure;
    if (earlier != null) {
      throw earlier;
    }
  }

  boolean hasFailed() {
    return failure != null;
  }

  long bytesWritten() {
    return bytesWritten;
  }

  private WriteFailure fail(IOException cause) {
    WriteFailure thrown = new WriteFailure(cause);
    failure = thrown;
    return thrown;
  }
}
