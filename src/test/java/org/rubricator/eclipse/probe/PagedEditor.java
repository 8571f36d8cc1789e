package org.rubricator.eclipse.probe;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.part.MultiPageEditorPart;

/** Holds its text editor as a page, as the XML editors of Web Tools and Oxygen do. */
public final class PagedEditor extends MultiPageEditorPart {
  @Override
  protected void createPages() {
    try {
      setPageText(addPage(new TextEditor(), getEditorInput()), "Source");
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    getEditor(0).doSave(monitor);
  }

  @Override
  public void doSaveAs() {
    getEditor(0).doSaveAs();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }
}
