package org.edgecover.io.internal.expression;

import java.util.List;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;

/**
 * A part of a formula or expression, in the Open-PSA format's terms. Other formats translate to it.
 *
 * @param kind the element's name, in lower case
 * @param text the name that it refers to, its value, or the least number of a vote; otherwise empty
 */
public record Term(String kind, String text, List<Term> arguments, ReadContext file, long line) {
  /** The kind of what is refused only if the answer depends on it. Its text is the reason. */
  public static final String UNSUPPORTED = " unsupported";

  public InputException error(String problem, String remedy) {
    return file.error(line, problem, remedy);
  }

  /** Returns the refusal of a term that cannot stand in this part of a model. */
  public InputException misplaced(String part) {
    return kind.equals(UNSUPPORTED)
        ? error(text, "only static gates and the probabilities in docs/fault-trees.md are read")
        : error(tag() + " is not supported in " + part, "correct it, or write it another way");
  }

  public String tag() {
    return Phrases.quote("<" + kind + ">");
  }

  /** Refuses the term unless it has from least to most arguments. */
  public void requireArguments(int least, int most) throws InputException {
    if (arguments.size() < least || arguments.size() > most) {
      String needed = (least == most ? "" : "at least ") + least;
      throw error(
          tag() + " has " + Phrases.count(arguments.size(), "argument"),
          "give it " + (least < most && most < Integer.MAX_VALUE ? least + " or " + most : needed));
    }
  }
}
