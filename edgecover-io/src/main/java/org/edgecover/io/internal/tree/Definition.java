package org.edgecover.io.internal.tree;

import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.expression.Term;

/** A named part of a model. Each is equal only to itself. */
final class Definition {
  enum Kind {
    GATE("gate"),
    BASIC_EVENT("basic event"),
    HOUSE_EVENT("house event"),
    PARAMETER("parameter"),
    GROUP("common-cause group");

    final String noun;

    Kind(String noun) {
      this.noun = noun;
    }
  }

  final Kind kind;

  /** The names of its containers, each with a dot after it. */
  final String scope;

  final boolean isPublic;

  /** Its text is the name, and its arguments are the content. */
  final Term term;

  Definition(Kind kind, String scope, boolean isPublic, Term term) {
    this.kind = kind;
    this.scope = scope;
    this.isPublic = isPublic;
    this.term = term;
  }

  String name() {
    return term.text();
  }

  String path() {
    return scope + name();
  }

  /** Returns the name by which it is known everywhere. */
  String label() {
    return isPublic ? name() : path();
  }

  /** Returns its formula or expression. */
  Term content() throws InputException {
    if (term.arguments().size() != 1) {
      String part =
          kind == Kind.GATE ? "formula" : kind == Kind.BASIC_EVENT ? "probability" : "value";
      throw term.error(
          this + " has " + (term.arguments().isEmpty() ? "no " : "more than one ") + part,
          "give it one");
    }
    return term.arguments().get(0);
  }

  @Override
  public String toString() {
    return "the " + kind.noun + " " + Phrases.quote(label());
  }
}
