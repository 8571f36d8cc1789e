package org.rubricator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rubricator.detect.Candidate;
import org.rubricator.detect.Merging;
import org.rubricator.markup.Element;
import org.rubricator.markup.Node;
import org.rubricator.markup.Span;
import org.rubricator.profile.Kind;
import org.rubricator.profile.Profile;
import org.rubricator.reading.Folding;
import org.rubricator.reading.Passage;
import org.rubricator.reading.Selection;
import org.rubricator.reading.TextReader;

/** Turns a caller's findings, which have source offsets, into candidates in passages. */
final class GivenFindings {
  private final TextReader reader;
  private final Profile profile;
  private final Notices notices;
  private final Map<Element, List<Passage>> byContainer = new HashMap<>();

  GivenFindings(TextReader reader, Profile profile, Notices notices) {
    this.reader = reader;
    this.profile = profile;
    this.notices = notices;
  }

  List<Candidate> candidates(List<Finding> findings) {
    List<Span> spans = findings.stream().map(one -> new Span(one.start(), one.end())).toList();
    for (Passage passage : reader.read(Selection.of(reader.document(), spans)).passages()) {
      byContainer
          .computeIfAbsent(containerAt(passage.source(0, 1).start()), unused -> new ArrayList<>())
          .add(passage);
    }
    return Merging.merge(findings.stream().flatMap(one -> candidate(one).stream()).toList());
  }

  private Optional<Candidate> candidate(Finding finding) {
    Span span = new Span(finding.start(), finding.end());
    Optional<Kind> kind = profile.kindLabelled(finding.kind());
    List<Passage> passages = passagesOf(span);
    String obstacle = "it holds no text that is read";
    if (kind.isEmpty()) {
      obstacle = "the profile has no such kind";
    } else if (!passages.isEmpty()) {
      Passage passage = passages.get(0);
      Span words = passage.wordsWithin(span);
      if (passages.size() == 1 && !leaves(passage, span)) {
        return Optional.of(
            new Candidate(
                passage,
                words.start(),
                words.end(),
                kind.get(),
                finding.attributes(),
                finding.confidence(),
                finding.source()));
      }
      obstacle = "it runs over the end of a paragraph or another block";
    }
    String text = Folding.fold(span.of(reader.document().source()).replaceAll("<[^>]*>", ""));
    notices.about(
        Notice.Kind.NOT_PLACED,
        span.start(),
        text,
        "was not tagged as " + finding.kind() + ": " + obstacle);
    return Optional.empty();
  }

  private boolean leaves(Passage passage, Span span) {
    return !passage.bounds().contains(span)
        && reader.read(Selection.of(reader.document(), List.of(span))).passages().stream()
            .anyMatch(other -> !passage.bounds().contains(other.bounds()));
  }

  /**
   * The outermost passages with words in the span; notes and deletions within it just come along.
   */
  private List<Passage> passagesOf(Span span) {
    Element common = reader.document().elementAround(span);
    List<Element> containers = new ArrayList<>(List.of(containerOf(common)));
    for (int next = 0; next < containers.size(); next++) {
      Element container = containers.get(next);
      List<Passage> found =
          byContainer.getOrDefault(container, List.of()).stream()
              .filter(passage -> !passage.wordsWithin(span).isEmpty())
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
      innerContainers(container, span, containers);
    }
    return List.of();
  }

  private void innerContainers(Element parent, Span span, List<Element> found) {
    for (Node child : parent.childrenIn(span)) {
      if (child instanceof Element element && isContainer(element)) {
        found.add(element);
      } else if (child instanceof Element element) {
        innerContainers(element, span, found);
      }
    }
  }

  private Element containerAt(int offset) {
    return containerOf(reader.document().elementAt(offset));
  }

  private Element containerOf(Element element) {
    return element.lineage().stream()
        .filter(this::isContainer)
        .findFirst()
        .orElse(reader.document().root());
  }

  private boolean isContainer(Element element) {
    return switch (reader.roles().of(element)) {
      case BLOCK, ASIDE, VARIANT, KNOWLEDGE -> true;
      default -> false;
    };
  }
}
