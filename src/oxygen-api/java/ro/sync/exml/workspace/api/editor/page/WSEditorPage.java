package ro.sync.exml.workspace.api.editor.page;

import ro.sync.exml.workspace.api.editor.WSEditor;

public interface WSEditorPage {

  WSEditor getParentEditor();

  boolean isEditable();

  void requestFocus();
}
