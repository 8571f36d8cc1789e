package ro.sync.ecss.extensions.api.highlights;

public interface AuthorPersistentHighlightConstants {
  // Not a constant, so that the real value is read at run time.
  String ATTR_NAME_ATTRIBUTE = String.valueOf("attribute name");
}
