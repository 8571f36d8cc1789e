package org.rubricator.markup;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A processing instruction. */
public record Instruction(int start, int end, String target, String data) implements Node {
  private static final Pattern PSEUDO_ATTRIBUTE =
      Pattern.compile("([^\\s=\"']++)\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)')");

  /** The data read as {@code name="value"} pairs, with references resolved. */
  public Map<String, String> pseudoAttributes() {
    Map<String, String> found = new LinkedHashMap<>();
    Matcher pair = PSEUDO_ATTRIBUTE.matcher(data);
    while (pair.find()) {
      String value = pair.group(2) != null ? pair.group(2) : pair.group(3);
      found.put(pair.group(1), Escaping.resolve(value));
    }
    return found;
  }
}
