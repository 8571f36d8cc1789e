package org.rubricator.eclipse;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Carries out the commands of the editors' context menu. */
public final class MenuHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    String id = event.getCommand().getId();
    OpenDocument.in(HandlerUtil.getActiveEditor(event))
        .ifPresent(open -> run(id.substring(id.lastIndexOf('.') + 1), open));
    return null;
  }

  private static void run(String command, OpenDocument open) {
    Host host = Host.of(PlatformUI.getWorkbench());
    Feedback feedback = new Feedback(open, host.texts());
    switch (command) {
      case "annotate" -> annotate(host, open, feedback, false);
      case "annotateDocument" -> annotate(host, open, feedback, true);
      case "tagOthers" -> {
        feedback.showReview(true);
        host.reviews().of(open).tagOthersAtCaret();
      }
      case "review" -> {
        feedback.showReview(true);
        host.reviews().of(open).revealSelected();
      }
      default -> throw new IllegalArgumentException(command);
    }
  }

  private static void annotate(Host host, OpenDocument open, Feedback feedback, boolean whole) {
    if (!open.mayChange()) {
      feedback.say("refusal.readOnly");
    } else if (!host.runs().add(open.document(), new AnnotationRun(host, open, feedback, whole))) {
      feedback.say("job.waiting");
    }
  }
}
