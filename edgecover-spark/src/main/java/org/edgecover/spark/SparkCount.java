package org.edgecover.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.edgecover.EdgeCovers;
import org.edgecover.cli.CountRunner;
import org.jspecify.annotations.Nullable;

/**
 * The main class for {@code spark-submit}. It takes the options of {@code edgecover count}, and has
 * its output and exit statuses. The driver reads the files.
 */
public final class SparkCount {
  private @Nullable SparkContext context;

  private SparkCount() {}

  /** Counts on the cluster that {@code spark-submit} names. */
  public static void main(String[] args) {
    // No launcher tells us of a terminal here, so Java's own test decides whether progress shows.
    System.getProperties().putIfAbsent("edgecover.terminal", "console");
    SparkCount application = new SparkCount();
    int status = CountRunner.run(args, application::onCluster);
    if (application.context != null) {
      // Spark logs a trace for each killed task that reports back while it stops.
      application.context.setLogLevel("OFF");
      application.context.stop();
    }
    // A cluster manager may take even System.exit(0) for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Starts Spark for the first graph, so that bad usage and bad input are told at once. */
  private synchronized EdgeCovers onCluster(EdgeCovers covers) {
    if (context == null) {
      try {
        context = new SparkContext(new SparkConf().setIfMissing("spark.app.name", "edgecover"));
      } catch (RuntimeException failure) {
        if (!isShuttingDown()) {
          throw failure;
        }
        // Ctrl-C came while Spark started. The count is cancelled, and gives its first bounds.
        return covers;
      }
    }
    return covers.on(SparkCluster.of(context));
  }

  private static boolean isShuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException tooLate) {
      return true;
    }
  }
}
