package org.edgecover.internal.circuit.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.edgecover.internal.bounds.Chance;
import org.edgecover.internal.bounds.Range;
import org.edgecover.internal.circuit.compile.Compiler;
import org.edgecover.internal.circuit.model.Circuit;
import org.edgecover.internal.circuit.model.Modules;
import org.edgecover.internal.circuit.model.Simplifier;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;

/** A whole circuit as its modules. Chances go up from the events, and effects come back down. */
final class TreeSolver {
  // The operations of a gate's input in the linear work, of a step of a build, and of a node in a
  // pass for chances and for effects.
  private static final double INPUT = 3000;
  static final double STEP = 150;
  private static final double NODE = 100;
  private static final double NODE_FOR_EFFECTS = 1000;

  private final List<EventProbability> events;

  /** What stands for each event: itself or a constant. */
  private final int[] literals;

  private final List<ModuleSolver> modules = new ArrayList<>();

  /** Those of the events, and then of the modules. */
  private final Chance[] chances;

  private double spent;

  /**
   * Does the linear work for first bounds.
   *
   * @param kept those events of probability 0 or 1 whose effects are wanted. The others become
   *     constants, which often removes most of a tree.
   */
  TreeSolver(Circuit circuit, List<EventProbability> events, int[] kept, Compiler.Budget budget) {
    this.events = events;
    literals = new int[events.size()];
    for (int event = 0; event < literals.length; event++) {
      EventProbability known = events.get(event);
      literals[event] =
          known.isNever() ? Circuit.FALSE : known.isAlways() ? Circuit.TRUE : 2 * (event + 1);
    }
    for (int event : kept) {
      literals[event] = 2 * (event + 1);
    }
    spent = INPUT * (double) circuit.size();
    Run unlimited = Run.unlimited(1);
    for (Modules.Piece piece : Modules.of(Simplifier.simplified(circuit, literals))) {
      ModuleSolver module = new ModuleSolver(piece, budget);
      module.compiler.glance(unlimited);
      modules.add(module);
    }
    chances = new Chance[events.size() + modules.size()];
    for (int event = 0; event < literals.length; event++) {
      chances[event] = events.get(event).chance();
    }
    update(unlimited);
  }

  /** Returns the operations so far. */
  double spent() {
    return spent;
  }

  /** Returns whether the event is more than a constant to it. */
  boolean keeps(int event) {
    return literals[event] > Circuit.TRUE;
  }

  Range probability() {
    return chances[chances.length - 1].success();
  }

  /** Returns whether more work may narrow some module's diagrams. */
  boolean isOpen() {
    return modules.stream().anyMatch(module -> module.compiler.isOpen());
  }

  /** Returns whether every module has its exact diagram. */
  boolean isCompiled() {
    return modules.stream().allMatch(ModuleSolver::isExact);
  }

  /** Shares the work among the open modules, and returns whether any got narrower diagrams. */
  boolean advance(double operations, Run run) {
    List<ModuleSolver> open = modules.stream().filter(module -> module.compiler.isOpen()).toList();
    for (ModuleSolver module : open) {
      run.checkpoint();
      long before = module.compiler.steps();
      module.advance(1 + (long) (operations / STEP / open.size()), open.size(), run);
      spent += STEP * (double) (module.compiler.steps() - before);
    }
    return update(run);
  }

  private boolean update(Run run) {
    boolean changed = false;
    for (int place = events.size(); place < chances.length; place++) {
      ModuleSolver module = modules.get(place - events.size());
      Chance known = chances[place];
      Chance found = module.update(chances, known == null, run);
      if (found != null) {
        chances[place] = known == null ? found : known.intersect(found);
        spent += NODE * (double) module.nodes();
        changed = true;
      }
    }
    return changed;
  }

  /** Returns each event's effect on the top; {@code error} is that of a module's differences. */
  Effect[] effects(double error, Run run) {
    Effect[] effects = new Effect[chances.length];
    Chance top = chances[chances.length - 1];
    for (int event = 0; event < literals.length; event++) {
      effects[event] =
          switch (literals[event]) {
            case Circuit.FALSE -> Effect.between(top, Chance.UNKNOWN);
            case Circuit.TRUE -> Effect.between(Chance.UNKNOWN, top);
            default -> Effect.none(top);
          };
    }
    effects[effects.length - 1] = Effect.IDENTITY;
    for (int place = effects.length - 1; place >= events.size(); place--) {
      run.checkpoint();
      ModuleSolver module = modules.get(place - events.size());
      Effect[] ofLeaves = module.effects(error, run);
      for (int leaf = 0; leaf < ofLeaves.length; leaf++) {
        effects[module.sources[leaf]] = ofLeaves[leaf].through(effects[place]);
      }
      spent += NODE_FOR_EFFECTS * (double) module.nodes();
    }
    return Arrays.copyOf(effects, events.size());
  }

  /** Returns the cost of {@link #exactly}, which is infinite if a probability is no fraction. */
  double exactOperations() {
    double[] bits = new double[chances.length];
    for (int event = 0; event < events.size(); event++) {
      Fraction exact = events.get(event).exact();
      bits[event] = exact == null ? Double.POSITIVE_INFINITY : exact.denominator().bitLength();
    }
    double operations = 0;
    for (int place = events.size(); place < bits.length; place++) {
      ModuleSolver module = modules.get(place - events.size());
      for (int source : module.sources) {
        bits[place] += bits[source];
      }
      operations += module.exactOperations(bits[place]);
    }
    return Double.isFinite(bits[bits.length - 1]) ? operations : Double.POSITIVE_INFINITY;
  }

  /** Returns the top's probability, once all is compiled. */
  Fraction exactly(Run run) {
    return exactlyWith(-1, Fraction.ZERO, run);
  }

  /** As {@link #exactly}, if one event had another probability. */
  Fraction exactlyWith(int changed, Fraction probability, Run run) {
    Fraction[] values = new Fraction[chances.length];
    for (int event = 0; event < events.size(); event++) {
      Fraction exact = event == changed ? probability : events.get(event).exact();
      // An event with no fraction is in no module.
      values[event] = exact == null ? Fraction.ZERO : exact;
    }
    for (int place = events.size(); place < values.length; place++) {
      ModuleSolver module = modules.get(place - events.size());
      values[place] = module.exactly(values, run);
      for (int source : module.sources) {
        values[source] = Fraction.ZERO;
      }
    }
    spent += exactOperations();
    return values[values.length - 1];
  }
}
