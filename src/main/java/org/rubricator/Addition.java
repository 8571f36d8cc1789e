package org.rubricator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.rubricator.detect.Candidate;
import org.rubricator.input.Message;
import org.rubricator.markup.Element;
import org.rubricator.review.TrackedChanges;
import org.rubricator.schema.Grammar;

/**
 * New attributes for an element that is there. The candidate has them, with its words, confidence
 * and source.
 */
record Addition(Element element, Candidate found) {
  /** Where they go: after the others, before any space that ends the tag. */
  int offset(String source) {
    int at = element.startTag().end() - 1;
    while (source.charAt(at - 1) <= ' ') {
      at--;
    }
    return at;
  }

  /** Why an element's start tag cannot get a tracked change of ours. */
  static Optional<Message> obstacle(Element element, TrackedChanges changes) {
    if (element.fromEntity()) {
      return Optional.of(Message.of("reason.partOfAtom"));
    }
    return changes.hasAttributeChange(element)
        ? Optional.of(Message.of("reason.pendingAttributes"))
        : changes
            .around(element.start())
            .map(change -> Message.of("reason.inChange", change.author()));
  }

  /** Those that can be written and that every schema allows. */
  static List<Addition> possible(
      List<Addition> additions,
      TrackedChanges changes,
      List<Grammar> grammars,
      BiConsumer<Candidate, Message> refused) {
    Map<Element, Message> objections = new HashMap<>();
    Map<Element, Map<String, String>> added = new HashMap<>();
    for (Addition one : additions) {
      obstacle(one.element, changes)
          .ifPresentOrElse(
              reason -> objections.put(one.element, reason),
              () -> added.put(one.element, one.found.attributes()));
    }
    grammars.forEach(
        grammar ->
            objections.putAll(
                grammar.objectionsToAttributes(changes.document(), added, changes.undecided())));
    additions.forEach(
        one ->
            Optional.ofNullable(objections.get(one.element))
                .ifPresent(reason -> refused.accept(one.found, reason)));
    return additions.stream().filter(one -> !objections.containsKey(one.element)).toList();
  }
}
