package org.edgecover.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.edgecover.cli.batch.Status;
import org.edgecover.cli.command.Dispatcher;
import org.edgecover.cli.terminal.Terminal;

/** Runs the usual commands once, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
  /** A triangle in PACE's format, compressed by xz. */
  private static final String XZ_TRIANGLE =
      "/Td6WFoAAATm1rRGAgAhAQwAAACPmEGcAQAUcCB0dyAzIDMKMSAyCjIgMwoxIDMKAAAAAKo0hWr5yjOnAAEtFS8LcW0ftvN9AQAAAAAEWVo=";

  private static final List<String> ON_A_GRID =
      List.of(
          "count",
          "count --method decay --format json --time-limit 1m",
          "count --method decay --probability 0.9",
          "count --exact --format csv --lambda 1/2",
          "marginals --method decay --epsilon 0.01 --format csv",
          "marginals --edge 0,1",
          "importance --probability 99%",
          "sample --method decay",
          "count --problem dominating-sets",
          "polynomial",
          "convert --to cnf");

  private static final String OPEN_PSA =
      """
      <opsa-mef><define-fault-tree name="t"><define-gate name="top"><atleast min="2">
      <event name="a"/><event name="b"/><not><event name="a"/></not></atleast></define-gate>
      <define-basic-event name="a"><float value="0.1"/></define-basic-event>
      <define-basic-event name="b"><float value="0.2"/></define-basic-event>
      </define-fault-tree></opsa-mef>
      """;

  private Rehearsal() {}

  /** Ends with the greatest status of the commands, which is 0 unless something is broken. */
  public static void main(String[] args) throws IOException {
    int status = rehearse();
    if (status == Status.DONE) {
      Main.main(new String[] {"--version"});
    }
    System.exit(status);
  }

  static int rehearse() throws IOException {
    byte[] small = generate("grid 6 6");
    int status = Status.DONE;
    for (String command : ON_A_GRID) {
      status = Math.max(status, runOnFile(command, small));
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(generate("grid 100 100"));
    }
    for (String table : List.of("from,to,km\nAl,Bo,1\nBo,Cy,2.5\n", "Al Bo 1\nBo Cy 2.5\n")) {
      status = Math.max(status, runOnFile("count", table.getBytes(StandardCharsets.US_ASCII)));
    }
    byte[] cutSets = "pump-a pump-b\npump-a valve\ntank\n".getBytes(StandardCharsets.US_ASCII);
    status = Math.max(status, runOnFile("count --problem cut-sets --probability 0.1", cutSets));
    status = Math.max(status, runOnFile("count", OPEN_PSA.getBytes(StandardCharsets.US_ASCII)));
    status = Math.max(status, runOnFile("importance", neighboursFail(small)));
    byte[] graph6 = "C~\nIheA@GUAo\n".getBytes(StandardCharsets.US_ASCII);
    for (byte[] file : List.of(packed.toByteArray(), Base64.getDecoder().decode(XZ_TRIANGLE))) {
      status = Math.max(status, runOnFile("count", file));
    }
    return Math.max(status, run(words("count -"), graph6, OutputStream.nullOutputStream()));
  }

  private static byte[] generate(String family) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    run(words("generate " + family), new byte[0], out);
    return out.toByteArray();
  }

  /** Returns the Galileo file of "both ends of some edge fail", for a grid's edge list. */
  private static byte[] neighboursFail(byte[] grid) {
    StringBuilder top = new StringBuilder("toplevel top;\ntop or");
    StringBuilder rest = new StringBuilder(";\n");
    List<String> edges = new String(grid, StandardCharsets.US_ASCII).lines().toList();
    for (int i = 0; i < edges.size(); i++) {
      top.append(" g").append(i);
      rest.append("g" + i + " and " + edges.get(i) + ";\n" + i + " lambda=1e-5;\n");
    }
    return top.append(rest).toString().getBytes(StandardCharsets.US_ASCII);
  }

  private static int runOnFile(String command, byte[] content) throws IOException {
    Path file = Files.createTempFile("edgecover", "");
    try {
      List<String> args = words(command);
      args.add(Files.write(file, content).toString());
      return run(args, new byte[0], OutputStream.nullOutputStream());
    } finally {
      Files.delete(file);
    }
  }

  private static List<String> words(String command) {
    return new ArrayList<>(List.of(command.split(" ")));
  }

  private static int run(List<String> args, byte[] in, OutputStream out) {
    OutputStream err = OutputStream.nullOutputStream();
    try (Terminal terminal =
        Terminal.open(new ByteArrayInputStream(in), out, err, Terminal.Screen.SHARED)) {
      return Dispatcher.run(args, terminal);
    }
  }
}
