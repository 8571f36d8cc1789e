package ro.sync.ecss.extensions.api.highlights;

import java.util.List;

public abstract class AuthorPersistentHighlightsListener {
  public abstract void highlightAdded(AuthorPersistentHighlight highlight);

  public void highlightRangeReconfiguredUpdated(
      AuthorPersistentHighlight highlight, int oldStart, int oldEnd) {}

  public abstract void highlightRemoved(AuthorPersistentHighlight highlight);

  public abstract void highlightUpdated(AuthorPersistentHighlight highlight);

  public void highlightsAdded(List<AuthorPersistentHighlight> highlights) {}

  public abstract void highlightsChanged();

  public void highlightsRemoved(List<AuthorPersistentHighlight> highlights) {}
}
