package org.edgecover.io.internal.document;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Walks the elements of an XML document, and never loads a DTD or an entity. Names are compared
 * without their prefix, in any letter case.
 */
public final class XmlWalker {
  private final ReadContext reading;
  private final XMLStreamReader reader;
  private int depth;

  public XmlWalker(Lines lines) throws IOException {
    reading = lines.reading;
    XmlProlog.blank(lines);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // With no entity declared, these limits would only count each &amp; and each level.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    try {
      reader =
          factory.createXMLStreamReader(
              new InputStreamReader(lines.asStream(), StandardCharsets.UTF_8));
    } catch (XMLStreamException e) {
      throw explained(e);
    }
  }

  /** Moves to the root element, which must have this name. */
  void openRoot(String expected) throws IOException {
    if (!nextChild() || !name().equals(expected)) {
      throw reading.malformed(line(), "the XML's root is " + tag() + ", not <" + expected + ">");
    }
  }

  /** Moves to the current element's next child, or returns false at its end. */
  public boolean nextChild() throws IOException {
    int event;
    do {
      event = next();
    } while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT);
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** Checks that nothing but comments follows the root. */
  public void finish() throws IOException {
    while (next() != XMLStreamConstants.END_DOCUMENT) {
      // The parser refuses anything else.
    }
  }

  private int next() throws IOException {
    int event;
    try {
      event = reader.next();
    } catch (XMLStreamException e) {
      throw explained(e);
    } catch (RuntimeException e) {
      // The JDK's parser lacks the text of some of its own error messages.
      throw reading.error("the XML is not well-formed", "correct the file", e);
    }
    if (event == XMLStreamConstants.DTD) {
      throw XmlProlog.declarations(reading, line());
    }
    depth +=
        event == XMLStreamConstants.START_ELEMENT
            ? 1
            : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
    if (depth > Limits.NESTING) {
      throw reading.pastLimit(line(), "levels of nesting", Limits.NESTING);
    }
    return event;
  }

  private IOException explained(XMLStreamException e) {
    if (e.getNestedException() instanceof IOException cause) {
      return cause;
    }
    String message = String.valueOf(e.getMessage());
    String detail = message.substring(message.indexOf('\n') + 1).replaceFirst("^Message: ", "");
    return reading.error(
        e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
        "the XML is not well-formed (" + detail.substring(0, Math.min(detail.length(), 200)) + ")",
        ReadContext.WHOLE_FILE + ", and otherwise correct it");
  }

  public String name() {
    String name = reader.getLocalName();
    return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }

  public String tag() {
    return Phrases.quote("<" + reader.getLocalName() + ">");
  }

  public long line() {
    return reader.getLocation().getLineNumber();
  }

  public @Nullable String attribute(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      String prefix = reader.getAttributePrefix(i);
      if ((prefix == null || prefix.isEmpty())
          && reader.getAttributeLocalName(i).equalsIgnoreCase(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return null;
  }

  /** Returns the attribute as a keyword in lower case, or the fallback if it is absent. */
  public String keyword(String name, String fallback) {
    String value = attribute(name);
    return value == null ? fallback : value.strip().toLowerCase(Locale.ROOT);
  }

  /** Refuses an element whose own count, read from an attribute, is not what it holds. */
  void checkCount(String declared, int found, String things, long line) throws InputException {
    if (Numbers.natural(declared) >= 0 && Numbers.natural(declared) != found) {
      throw reading.error(
          line,
          "the element declares " + declared + " " + things + ", but has " + found,
          "correct the count, or export the graph again");
    }
  }

  /** Moves to the current element's end, and returns the start of its text. */
  String text() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int inside = depth; depth >= inside; ) {
      int event = next();
      if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
          && text.length() <= Limits.LABEL_BYTES) {
        text.append(reader.getText());
      }
    }
    return text.toString();
  }

  /** Moves to the current element's end. */
  public void skip() throws IOException {
    for (int inside = depth; depth >= inside; ) {
      next();
    }
  }

  /** Passes over an unknown element, unless it holds a part of a graph, which must not be lost. */
  void skipUnknown() throws IOException {
    String tag = tag();
    int inside = depth;
    for (boolean starts = true; depth >= inside; starts = nextChild()) {
      if (starts
          && (name().equals("edge")
              || name().equals("node")
              || (attribute("source") != null && attribute("target") != null))) {
        throw DeclaredNodes.misplacedEdges(reading, "the element " + tag + " here", line());
      }
    }
  }
}
