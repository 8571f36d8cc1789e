package org.rubricator.editor;

import java.util.List;
import java.util.Map;
import org.rubricator.markup.Span;

/**
 * A pending suggestion, as the panels show it.
 *
 * @param content the source between its tags, without the marker
 * @param markers the source of the instructions around its start tag
 * @param kind the profile's name for it, or else its element's
 * @param element how it is written, such as {@code persName} or {@code rs type="person"}
 * @param attributes the rest of its attributes
 */
public record Row(
    Span startTag,
    Span content,
    List<Span> markers,
    String before,
    String words,
    String after,
    String kind,
    String element,
    Map<String, String> attributes,
    double confidence,
    String source) {

  /** Whether both suggest the same words as the same kind of thing. */
  boolean isSameName(Row other) {
    return kind.equals(other.kind) && words.equalsIgnoreCase(other.words);
  }
}
