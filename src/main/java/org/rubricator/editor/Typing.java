package org.rubricator.editor;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.rubricator.markup.Span;
import org.rubricator.reading.Words;

/** The edits that a user makes while a job runs. Safe to share between threads. */
final class Typing {
  private final List<Stroke> strokes = new CopyOnWriteArrayList<>();

  private record Stroke(int offset, int removed, int inserted) {}

  void record(int offset, int removed, int inserted) {
    strokes.add(new Stroke(offset, removed, inserted));
  }

  /**
   * Where a span of the old text stands now; empty if it was edited, or its words were extended.
   */
  Optional<Span> follow(Span old, String oldText, String currentText) {
    int start = old.start();
    int length = old.end() - old.start();
    for (Stroke stroke : strokes) {
      if (stroke.offset() + stroke.removed() <= start) {
        start += stroke.inserted() - stroke.removed();
      } else if (stroke.offset() < start + length) {
        return Optional.empty();
      }
    }
    boolean intact =
        currentText.regionMatches(start, oldText, old.start(), length)
            && !isExtended(oldText, old.start() - 1, currentText, start - 1)
            && !isExtended(oldText, old.end(), currentText, start + length);
    return intact ? Optional.of(new Span(start, start + length)) : Optional.empty();
  }

  private static boolean isExtended(String oldText, int oldAt, String currentText, int at) {
    return at >= 0
        && at < currentText.length()
        && currentText.charAt(at) != oldText.charAt(oldAt)
        && Words.isWordCharacter(currentText.codePointAt(at));
  }
}
