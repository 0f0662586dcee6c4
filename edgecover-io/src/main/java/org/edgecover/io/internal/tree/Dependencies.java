package org.edgecover.io.internal.tree;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.expression.Term;
import org.edgecover.io.internal.tree.Definition.Kind;

/** Follows a model's references without recursion, and refuses a cycle. */
final class Dependencies {
  private static final int MOST_SHOWN = 10;

  private final Model model;
  private final IdentityHashMap<Term, Definition> targets = new IdentityHashMap<>();

  private record Visit(Definition definition, Iterator<Definition> rest) {}

  Dependencies(Model model) {
    this.model = model;
  }

  /** Returns what a reference means, once {@link #inOrder} has met it. */
  Definition target(Term reference) {
    return Objects.requireNonNull(targets.get(reference));
  }

  /** Returns these and all that they need, each after what it needs; or only such gates. */
  Set<Definition> inOrder(List<Definition> roots, boolean withValues) throws IOException {
    Set<Definition> done = new LinkedHashSet<>();
    Set<Definition> entered = new HashSet<>();
    Deque<Visit> path = new ArrayDeque<>();
    Iterator<Definition> starts = roots.iterator();
    while (!path.isEmpty() || starts.hasNext()) {
      Iterator<Definition> rest = path.isEmpty() ? starts : path.element().rest;
      if (!rest.hasNext()) {
        done.add(path.pop().definition);
        continue;
      }
      Definition next = rest.next();
      if (!done.contains(next) && (withValues || next.kind == Kind.GATE)) {
        if (!entered.add(next)) {
          throw cycle(next, path);
        }
        model.reading.checkCancelled();
        path.push(new Visit(next, needs(next).iterator()));
      }
    }
    return done;
  }

  private List<Definition> needs(Definition definition) throws InputException {
    List<Definition> needs = new ArrayList<>();
    for (Term reference : Model.references(definition.term)) {
      // A group's members need the group, and not it them.
      if (definition.kind != Kind.GROUP || reference.kind().equals("parameter")) {
        targets.put(reference, model.resolve(reference, definition.scope));
        needs.add(target(reference));
      }
    }
    CommonCause group = model.groupOf.get(definition);
    if (group != null) {
      needs.add(group.definition);
    }
    return needs;
  }

  private static InputException cycle(Definition start, Deque<Visit> path) {
    List<String> names = new ArrayList<>();
    for (Iterator<Visit> visits = path.descendingIterator(); visits.hasNext(); ) {
      Definition definition = visits.next().definition;
      if (definition == start || (!names.isEmpty() && names.size() <= MOST_SHOWN)) {
        names.add(names.size() == MOST_SHOWN ? "..." : Phrases.quote(definition.label()));
      }
    }
    return start.term.error(
        start + " is in a cycle: " + String.join(" needs ", names) + " needs " + names.get(0),
        "break the cycle");
  }
}
