package org.rubricator.review;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.rubricator.input.Message;
import org.rubricator.markup.Attribute;
import org.rubricator.markup.Edit;
import org.rubricator.markup.Element;
import org.rubricator.markup.Escaping;
import org.rubricator.markup.Instruction;
import org.rubricator.markup.Name;
import org.rubricator.markup.Span;

/** What a reviewer does with a suggestion. */
public enum Decision {
  ACCEPT,
  REJECT;

  /**
   * The removals that carry a decision out.
   *
   * @param obstacles the suggestions that have to stay, each with the reason
   */
  public record Result(List<Edit> edits, int decided, Map<Change, Message> obstacles) {}

  public Result apply(TrackedChanges all, List<Change> suggestions) {
    List<Edit> edits = new ArrayList<>();
    Map<Change, Message> obstacles = new LinkedHashMap<>();
    for (Change suggestion : suggestions) {
      obstacle(suggestion, all)
          .ifPresentOrElse(
              reason -> obstacles.put(suggestion, reason),
              () -> edits.addAll(edits(suggestion, all)));
    }
    return new Result(Edit.inOrder(edits), suggestions.size() - obstacles.size(), obstacles);
  }

  private Optional<Message> obstacle(Change suggestion, TrackedChanges all) {
    Element element = suggestion.element();
    if (element == null) {
      return Optional.of(Message.of("reason.markersDamaged"));
    }
    if (!suggestion.attributes().isEmpty()) {
      return Optional.empty();
    }
    if (this == REJECT && all.hasAttributeChange(element)) {
      return Optional.of(Message.of("reason.attributeChange"));
    }
    if (this == REJECT && lendsPrefix(element, all.document().source())) {
      return Optional.of(Message.of("reason.lendsPrefix"));
    }
    return Optional.empty();
  }

  private List<Edit> edits(Change suggestion, TrackedChanges all) {
    if (!suggestion.attributes().isEmpty()) {
      return ofAttributes(suggestion, all.document().source());
    }
    List<Span> gone = new ArrayList<>();
    gone.add(suggestion.open().span());
    gone.add(requireNonNull(suggestion.close()).span());
    all.interruption(suggestion).forEach(marker -> gone.add(marker.span()));
    if (this == REJECT) {
      Element element = requireNonNull(suggestion.element());
      gone.add(element.startTag());
      gone.add(element.endTag());
    }
    return gone.stream().map(Edit::remove).toList();
  }

  private List<Edit> ofAttributes(Change link, String source) {
    Instruction marker = link.open();
    List<Edit> edits = new ArrayList<>();
    // Oxygen keeps a colleague's change of another attribute in the same instruction.
    if (marker.pseudoAttributes().size() > link.attributes().size()) {
      for (String name : link.attributes()) {
        Span pair = Escaping.placeOfPair(marker.span().of(source), name);
        int start = marker.start() + pair.start();
        int end = marker.start() + pair.end();
        boolean spaced =
            source.charAt(start - 1) <= ' '
                && (source.charAt(end) <= ' ' || end == marker.end() - 2);
        edits.add(Edit.remove(new Span(spaced ? start - 1 : start, end)));
      }
    } else {
      edits.add(Edit.remove(marker.span()));
    }
    for (Attribute added : requireNonNull(link.element()).attributes()) {
      if (this == REJECT && link.attributes().contains(added.name().qualified())) {
        edits.add(Edit.remove(new Span(added.span().start() - 1, added.span().end())));
      }
    }
    return edits;
  }

  private static boolean lendsPrefix(Element element, String source) {
    Element parent = element.parent();
    if (parent == null) {
      return true;
    }
    Predicate<Name> declaredHere =
        name ->
            name.namespace().equals(element.namespaces().get(name.prefix()))
                && !name.namespace().equals(parent.namespaces().getOrDefault(name.prefix(), ""));
    return !element.namespaces().equals(parent.namespaces())
        && element.subtree().stream()
            .skip(1)
            .filter(inner -> !inner.startTag().of(source).contains("xmlns"))
            .anyMatch(inner -> declaredHere.test(inner.name()));
  }
}
