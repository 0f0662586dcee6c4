package org.edgecover.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.edgecover.internal.exact.ExactPlanner;
import org.edgecover.internal.model.Instance;
import org.edgecover.internal.model.Power;
import org.edgecover.internal.reduce.Components;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;

/** Splits a problem into its components, counts the tiny ones, and makes parts of the others. */
final class Split {
  /** More components than this are grouped by size, since every part starts every engine. */
  private static final int MOST_PARTS = 8;

  private Split() {}

  /** Adds the counts that take microseconds to the factors, and returns the parts that are left. */
  static List<Instance> of(Instance problem, List<Power> factors, Run run) {
    if (ExactPlanner.isTiny(problem)) {
      factors.add(new Power(ExactPlanner.countTiny(problem), 1));
      return List.of();
    }
    Components components = new Components(problem);
    List<Integer> open = new ArrayList<>();
    for (int component = 0; component < components.count(); component++) {
      boolean isSmall = components.vertexCount(component) <= Long.SIZE && !run.shouldStop();
      Instance small = isSmall ? components.get(component) : null;
      if (small != null && ExactPlanner.isTiny(small)) {
        Fraction count = ExactPlanner.countTiny(small);
        factors.add(new Power(count, 1));
        if (count.signum() == 0) {
          return List.of();
        }
      } else {
        open.add(component);
      }
    }
    Map<Integer, List<Integer>> groups = new TreeMap<>();
    for (int component : open) {
      int sizeClass = Math.getExponent((double) components.edgeCount(component)) / 2;
      groups
          .computeIfAbsent(
              open.size() <= MOST_PARTS ? component : sizeClass, key -> new ArrayList<>())
          .add(component);
    }
    List<Instance> parts = new ArrayList<>();
    groups.values().forEach(group -> parts.add(components.union(group)));
    return parts;
  }
}
