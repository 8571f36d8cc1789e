package org.rubricator.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.rubricator.input.Message;
import org.rubricator.markup.Element;
import org.rubricator.markup.Escaping;
import org.rubricator.markup.Span;
import org.rubricator.markup.XmlDocument;
import org.rubricator.profile.Kind;
import org.rubricator.profile.Profile;
import org.rubricator.reading.Passage;
import org.rubricator.reading.PassageIndex;
import org.rubricator.reading.TextReader;
import org.rubricator.review.Change;
import org.rubricator.review.TrackedChanges;

/** The suggestions of one version of a document's text. Immutable; built off the UI thread. */
final class Pending {
  private static final int CONTEXT = 60;

  private final Snapshot snapshot;
  private final Profile profile;
  private final TrackedChanges changes;
  private final PassageIndex passages;
  private final Map<Span, Change> byStartTag = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<Omission> damaged = new ArrayList<>();

  Pending(Snapshot snapshot, Engine engine) {
    this.snapshot = snapshot;
    XmlDocument document = XmlDocument.parse(snapshot.text(), snapshot.origin());
    profile = engine.profile(document.origin());
    changes = new TrackedChanges(document);
    List<Change> ours = changes.ours();
    List<Span> spans =
        ours.stream().map(Change::element).filter(Objects::nonNull).map(Element::span).toList();
    passages = new PassageIndex(new TextReader(document, profile.roles()), spans);
    for (Change change : ours) {
      Element element = change.element();
      if (element == null) {
        String message = engine.texts().get("review.stays", Message.of("reason.markersDamaged"));
        damaged.add(
            new Omission(
                change.open().start(), change.open().end() - change.open().start(), 0, message));
      } else {
        byStartTag.put(element.startTag(), change);
        rows.add(row(change, element));
      }
    }
  }

  private Row row(Change change, Element element) {
    Optional<Kind> kind = profile.kindOf(element);
    Map<String, String> fixed = kind.map(Kind::fixed).orElse(Map.of());
    Map<String, String> attributes = element.attributeValues();
    boolean spelledAsKind = attributes.entrySet().containsAll(fixed.entrySet());
    attributes.entrySet().removeAll(fixed.entrySet());
    Span close = requireNonNull(change.close()).span();
    int contentStart =
        close.end() <= element.endTag().start() ? close.end() : element.startTag().end();
    Optional<Passage> passage = passageOf(element);
    String text = passage.map(Passage::text).orElse("");
    Span words = passage.map(found -> found.wordsWithin(element.span())).orElse(new Span(0, 0));
    return new Row(
        element.startTag(),
        new Span(contentStart, element.endTag().start()),
        List.of(change.open().span(), close),
        before(text, words.start()),
        words.of(text),
        after(text, words.end()),
        kind.map(Kind::name).orElse(element.localName()),
        element.localName() + (spelledAsKind ? Escaping.attributes(fixed, UTF_8) : ""),
        Collections.unmodifiableMap(attributes),
        change.confidence(),
        change.source());
  }

  private static String before(String text, int end) {
    int space = end <= CONTEXT ? -1 : text.indexOf(' ', end - CONTEXT);
    return end <= CONTEXT
        ? text.substring(0, end)
        : "… " + text.substring(space >= 0 && space < end ? space + 1 : end - CONTEXT, end);
  }

  private static String after(String text, int start) {
    int limit = start + CONTEXT;
    if (limit >= text.length()) {
      return text.substring(start);
    }
    int space = text.lastIndexOf(' ', limit);
    return text.substring(start, space > start ? space : limit) + " …";
  }

  Optional<Passage> passageOf(Element element) {
    return passages.outermostIn(element.span()).stream().findFirst();
  }

  Snapshot snapshot() {
    return snapshot;
  }

  Profile profile() {
    return profile;
  }

  TrackedChanges changes() {
    return changes;
  }

  /** In document order. */
  List<Row> rows() {
    return rows;
  }

  List<Omission> damaged() {
    return damaged;
  }

  Change changeOf(Row row) {
    return requireNonNull(byStartTag.get(row.startTag()));
  }

  Element elementOf(Row row) {
    return requireNonNull(changeOf(row).element());
  }
}
