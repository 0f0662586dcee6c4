package example;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.edgecover.Count;
import org.edgecover.EdgeCovers;
import org.edgecover.Graph;
import org.edgecover.Marginal;
import org.edgecover.io.GraphFiles;

/** The Java snippet of edgecover's README. */
public final class Example {
  private Example() {}

  /** Prints the count and the marginals of network.txt. */
  public static void main(String[] args) throws IOException {
    Graph graph = GraphFiles.read(Path.of("network.txt"));
    EdgeCovers covers = EdgeCovers.of(graph).epsilon(1e-3).timeLimit(Duration.ofSeconds(30));

    Count count = covers.count();
    System.out.println("from " + count.lower() + " to " + count.upper());
    count.exact().ifPresent(exact -> System.out.println("exactly " + exact));

    for (Marginal edge : covers.marginals().edges()) {
      System.out.printf("%s is in %.0f%% of them%n", edge.ends(), 100 * edge.estimate());
    }
  }
}
