package org.rubricator.evaluate;

import java.util.Map;
import java.util.Set;
import org.rubricator.markup.Span;
import org.rubricator.profile.Kind;
import org.rubricator.reading.Passage;

/**
 * A tag, the editors' or ours, by the words that it covers. Punctuation at its edges is left out.
 *
 * @param passage the one in which it starts
 * @param source from its first letter to its last, in the untagged XML
 * @param owed whether it is an error not to find it
 */
record Entity(
    Kind kind,
    Passage passage,
    Span source,
    String text,
    Map<String, String> attributes,
    double confidence,
    boolean owed) {

  boolean isWithin(Set<String> elements) {
    return passage.elementAt(words().start()).lineage().stream()
        .anyMatch(outer -> elements.contains(outer.localName()));
  }

  /** Its characters in the passage. */
  Span words() {
    return passage.within(source);
  }
}
