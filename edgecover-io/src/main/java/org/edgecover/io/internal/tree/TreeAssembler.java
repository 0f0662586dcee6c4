package org.edgecover.io.internal.tree;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.edgecover.FaultTree;
import org.edgecover.FaultTree.Event;
import org.edgecover.io.internal.assemble.TreeDraft;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.expression.Evaluator;
import org.edgecover.io.internal.expression.Real;
import org.edgecover.io.internal.expression.Term;
import org.edgecover.io.internal.text.Numbers;
import org.edgecover.io.internal.tree.Definition.Kind;
import org.edgecover.number.Fraction;

/** Makes the tree of one top event from a {@link Model}. What it does not need is not looked at. */
final class TreeAssembler {
  /** A year in hours. */
  private static final Fraction USUAL_MISSION_TIME = Fraction.of(8760);

  private static final int ANY = Integer.MAX_VALUE;

  private final Model model;
  private final Dependencies dependencies;
  private final Fraction missionTime;
  private final Evaluator evaluator;
  private final FaultTree.Builder tree = FaultTree.builder();
  private final Map<Definition, Real> values = new HashMap<>();
  private final Map<Definition, Event> events = new HashMap<>();

  TreeAssembler(Model model) {
    this.model = model;
    dependencies = new Dependencies(model);
    missionTime =
        Objects.requireNonNullElse(model.reading.settings.missionTime, USUAL_MISSION_TIME);
    evaluator =
        new Evaluator(
            missionTime, term -> Objects.requireNonNull(values.get(dependencies.target(term))));
  }

  TreeDraft assemble(Definition top) throws IOException {
    Set<Definition> needed = dependencies.inOrder(List.of(top), true);
    refuseSubstitutions(needed);
    for (Definition definition : needed) {
      if (definition.kind == Kind.PARAMETER) {
        model.reading.checkCancelled();
        values.put(definition, evaluator.valueOf(definition.content()));
      }
    }
    for (Definition definition : model.definitions) {
      if (needed.contains(definition) && !events.containsKey(definition)) {
        model.reading.checkCancelled();
        addLeaf(definition, needed);
      }
    }
    for (Definition definition : needed) {
      if (definition.kind == Kind.GATE) {
        model.reading.checkCancelled();
        events.put(definition, gate(definition.content()));
      }
    }
    FaultTree built = tree.build(top.label(), Objects.requireNonNull(events.get(top)));
    TreeDraft draft =
        new TreeDraft(model.reading, built, evaluator.usesMissionTime() ? missionTime : null);
    addNotes(draft, needed);
    return draft;
  }

  private void addNotes(TreeDraft draft, Set<Definition> needed) {
    if (!model.passedOver.isEmpty()) {
      draft.note(
          "passed over what leaves the gate's probability alone: "
              + String.join(", ", model.passedOver));
    }
    evaluator.notes().forEach(draft::note);
    if (evaluator.usesMissionTime() && model.reading.settings.missionTime == null) {
      draft.note("the mission time is 8760, a year in hours; --mission-time sets another");
    } else if (!evaluator.usesMissionTime() && model.reading.settings.missionTime != null) {
      draft.note("no event of this tree depends on the mission time");
    }
    for (Definition parameter : needed) {
      String unit = parameter.term.kind();
      if (parameter.kind == Kind.PARAMETER && (unit.startsWith("years") || unit.equals("fit"))) {
        draft.note(
            parameter + " is in " + unit + ", and units are not converted: check the mission time");
        return;
      }
    }
  }

  /** A substitution edits cut sets, so it is harmless only if it cannot apply to this tree's. */
  private void refuseSubstitutions(Set<Definition> needed) throws InputException {
    for (Definition rule : model.substitutions) {
      List<Term> names = Model.references(rule.term);
      boolean mayApply = names.isEmpty() || !isPositive(rule.term);
      for (Term name : names) {
        Definition event = model.resolve(name, rule.scope);
        mayApply |= event.kind != Kind.BASIC_EVENT || needed.contains(event);
      }
      if (mayApply) {
        throw rule.term.error(
            "the substitution " + Phrases.quote(rule.name()) + " is not supported",
            "write its condition into the gates, or delete it");
      }
      model.passedOver.add("substitutions of other events");
    }
  }

  /** Holds if no hypothesis in the term can be true while all its events are false. */
  private static boolean isPositive(Term term) {
    return switch (term.kind()) {
      case "target", "source", "event", "basic-event" -> true;
      case "define-substitution", "hypothesis", "and", "or", "atleast" ->
          !term.text().equals("0") && term.arguments().stream().allMatch(TreeAssembler::isPositive);
      default -> false;
    };
  }

