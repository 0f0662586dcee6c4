package org.edgecover.bench.compare;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A child process that has ended.
 *
 * @param status its exit status, or empty if it ran out of time
 * @param peakBytes its own peak resident memory, or 0 where the system does not tell
 * @param error its standard error
 */
record Child(OptionalInt status, double seconds, long peakBytes, String error) {
  private static final long POLL_MILLIS = 20;
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  /** Runs the command with its output in a file. A time-out kills all that it has started. */
  static Child run(List<String> command, Duration timeout, Path output)
      throws IOException, InterruptedException {
    Path error = Files.createTempFile("edgecover-bench", ".err");
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(error.toFile());
      long started = System.nanoTime();
      Process process = builder.start();
      Thread onShutdown = new Thread(() -> killTree(process.toHandle()));
      Runtime.getRuntime().addShutdownHook(onShutdown);
      try {
        process.getOutputStream().close();
        long peak = 0;
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
          if (System.nanoTime() - started >= timeout.toNanos()) {
            return new Child(OptionalInt.empty(), timeout.toNanos() / 1e9, peak, "");
          }
          peak = Math.max(peak, peakOf(process));
        }
        double seconds = (System.nanoTime() - started) / 1e9;
        return new Child(OptionalInt.of(process.exitValue()), seconds, peak, textOf(error).strip());
      } finally {
        // Throws during a shutdown, so that a run killed by the hook is never recorded.
        Runtime.getRuntime().removeShutdownHook(onShutdown);
        killTree(process.toHandle());
        process.waitFor();
      }
    } finally {
      Files.delete(error);
    }
  }

  /** Reads what a child wrote, which need not be valid UTF-8. */
  static String textOf(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }

  private static void killTree(ProcessHandle root) {
    // Children are listed while their parent lives, and killed once it can start no more.
    List<ProcessHandle> children = root.isAlive() ? root.children().toList() : List.of();
    root.destroyForcibly();
    children.forEach(Child::killTree);
  }

  private static long peakOf(Process process) {
    try {
      Matcher peak = PEAK.matcher(textOf(Path.of("/proc", Long.toString(process.pid()), "status")));
      return peak.find() ? 1024 * Long.parseLong(peak.group(1)) : 0;
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }
}
