package org.edgecover.io.internal.tree;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.expression.Term;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.Numbers;
import org.edgecover.io.internal.text.TextCursor;
import org.edgecover.io.internal.tree.Definition.Kind;
import org.edgecover.number.Fraction;

/** Reads the static part of the Galileo format, as Storm and DFTCalc write it. */
final class GalileoParser {
  private static final boolean[] STOPS = TextCursor.stops(";=\"/");
  private static final Pattern VOTE = Pattern.compile("vot(\\d+)|(\\d+)of(\\d+)");

  /** These gates only have an output. The other dynamic ones also change their inputs' failures. */
  private static final Pattern ORDERED = Pattern.compile("(pand|por|sand)([-<_].*)?");

  private static final Pattern DYNAMIC =
      Pattern.compile("[chw]sp|spare|seq|mutex|[fpr]dep|\\d*insp\\d*");

  /** The attributes that change nothing at these values. */
  private static final Map<String, Fraction> NEUTRAL =
      Map.of(
          "cov", Fraction.ONE,
          "res", Fraction.ZERO,
          "repl", Fraction.ONE,
          "repair", Fraction.ZERO,
          "phases", Fraction.ONE);

  private record Token(String text, boolean isQuoted) {
    boolean is(String word) {
      return !isQuoted && text.equalsIgnoreCase(word);
    }
  }

  private final ReadContext reading;
  private final TextCursor cursor;
  private final Model model;

  /** The line on which the statement starts. */
  private long line;

  GalileoParser(Lines lines, Model model) throws IOException {
    reading = lines.reading;
    cursor = new TextCursor(lines);
    this.model = model;
  }

  void parse() throws IOException {
    for (skipComments(); cursor.peek() != TextCursor.END; skipComments()) {
      line = cursor.lines.number;
      List<Token> tokens = new ArrayList<>();
      for (; cursor.peek() != ';'; skipComments()) {
        if (cursor.peek() == TextCursor.END) {
          throw reading.cutShort(line, "before this statement's semicolon");
        }
        tokens.add(token());
      }
      cursor.advance();
      if (!tokens.isEmpty()) {
        statement(tokens);
      }
    }
  }

  private void skipComments() throws IOException {
    for (cursor.skipSpace(); startsComment(); cursor.skipSpace()) {
      if (cursor.peekNext() == '/') {
        cursor.nextLine();
        continue;
      }
      long start = cursor.lines.number;
      cursor.advance();
      do {
        cursor.advance();
        if (cursor.peek() == TextCursor.END) {
          throw reading.cutShort(start, "inside this comment");
        }
      } while (cursor.peek() != '*' || cursor.peekNext() != '/');
      cursor.advance();
      cursor.advance();
    }
  }

  private boolean startsComment() {
    return cursor.peek() == '/' && (cursor.peekNext() == '/' || cursor.peekNext() == '*');
  }

  private Token token() throws IOException {
    if (cursor.peek() == '=') {
      cursor.advance();
      return new Token("=", false);
    }
    boolean isQuoted = cursor.peek() == '"';
    StringBuilder text = new StringBuilder();
    if (isQuoted) {
      for (cursor.advance(); cursor.peek() != '"'; cursor.keep(line)) {
        if (cursor.peek() == '\n') {
          throw reading.malformed(cursor.lines.number, "a name's quotes are not closed");
        }
      }
      cursor.advance();
      text.append(cursor.kept());
    } else {
      for (text.append(cursor.word(STOPS)); cursor.peek() == '/' && !startsComment(); ) {
        cursor.advance();
        text.append('/').append(cursor.word(STOPS));
      }
    }
    if (text.length() > Limits.LABEL_BYTES) {
      throw reading.pastLimit(line, "bytes in a label", Limits.LABEL_BYTES);
    }
    return new Token(text.toString(), isQuoted);
  }

  private void statement(List<Token> tokens) throws InputException {
    String name = tokens.get(0).text;
    List<Token> rest = tokens.subList(1, tokens.size());
    if (tokens.get(0).is("toplevel")) {
      if (rest.size() != 1 || model.statedTop != null) {
        throw reading.error(line, "a model has one 'toplevel', with one name and ;", "correct it");
      }
      model.statedTop = term("event", rest.get(0).text, List.of());
    } else if (tokens.get(0).is("param") && rest.size() == 1) {
      throw reading.error(
          line,
          "the parameter " + Phrases.quote(rest.get(0).text) + " has no value",
          "write a number in its place");
    } else if (rest.isEmpty() || (rest.size() > 1 && rest.get(1).is("=") && !isDynamic(rest))) {
      define(Kind.BASIC_EVENT, name, probability(name, rest));
    } else {
      define(Kind.GATE, name, List.of(gate(name, rest)));
    }
  }

