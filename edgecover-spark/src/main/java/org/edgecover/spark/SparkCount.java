package org.edgecover.spark;

import java.util.concurrent.CompletableFuture;
import org.apache.hadoop.util.ShutdownHookManager;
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
  private static final int BEFORE_SPARKS_HOOK = 100;

  private @Nullable SparkContext context;

  private SparkCount() {}

  /** Counts on the cluster that {@code spark-submit} names. */
  public static void main(String[] args) {
    // No launcher tells us of a terminal here, so Java's own test decides whether progress shows.
    System.getProperties().putIfAbsent("edgecover.terminal", "console");
    // After Ctrl-C, Spark's own hook must not stop the context before the bounds are printed.
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    ShutdownHookManager.get().addShutdownHook(ended::join, BEFORE_SPARKS_HOOK);
    int status;
    try {
      status = new SparkCount().run(args);
    } finally {
      ended.complete(true);
    }
    // A cluster manager may take even System.exit(0) for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  private int run(String[] args) {
    int status = CountRunner.run(args, this::onCluster);
    if (context != null) {
      // Spark logs a trace for each killed task that reports back while it stops.
      context.setLogLevel("OFF");
      context.stop();
    }
    return status;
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
