package org.edgecover.io.internal.tree;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.document.XmlWalker;
import org.edgecover.io.internal.expression.Term;
import org.edgecover.io.internal.text.Lines;
import org.edgecover.io.internal.tree.Definition.Kind;

/** Reads a file of the Open-PSA Model Exchange Format, version 2.0. */
final class OpenPsaParser {
  private final ReadContext reading;
  private final XmlWalker xml;
  private final Model model;

  OpenPsaParser(Lines lines, Model model) throws IOException {
    reading = lines.reading;
    xml = new XmlWalker(lines);
    this.model = model;
  }

  void parse() throws IOException {
    if (!xml.nextChild() || !List.of("opsa-mef", "open-psa").contains(xml.name())) {
      throw reading.malformed(xml.line(), "the XML's root is " + xml.tag() + ", not <opsa-mef>");
    }
    container("", true);
    xml.finish();
  }

  private void container(String scope, boolean isPublic) throws IOException {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "define-fault-tree", "define-component" -> {
          String path = scope + required("name");
          if (!model.containers.add(path)) {
            throw reading.error(
                xml.line(), Phrases.quote(path) + " is defined again", "join or rename the two");
          }
          container(path + ".", isPublic(isPublic));
        }
        case "model-data" -> container(scope, isPublic);
        case "define-gate" -> model.add(definition(Kind.GATE, "", scope, isPublic));
        case "define-basic-event" -> model.add(definition(Kind.BASIC_EVENT, "", scope, isPublic));
        case "define-house-event" -> model.add(definition(Kind.HOUSE_EVENT, "", scope, isPublic));
        case "define-parameter" ->
            model.add(definition(Kind.PARAMETER, xml.keyword("unit", ""), scope, isPublic));
        case "define-ccf-group" ->
            model.add(definition(Kind.GROUP, xml.keyword("model", ""), scope, isPublic));
        case "define-substitution" ->
            model.substitutions.add(definition(Kind.GATE, xml.name(), scope, isPublic));
        case "include" -> include(isPublic);
        case "label", "attributes" -> xml.skip();
        default -> {
          model.passedOver.add(harmless());
          xml.skip();
        }
      }
    }
  }

  private String harmless() throws InputException {
    return switch (xml.name()) {
      case "define-event-tree", "define-rule" -> "event trees";
      case "define-initiating-event", "define-initiating-event-group" -> "initiating events";
      case "define-consequence", "define-consequence-group" -> "consequences";
      case "define-alignment" -> "alignments, whose phases are not applied";
      case "define-extern-library", "define-extern-function" -> "external functions";
      default ->
          throw reading.error(
              xml.line(), xml.tag() + " is not a part of the format here", "correct or delete it");
    };
  }

  /** A file never makes the reader open another, so only one that the user has named will do. */
  private void include(boolean isPublic) throws IOException {
    String file = xml.attribute("file") != null ? required("file") : required("href");
    String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    boolean isGiven = false;
    for (Path further : model.reading.settings.furtherFiles) {
      isGiven |= String.valueOf(further.getFileName()).equals(name);
    }
    if (!isGiven || !isPublic) {
      throw reading.error(
          xml.line(),
          "the model includes " + Phrases.quote(file) + ", which is not opened unasked",
          isPublic ? "name that file with --with" : "copy its content into the private component");
    }
    xml.skip();
  }

  private boolean isPublic(boolean inherited) throws InputException {
    String role = xml.keyword("role", inherited ? "public" : "private");
    if (!role.equals("public") && !role.equals("private")) {
      throw reading.error(
          xml.line(), Phrases.quote(role) + " is not a role", "use public or private");
    }
    return role.equals("public");
  }

  private Definition definition(Kind kind, String variety, String scope, boolean inherited)
      throws IOException {
    return new Definition(kind, scope, isPublic(inherited), term(variety, required("name")));
  }

  private Term term() throws IOException {
    String kind = xml.name();
    return switch (kind) {
      case "event" -> term(xml.keyword("type", kind), required("name"));
      case "gate", "basic-event", "house-event", "parameter" -> term(kind, required("name"));
      case "float", "int", "bool", "constant" -> term(kind, required("value"));
      case "atleast" -> term(kind, required("min"));
      case "cardinality" -> term(kind, required("min") + " " + required("max"));
      case "factor" -> term(kind, xml.keyword("level", ""));
      default -> term(kind, "");
    };
  }

  private Term term(String kind, String text) throws IOException {
    long line = xml.line();
    List<Term> arguments = new ArrayList<>();
    while (xml.nextChild()) {
      if (xml.name().equals("label") || xml.name().equals("attributes")) {
        xml.skip();
      } else {
        arguments.add(term());
      }
    }
    return new Term(kind, text, List.copyOf(arguments), reading, line);
  }

  private String required(String attribute) throws InputException {
    String value = Objects.requireNonNullElse(xml.attribute(attribute), "").strip();
    if (value.isEmpty()) {
      throw reading.error(xml.line(), xml.tag() + " has no " + attribute, "give it one");
    }
    if (value.length() > Limits.LABEL_BYTES) {
      throw reading.pastLimit(xml.line(), "bytes in a label", Limits.LABEL_BYTES);
    }
    return value;
  }
}
