package ro.sync.ecss.extensions.api;

import java.util.LinkedHashMap;
import ro.sync.ecss.extensions.api.highlights.AuthorPersistentHighlight;
import ro.sync.ecss.extensions.api.highlights.AuthorPersistentHighlightsListener;

public interface AuthorReviewController
    extends ChangeTrackingController, AuthorReviewerNameController {

  void addAuthorPersistentHighlightListener(AuthorPersistentHighlightsListener listener);

  void removeAuthorPersistentHighlightListener(AuthorPersistentHighlightsListener listener);

  void setPersistentHighlightProperties(
      AuthorPersistentHighlight highlight, LinkedHashMap<String, String> properties);
}