  private void define(Kind kind, String name, List<Term> content) throws InputException {
    model.add(new Definition(kind, "", true, term("", name, content)));
  }

  private static boolean isDynamic(List<Token> gate) {
    String type = gate.get(0).text.toLowerCase(Locale.ROOT);
    return DYNAMIC.matcher(type).matches() || ORDERED.matcher(type).matches();
  }

  private Term gate(String name, List<Token> tokens) throws InputException {
    String type = tokens.get(0).text.toLowerCase(Locale.ROOT);
    if (isDynamic(tokens)) {
      String reason = Phrases.quote(name) + " is a dynamic gate (" + type + ")";
      if (!ORDERED.matcher(type).matches()) {
        throw term(Term.UNSUPPORTED, reason, List.of()).misplaced("a gate");
      }
      model.passedOver.add("dynamic gates of other top events");
      return term(Term.UNSUPPORTED, reason, List.of());
    }
    List<Term> inputs = new ArrayList<>();
    for (Token input : tokens.subList(1, tokens.size())) {
      if (input.is("=") || input.is("and") || input.is("or") || input.is("toplevel")) {
        throw reading.error(line, "this statement runs into the next", "end it with a semicolon");
      }
      inputs.add(term("event", input.text, List.of()));
    }
    Matcher vote = VOTE.matcher(type);
    if (!vote.matches()) {
      if (!type.equals("and") && !type.equals("or")) {
        throw reading.error(
            line,
            Phrases.quote(name) + " has the unknown type " + Phrases.quote(type),
            "use and, or, or a vote such as 2of3");
      }
      return term(type, "", inputs);
    }
    if (vote.group(3) != null && Numbers.natural(vote.group(3)) != inputs.size()) {
      throw reading.error(
          line,
          Phrases.quote(name)
              + " is "
              + type
              + ", but has "
              + Phrases.count(inputs.size(), "input"),
          "correct the gate");
    }
    return term("atleast", vote.group(vote.group(1) != null ? 1 : 2), inputs);
  }

  /** Returns the event's expression, or none if it has no probability. */
  private List<Term> probability(String name, List<Token> tokens) throws InputException {
    Map<String, String> values = new LinkedHashMap<>();
    for (int at = 0; at < tokens.size(); at += 3) {
      if (at + 2 >= tokens.size()
          || !tokens.get(at + 1).is("=")
          || values.put(tokens.get(at).text.toLowerCase(Locale.ROOT), tokens.get(at + 2).text)
              != null) {
        throw reading.error(
            line,
            Phrases.quote(tokens.get(at).text) + " is no new attribute of " + Phrases.quote(name),
            "write each once, as in lambda=1e-5, and end the statement with a semicolon");
      }
    }
    // Dormancy matters only in a spare gate.
    values.remove("dorm");
    values.entrySet().removeIf(GalileoParser::isNeutral);
    String rate = values.remove("lambda");
    String fixed = rate == null ? values.remove("prob") : null;
    if (!values.isEmpty()) {
      String attribute = values.keySet().iterator().next();
      String reason =
          Phrases.quote(name)
              + (attribute.equals("prob") ? " has both 'lambda' and " : " has the attribute ")
              + Phrases.quote(attribute);
      return List.of(term(Term.UNSUPPORTED, reason, List.of()));
    }
    if (rate == null) {
      return fixed == null ? List.of() : List.of(term("float", fixed, List.of()));
    }
    Term time = term("system-mission-time", "", List.of());
    return List.of(term("exponential", "", List.of(term("float", rate, List.of()), time)));
  }

  private static boolean isNeutral(Map.Entry<String, String> attribute) {
    try {
      return Fraction.parse(attribute.getValue()).equals(NEUTRAL.get(attribute.getKey()));
    } catch (NumberFormatException e) {
      return false;
    }
  }

  private Term term(String kind, String text, List<Term> arguments) {
    return new Term(kind, text, arguments, reading, line);
  }
}
