package ro.sync.exml.workspace.api.editor.page.text.xml;

import ro.sync.exml.workspace.api.editor.page.text.WSTextEditorPage;

public interface WSXMLTextEditorPage extends WSTextEditorPage {}
