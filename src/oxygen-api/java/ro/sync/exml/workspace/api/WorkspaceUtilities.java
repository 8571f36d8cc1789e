package ro.sync.exml.workspace.api;

import java.net.URL;
import ro.sync.exml.workspace.api.application.ApplicationInformationAccess;

public interface WorkspaceUtilities extends ApplicationInformationAccess {

  int showConfirmDialog(
      String title, String message, String[] buttons, int[] ids, int initialIndex);

  void showErrorMessage(String message);

  void showStatusMessage(String message);

  void showInformationMessage(String message);

  void openInExternalApplication(URL url, boolean preferAssociatedApplication);

  Object getParentFrame();
}
