package ro.sync.exml.workspace.api.editor;

import ro.sync.exml.workspace.api.editor.page.WSEditorPage;
import ro.sync.exml.workspace.api.listeners.WSEditorListener;

public interface WSEditor extends WSEditorBase {

  void addEditorListener(WSEditorListener listener);

  void removeEditorListener(WSEditorListener listener);

  WSEditorPage getCurrentPage();
}
