package ro.sync.exml.workspace.api.standalone.actions;

import javax.swing.JPopupMenu;
import ro.sync.ecss.extensions.api.AuthorAccess;
import ro.sync.exml.workspace.api.editor.page.text.WSTextEditorPage;

public abstract class MenusAndToolbarsContributorCustomizer {
  public void customizeAuthorPopUpMenu(JPopupMenu menu, AuthorAccess access) {}

  public void customizeTextPopUpMenu(JPopupMenu menu, WSTextEditorPage page) {}
}
