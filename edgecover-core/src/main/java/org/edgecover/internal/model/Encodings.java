package org.edgecover.internal.model;

import static org.edgecover.internal.model.SignedLists.entry;

/** The formulas whose models are the solutions of other problems on a structure. */
public final class Encodings {
  private Encodings() {}

  /** Each vertex is a variable, and each edge a clause of its ends, or of their negations. */
  public static Structure edgesAsClauses(Structure structure, boolean negated) {
    SignedLists clauses = SignedLists.ofEnds(structure, negated);
    return Formula.ofClauses(structure.vertexCount(), clauses).compact();
  }

  /** Each vertex is a variable, and a clause of its neighbours, with itself if they are closed. */
  public static Structure neighbourhoods(Structure graph, boolean closed) {
    SignedLists edgesAt = Formula.of(graph).clauses();
    SignedLists.Builder clauses = new SignedLists.Builder();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int at = edgesAt.start(v); at < edgesAt.end(v); at++) {
        int edge = SignedLists.number(edgesAt.at(at));
        if (graph.endCount(edge) == 2) {
          clauses.add(entry(graph.end(edge, graph.end(edge, 0) == v ? 1 : 0), false));
        }
      }
      if (closed) {
        clauses.add(entry(v, false));
      }
      clauses.endList();
    }
    // Being neighbours is symmetric, so these lists are also each variable's clauses.
    return Formula.ofOccurrences(graph.vertexCount(), clauses.build()).compact();
  }

  /** Each edge is a variable that serves its first end when true, and its second when false. */
  public static Structure orientations(Structure graph) {
    SignedLists.Builder occurrences = new SignedLists.Builder();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      for (int index = 0; index < graph.endCount(edge); index++) {
        occurrences.add(entry(graph.end(edge, index), index == 1));
      }
      occurrences.endList();
    }
    return Formula.ofOccurrences(graph.vertexCount(), occurrences.build()).compact();
  }
}
