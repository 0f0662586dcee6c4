package org.edgecover.io.internal.assemble;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.edgecover.Graph;
import org.edgecover.Weights;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.number.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a parser finds, and makes the graph. The rules for weights, repeats, loops and
 * isolated vertices are applied here, so they are the same in every format.
 */
public final class Assembler extends Draft {
  /** What a format says about records that join the same two vertices. */
  public enum Listing {
    /** Opposite arcs are one edge, and other repeats are parallel. */
    ORDINARY,
    /** As {@link #ORDINARY}, but each record has an id, so a few opposite arcs may be parallel. */
    WITH_OWN_IDS,
    /** Every edge is there as two opposite arcs. */
    FROM_BOTH_ENDS,
    /** A repeat names the same edge again. */
    STRICT,
    /** Each record is an edge, whatever the options. */
    DISTINCT
  }

  public final EdgeRecords records;
  private final Map<Integer, Fraction> vertexWeights = new HashMap<>();
  private Listing listing = Listing.ORDINARY;
  private int vertexCount;
  private IntFunction<String> labels = NumberLabels.FROM_0;
  private long declaredEdges = -1;
  private long headerLine;
  private String headerRemedy = "";

  public Assembler(ReadContext reading, long firstLine) {
    super(reading, firstLine);
    this.records = new EdgeRecords(reading);
  }

  public void setListing(Listing listing) {
    this.listing = listing;
  }

  public void setVertices(int count, IntFunction<String> labels) {
    this.vertexCount = count;
    this.labels = labels;
  }

  /** Makes {@link #finish} check the header's count, which may take opposite arcs once or twice. */
  public void declareEdges(long count, long line, String otherRemedy) {
    declaredEdges = count;
    headerLine = line;
    headerRemedy = otherRemedy;
  }

  public void add(int source, int target, boolean directed) throws InputException {
    if (!directed) {
      records.undirected.set(records.size);
    }
    records.add(source, target);
  }

  /** Notes the opposite arcs that a parser has paired by a rule of its own. */
  public void noteOpposites(int pairs) {
    note(RepeatRule.pairedNote(pairs));
  }

  /** Gives the last record the weight that is spelled here. */
  public void weigh(byte[] bytes, int from, int to, long line) throws InputException {
    if (problem().choosesVertices()) {
      return;
    }
    if (reading.usesWeights()) {
      records.weigh(records.size - 1, weightReader().read(bytes, from, to, line), line);
    } else {
      hasUnusedWeights |= to > from;
    }
  }

  /** Gives the first record its weight, or none, after all the others have theirs. */
  public void weighFirst(@Nullable String weight, long line) throws InputException {
    if (weight == null || !reading.usesWeights()) {
      weigh(weight, line);
    } else {
      records.weigh(0, weightReader().read(weight, line), line);
    }
  }

  /** Gives the last record this weight, or says with null that it has none. */
  public void weigh(@Nullable String weight, long line) throws InputException {
    if (weight != null) {
      byte[] bytes = weight.getBytes(StandardCharsets.UTF_8);
      weigh(bytes, 0, bytes.length, line);
    } else if (reading.usesWeights() && !problem().choosesVertices()) {
      String field = reading.settings.weightField;
      throw reading.error(
          line,
          "the edge's weight " + (field == null ? "" : Phrases.quote(field) + " ") + "is missing",
          "give every edge one, name another field with --weight-field, or leave out --weights");
    }
  }

  /** Gives a vertex the weight that is spelled here, if it is vertices that are chosen. */
  public void weighVertex(int vertex, String weight, long line) throws InputException {
    if (problem().choosesVertices() && reading.usesWeights()) {
      Fraction value = weightReader().read(weight, line);
      Fraction earlier = vertexWeights.put(vertex, value);
      if (earlier != null && !earlier.equals(value)) {
        throw reading.error(line, "the vertex has another weight further up", "delete one");
      }
    } else {
      hasUnusedWeights |= problem().choosesVertices();
    }
  }

