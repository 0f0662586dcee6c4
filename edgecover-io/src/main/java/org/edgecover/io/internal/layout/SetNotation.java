package org.edgecover.io.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.edgecover.io.internal.layout.Column.Kind;
import org.edgecover.io.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * How a text lists sets: {@code S1 = {a, b}}, {@code t1: a b}, {@code e1(a,b),} or {@code 1e-3
 * A*B}.
 *
 * @param delimiter what stands between two items
 * @param prefix the pattern of a set's name, at the start of a text without brackets
 * @param hasBrackets whether every set must have them
 */
public record SetNotation(Delimiter delimiter, Pattern prefix, boolean hasBrackets) {
  /** One set. Its name and its number are "" if it has none. */
  public record Listed(String name, String number, List<String> items) {}

  /** What stands between two items, in the order of preference. */
  public enum Delimiter {
    PRODUCT("[*\u00b7\u22c5\u00d7\u2227\u2229]|&&|(?<!\\s)&(?!\\s)|\\sAND\\s|\\s\\.\\s"),
    SEMICOLON(";"),
    COMMA(","),
    TAB("\t"),
    BAR("\\|"),
    CONJUNCTION("\\s(&|and)\\s"),
    BLANKS("\\s+");

    private final Pattern pattern;

    Delimiter(String regex) {
      pattern = Pattern.compile(regex);
    }

    public boolean isProduct() {
      return this == PRODUCT || this == CONJUNCTION;
    }
  }

  private static final Pattern NO_NAME = Pattern.compile("()");
  private static final Pattern NAME =
      Pattern.compile(
          "\\s*+(\\d++(?=[.)]\\s)|[^:=,;{\\[]+?(?=\\s*+(?::=|:(?!\\S)|=(?!\\S)|->)))\\s*+(?::=|->|[:=.)])");
  private static final Pattern TIGHT_NAME = Pattern.compile("\\s*+([^\\s:=,;]++)[:=](?=[^:=]*+$)");

  private static final Pattern QUOTED =
      Pattern.compile("\"[^\"]*+\"|(?<![^\\s,;{\\[(])'[^']*+'(?![^\\s,;}\\])])");
  private static final Pattern COMMENT = Pattern.compile("\\s[#%](\\s|$)");
  private static final Pattern BRACES = Pattern.compile("\\{([^{}]*+)}");
  private static final Pattern SQUARE = Pattern.compile("(?<![\\w\\]])\\[([^\\[\\]]*+)]");
  private static final Pattern ROUND = Pattern.compile("\\(([^()]*+)\\)");
  private static final Pattern ATOM =
      Pattern.compile("[\\w.:-]++\\s?\\([^()]*+\\)\\s*+[,.;]?\\s*+");
  private static final Pattern SUM =
      Pattern.compile("(?<!\\d[eE])\\+|\u2228|\u222a|\\|\\|?|\\s(OR|or)(\\s|$)");
  private static final Pattern PUNCTUATION =
      Pattern.compile("(?:[\\s;:={}\\[\\]()]|->|[,.](?!\\d))++");
  private static final Pattern NEGATION =
      Pattern.compile("(?i)[/~!\u00ac\\\\-]\\s*+(?=\\S)|not\\s++");

  /** Returns the notation of these lines or cells. Only lines have names. */
  static SetNotation of(List<String> texts, boolean areLines) {
    List<String> masks = texts.stream().map(SetNotation::mask).toList();
    long bracketed = masks.stream().filter(mask -> brackets(mask, false) != null).count();
    // "f(x) g(x)" are two items, and "f(x,y)," is a set.
    boolean hasAtoms =
        areLines
            && 2
                    * masks.stream()
                        .filter(mask -> isAtoms(mask) && mask.matches("[^)]*+\\)\\s*|.*[,.;]\\s*"))
                        .count()
                > masks.size()
            && masks.stream().anyMatch(mask -> mask.matches("[^(]*+\\([^),]*+,.*"));
    Pattern prefix = NO_NAME;
    if (areLines && masks.stream().anyMatch(mask -> NAME.matcher(mask).lookingAt())) {
      prefix = NAME;
    } else if (areLines && haveTightNames(masks)) {
      prefix = TIGHT_NAME;
    }
    SetNotation spaced =
        new SetNotation(Delimiter.BLANKS, prefix, hasAtoms || 2 * bracketed > masks.size());
    List<String> lists = masks.stream().flatMap(mask -> spaced.lists(mask).stream()).toList();
    Delimiter best = Delimiter.BLANKS;
    long most = 0;
    for (Delimiter delimiter : Delimiter.values()) {
      long having = lists.stream().filter(list -> delimiter.pattern.matcher(list).find()).count();
      if (having > most
          && delimiter != Delimiter.BLANKS
          && (!delimiter.isProduct() || areProducts(lists, delimiter))) {
        best = delimiter;
        most = having;
      }
    }
    return new SetNotation(best, prefix, spaced.hasBrackets);
  }

