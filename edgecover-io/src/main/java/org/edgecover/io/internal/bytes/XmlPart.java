package org.edgecover.io.internal.bytes;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks one part of a workbook. Namespaces are ignored, since Strict Open XML has its own. */
final class XmlPart implements Closeable {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputStream in;
  private final XMLStreamReader xml;

  XmlPart(InputStream in) throws IOException {
    this.in = in;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // With no entity declared, these limits would only count each &amp;.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    try {
      xml = factory.createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  /** Moves to the next element, and returns its name, or "" at the end of the parent. */
  String nextIn(String parent) throws IOException {
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          return xml.getLocalName();
        }
        if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(parent)) {
          break;
        }
      }
      return "";
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  /** Moves to the next element of this name, or returns false at the end of the parent. */
  boolean find(String name, String parent) throws IOException {
    String found = nextIn(parent);
    while (!found.isEmpty() && !found.equals(name)) {
      found = nextIn(parent);
    }
    return !found.isEmpty();
  }

  /** Returns the attribute, or "" if there is none. */
  String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  boolean isSet(String flag) {
    return attribute(flag).equals("1") || attribute(flag).equals("true");
  }

  String text() throws IOException {
    try {
      return unescaped(xml.getElementText());
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  /** Returns the runs of the current string, without the phonetic ones above them. */
  String richText() throws IOException {
    String parent = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    for (String name = nextIn(parent); !name.isEmpty(); name = nextIn(parent)) {
      if (name.equals("t")) {
        text.append(text());
      } else if (name.equals("rPh")) {
        find("", "rPh");
      }
    }
    return text.toString();
  }

  /** Decodes _x000D_, which stands for the character of that code. */
  static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        String.valueOf((char) Integer.parseInt(found.group(1), 16))))
        : text;
  }

  private static IOException damaged(XMLStreamException e) {
    return new IOException("a part is not well-formed XML", e);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
