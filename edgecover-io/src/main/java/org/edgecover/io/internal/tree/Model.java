package org.edgecover.io.internal.tree;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.edgecover.io.internal.assemble.Draft;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.expression.Term;
import org.edgecover.io.internal.tree.Definition.Kind;
import org.jspecify.annotations.Nullable;

/** All that the files of one model define, and what its names mean. */
public final class Model {
  private static final int MOST_LISTED = 50;

  final ReadContext reading;

  /** In the order of the files. */
  final List<Definition> definitions = new ArrayList<>();

  /** The group of each basic event that is in one. */
  final Map<Definition, CommonCause> groupOf = new HashMap<>();

  final List<Definition> substitutions = new ArrayList<>();

  /** The kinds of parts that leave a gate's probability alone. */
  final Set<String> passedOver = new LinkedHashSet<>();

  /** The paths of the fault trees and components. */
  final Set<String> containers = new HashSet<>();

  /** The reference to the top event, in a format that has one. */
  @Nullable Term statedTop;

  private final Names events = new Names();
  private final Names parameters = new Names();
  private final Names groups = new Names();

  /** Starts on the model whose first file this is. */
  public Model(ReadContext reading) throws InputException {
    this.reading = reading;
    if (!reading.settings.acceptsFaultTrees) {
      throw reading.error(0, "this is a fault tree", "read it with GraphFiles.readFaultTree");
    }
    if (reading.settings.problem != null || reading.usesWeights()) {
      throw reading.error(
          0,
          "a fault tree has its own question and probabilities",
          "leave out --problem and --weights");
    }
  }

  void add(Definition definition) throws InputException {
    Kind kind = definition.kind;
    (kind == Kind.PARAMETER ? parameters : kind == Kind.GROUP ? groups : events).add(definition);
    definitions.add(definition);
  }

  /** Returns the tree of the top event, once all files are read. */
  public Draft assemble() throws IOException {
    for (Definition group : List.copyOf(definitions)) {
      if (group.kind == Kind.GROUP) {
        addMembers(new CommonCause(group));
      }
    }
    return new TreeAssembler(this).assemble(top());
  }

  /** A group defines its members, unless the model does. */
  private void addMembers(CommonCause group) throws InputException {
    for (Term name : group.memberNames()) {
      Definition own =
          new Definition(Kind.BASIC_EVENT, group.definition.scope, group.definition.isPublic, name);
      Definition known = events.clash(own);
      if (known == null && name.text().contains(".")) {
        known = events.find(name, own.scope, Kind.BASIC_EVENT);
      }
      Definition member = known != null && known.kind == Kind.BASIC_EVENT ? known : own;
      if (member == own) {
        add(own);
      }
      if (groupOf.put(member, group) != null) {
        throw name.error(member + " is in a common-cause group already", "list it only once");
      }
      group.members.add(member);
    }
  }

  /** Returns the references in a term, in their order. */
  static List<Term> references(Term term) {
    List<Term> found = new ArrayList<>();
    addReferences(term, found);
    return found;
  }

  private static void addReferences(Term term, List<Term> found) {
    for (Term argument : term.arguments()) {
      if (argument.kind().equals("event") || kindOf(argument) != null) {
        found.add(argument);
      } else {
        addReferences(argument, found);
      }
    }
  }

  private static @Nullable Kind kindOf(Term reference) {
    return switch (reference.kind()) {
      case "gate" -> Kind.GATE;
      case "basic-event" -> Kind.BASIC_EVENT;
      case "house-event" -> Kind.HOUSE_EVENT;
      case "parameter" -> Kind.PARAMETER;
      default -> null;
    };
  }

  Definition resolve(Term reference, String scope) throws InputException {
    reference.requireArguments(0, 0);
    Kind kind = kindOf(reference);
    Definition found = (kind == Kind.PARAMETER ? parameters : events).find(reference, scope, kind);
    if (found != null) {
      return found;
    }
    String wanted = kind == null ? "event" : kind.noun;
    Definition other = events.find(reference, scope, null);
    if (other != null) {
      throw reference.error(other + " is used as a " + wanted, "correct the reference");
    }
    throw reference.error(
        "the " + wanted + " " + Phrases.quote(reference.text()) + " is not defined",
        kind == Kind.BASIC_EVENT
            ? "give it a probability, or add the file that does with --with"
            : "correct the name, or add the file that defines it with --with");
  }

  private Definition top() throws IOException {
    String named = reading.settings.topEvent;
    if (named != null) {
      return namedTop(named);
    }
    if (statedTop != null) {
      return resolve(statedTop, "");
    }
    // A misspelt name or a cycle changes which gates are tops, so all gates are checked here.
    Set<Definition> tops = new LinkedHashSet<>(gates());
    for (Definition gate : gates()) {
      for (Term reference : references(gate.term)) {
        tops.remove(resolve(reference, gate.scope));
      }
    }
    new Dependencies(this).inOrder(gates(), false);
    if (tops.isEmpty()) {
      throw reading.error(0, "the model has no gate", "name first the file with the fault tree");
    }
    if (tops.size() > 1) {
      throw reading.error(
          0,
          "the model has " + tops.size() + " top events: " + list(List.copyOf(tops)),
          "choose one with --top-event");
    }
    return tops.iterator().next();
  }

  private Definition namedTop(String name) throws InputException {
    Definition found = events.find(new Term("event", name, List.of(), reading, 0), "", null);
    if (found != null) {
      return found;
    }
    List<Definition> alike = gates().stream().filter(g -> g.path().endsWith("." + name)).toList();
    if (alike.size() == 1) {
      return alike.get(0);
    }
    throw reading.error(
        0,
        (alike.isEmpty() ? "no gate is named " : "several gates are named ") + Phrases.quote(name),
        alike.isEmpty() ? "correct --top-event" : "give --top-event one of " + list(alike));
  }

  private List<Definition> gates() {
    return definitions.stream().filter(definition -> definition.kind == Kind.GATE).toList();
  }

  private static String list(List<Definition> gates) {
    return gates.stream()
            .limit(MOST_LISTED)
            .map(Definition::label)
            .collect(Collectors.joining(", "))
        + (gates.size() > MOST_LISTED ? " and " + (gates.size() - MOST_LISTED) + " more" : "");
  }
}
