package org.edgecover.cli;

/** Bad usage or input. The message gives the cause and the remedy. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message, null, false, false);
  }
}
