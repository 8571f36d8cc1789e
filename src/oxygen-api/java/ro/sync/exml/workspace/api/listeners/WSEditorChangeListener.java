package ro.sync.exml.workspace.api.listeners;

import java.net.URL;

public class WSEditorChangeListener {
  public void editorClosed(URL location) {}

  public void editorOpened(URL location) {}

  public void editorPageChanged(URL location) {}

  public void editorRelocated(URL before, URL after) {}

  public void editorSelected(URL location) {}
}
