package org.edgecover.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the shaded jar to a Spark process that has none of edgecover's own classes. */
class SparkCountIT {
  private static final String JAR = System.getProperty("edgecover.jar");

  @TempDir Path folder;

  private record Result(int status, String out) {}

  private static String sparkClassPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> entry.endsWith(".jar"))
        .filter(entry -> !Path.of(entry).getFileName().toString().matches("(edgecover|picocli).*"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private Result java(String classPath, List<String> start, List<String> args) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.add("--add-opens=java.base/sun.nio.ch=ALL-UNNAMED");
    command.addAll(start);
    command.addAll(args);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("CLASSPATH", classPath);
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    Process process = builder.redirectError(folder.resolve("errors").toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out);
  }

  private void writeGzippedCycle() throws IOException {
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("cycle.txt.gz")))) {
      for (int v = 0; v < 500; v++) {
        out.write((v + " " + (v + 1) % 500 + "\n").getBytes(UTF_8));
      }
    }
  }

  @Test
  void printsWhatCountPrintsAndExitsAsItDoes() throws Exception {
    writeGzippedCycle();
    List<String> args =
        List.of("cycle.txt.gz", "missing.txt", "--method", "decay", "--format", "json");
    Result local = java(JAR, List.of("org.edgecover.cli.Main", "count"), args);
    assertThat(local.out()).contains("\"converged\":true");
    assertThat(local.status()).isEqualTo(2);

    List<String> submit =
        List.of(
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            "local[2]",
            "--conf",
            "spark.ui.enabled=false",
            JAR);
    assertThat(java(sparkClassPath(), submit, args)).isEqualTo(local);
    assertThat(folder.resolve("errors")).content(UTF_8).contains("Finished task", "missing.txt");
  }
}
