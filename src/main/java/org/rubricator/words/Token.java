package org.rubricator.words;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubricator.markup.Element;
import org.rubricator.markup.Span;

/**
 * A word or a mark in a passage.
 *
 * @param pieces its characters; several, where markup that no word may hold divides it
 * @param element the {@code w} or {@code pc} that it is already, or the first of its pieces
 */
public record Token(String form, List<Span> pieces, boolean isMark, @Nullable Element element) {
  public int start() {
    return pieces.get(0).start();
  }

  public int end() {
    return pieces.get(pieces.size() - 1).end();
  }
}
