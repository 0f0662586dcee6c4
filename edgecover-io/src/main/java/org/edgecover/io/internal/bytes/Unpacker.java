package org.edgecover.io.internal.bytes;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.ReadContext;

/** The bytes inside any compression, which is told by its signature. */
public final class Unpacker extends BlockStream {
  private static final int SIGNATURE_BYTES = 10;
  private static final List<String> ENDINGS = List.of(".gz", ".bz2", ".xz", ".zip");

  private static final int ZIP_NAME_AT = 30;

  /** A signature, the format's name and a remedy. */
  private static final String[][] BINARY_FORMATS = {
    {
      "\320\317\021\340",
      "an old Excel workbook (.xls) or an encrypted one",
      "save it as xlsx or CSV, with no password"
    },
    {"PAR1\025", "a Parquet table", "save it as CSV"},
    {"\223NUMPY", "a NumPy array", "save it with numpy.savetxt"},
    {"\211HDF", "an HDF5 file", "save the edges as CSV"},
    {"MATLAB 5.0", "a MATLAB file", "save the matrix with mmwrite, or the edges as CSV"},
    {"%PDF-", "a PDF document", "copy the edges into a table"}
  };

  private final ReadContext reading;
  private final InputStream source;
  private InputStream content;
  private String name;
  private String packing = "";
  private long packedBytes;
  private long unpackedBytes;

  public Unpacker(InputStream source, ReadContext reading) {
    this.source = source;
    this.reading = reading;
    this.name = reading.name;
    this.content = new Counted();
  }

  /** Finds the compression and opens it. This comes before any other call. */
  public void open() throws IOException {
    try {
      for (int layer = 0; openLayer(); layer++) {
        if (layer == Limits.PACKING_LAYERS) {
          throw reading.pastLimit(0, "layers of compression", Limits.PACKING_LAYERS);
        }
      }
    } catch (IOException | RuntimeException e) {
      throw explained(e);
    }
  }

  private boolean openLayer() throws IOException {

    byte[] head = new byte[SIGNATURE_BYTES];
    int length = readHead(content, head);
    InputStream in = new SequenceInputStream(new ByteArrayInputStream(head, 0, length), content);
    content = in;
    String signature = new String(head, 0, length, StandardCharsets.ISO_8859_1);
    if (signature.startsWith("\037\213")) {
      packing = "gzip";
      content = Codecs.gzip(in);
    } else if (isBzip2(signature)) {
      packing = "bzip2";
      content = Codecs.bzip2(in);
    } else if (signature.startsWith("\3757z")) {
      packing = "xz";
      content = Codecs.xz(in);
    } else if (signature.startsWith("PK\003\004") || signature.startsWith("PK\005\006")) {
      return openZip(in);
    } else if (signature.startsWith("(\265/\375") || signature.startsWith("7z\274\257")) {
      throw reading.error(0, "zstd and 7z are not opened", "unpack the file first");
    } else {
      refuseBinary(signature);
      return false;
    }
    return true;
  }

  /** A workbook is a zip archive too, and the name of its first part tells it. */
  private boolean openZip(InputStream zipped) throws IOException {
    packing = "zip";
    byte[] head = new byte[ZIP_NAME_AT + 20];
    int length = readHead(zipped, head);
    InputStream in = new SequenceInputStream(new ByteArrayInputStream(head, 0, length), zipped);
    String first = new String(head, StandardCharsets.ISO_8859_1).substring(ZIP_NAME_AT);
    for (String part : List.of("[Content_Types].xml", "_rels/", "docProps/", "xl/", "customXml/")) {
      if (first.startsWith(part)) {
        packing = "xlsx";
        reading.markWorkbook();
        content = SheetText.open(in, reading);
        return false;
      }
    }
    OneFileZip zip = new OneFileZip(in, reading);
    name = zip.openFile();
    content = zip.content();
    return true;
  }

  private void refuseBinary(String signature) throws InputException {
    for (String[] format : BINARY_FORMATS) {
      if (signature.startsWith(format[0])) {
        throw reading.error(0, "this is " + format[1] + ", which is not read", format[2]);
      }
    }
  }

  /** "BZh9" is also text, so the mark of a block or of the end must follow, as far as bytes do. */
  private static boolean isBzip2(String signature) {
    return signature.length() > 3
        && signature.startsWith("BZh")
        && ("1AY&SY".startsWith(signature.substring(4)) || signature.startsWith("\027rE8P", 4));
  }

  public boolean isPacked() {
    return !packing.isEmpty();
  }

  /** Returns the content's file ending in lower case: "gr" for "roads.GR.xz". */
  public String extension() {
    String inner = name.toLowerCase(Locale.ROOT);
    for (String ending : ENDINGS) {
      if (inner.endsWith(ending)) {
        inner = inner.substring(0, inner.length() - ending.length());
      }
    }
    return inner.indexOf('.') < 0 ? "" : inner.substring(inner.lastIndexOf('.') + 1);
  }

  @Override
  protected int readBlock(byte[] into, int offset, int length) throws IOException {
    int count;
    try {
      count = content.read(into, offset, length);
    } catch (IOException | RuntimeException e) {
      throw explained(e);
    }
    unpackedBytes += Math.max(count, 0);
    if (unpackedBytes > Math.max(Limits.UNPACKED_BYTES, Limits.UNPACKED_RATIO * packedBytes)) {
      throw reading.error(
          0,
          "the file unpacks past the limit of 1 GiB and "
              + Limits.UNPACKED_RATIO
              + " times its size",
          "if that is right, unpack it first");
    }
    return count;
  }

  private IOException explained(Exception e) {
    if (e instanceof InputException || e instanceof InterruptedIOException) {
      return (IOException) e;
    }
    if (!isPacked()) {
      return reading.error("the input cannot be read", "check where it comes from", e);
    }
    String fault = e instanceof EOFException ? "cut short" : "damaged or cut short";
    return reading.error("the " + packing + " data is " + fault, "fetch or pack it again", e);
  }

  @Override
  public void close() throws IOException {
    try (source) {
      content.close();
    }
  }

  private final class Counted extends BlockStream {
    @Override
    protected int readBlock(byte[] into, int offset, int length) throws IOException {
      int count = source.read(into, offset, length);
      packedBytes += Math.max(count, 0);
      return count;
    }
  }
}
