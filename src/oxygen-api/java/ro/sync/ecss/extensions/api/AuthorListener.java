package ro.sync.ecss.extensions.api;

import ro.sync.ecss.extensions.api.node.AuthorDocument;
import ro.sync.ecss.extensions.api.node.AuthorNode;

public interface AuthorListener {

  void attributeChanged(AttributeChangedEvent event);

  void authorNodeNameChanged(AuthorNode node);

  void authorNodeStructureChanged(AuthorNode node);

  void contentDeleted(DocumentContentDeletedEvent event);

  void contentInserted(DocumentContentInsertedEvent event);

  void documentChanged(AuthorDocument before, AuthorDocument after);
}
