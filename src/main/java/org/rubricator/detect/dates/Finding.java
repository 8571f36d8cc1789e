package org.rubricator.detect.dates;

import java.util.Map;
import java.util.Optional;

/**
 * A date, range or duration with its attributes.
 *
 * @param first the index of its first token
 * @param end the index after its last
 * @param written what the text itself says of it; of a range, what it says of the end
 * @param days what a single date covers, if that is known
 */
record Finding(
    int first,
    int end,
    Parts written,
    Optional<Anchor> days,
    Map<String, String> attributes,
    double confidence) {

  boolean isCredible() {
    return confidence >= Written.PLAUSIBLE;
  }
}
