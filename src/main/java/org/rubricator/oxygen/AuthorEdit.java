package org.rubricator.oxygen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.text.BadLocationException;
import org.rubricator.editor.NewLink;
import org.rubricator.editor.NewTag;
import org.rubricator.editor.Refusal;
import org.rubricator.editor.Revision;
import org.rubricator.editor.Texts;
import org.rubricator.markup.Escaping;
import org.rubricator.markup.Span;
import org.rubricator.review.Decision;
import ro.sync.ecss.extensions.api.AuthorDocumentController;
import ro.sync.ecss.extensions.api.AuthorOperationException;
import ro.sync.ecss.extensions.api.AuthorReviewController;
import ro.sync.ecss.extensions.api.highlights.AuthorPersistentHighlight;
import ro.sync.ecss.extensions.api.node.AuthorElement;
import ro.sync.ecss.extensions.api.node.AuthorNode;
import ro.sync.ecss.extensions.api.node.AuthorParentNode;

/**
 * Makes revisions in Author mode, as one undo step. Oxygen may ignore a request or do something
 * else, so each is checked, and one that went wrong cancels all.
 */
final class AuthorEdit {
  /** The pseudo-class for which {@code rubricator.css} has a rule. */
  private static final String PENDING = "rubricator-pending";

  private final AuthorDocumentController controller;
  private final AuthorReviewController changes;
  private final Texts texts;

  AuthorEdit(AuthorDocumentController controller, AuthorReviewController changes, Texts texts) {
    this.controller = controller;
    this.changes = changes;
    this.texts = texts;
  }

  void make(List<Revision> revisions) {
    boolean wasTracking = changes.isTrackingChanges();
    String user = changes.getReviewerAuthorName();
    try {
      track(true);
      inCompoundEdit(revisions);
    } finally {
      // Without a name of its own, the document goes on following Oxygen's preferences.
      changes.setReviewerAuthorName(null);
      if (!Objects.equals(user, changes.getReviewerAuthorName())) {
        changes.setReviewerAuthorName(user);
      }
      track(wasTracking);
    }
  }

  private void track(boolean wanted) {
    if (changes.isTrackingChanges() != wanted) {
      changes.toggleTrackChanges();
    }
  }

  private void inCompoundEdit(List<Revision> revisions) {
    String characters = characters();
    boolean made = false;
    controller.beginCompoundEdit();
    try {
      revise(revisions);
      check(characters.equals(characters()));
      markPending(controller.getAuthorDocumentNode(), new Highlights(changes));
      made = true;
    } catch (AuthorOperationException | BadLocationException e) {
      throw new Refusal(texts.get("oxygen.refused", String.valueOf(e.getMessage())));
    } finally {
      try {
        if (!made) {
          controller.cancelCompoundEdit();
        }
      } finally {
        controller.endCompoundEdit();
      }
    }
  }

  private void revise(List<Revision> revisions)
      throws AuthorOperationException, BadLocationException {
    Rendering known = null;
    for (Revision revision : revisions) {
      Rendering rendering = known != null ? known : Renderer.render(controller, changes);
      if (!rendering.text().equals(revision.before())) {
        throw new Refusal(texts.get("refusal.changed"));
      }
      if (revision instanceof Revision.Deciding deciding) {
        decide(deciding, rendering);
        known = rendering.after(deciding);
      } else if (revision instanceof Revision.Suggesting suggesting) {
        for (NewLink link : suggesting.links()) {
          check(new LinkEdit(controller, changes).add(link, rendering.inContent(link.element())));
        }
        suggest(suggesting.tags(), rendering);
        known = null;
      }
    }
  }

  private void decide(Revision.Deciding revision, Rendering rendering) {
    List<Integer> backwards =
        revision.startTags().stream()
            .map(Span::start)
            .map(rendering::inContent)
            .sorted(Comparator.reverseOrder())
            .toList();
    LinkEdit links = new LinkEdit(controller, changes);
    for (int start : backwards) {
      List<AuthorPersistentHighlight> link = links.suggestedAt(start);
      if (!link.isEmpty()) {
        link.forEach(revision.decision() == Decision.ACCEPT ? changes::accept : changes::reject);
        check(links.suggestedAt(start).isEmpty());
        continue;
      }
      AuthorPersistentHighlight suggestion =
          Highlights.insertionAt(changes, start).orElseThrow(this::harmed);
      int length = length();
      if (revision.decision() == Decision.ACCEPT) {
        changes.accept(suggestion);
        check(length() == length && Highlights.insertionAt(changes, start).isEmpty());
      } else {
        changes.reject(suggestion);
        check(length() == length - 2);
      }
    }
  }

