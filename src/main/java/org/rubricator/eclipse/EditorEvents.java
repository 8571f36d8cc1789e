package org.rubricator.eclipse;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IPageChangedListener;
import org.eclipse.jface.dialogs.PageChangedEvent;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;

/**
 * Tells of editors that may show another document now, and of those that are closed.
 *
 * @param shown also called when a multi-page editor turns a page
 */
record EditorEvents(Consumer<IEditorPart> shown, Consumer<IEditorPart> closed)
    implements IPartListener2, IPageChangedListener, IWindowListener {

  /** From now on, and at once for the editors that are open already. */
  static void inEveryWindow(
      IWorkbench workbench, Consumer<IEditorPart> shown, Consumer<IEditorPart> closed) {
    EditorEvents events = new EditorEvents(shown, closed);
    workbench.addWindowListener(events);
    Stream.of(workbench.getWorkbenchWindows()).forEach(events::windowOpened);
  }

  @Override
  public void windowOpened(IWorkbenchWindow window) {
    window.getPartService().addPartListener(this);
    Stream.of(window.getPages())
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .forEach(this::partVisible);
  }

  @Override
  public void windowClosed(IWorkbenchWindow window) {}

  @Override
  public void windowActivated(IWorkbenchWindow window) {}

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {}

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IEditorPart editor) {
      shown.accept(editor);
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    partVisible(part);
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    partVisible(part);
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    partVisible(part);
  }

  @Override
  public void pageChanged(PageChangedEvent event) {
    if (event.getPageChangeProvider() instanceof IEditorPart editor) {
      shown.accept(editor);
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IEditorPart editor) {
      closed.accept(editor);
    }
  }
}
