package org.edgecover.cli.terminal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Standard output could not be written. */
public final class WriteFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  WriteFailure(IOException cause) {
    super(Objects.requireNonNullElse(cause.getMessage(), cause.toString()), cause);
  }

  /** Returns whether the reader has only stopped reading, as {@code head} does. */
  public boolean isClosedPipe() {
    String message = String.valueOf(getMessage());
    return message.contains("pipe") || message.equals(closedPipeMessage());
  }

  /** Java gives no error number, and the message is in the user's language: so provoke one. */
  private static String closedPipeMessage() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return "";
    } catch (IOException e) {
      return String.valueOf(e.getMessage());
    }
  }
}
