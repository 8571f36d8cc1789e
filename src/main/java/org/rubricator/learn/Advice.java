package org.rubricator.learn;

import java.util.Map;
import org.rubricator.detect.Candidate;

/** What a general detector found, at these offsets of a passage's text. */
record Advice(
    int start,
    int end,
    String kind,
    String source,
    double confidence,
    Map<String, String> attributes) {
  static Advice of(Candidate found) {
    return new Advice(
        found.start(),
        found.end(),
        found.kind().name(),
        found.source(),
        found.confidence(),
        found.attributes());
  }

  boolean overlaps(int from, int to) {
    return start < to && from < end;
  }
}
