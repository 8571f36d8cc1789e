package org.rubricator.link;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rubricator.profile.NameType;

/**
 * How an edition writes its links.
 *
 * @param spellings for each type of name, one for each attribute that its tags have
 */
public record Pointers(Map<NameType, List<Spelling>> spellings) {
  public static final List<String> ATTRIBUTES = List.of("ref", "key");

  /** An attribute's value is the prefix and one of the entry's identifiers. */
  public record Spelling(String attribute, String prefix, String identifier) {}

  /** The attributes that link, of all that a tag has. */
  public static Map<String, String> in(Map<String, String> attributes) {
    Map<String, String> pointer = new LinkedHashMap<>();
    for (String name : ATTRIBUTES) {
      String value = attributes.getOrDefault(name, "").strip();
      if (!value.isEmpty()) {
        pointer.put(name, value);
      }
    }
    return pointer;
  }

  /** Counts how tags point to entries. */
  static final class Survey {
    private final Map<NameType, Map<Spelling, Integer>> counts = new EnumMap<>(NameType.class);
    private final Map<NameType, Integer> tags = new EnumMap<>(NameType.class);

    void add(Listed listed, Map<String, String> attributes) {
      NameType type = listed.entry().type();
      tags.merge(type, 1, Integer::sum);
      in(attributes)
          .forEach(
              (attribute, value) ->
                  listed.identifiers().entrySet().stream()
                      .filter(one -> value.endsWith(one.getValue()))
                      .max(Comparator.comparingInt(one -> one.getValue().length()))
                      .map(
                          one ->
                              new Spelling(
                                  attribute,
                                  value.substring(0, value.length() - one.getValue().length()),
                                  one.getKey()))
                      .ifPresent(
                          one ->
                              counts
                                  .computeIfAbsent(type, unused -> new LinkedHashMap<>())
                                  .merge(one, 1, Integer::sum)));
    }

    /** The commonest spelling of each attribute that many of the tags have. */
    Pointers result() {
      Map<NameType, List<Spelling>> usual = new EnumMap<>(NameType.class);
      counts.forEach(
          (type, seen) -> {
            int most = Collections.max(seen.values());
            usual.put(
                type,
                ATTRIBUTES.stream()
                    .flatMap(
                        name ->
                            seen.entrySet().stream()
                                .filter(one -> one.getKey().attribute().equals(name))
                                .max(Map.Entry.comparingByValue())
                                .stream())
                    .filter(
                        one ->
                            one.getValue() == most
                                || 2 * one.getValue() > tags.getOrDefault(type, 0))
                    .map(Map.Entry::getKey)
                    .toList());
          });
      return new Pointers(usual);
    }
  }

  /** Empty if the spelling is not known, or the entry has none of the identifiers that it needs. */
  Map<String, String> to(Listed listed) {
    Map<String, String> pointer = new LinkedHashMap<>();
    Map<String, String> identifiers = listed.identifiers();
    for (Spelling spelling : spellings.getOrDefault(listed.entry().type(), List.of())) {
      String identifier = identifiers.get(spelling.identifier());
      if (identifier != null) {
        pointer.put(spelling.attribute(), spelling.prefix() + identifier);
      }
    }
    return pointer;
  }
}
