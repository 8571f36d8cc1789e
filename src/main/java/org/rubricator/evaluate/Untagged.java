package org.rubricator.evaluate;

import java.util.List;
import java.util.Map;
import org.rubricator.markup.Span;
import org.rubricator.markup.XmlDocument;
import org.rubricator.profile.Kind;
import org.rubricator.profile.Profile;

/**
 * A document as it was before its running text was tagged. Every line keeps its number.
 *
 * @param answers the editors' tags that the profile would have asked for, in document order
 * @param stuck the lines of the tags that could not be taken out
 */
public record Untagged(String text, List<Answer> answers, List<Integer> stuck) {
  /** A tag that was taken out; the span is that of its content in the untagged text. */
  public record Answer(Span span, Kind kind, Map<String, String> attributes) {}

  /**
   * Rubricator's pending suggestions go too, and are no answers.
   *
   * @param keepRegisters whether the entries of the document's own registers stay
   */
  public static Untagged of(XmlDocument document, Profile profile, boolean keepRegisters) {
    return new Untagging(document, profile, keepRegisters).run();
  }
}
