package org.rubricator;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What one of several language models took a suggestion's words for.
 *
 * @param kind empty if it would not tag them
 * @param text the words as it would tag them
 */
public record ModelVote(String model, String kind, String text, Map<String, String> attributes) {
  public ModelVote {
    attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
  }
}
