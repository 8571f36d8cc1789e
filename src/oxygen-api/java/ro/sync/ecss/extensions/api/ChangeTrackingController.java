package ro.sync.ecss.extensions.api;

import ro.sync.ecss.extensions.api.highlights.AuthorPersistentHighlight;

public interface ChangeTrackingController {

  void accept(AuthorPersistentHighlight highlight);

  void reject(AuthorPersistentHighlight highlight);

  AuthorPersistentHighlight[] getAttributeChangeHighlights();

  AuthorPersistentHighlight[] getChangeHighlights();

  AuthorPersistentHighlight[] getChangeHighlights(int start, int endInclusive);

  boolean isTrackingChanges();

  void toggleTrackChanges();
}