  private void addLeaf(Definition definition, Set<Definition> needed) throws InputException {
    CommonCause group = model.groupOf.get(definition);
    if (group != null) {
      addGroup(group, needed);
    } else if (definition.kind == Kind.BASIC_EVENT) {
      Real probability = probability(definition.content(), definition, evaluator);
      events.put(definition, event(definition.label(), probability, definition));
    } else if (definition.kind == Kind.HOUSE_EVENT) {
      boolean isSet = !definition.term.arguments().isEmpty();
      events.put(definition, isSet ? constant(definition.content()) : tree.constant(false));
    }
  }

  private void addGroup(CommonCause group, Set<Definition> needed) throws InputException {
    Map<Definition, List<Event>> causesOf = new HashMap<>();
    for (Definition member : group.members) {
      if (needed.contains(member)) {
        causesOf.put(member, new ArrayList<>());
        if (!member.term.arguments().isEmpty()
            && !evaluator.valueOf(member.content()).equals(group.total(evaluator))) {
          throw member.term.error(
              member + " has another probability in " + group.definition, "keep only the group's");
        }
      }
    }
    for (CommonCause.Cause cause : group.causes(evaluator)) {
      if (!Collections.disjoint(causesOf.keySet(), cause.members())) {
        Event event = event(cause.label(), cause.probability(), group.definition);
        cause
            .members()
            .forEach(member -> causesOf.getOrDefault(member, new ArrayList<>()).add(event));
      }
    }
    for (Definition member : group.members) {
      List<Event> causes = causesOf.get(member);
      if (causes != null) {
        events.put(member, tree.or(causes.toArray(new Event[0])));
      }
    }
  }

  static Real probability(Term term, Definition owner, Evaluator evaluator) throws InputException {
    Real value = evaluator.valueOf(term);
    if (!value.mayBeProbability()) {
      throw term.error(owner + " has the value " + value, "give it one between 0 and 1");
    }
    return value;
  }

  private Event event(String label, Real probability, Definition source) throws InputException {
    try {
      return probability.isExact()
          ? tree.event(label, probability.lower())
          : tree.event(label, probability.toProbability());
    } catch (IllegalArgumentException e) {
      throw source.term.error(String.valueOf(e.getMessage()), "rename one");
    }
  }

  private Event constant(Term term) throws InputException {
    if (!term.kind().equals("constant") && !term.kind().equals("bool")) {
      throw term.misplaced("a house event");
    }
    return tree.constant(term.file().flag(term.text(), "the value", term.line()));
  }

  /** A gate that only passes on or negates its input still counts as one. */
  private Event gate(Term term) throws InputException {
    boolean isPlain = term.arguments().isEmpty() || term.kind().equals("not");
    return isPlain ? tree.or(formula(term)) : formula(term);
  }

  private Event formula(Term term) throws InputException {
    return switch (term.kind()) {
      case "event", "gate", "basic-event", "house-event" ->
          Objects.requireNonNull(events.get(dependencies.target(term)));
      case "constant" -> constant(term);
      case "and" -> tree.and(inputs(term, 1, ANY));
      case "or" -> tree.or(inputs(term, 1, ANY));
      case "not" -> tree.not(inputs(term, 1, 1)[0]);
      case "nand" -> tree.not(tree.and(inputs(term, 1, ANY)));
      case "nor" -> tree.not(tree.or(inputs(term, 1, ANY)));
      case "xor" -> tree.xor(inputs(term, 1, ANY));
      case "iff" -> {
        // The format makes it associative, and each of its n - 1 steps is a negated xor.
        Event odd = tree.xor(inputs(term, 1, ANY));
        yield term.arguments().size() % 2 == 0 ? tree.not(odd) : odd;
      }
      case "imply" -> {
        Event[] sides = inputs(term, 2, 2);
        yield tree.or(tree.not(sides[0]), sides[1]);
      }
      case "atleast", "cardinality" -> vote(term);
      default -> throw term.misplaced("a gate");
    };
  }

  /** The term's text is the least number, and for a cardinality a space and the greatest. */
  private Event vote(Term term) throws InputException {
    Event[] inputs = inputs(term, 1, ANY);
    String[] limits = term.text().split(" ", 2);
    long least = Numbers.natural(limits[0]);
    long most = limits.length > 1 ? Numbers.natural(limits[1]) : inputs.length;
    if (least < 0 || least > Math.min(most, inputs.length)) {
      throw term.error(
          "a vote of "
              + Phrases.quote(term.text().replace(" ", " to "))
              + " has "
              + Phrases.count(inputs.length, "input"),
          "give it a least number that is at most its greatest, and at most its inputs");
    }
    try {
      return tree.between((int) least, (int) Math.min(most, inputs.length), inputs);
    } catch (IllegalArgumentException e) {
      throw term.error(String.valueOf(e.getMessage()), "k of n may have k(n - k) up to 2000000");
    }
  }

  private Event[] inputs(Term term, int least, int most) throws InputException {
    term.requireArguments(least, most);
    Event[] inputs = new Event[term.arguments().size()];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = formula(term.arguments().get(i));
    }
    return inputs;
  }
}
