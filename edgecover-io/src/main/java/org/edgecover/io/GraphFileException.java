package org.edgecover.io;

import java.io.IOException;
import java.util.OptionalLong;

/**
 * Input that cannot be read as a graph. The message is fit for users, and has the form {@code
 * file:line: problem; remedy}.
 */
public final class GraphFileException extends IOException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final long line;
  private final String problem;
  private final String remedy;

  /** A line of 0 stands for the file as a whole. */
  GraphFileException(String file, long line, String problem, String remedy) {
    super(Words.printable(file + (line > 0 ? ":" + line : "") + ": " + problem + "; " + remedy));
    this.file = file;
    this.line = line;
    this.problem = Words.printable(problem);
    this.remedy = Words.printable(remedy);
  }

  /** Returns the input's name. */
  public String file() {
    return file;
  }

  /** Returns the line, from 1, unless the problem is with the file as a whole. */
  public OptionalLong line() {
    return line > 0 ? OptionalLong.of(line) : OptionalLong.empty();
  }

  /** Returns what is wrong. */
  public String problem() {
    return problem;
  }

  /** Returns what the user can do about it. */
  public String remedy() {
    return remedy;
  }
}
