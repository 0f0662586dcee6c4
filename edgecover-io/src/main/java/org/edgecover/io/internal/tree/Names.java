package org.edgecover.io.internal.tree;

import java.util.HashMap;
import java.util.Map;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.expression.Term;
import org.edgecover.io.internal.tree.Definition.Kind;
import org.jspecify.annotations.Nullable;

/** One name space. A definition goes by its path, and by its name if it is public or near. */
final class Names {
  private final Map<String, Definition> byPath = new HashMap<>();
  private final Map<String, Definition> byPublicName = new HashMap<>();

  void add(Definition definition) throws InputException {
    Definition first = clash(definition);
    if (first != null) {
      Term was = first.term;
      String file = was.file() == definition.term.file() ? "" : " of " + was.file().name;
      throw definition.term.error(
          Phrases.quote(definition.name()) + " is defined again, after line " + was.line() + file,
          "delete or rename one of the two");
    }
    byPath.put(definition.path(), definition);
    if (definition.isPublic) {
      byPublicName.put(definition.name(), definition);
    }
  }

  /** Returns the definition that already has this one's path or public name. */
  @Nullable Definition clash(Definition definition) {
    Definition atPath = byPath.get(definition.path());
    return atPath == null && definition.isPublic ? byPublicName.get(definition.name()) : atPath;
  }

  /** Returns what a reference means in a scope, among the definitions of a kind or of any. */
  @Nullable Definition find(Term reference, String scope, @Nullable Kind kind)
      throws InputException {
    String name = reference.text();
    Definition local = ofKind(byPath.get(scope + name), kind);
    if (local != null) {
      return local;
    }
    Definition global = ofKind(byPublicName.get(name), kind);
    global = global != null ? global : ofKind(byPath.get(name), kind);
    Definition outer = null;
    for (int dot = scope.length() - 1; outer == null && dot > 0; ) {
      dot = scope.lastIndexOf('.', dot - 1);
      outer = dot < 0 ? null : ofKind(byPath.get(scope.substring(0, dot + 1) + name), kind);
    }
    if (outer != null && global != null && outer != global) {
      // Tools disagree on whether a component sees the private names of those around it.
      throw reference.error(
          Phrases.quote(name) + " may mean " + outer + " or " + global,
          "rename one, or give the whole path");
    }
    return outer != null ? outer : global;
  }

  private static @Nullable Definition ofKind(@Nullable Definition found, @Nullable Kind kind) {
    return found != null && (kind == null || found.kind == kind) ? found : null;
  }
}
