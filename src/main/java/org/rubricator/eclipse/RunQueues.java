package org.rubricator.eclipse;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import org.eclipse.jface.text.IDocument;

/** The runs of one document take turns, so that each sees the tags of those before it. */
final class RunQueues {
  /** The head of a queue is at work. */
  private final Map<IDocument, Queue<AnnotationRun>> queues = new HashMap<>();

  /** False if the run has to wait. */
  boolean add(IDocument document, AnnotationRun run) {
    Queue<AnnotationRun> queue = queues.computeIfAbsent(document, key -> new ArrayDeque<>());
    queue.add(run);
    boolean first = queue.size() == 1;
    if (first) {
      run.start(() -> advance(document, queue));
    }
    return first;
  }

  private void advance(IDocument document, Queue<AnnotationRun> queue) {
    queue.remove();
    if (queue.isEmpty()) {
      queues.remove(document);
    } else {
      queue.element().start(() -> advance(document, queue));
    }
  }
}
