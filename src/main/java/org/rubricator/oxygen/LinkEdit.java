package org.rubricator.oxygen;

import java.util.List;
import java.util.Optional;
import javax.swing.text.BadLocationException;
import org.rubricator.editor.NewLink;
import ro.sync.ecss.extensions.api.AuthorDocumentController;
import ro.sync.ecss.extensions.api.AuthorReviewController;
import ro.sync.ecss.extensions.api.highlights.AuthorPersistentHighlight;
import ro.sync.ecss.extensions.api.node.AttrValue;
import ro.sync.ecss.extensions.api.node.AuthorElement;
import ro.sync.ecss.extensions.api.node.AuthorNode;

/** Adds, accepts and rejects links in Author mode, as tracked changes of attributes. */
record LinkEdit(AuthorDocumentController controller, AuthorReviewController changes) {
  /** False if Oxygen did not track it. The element starts at this offset. */
  boolean add(NewLink link, int start) throws BadLocationException {
    AuthorNode node = controller.getNodeAtOffset(start + 1);
    if (node.getStartOffset() != start || !(node instanceof AuthorElement element)) {
      return false;
    }
    changes.setReviewerAuthorName(Highlights.authorOf(link.properties()));
    controller.setAttribute(link.attribute(), new AttrValue(link.value()), element);
    Optional<AuthorPersistentHighlight> change =
        Highlights.attributeChangesAt(changes, start)
            .filter(one -> !Highlights.isSuggestion(one))
            .findFirst();
    change.ifPresent(
        tracked ->
            changes.setPersistentHighlightProperties(
                tracked, Highlights.customProperties(link.properties())));
    return change.isPresent();
  }

  List<AuthorPersistentHighlight> suggestedAt(int start) {
    return Highlights.attributeChangesAt(changes, start).filter(Highlights::isSuggestion).toList();
  }
}
