package ro.sync.ecss.extensions.api;

import ro.sync.ecss.extensions.api.node.AuthorDocument;
import ro.sync.ecss.extensions.api.node.AuthorNode;

public class AuthorListenerAdapter implements AuthorListener {
  @Override
  public void attributeChanged(AttributeChangedEvent event) {}

  @Override
  public void authorNodeNameChanged(AuthorNode node) {}

  @Override
  public void authorNodeStructureChanged(AuthorNode node) {}

  @Override
  public void contentDeleted(DocumentContentDeletedEvent event) {}

  @Override
  public void contentInserted(DocumentContentInsertedEvent event) {}

  @Override
  public void documentChanged(AuthorDocument before, AuthorDocument after) {}
}
