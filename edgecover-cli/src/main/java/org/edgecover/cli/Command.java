package org.edgecover.cli;

import org.edgecover.cli.terminal.Terminal;

/** One of the tool's commands. */
interface Command {
  /** Returns the options and the help. */
  Syntax syntax();

  /** Returns the exit status, or throws {@link Refusal}. */
  int run(Arguments arguments, Terminal terminal);
}
