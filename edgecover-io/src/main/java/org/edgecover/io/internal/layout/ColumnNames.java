package org.edgecover.io.internal.layout;

import static org.edgecover.io.internal.layout.Layout.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.edgecover.io.internal.context.ReadSettings;
import org.edgecover.io.internal.text.TextSample;
import org.jspecify.annotations.Nullable;

/** What the names of a table's columns say: which two are the ends, and which is no end at all. */
public final class ColumnNames {
  /**
   * Two columns whose names differ only in a pair of opposite words.
   *
   * @param rank the higher, the surer that these are the ends
   * @param side the first column's word, such as "from"
   * @param stem the other words, which the two names have in common
   */
  public record Pair(int source, int target, int rank, String side, String stem) {
    /** Holds if the names alone make a header. */
    public boolean isUsual() {
      return rank >= USUAL;
    }

    /** Nothing but two ends are called source and target. */
    boolean isSourceAndTarget() {
      return rank >= USUAL && (side.equals("source") || side.equals("src"));
    }

    /** From and to, or start and end, may also bound a period. */
    boolean mayBePeriod() {
      return stem.isEmpty() && List.of("from", "start", "begin").contains(side);
    }
  }

  /** From this rank on the names alone make a header: source and target, from_id and to_id. */
  private static final int USUAL = 50;

  /** From this rank on the names are about vertices: node1 and node2, sender and recipient. */
  static final int VERTICES = 20;

  /** Opposite words, the surest first. Only the first {@link #USUAL_SIDES} are never labels. */
  private static final List<String> SIDES =
      words(
          "source target  source destination  source dest  src dst  src dest  src tgt  src trg"
              + "  src target  from to  origin destination  origin dest  start end  tail head"
              + "  source sink  orig dest  ori des  start stop  begin end  start finish  init term"
              + "  sender recipient  sender receiver  sending receiving  subject object"
              + "  parent child  caller callee  ego alter  citing cited  follower followee"
              + "  follower followed  pre post  bait prey  regulator target  tf target"
              + "  upstream downstream  departure arrival  dep arr  exporter importer"
              + "  predecessor successor  predator prey  consumer resource  winner loser"
              + "  hv lv  primary secondary  home away  first second  left right  one two  out in  fr to"
              + "  1 2  0 1  a b  a z  u v  i j  f t  s t  o d  x y");

  private static final int USUAL_SIDES = 13;

  private static final List<String> KEYS = words("id ids node nodes vertex index idx");
  private static final List<String> LABELS = words("name label");

  /** What a vertex or a link is often called. */
  private static final List<String> THINGS =
      words(
          "bus site station stop airport city town country place location zone junction point"
              + " router switch device host ip address account user person people member friend"
              + " author actor character player team employee company firm gene protein interactor"
              + " symbol species neuron drug disease item product movie paper page word entity"
              + " end endpoint terminal edge link neighbor neighbour");

  /** What is measured of a link or of its ends. */
  private static final List<String> MEASURES =
      words(
          "weight weights value length distance dist km cost capacity time timestamp date datetime"
              + " year years month day hour age duration count total amount rating score sign"
              + " probability prob availability lat latitude lon lng long longitude coord degree"
              + " type kind class category color colour size width flow speed delay port population"
              + " frequency freq strength percent pos position offset");

  /** One of these is never one of {@link #WORKS}. */
  private static final List<String> PEOPLE = words("user customer author actor person student");

  private static final List<String> WORKS = words("item product movie film book song paper course");

  /** What has an id of its own, even where another joins the same two ends. */
  private static final List<String> LINKS =
      words("line link branch circuit cable pipe road segment transformer span");

  private static final List<String> WEIGHTS = words("weight weights value w");

  private static final Set<String> KNOWN = new HashSet<>();

  static {
    for (List<String> words : List.of(SIDES, KEYS, LABELS, THINGS, MEASURES)) {
      KNOWN.addAll(words);
    }
  }

  private ColumnNames() {}

