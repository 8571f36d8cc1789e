package ro.sync.ecss.extensions.api;

import javax.swing.text.BadLocationException;
import javax.swing.undo.UndoManager;
import ro.sync.ecss.extensions.api.node.AttrValue;
import ro.sync.ecss.extensions.api.node.AuthorDocument;
import ro.sync.ecss.extensions.api.node.AuthorElement;
import ro.sync.ecss.extensions.api.node.AuthorNode;

public interface AuthorDocumentController {

  void addAuthorListener(AuthorListener listener);

  void removeAuthorListener(AuthorListener listener);

  void beginCompoundEdit();

  void cancelCompoundEdit();

  void endCompoundEdit();

  AuthorDocument getAuthorDocumentNode();

  AuthorSchemaManager getAuthorSchemaManager();

  CharSequence getContentCharSequence();

  AuthorNode getNodeAtOffset(int offset) throws BadLocationException;

  UndoManager getUndoManager();

  void setPseudoClassUndoable(String name, AuthorElement element);

  void removePseudoClassUndoable(String name, AuthorElement element);

  void surroundInFragment(String xml, int start, int endInclusive) throws AuthorOperationException;

  void setAttribute(String name, AttrValue value, AuthorElement element);
}
