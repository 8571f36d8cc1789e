package ro.sync.exml.workspace.api.editor.page.text;

import java.net.URL;

public abstract class WSTextXMLSchemaManager {
  public abstract URL[] getGrammarURLs();
}
