package org.edgecover.io.internal.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;

/** The parts of an xlsx workbook (ECMA-376) that its sheets share, and the choice of a sheet. */
final class Workbook {
  final List<String> strings = new ArrayList<>();
  final List<NumberStyle> styles = new ArrayList<>();
  LocalDate dayZero = LocalDate.of(1899, 12, 30);

  /** Whether the writer asks that formulas be calculated on loading, since it could not. */
  boolean awaitsCalculation;

  private final ReadContext reading;
  private final ZipFile zip;

  /** Each part by its name in lower case, since the case of such names does not matter. */
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

  private final List<Sheet> sheets = new ArrayList<>();

  record Sheet(String name, String part, boolean isVisible) {}

  /** The archive is held in memory, packed, since its directory is at its end. */
  Workbook(byte[] packed, ReadContext reading) throws IOException {
    this.reading = reading;
    zip = ZipFile.builder().setByteArray(packed).get();
    verify(packed.length);
    String main =
        parts.keySet().stream()
            .filter(name -> name.matches("xl/workbook\\d*\\.xml"))
            .findAny()
            .orElseThrow(
                () ->
                    reading.error(
                        0,
                        "this is an office document, but no xlsx workbook",
                        "save the table as xlsx or CSV"));
    Map<String, String> targets = new HashMap<>();
    try (XmlPart xml = open("xl/_rels/" + main.substring(3) + ".rels")) {
      while (xml.find("Relationship", "Relationships")) {
        String target = xml.attribute("Target").toLowerCase(Locale.ROOT);
        target =
            target.startsWith("/")
                ? target.substring(1)
                : target.startsWith("xl/") ? target : "xl/" + target;
        targets.put(xml.attribute("Id"), target);
        targets.put(xml.attribute("Type").replaceFirst(".*/", "/"), target);
      }
    }
    readSheets(main, targets);
    readStrings(targets.getOrDefault("/sharedStrings", "xl/sharedstrings.xml"));
    readStyles(targets.getOrDefault("/styles", "xl/styles.xml"));
  }

  private void verify(int packedBytes) throws IOException {
    long room = Math.max(Limits.UNPACKED_BYTES, (long) Limits.UNPACKED_RATIO * packedBytes);
    byte[] block = new byte[1 << 16];
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      parts.put(entry.getName().replace('\\', '/').toLowerCase(Locale.ROOT), entry);
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        for (int count = 0; count >= 0; count = in.read(block)) {
          reading.checkCancelled();
          room -= count;
          if (room < 0) {
            throw reading.pastLimit(0, "unpacked bytes", Limits.UNPACKED_BYTES);
          }
        }
        if (in.getChecksum().getValue() != entry.getCrc()) {
          throw new IOException("a checksum is wrong");
        }
      }
    }
  }

  XmlPart open(String part) throws IOException {
    ZipArchiveEntry entry = parts.get(part);
    if (entry == null) {
      throw new IOException("the part " + Phrases.quote(part) + " is missing");
    }
    InputStream in = zip.getInputStream(entry);
    return new XmlPart(in);
  }

  private void readSheets(String main, Map<String, String> targets) throws IOException {
    try (XmlPart xml = open(main)) {
      for (String name = xml.nextIn("workbook"); !name.isEmpty(); name = xml.nextIn("workbook")) {
        if (name.equals("sheet")) {
          boolean isVisible = !xml.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden");
          sheets.add(
              new Sheet(
                  XmlPart.unescaped(xml.attribute("name")),
                  targets.getOrDefault(xml.attribute("id"), ""),
                  isVisible));
        }
        dayZero =
            name.equals("workbookPr") && xml.isSet("date1904") ? LocalDate.of(1904, 1, 1) : dayZero;
        awaitsCalculation |= name.equals("calcPr") && xml.isSet("fullCalcOnLoad");
      }
    }
  }

  private void readStrings(String part) throws IOException {
    if (parts.containsKey(part)) {
      try (XmlPart xml = open(part)) {
        while (xml.find("si", "sst")) {
          strings.add(xml.richText());
        }
      }
    }
  }

  private void readStyles(String part) throws IOException {
    if (!parts.containsKey(part)) {
      return;
    }
    Map<String, NumberStyle> own = new HashMap<>();
    try (XmlPart xml = open(part)) {
      for (String name = xml.nextIn("styleSheet");
          !name.isEmpty();
          name = xml.nextIn("styleSheet")) {
        while (name.equals("numFmts") && xml.find("numFmt", name)) {
          own.put(xml.attribute("numFmtId"), NumberStyle.of(xml.attribute("formatCode")));
        }
        while (name.equals("cellXfs") && xml.find("xf", name)) {
          String id = xml.attribute("numFmtId");
          styles.add(
              own.getOrDefault(id, NumberStyle.builtIn(id.isEmpty() ? 0 : Integer.parseInt(id))));
        }
      }
    }
  }

  /** Returns the sheet that --sheet names, or else the first that is visible and has cells. */
  Sheet choose() throws IOException {
    String wanted = reading.settings.sheet;
    List<Sheet> fitting = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (wanted == null
          ? sheet.isVisible && hasCells(sheet)
          : sheet.name.equalsIgnoreCase(wanted)) {
        fitting.add(sheet);
      }
    }
    String names =
        String.join(", ", sheets.stream().map(sheet -> Phrases.quote(sheet.name)).toList());
    if (fitting.isEmpty()) {
      String which = wanted == null ? "that has cells and is not hidden" : Phrases.quote(wanted);
      throw reading.error(0, "there is no sheet " + which, "give --sheet one of " + names);
    }
    Sheet first = fitting.get(0);
    if (wanted == null && fitting.size() > 1) {
      if (first.name.matches(
          "(?i)notes?|read ?me|cover( page)?|info(rmation)?|about|contents|title|legend|metadata|instructions")) {
        throw reading.error(
            0, "the first sheet may be a cover page", "give --sheet one of " + names);
      }
      reading.setOtherSheets(names);
    }
    if (wanted == null && sheets.size() > 1) {
      reading.note(
          "only the sheet "
              + Phrases.quote(first.name)
              + " was read; --sheet chooses one of "
              + names);
    }
    return first;
  }

  /** A chart's sheet has none. */
  private boolean hasCells(Sheet sheet) throws IOException {
    if (sheet.part.isEmpty()) {
      return false;
    }
    try (XmlPart xml = open(sheet.part)) {
      String name = xml.nextIn("sheetData");
      while (!name.isEmpty() && !List.of("v", "is", "f").contains(name)) {
        name = xml.nextIn("sheetData");
      }
      return !name.isEmpty();
    }
  }
}
