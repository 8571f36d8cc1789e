package org.rubricator.schema;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A schema's answer on one wrapper.
 *
 * @param refusal why the element cannot stand there; null if it can
 * @param dropped the attributes that it has to do without, each with the reason
 */
public record Verdict(@Nullable String refusal, Map<String, String> dropped) {
  static Verdict refused(String reason) {
    return new Verdict(reason, Map.of());
  }
}
