package org.rubricator.eclipse;

import java.net.URI;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.SubStatusLineManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.rubricator.editor.Omission;

/** What the user is told and asked about one document; for the UI thread only. */
final class Feedback {
  private final OpenDocument open;
  private final IWorkbenchWindow window;
  private final IStatusLineManager statusLine;

  Feedback(OpenDocument open) {
    this.open = open;
    window = open.part().getSite().getWorkbenchWindow();
    // An editor's own status line is seen only while that editor is active; the window's always.
    IStatusLineManager line = open.part().getEditorSite().getActionBars().getStatusLineManager();
    while (line instanceof SubStatusLineManager partial) {
      line = (IStatusLineManager) partial.getParent();
    }
    statusLine = line;
  }

  void status(String message) {
    statusLine.setMessage(message);
  }

  /** Brings up the view only if there is more to say than the summary; the focus stays. */
  void outcome(String outcome, List<Omission> omissions) {
    IWorkbenchPage page = open.part().getSite().getPage();
    try {
      IViewPart view =
          omissions.isEmpty()
              ? page.findView(ReportView.ID)
              : page.showView(ReportView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
      if (view instanceof ReportView report) {
        report.show(open, outcome, omissions);
      }
    } catch (PartInitException e) {
      ILog.of(Feedback.class).log(e.getStatus());
    }
    status(outcome);
  }

  /** Shows bad input. An error status is a fault of ours, which Eclipse logs and shows itself. */
  void failure(IStatus result) {
    String failed = Messages.get("failed", open.name());
    status(failed);
    if (!result.matches(IStatus.ERROR)) {
      String message = LegacyActionTools.escapeMnemonics(failed + "\n\n" + result.getMessage());
      MessageDialog.openError(window.getShell(), Messages.get("title"), message);
    }
  }

  /** The default is no: the question may come up under the fingers of someone who is typing. */
  boolean mayDownload(URI schema) {
    String question =
        LegacyActionTools.escapeMnemonics(Messages.get("consent.question", open.name(), schema));
    String[] answers = {Messages.get("consent.yes"), Messages.get("consent.no")};
    return new MessageDialog(
                window.getShell(),
                Messages.get("title"),
                null,
                question,
                MessageDialog.QUESTION,
                1,
                answers)
            .open()
        == 0;
  }
}