  /** Returns each two columns whose names are opposite, the surest first. */
  public static List<Pair> pairs(List<String> names) {
    if (names.size() < 2) {
      return List.of();
    }
    List<Map<String, String>> sides = new ArrayList<>();
    Map<String, Integer> columnOf = new HashMap<>();
    for (int column = 0; column < Math.min(names.size(), Table.MAX_COLUMNS); column++) {
      sides.add(sidesOf(split(names.get(column))));
      for (Map.Entry<String, String> side : sides.get(column).entrySet()) {
        columnOf.putIfAbsent(side.getKey() + " " + core(side.getValue()), column);
        columnOf.putIfAbsent(side.getKey() + "=" + side.getValue(), column);
      }
    }
    List<Pair> pairs = new ArrayList<>();
    for (int at = 0; at < SIDES.size(); at += 2) {
      String side = SIDES.get(at);
      for (int column = 0; column < sides.size(); column++) {
        String stem = sides.get(column).get(side);
        if (stem == null || isSeries(side, stem, columnOf)) {
          continue;
        }
        Integer other = columnOf.get(SIDES.get(at + 1) + "=" + stem);
        if (other == null && side.length() > 1) {
          other = columnOf.get(SIDES.get(at + 1) + " " + core(stem));
        }
        int rank = rank(at / 2, side, words(stem));
        if (other != null && other != column && rank > 0) {
          int place = 0;
          while (place < pairs.size() && pairs.get(place).rank >= rank) {
            place++;
          }
          pairs.add(place, new Pair(column, other, rank, side, stem));
        }
      }
    }
    return pairs;
  }

  /** V1 and V2 are no pair if there is a V3, nor are two of a transformer's three windings. */
  private static boolean isSeries(String side, String stem, Map<String, Integer> columnOf) {
    int at = List.of("0", "1", "a", "first", "hv", "primary").indexOf(side);
    return at >= 0
        && columnOf.containsKey(
            List.of("2", "3", "c", "third", "mv", "tertiary").get(at) + "=" + stem);
  }

  private static int rank(int sideIndex, String side, List<String> stem) {
    boolean isMark = side.length() == 1;
    boolean hasKey = !Collections.disjoint(stem, KEYS);
    boolean isGeneric = core(String.join(" ", stem)).isEmpty();
    if (!Collections.disjoint(stem, MEASURES)
        || stem.contains("x")
        || stem.contains("y")
        || (isMark && stem.isEmpty() && "01x".contains(side))) {
      return 0;
    }
    // "vn_hv" and "vn_lv" are voltages.
    if (List.of("hv", "primary").contains(side) && !hasKey && Collections.disjoint(stem, THINGS)) {
      return 0;
    }
    int bonus = stem.isEmpty() ? 2 : hasKey ? 1 : 0;
    if (isGeneric && sideIndex < USUAL_SIDES) {
      return USUAL + bonus;
    }
    if (isGeneric || !Collections.disjoint(stem, THINGS)) {
      return VERTICES + (hasKey ? 1 : 0);
    }
    return isMark && !stem.equals(List.of("n")) && !stem.equals(List.of("v")) ? 1 : 10;
  }

  /** Returns each way to take one word out of a name, with the words that are left. */
  private static Map<String, String> sidesOf(List<String> words) {
    Map<String, String> sides = new HashMap<>();
    for (int at = 0; at < words.size() && words.size() < 10; at++) {
      List<String> rest = new ArrayList<>(words);
      rest.remove(at);
      sides.put(words.get(at), String.join(" ", rest));
    }
    return sides;
  }

  /** Leaves out the words that only say "a vertex". */
  private static String core(String name) {
    List<String> words = split(name);
    words.removeAll(KEYS);
    words.removeAll(LABELS);
    return String.join(" ", words);
  }

  /** Splits "From Bus", "FNODE_", "srcAccount" and "bus0" into two words each, in lower case. */
  static List<String> split(String name) {
    List<String> words = new ArrayList<>();
    for (String word : spaced(name)) {
      List<String> parts = unglued(word, 3);
      words.addAll(parts == null ? List.of(word) : parts);
    }
    return words;
  }

