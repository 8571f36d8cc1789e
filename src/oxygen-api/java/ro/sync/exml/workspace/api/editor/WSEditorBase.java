package ro.sync.exml.workspace.api.editor;

import java.net.URL;

public interface WSEditorBase {

  URL getEditorLocation();

  String getEncodingForSerialization();

  boolean isNewDocument();
}
