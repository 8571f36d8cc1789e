package org.rubricator.eclipse;

import java.util.concurrent.ForkJoinPool;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.Position;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.rubricator.editor.AnnotationJob;
import org.rubricator.editor.Engine;
import org.rubricator.editor.Review;
import org.rubricator.editor.Threads;

/** One use of "Annotate selection", from the click to its outcome; for the UI thread only. */
final class AnnotationRun {
  private final Engine engine;
  private final OpenDocument open;
  private final Feedback feedback;
  private final Runnable whenOver;
  private final Position selection;

  AnnotationRun(Engine engine, OpenDocument open, Feedback feedback, Runnable whenOver) {
    this.engine = engine;
    this.open = open;
    this.feedback = feedback;
    this.whenOver = whenOver;
    selection = open.rememberSelection();
  }

  void start() {
    open.forget(selection);
    if (!open.isOpen()) {
      feedback.status(Messages.get("closed", open.name()));
      whenOver.run();
      return;
    }
    feedback.status(Messages.get("job", open.name()));
    BackgroundJob job =
        new BackgroundJob(engine, open.snapshot(selection), open.name(), feedback::mayDownload);
    Watch watch = new Watch(job);
    IWorkbenchPage page = open.part().getSite().getPage();
    open.document().addDocumentListener(watch);
    page.addPartListener(watch);
    job.start(
        result -> {
          try {
            // Asked while the watch is on: making a file writable may reload it.
            boolean writable = result.isOK() && open.isOpen() && open.mayChange();
            open.document().removeDocumentListener(watch);
            page.removePartListener(watch);
            finish(job.work(), result, writable);
          } finally {
            whenOver.run();
          }
        });
  }

  private void finish(AnnotationJob work, IStatus result, boolean writable) {
    if (!open.isOpen()) {
      feedback.status(Messages.get("closed", open.name()));
    } else if (result.matches(IStatus.CANCEL)) {
      feedback.status(Messages.get("cancelled", open.name()));
    } else if (!result.isOK()) {
      feedback.failure(result);
    } else if (!writable) {
      feedback.status(Messages.get("readOnly", open.name()));
    } else {
      Threads threads = new Threads(Display.getCurrent()::asyncExec, ForkJoinPool.commonPool());
      Review review = new Review(new EditorPage(open, engine.texts()), engine, threads);
      String summary = review.land(work);
      feedback.outcome(summary, review.omissions());
    }
  }

  /** Tells the job what the user does meanwhile. */
  private final class Watch implements IDocumentListener, IPartListener2 {
    private final BackgroundJob job;

    Watch(BackgroundJob job) {
      this.job = job;
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
      int inserted = event.getText() == null ? 0 : event.getText().length();
      job.work().documentChanged(event.getOffset(), event.getLength(), inserted);
    }

    @Override
    public void partClosed(IWorkbenchPartReference closed) {
      if (open.part().equals(closed.getPart(false))) {
        job.cancel();
      }
    }
  }
}