  /** Splits a name where its punctuation, digits or capitals show a new word. */
  static List<String> spaced(String name) {
    StringBuilder spaced = new StringBuilder();
    for (int at = 0; at < Math.min(name.length(), 100); at++) {
      char c = name.charAt(at);
      char before = at == 0 ? ' ' : name.charAt(at - 1);
      if (Character.isDigit(c) != Character.isDigit(before)
          || (Character.isUpperCase(c) && Character.isLowerCase(before))) {
        spaced.append(' ');
      }
      spaced.append(Character.isLetterOrDigit(c) ? Character.toLowerCase(c) : ' ');
    }
    return words(spaced.toString());
  }

  /** Returns at most so many known words that make up this one, or null. */
  private static @Nullable List<String> unglued(String word, int parts) {
    if (isKnown(word)) {
      return List.of(word);
    }
    for (int cut = word.length() - 1; cut > 0 && parts > 1; cut--) {
      String head = word.substring(0, cut);
      List<String> tail = isKnown(head) ? unglued(word.substring(cut), parts - 1) : null;
      // A single letter splits off only beside a longer word: "fbus", but not "tax" or "ida".
      if (tail != null && (cut > 1 || tail.get(0).length() > 2) && word.length() > 3) {
        List<String> words = new ArrayList<>(tail);
        words.add(0, head);
        return words;
      }
    }
    return null;
  }

  private static boolean isKnown(String word) {
    return KNOWN.contains(word);
  }

  /** Holds for "km", "Start date" and "x1". */
  static boolean isMeasure(String name) {
    List<String> words = split(name);
    boolean isCoordinate =
        words.size() > 1 && (words.get(0).equals("x") || words.get(0).equals("y"));
    return isCoordinate || (!words.isEmpty() && MEASURES.contains(words.get(words.size() - 1)));
  }

  /** Holds for "id", "Name" and "node_id", as a table of vertices calls its first column. */
  static boolean isKey(String name) {
    return !name.isEmpty() && core(name).isEmpty();
  }

  /** Holds for "line_id" and "Circuit". */
  static boolean isLink(String name) {
    return !Collections.disjoint(split(name), LINKS);
  }

  /** Holds for "person" and "user_id", which are far more often names than labels. */
  static boolean isCommon(String name) {
    List<String> words = split(name);
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    return last.length() > 1 && isKnown(last);
  }

  /** Holds for "userId" and "movieId", in either order. */
  static boolean areTwoKinds(String one, String other) {
    String first = core(one);
    String second = core(other);
    return (PEOPLE.contains(first) && WORKS.contains(second))
        || (WORKS.contains(first) && PEOPLE.contains(second));
  }

  /** Returns the column "source_type" for the column "source_id", or NONE. */
  static int typeOf(List<String> names, String end) {
    for (int column = 0; column < Math.min(names.size(), Table.MAX_COLUMNS); column++) {
      List<String> words = split(names.get(column));
      if (words.remove("type") && !words.isEmpty() && words.equals(words(core(end)))) {
        return column;
      }
    }
    return NONE;
  }

  /** Returns the column with the usual name for a weight, or NONE. */
  static int weight(List<String> names, ReadSettings settings) {
    List<String> keys = new ArrayList<>();
    for (String name : names) {
      keys.add(String.join("", split(name)));
    }
    int column = NONE;
    for (int i = 0; i < WEIGHTS.size() && column == NONE; i++) {
      column = keys.indexOf(WEIGHTS.get(i));
    }
    int named = keys.indexOf(settings.weights.name().toLowerCase(Locale.ROOT));
    return settings.weights != ReadSettings.WeightUse.NONE && named != NONE ? named : column;
  }

  /** Returns the column with this name, in this letter case if there is one, or NONE. */
  static int find(List<String> names, String name) {
    int column = names.indexOf(name);
    for (int i = 0; i < names.size() && column == NONE; i++) {
      column = names.get(i).equalsIgnoreCase(name) ? i : NONE;
    }
    return column;
  }

  private static List<String> words(String text) {
    return TextSample.words(text, "");
  }
}
