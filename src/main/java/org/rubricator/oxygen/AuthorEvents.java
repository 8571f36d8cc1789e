package org.rubricator.oxygen;

import java.util.List;
import ro.sync.ecss.extensions.api.AttributeChangedEvent;
import ro.sync.ecss.extensions.api.AuthorDocumentController;
import ro.sync.ecss.extensions.api.AuthorListenerAdapter;
import ro.sync.ecss.extensions.api.AuthorReviewController;
import ro.sync.ecss.extensions.api.DocumentContentDeletedEvent;
import ro.sync.ecss.extensions.api.DocumentContentInsertedEvent;
import ro.sync.ecss.extensions.api.highlights.AuthorPersistentHighlight;
import ro.sync.ecss.extensions.api.highlights.AuthorPersistentHighlightsListener;
import ro.sync.ecss.extensions.api.node.AuthorDocument;
import ro.sync.ecss.extensions.api.node.AuthorNode;

/** Turns all events of Author mode into one. Oxygen's own Accept shows only as a highlight gone. */
final class AuthorEvents {
  private final AuthorDocumentController controller;
  private final AuthorReviewController changes;
  private final Runnable onChange;
  private final OfContent ofContent = new OfContent();
  private final OfHighlights ofHighlights = new OfHighlights();

  AuthorEvents(
      AuthorDocumentController controller, AuthorReviewController changes, Runnable onChange) {
    this.controller = controller;
    this.changes = changes;
    this.onChange = onChange;
    controller.addAuthorListener(ofContent);
    changes.addAuthorPersistentHighlightListener(ofHighlights);
  }

  void stop() {
    controller.removeAuthorListener(ofContent);
    changes.removeAuthorPersistentHighlightListener(ofHighlights);
  }

  private final class OfContent extends AuthorListenerAdapter {
    @Override
    public void attributeChanged(AttributeChangedEvent event) {
      onChange.run();
    }

    @Override
    public void authorNodeNameChanged(AuthorNode node) {
      onChange.run();
    }

    @Override
    public void authorNodeStructureChanged(AuthorNode node) {
      onChange.run();
    }

    @Override
    public void contentDeleted(DocumentContentDeletedEvent event) {
      onChange.run();
    }

    @Override
    public void contentInserted(DocumentContentInsertedEvent event) {
      onChange.run();
    }

    @Override
    public void documentChanged(AuthorDocument before, AuthorDocument after) {
      onChange.run();
    }
  }

  private final class OfHighlights extends AuthorPersistentHighlightsListener {
    @Override
    public void highlightAdded(AuthorPersistentHighlight highlight) {
      onChange.run();
    }

    @Override
    public void highlightRemoved(AuthorPersistentHighlight highlight) {
      onChange.run();
    }

    @Override
    public void highlightUpdated(AuthorPersistentHighlight highlight) {
      onChange.run();
    }

    @Override
    public void highlightRangeReconfiguredUpdated(
        AuthorPersistentHighlight highlight, int oldStart, int oldEnd) {
      onChange.run();
    }

    @Override
    public void highlightsAdded(List<AuthorPersistentHighlight> highlights) {
      onChange.run();
    }

    @Override
    public void highlightsRemoved(List<AuthorPersistentHighlight> highlights) {
      onChange.run();
    }

    @Override
    public void highlightsChanged() {
      onChange.run();
    }
  }
}
