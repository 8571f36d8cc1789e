package org.rubricator;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Someone or something that a name may mean.
 *
 * @param label the name in the register; else the link itself
 * @param dates such as 1821–1884, or the empty string
 * @param description what else the register says, or the empty string
 * @param attributes those that link to it, as the edition writes them
 * @param confidence from 0 to 1
 */
public record Referent(
    String label,
    String dates,
    String description,
    Map<String, String> attributes,
    double confidence) {
  public Referent {
    attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
  }
}