  /** "t1:2 3" has a name. "GO:7 GO:8" and a column of "chr1:5" have labels with colons. */
  private static boolean haveTightNames(List<String> masks) {
    return masks.stream().allMatch(mask -> TIGHT_NAME.matcher(mask).lookingAt())
        && masks.stream().anyMatch(mask -> mask.strip().matches(".*[\\s,;*].*"))
        && masks.stream().map(mask -> mask.split("[:=]", -1)[0]).distinct().count() == masks.size();
  }

  /** In "A*01 B*07" and "salt and pepper,tea" the signs are inside the items. */
  private static boolean areProducts(List<String> lists, Delimiter sign) {
    return lists.stream()
        .flatMap(SUM::splitAsStream)
        .allMatch(
            term ->
                !term.matches(".*[,;\t].*")
                    && (term.matches(".*\\s(" + sign.pattern + ").*|.*\\s(AND|and|&|\\.)\\s.*")
                        || !sign.pattern.matcher(term).find()
                        || !term.replaceAll("(?i)\\bnot\\s+", "").strip().contains(" ")));
  }

  public boolean hasNames() {
    return !prefix.equals(NO_NAME);
  }

  /** Returns whether this line has any of the notation's punctuation. */
  boolean shows(String text) {
    String mask = mask(text);
    return brackets(mask, hasBrackets) != null
        || (hasNames() && prefix.matcher(mask).lookingAt())
        || (delimiter.isProduct() && delimiter.pattern.matcher(mask).find());
  }

  /** Returns the sets of a line or cell, or null if it does not follow the notation. */
  public @Nullable List<Listed> parse(String text) {
    String mask = mask(text);
    List<Listed> sets = new ArrayList<>();
    List<int[]> spans = spans(mask);
    for (int at = 0; at < spans.size(); at++) {
      int[] span = spans.get(at);
      List<String> name = new ArrayList<>();
      String number = "";
      for (String word :
          PUNCTUATION.split(text.substring(at == 0 ? 0 : spans.get(at - 1)[1], span[0]), -1)) {
        if (Column.kindOf(word) == Kind.DECIMAL) {
          number = number.isEmpty() ? word : number;
        } else if (!word.isEmpty() && !word.equals("+")) {
          name.add(word.replace("\"", ""));
        }
      }
      if (at == spans.size() - 1) {
        String tail =
            PUNCTUATION.matcher(text.substring(span[1], mask.length())).replaceAll(" ").strip();
        if (!tail.isEmpty()
            && !tail.equals("+")
            && !Numbers.isNumber(Numbers.withoutPercent(tail))) {
          return null;
        }
        number = tail.isEmpty() || tail.equals("+") ? number : tail;
      }
      List<String> items =
          items(text.substring(span[0], span[1]), mask.substring(span[0], span[1]));
      if (items.contains("")) {
        return null;
      }
      sets.add(new Listed(String.join(" ", name), number, items));
    }
    // A line may only open or close the list of all sets.
    return !sets.isEmpty() || mask.matches("(.*=)?[\\s{}\\[\\],;+]*+") ? sets : null;
  }

  private List<String> lists(String mask) {
    return spans(mask).stream().map(span -> mask.substring(span[0], span[1])).toList();
  }