  // From the last start tag to the first, so that only the tags within one can have moved its end.
  private void suggest(List<NewTag> tags, Rendering rendering)
      throws AuthorOperationException, BadLocationException {
    for (int i = tags.size() - 1; i >= 0; i--) {
      Span span = tags.get(i).span();
      int within = 0;
      while (i + within + 1 < tags.size() && tags.get(i + within + 1).span().start() < span.end()) {
        within++;
      }
      surround(
          tags.get(i),
          rendering.teiNamespace(),
          rendering.inContent(span.start()),
          rendering.inContent(span.end()) + 2 * within);
    }
  }

  private void surround(NewTag tag, String namespace, int start, int end)
      throws AuthorOperationException, BadLocationException {
    changes.setReviewerAuthorName(Highlights.authorOf(tag.properties()));
    controller.surroundInFragment(
        fragment(tag, namespace, controller.getNodeAtOffset(start)), start, end - 1);
    AuthorNode made = controller.getNodeAtOffset(start + 1);
    check(
        made.getStartOffset() == start
            && made.getEndOffset() == end + 1
            && tag.name().equals(made.getName())
            && namespace.equals(Renderer.namespaceOf(made)));
    AuthorPersistentHighlight change =
        Highlights.insertionAt(changes, start)
            .filter(own -> !Highlights.isSuggestion(own))
            .orElseThrow(
                () ->
                    new Refusal(
                        texts.get("oxygen.notTracked", Highlights.authorOf(tag.properties()))));
    changes.setPersistentHighlightProperties(change, Highlights.customProperties(tag.properties()));
  }

  // A fragment is parsed without the document's namespaces.
  private static String fragment(NewTag tag, String namespace, AuthorNode parent) {
    Map<String, String> attributes = new LinkedHashMap<>(tag.attributes());
    if (!namespace.isEmpty()) {
      attributes.putIfAbsent(Renderer.declarationFor(tag.name()), namespace);
    }
    for (String name : tag.attributes().keySet()) {
      if (name.matches("(?!xml(ns)?:).+:.+") && parent instanceof AuthorElement element) {
        attributes.computeIfAbsent(
            Renderer.declarationFor(name),
            unused -> element.getAttributeNamespace(name.substring(0, name.indexOf(':'))));
      }
    }
    return "<" + tag.name() + Escaping.attributes(attributes, UTF_8) + "/>";
  }

  /** CSS cannot see tracked changes. Outside our own edits, this would add to the undo history. */
  private void markPending(AuthorParentNode parent, Highlights highlights) {
    for (AuthorNode child : parent.getContentNodes()) {
      if (child.getType() == AuthorNode.NODE_TYPE_ELEMENT
          && child instanceof AuthorElement element) {
        boolean marked = element.getPseudoClassNames().contains(PENDING);
        boolean pending = highlights.suggestionStartsAt(element.getStartOffset());
        if (pending && !marked) {
          controller.setPseudoClassUndoable(PENDING, element);
        } else if (marked && !pending) {
          controller.removePseudoClassUndoable(PENDING, element);
        }
        markPending(element, highlights);
      }
    }
  }

  private int length() {
    return controller.getAuthorDocumentNode().getEndOffset();
  }

  /** All of them, also those of comments and tracked deletions. */
  private String characters() {
    CharSequence content = controller.getContentCharSequence();
    StringBuilder characters = new StringBuilder(content.length());
    content.chars().filter(c -> c != 0).forEach(c -> characters.append((char) c));
    return characters.toString();
  }

  private void check(boolean asAsked) {
    if (!asAsked) {
      throw harmed();
    }
  }

  private Refusal harmed() {
    return new Refusal(texts.get("refusal.harmed"));
  }
}
