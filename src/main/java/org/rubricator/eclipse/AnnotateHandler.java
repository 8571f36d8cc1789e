package org.rubricator.eclipse;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.rubricator.editor.Engine;
import org.rubricator.editor.Preferences;
import org.rubricator.editor.Texts;

/** The command "Annotate selection". Eclipse keeps one handler for as long as it runs. */
public final class AnnotateHandler extends AbstractHandler {
  private final Engine engine =
      new Engine(() -> Preferences.DEFAULTS, new Texts(Locale.getDefault()));

  /**
   * The runs of one document take turns, so that each sees the tags of those before it. The head of
   * a queue is at work. For the UI thread only.
   */
  private final Map<IDocument, Queue<AnnotationRun>> queues = new HashMap<>();

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    OpenDocument.in(HandlerUtil.getActiveEditor(event)).ifPresent(this::annotate);
    return null;
  }

  private void annotate(OpenDocument open) {
    Feedback feedback = new Feedback(open);
    if (!open.mayChange()) {
      feedback.status(Messages.get("readOnly", open.name()));
      return;
    }
    Queue<AnnotationRun> queue = queues.computeIfAbsent(open.document(), key -> new ArrayDeque<>());
    queue.add(new AnnotationRun(engine, open, feedback, () -> advance(open.document(), queue)));
    if (queue.size() == 1) {
      queue.element().start();
    } else {
      feedback.status(Messages.get("waiting"));
    }
  }

  private void advance(IDocument document, Queue<AnnotationRun> queue) {
    queue.remove();
    if (queue.isEmpty()) {
      queues.remove(document);
    } else {
      queue.element().start();
    }
  }
}