  /** Returns where each set's list of items starts and ends. */
  private List<int[]> spans(String mask) {
    List<int[]> spans = new ArrayList<>();
    Pattern brackets = brackets(mask, hasBrackets);
    if (brackets != null || hasBrackets) {
      for (Matcher found = (brackets == null ? BRACES : brackets).matcher(mask); found.find(); ) {
        spans.add(new int[] {found.start(1), found.end(1)});
      }
      return spans;
    }
    Matcher name = prefix.matcher(mask);
    int from = name.lookingAt() ? name.end() : 0;
    int to = mask.stripTrailing().length();
    // Numbers with a fraction are probabilities or costs, and a rank may come before them.
    String[] words = mask.substring(from, Math.max(from, to)).strip().split("\\s+", -1);
    int lead = words.length > 2 && Numbers.natural(words[0]) >= 0 && isFraction(words[1]) ? 1 : 0;
    for (; lead < words.length - 1 && isFraction(words[lead]); lead++) {
      from = mask.indexOf(words[lead], from) + words[lead].length();
    }
    if (words.length - lead > 1
        && isFraction(words[words.length - 1])
        && !words[words.length - 2].endsWith(",")) {
      to -= words[words.length - 1].length();
    }
    Matcher sum = SUM.matcher(mask).region(from, Math.max(from, to));
    while (delimiter.isProduct() && sum.find()) {
      addTerm(mask, from, sum.start(), spans);
      from = sum.end();
    }
    if (delimiter.isProduct()) {
      addTerm(mask, from, to, spans);
    } else {
      spans.add(new int[] {from, Math.max(from, to)});
    }
    return spans;
  }

  private static void addTerm(String mask, int from, int to, List<int[]> spans) {
    String term = mask.substring(from, Math.max(from, to));
    if (ROUND.matcher(term.strip()).matches()) {
      spans.add(new int[] {from + term.indexOf('(') + 1, from + term.indexOf(')')});
    } else if (!term.isBlank()) {
      spans.add(new int[] {from, to});
    }
  }

  private static boolean isFraction(String word) {
    return Column.kindOf(word) == Kind.DECIMAL && word.indexOf(',') < 0;
  }

  /** Splits a list, except inside quotes and tuples. An empty factor stays, to be refused. */
  private List<String> items(String list, String mask) {
    List<String> items = new ArrayList<>();
    String flat =
        delimiter.isProduct()
            ? mask
            : ROUND.matcher(mask).replaceAll(tuple -> "x".repeat(tuple.group().length()));
    Matcher found = delimiter.pattern.matcher(flat);
    for (int from = 0; from <= list.length() && !list.isBlank(); ) {
      boolean isLast = !found.find();
      String item = list.substring(from, isLast ? list.length() : found.start()).strip();
      if (!item.isEmpty() || delimiter.isProduct()) {
        items.add(QUOTED.matcher(item).matches() ? item.substring(1, item.length() - 1) : item);
      }
      from = isLast ? list.length() + 1 : found.end();
    }
    return items;
  }

  /** Returns the pattern of the brackets around this text's sets, or null if they have none. */
  private static @Nullable Pattern brackets(String mask, boolean mayBeAtoms) {
    if (mask.indexOf('{') >= 0) {
      return BRACES;
    }
    if (mask.matches(
            "\\s*+([^\\[]*[:=]\\s*+|[\\d.eE+-]++[).]?\\s++)?\\[.*][\\s,;]*+([\\d.eE+-]++\\s*+)?")
        && !mask.matches(".*]\\s++\\[.*")) {
      return SQUARE.matcher(mask).find() ? SQUARE : ROUND;
    }
    boolean isRound = mask.matches("\\s*+([^(]*[:=]\\s*+)?\\([^()]*+\\)[\\s,;]*+");
    return isRound || (mayBeAtoms && isAtoms(mask)) ? ROUND : null;
  }

  private static boolean isAtoms(String mask) {
    return !mask.isBlank() && ATOM.matcher(mask).replaceAll("").isBlank();
  }

  /** Cuts off a comment, and writes letters over what is quoted, so that places stay the same. */
  private static String mask(String text) {
    String mask = QUOTED.matcher(text).replaceAll(quoted -> "x".repeat(quoted.group().length()));
    Matcher comment = COMMENT.matcher(mask);
    return comment.find() ? mask.substring(0, comment.start()) : mask;
  }

  /** Returns the event of "/A", "~A", "!A", "-A" or "not A", and any other label as it is. */
  public static String withoutNegation(String label) {
    Matcher found = NEGATION.matcher(label);
    return found.lookingAt() ? label.substring(found.end()) : label;
  }
}
