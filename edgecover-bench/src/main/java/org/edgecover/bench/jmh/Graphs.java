package org.edgecover.bench.jmh;

import java.util.Locale;
import org.edgecover.Graph;
import org.edgecover.cli.generate.EdgeSink;
import org.edgecover.cli.generate.Family;
import org.edgecover.cli.generate.Generator;

/** Makes the graphs of {@code edgecover generate} in memory. */
final class Graphs {
  private static final long SEED = 1;

  private Graphs() {}

  /** Takes a family and its arguments, such as {@code grid 30 30}. */
  static Graph generate(String arguments) {
    String[] words = arguments.split(" ");
    Graph.Builder builder = Graph.builder();
    EdgeSink sink =
        new EdgeSink() {
          @Override
          public void edge(int u, int v) {
            builder.edge(Integer.toString(u), Integer.toString(v));
          }

          @Override
          public void isolated(int v) {
            builder.vertex(Integer.toString(v));
          }
        };
    Generator.generate(
        Family.valueOf(words[0].toUpperCase(Locale.ROOT)), values(words), SEED, sink);
    return builder.build();
  }

  private static Generator.Values values(String[] words) {
    return new Generator.Values() {
      @Override
      public int integer(int index, int least, int greatest) {
        int value = Integer.parseInt(words[index + 1]);
        if (value < least || value > greatest) {
          throw refusal(value + " is not from " + least + " to " + greatest);
        }
        return value;
      }

      @Override
      public double probability(int index) {
        return Double.parseDouble(words[index + 1]);
      }

      @Override
      public RuntimeException refusal(String message) {
        return new IllegalArgumentException(message);
      }
    };
  }
}