  @Override
  Graph build() throws IOException {
    int listed = records.size;
    boolean dropsLoops = reading.settings.dropsLoops;
    BitSet loops = dropsLoops || 2 * declaredEdges == listed ? loops() : new BitSet();
    if (dropsLoops && !loops.isEmpty()) {
      records.remove(loops);
      note("dropped " + Phrases.count(loops.cardinality(), "loop") + ", as --loops drop asks");
    }
    int opposites = listing == Listing.DISTINCT ? 0 : resolveRepeats();
    checkHeader(listed, opposites, loops.cardinality());
    int[] old = handleIsolated();
    Graph graph = Graph.fromFirstPairs(vertexCount, records.ends, records.size).withLabels(labels);
    if (problem().choosesVertices() && reading.usesWeights()) {
      return graph.withVertexWeights(weightsOfVertices(old));
    }
    return records.hasWeights()
        ? graph.withWeights(weightsOf(Arrays.asList(records.weights).subList(0, records.size)))
        : graph;
  }

  private Weights weightsOfVertices(int @Nullable [] old) throws InputException {
    List<Fraction> values = new ArrayList<>();
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      Fraction value = vertexWeights.get(old == null ? vertex : old[vertex]);
      if (value == null) {
        throw reading.error(
            0,
            "vertices are chosen here, and "
                + Phrases.quote(labels.apply(vertex))
                + " has no single weight",
            "give every vertex one, here or with --weights-file, or leave out --weights");
      }
      values.add(value);
    }
    return weightsOf(values);
  }

  private BitSet loops() {
    BitSet loops = new BitSet();
    for (int record = 0; record < records.size; record++) {
      int end = records.ends[2 * record];
      if (end != Graph.NO_VERTEX && end == records.ends[2 * record + 1]) {
        loops.set(record);
      }
    }
    return loops;
  }

  /** Returns the number of pairs of opposite arcs. */
  private int resolveRepeats() throws IOException {
    RepeatFinder finder = new RepeatFinder(records, vertexCount);
    boolean mirrored = listing == Listing.FROM_BOTH_ENDS;
    if (!mirrored && !finder.hasRepeats()) {
      return 0;
    }
    reading.checkCancelled();
    RepeatRule rule = new RepeatRule(records, reading, listing, labels);
    finder.forEachGroup(mirrored ? 1 : 2, rule);
    if (listing == Listing.WITH_OWN_IDS && !problem().choosesVertices()) {
      rule.requireMostArcsPaired();
    }
    // Where vertices are chosen, a second edge between two of them changes nothing.
    rule.addNotes(problem().choosesVertices() ? new ArrayList<>() : notes);
    records.remove(rule.removed);
    return rule.opposites;
  }

  private void checkHeader(int listed, int opposites, int loops) throws InputException {
    // The last case is a file that doubles everything, its loops too, and counts each once.
    if (declaredEdges >= 0
        && declaredEdges != listed
        && declaredEdges != listed - opposites
        && !(2 * declaredEdges == listed && 2 * opposites + loops == listed)) {
      throw reading.error(
          headerLine,
          "the header declares "
              + Phrases.count(declaredEdges, "edge")
              + ", but the file lists "
              + listed
              + (opposites > 0 ? " (" + (listed - opposites) + " with opposite arcs paired)" : ""),
          ReadContext.WHOLE_FILE + ", and otherwise " + headerRemedy);
    }
  }

  /** Returns the old numbers of the vertices that are left, or null if all are. */
  private int @Nullable [] handleIsolated() throws InputException {
    UsedVertices used = new UsedVertices(records, vertexCount);
    int isolated = vertexCount - used.count();
    if (isolated > 0 && dropsIsolated(isolated, labels.apply(used.firstUnused()))) {
      IntFunction<String> oldLabels = labels;
      int[] old = used.renumber(records.ends);
      setVertices(old.length, vertex -> oldLabels.apply(old[vertex]));
      return old;
    }
    return null;
  }
}
