package org.edgecover.bench.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.edgecover.EdgeCovers;
import org.edgecover.Graph;
import org.edgecover.io.GraphFiles;
import org.edgecover.number.Interval;

/** A process that times phases, and prints their seconds last. It takes FILE EPSILON ROLE. */
final class Phase {
  private static final int LEAST_ROUNDS = 5;
  private static final double LEAST_SECONDS = 12;
  private static final int MOST_ROUNDS = 15;

  private record Times(double passes, double whole) {}

  private Phase() {}

  public static void main(String[] args) throws IOException {
    long started = System.nanoTime();
    Graph graph = GraphFiles.read(Path.of(args[0]));
    if (Role.valueOf(args[2]) == Role.READER) {
      System.out.println(secondsSince(started));
    } else {
      compareThreads(EdgeCovers.of(graph).epsilon(Double.parseDouble(args[1])));
    }
  }

  static List<Double> secondsIn(String output) {
    String lastLine = output.substring(output.lastIndexOf('\n') + 1);
    return Arrays.stream(lastLine.split(" ")).map(Double::valueOf).toList();
  }

  /** One thread and two take turns, so that they meet the same compiled code and the same noise. */
  private static void compareThreads(EdgeCovers covers) {
    // The first count is not timed: the compiler would have a core to itself beside one thread.
    Interval bounds = covers.count().bounds();
    List<Times> one = new ArrayList<>();
    List<Times> two = new ArrayList<>();
    long started = System.nanoTime();
    while (one.size() < LEAST_ROUNDS
        || (one.size() < MOST_ROUNDS && secondsSince(started) < LEAST_SECONDS)) {
      one.add(time(covers.threads(1), bounds));
      two.add(time(covers.threads(2), bounds));
    }
    System.out.println(bounds.log10Lower() + " " + bounds.log10Upper());
    System.out.println(medians(one, two, Times::passes) + " " + medians(one, two, Times::whole));
  }

  private static Times time(EdgeCovers covers, Interval expected) {
    PassClock clock = new PassClock();
    long started = System.nanoTime();
    Interval bounds = covers.on(clock).count().bounds();
    double seconds = secondsSince(started);
    if (bounds.lower().compareTo(expected.lower()) != 0
        || bounds.upper().compareTo(expected.upper()) != 0) {
      throw new IllegalStateException("one run gave " + expected + ", and another " + bounds);
    }
    return new Times(clock.seconds(), seconds);
  }

  private static String medians(List<Times> one, List<Times> two, ToDoubleFunction<Times> part) {
    return median(one, part) + " " + median(two, part);
  }

  private static double median(List<Times> rounds, ToDoubleFunction<Times> part) {
    double[] sorted = rounds.stream().mapToDouble(part).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
