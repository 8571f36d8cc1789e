package org.rubricator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rubricator.detect.Candidate;
import org.rubricator.markup.Element;
import org.rubricator.markup.Name;
import org.rubricator.markup.Unread;
import org.rubricator.markup.XmlDocument;
import org.rubricator.place.Remark;
import org.rubricator.reading.Role;
import org.rubricator.schema.Schemas;

/** Collects the notices of one document and puts them into words. */
final class Notices {
  private final XmlDocument document;
  private final Set<Notice> general = new LinkedHashSet<>();
  private final List<Notice> ofCandidates = new ArrayList<>();

  Notices(XmlDocument document) {
    this.document = document;
  }

  void add(Notice.Kind kind, int line, String message) {
    general.add(new Notice(kind, line, "", message));
  }

  void notRead(Unread unread) {
    add(Notice.Kind.NOT_READ, unread.line(), unread.reason());
  }

  void passedOver(Element element, Role role) {
    if (element.name().namespace().equals(Name.XINCLUDE)) {
      add(
          Notice.Kind.NOT_READ,
          lineOf(element.start()),
          "the included file \"%s\" is not annotated along with this one"
              .formatted(element.attribute("href").orElse("")));
      return;
    }
    String reason =
        role == Role.KNOWLEDGE ? "it is read only when selected" : "it holds no running text";
    add(
        Notice.Kind.SKIPPED,
        lineOf(element.start()),
        "<%s> was not read: %s".formatted(element.name().qualified(), reason));
  }

  void of(Schemas.Found schemas) {
    schemas.missing().forEach(one -> add(Notice.Kind.NOT_VALIDATED, one.line(), one.reason()));
    if (!schemas.validates()) {
      add(
          Notice.Kind.NOT_VALIDATED,
          0,
          "the result was not validated: with no RELAX NG schema at hand, tags went only where TEI"
              + " P5 allows them");
    }
  }

  void of(Remark remark) {
    Candidate candidate = remark.candidate();
    switch (remark.kind()) {
      case NOT_PLACED -> untagged(Notice.Kind.NOT_PLACED, candidate, remark.reason());
      case LEFT_ALONE -> untagged(Notice.Kind.SKIPPED, candidate, remark.reason());
      case ATTRIBUTE_DROPPED ->
          about(
              Notice.Kind.ATTRIBUTE_DROPPED,
              candidate.sourceSpan().start(),
              candidate.text(),
              "was tagged without " + remark.reason());
    }
  }

  void untagged(Notice.Kind kind, Candidate candidate, String reason) {
    about(
        kind,
        candidate.sourceSpan().start(),
        candidate.text(),
        "was not tagged as " + candidate.kind().name() + ": " + reason);
  }

  void about(Notice.Kind kind, int offset, String text, String predicate) {
    ofCandidates.add(new Notice(kind, lineOf(offset), text, "\"" + text + "\" " + predicate));
  }

  private int lineOf(int offset) {
    return document.lines().lineOf(offset);
  }

  List<Notice> byLine() {
    return Stream.concat(general.stream(), ofCandidates.stream())
        .sorted(Comparator.comparingInt(Notice::line))
        .toList();
  }
}
