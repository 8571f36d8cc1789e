package org.rubricator.oxygen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubricator.markup.Escaping;
import ro.sync.ecss.extensions.api.AuthorReviewController;
import ro.sync.ecss.extensions.api.highlights.AuthorPersistentHighlight;
import ro.sync.ecss.extensions.api.highlights.AuthorPersistentHighlight.PersistentHighlightType;
import ro.sync.ecss.extensions.api.highlights.AuthorPersistentHighlightConstants;

/** Author mode's tracked changes, by offset, and how they are spelled as instructions. */
final class Highlights {
  private static final String AUTHOR = "author";
  private static final String TIMESTAMP = "timestamp";
  private static final String TYPE = "type";

  /**
   * Oxygen sets the timestamp itself, so the engine's goes here. It keeps two suggestions that
   * touch from being fused, and lets a suggestion be rendered just as the engine wrote it.
   */
  private static final String FOUND = "found";

  private static final List<String> FIRST =
      List.of(AUTHOR, TIMESTAMP, TYPE, "confidence", "source", "rubricator", "votes");

  private final Map<Integer, AuthorPersistentHighlight> insertions = new HashMap<>();
  private final BitSet insertionStarts = new BitSet();
  private final BitSet insertionEnds = new BitSet();
  private final BitSet deleted = new BitSet();
  private final BitSet attributesChanged = new BitSet();
  private final Map<Integer, List<AuthorPersistentHighlight>> links = new HashMap<>();

  Highlights(AuthorReviewController changes) {
    for (AuthorPersistentHighlight change : listed(changes.getChangeHighlights())) {
      if (change.getType() == PersistentHighlightType.CHANGE_DELETE) {
        deleted.set(change.getStartOffset(), change.getEndOffset() + 1);
      } else if (change.getType() == PersistentHighlightType.CHANGE_INSERT) {
        insertions.put(change.getStartOffset(), change);
        insertionStarts.set(change.getStartOffset());
        insertionEnds.set(change.getEndOffset());
      }
    }
    for (AuthorPersistentHighlight change : listed(changes.getAttributeChangeHighlights())) {
      attributesChanged.set(change.getStartOffset());
      if (change.getType() == PersistentHighlightType.CHANGE_ATTRIBUTE_INSERTED
          && isSuggestion(change)) {
        links.computeIfAbsent(change.getStartOffset(), unused -> new ArrayList<>()).add(change);
      }
    }
  }

  private static List<AuthorPersistentHighlight> listed(
      AuthorPersistentHighlight @Nullable [] highlights) {
    return Stream.ofNullable(highlights).flatMap(Stream::of).filter(one -> !one.isEmpty()).toList();
  }

  /** The tracked insertion that begins at this offset. */
  static Optional<AuthorPersistentHighlight> insertionAt(
      AuthorReviewController changes, int offset) {
    return listed(changes.getChangeHighlights(offset, offset)).stream()
        .filter(
            one ->
                one.getType() == PersistentHighlightType.CHANGE_INSERT
                    && one.getStartOffset() == offset)
        .findFirst();
  }

  static Stream<AuthorPersistentHighlight> attributeChangesAt(
      AuthorReviewController changes, int offset) {
    return listed(changes.getAttributeChangeHighlights()).stream()
        .filter(one -> one.getStartOffset() == offset);
  }

  static boolean isSuggestion(AuthorPersistentHighlight insertion) {
    return insertion.getProperty("rubricator") != null;
  }

  static String authorOf(Map<String, String> properties) {
    return requireNonNull(properties.get(AUTHOR));
  }

  /** The properties of a new tag or link that Oxygen lets an add-on set. */
  @SuppressWarnings("NonApiType") // Oxygen asks for this type.
  static LinkedHashMap<String, String> customProperties(Map<String, String> properties) {
    LinkedHashMap<String, String> custom = new LinkedHashMap<>(properties);
    custom.put(FOUND, custom.get(TIMESTAMP));
    custom.keySet().removeAll(Set.of(AUTHOR, TIMESTAMP, TYPE));
    return custom;
  }

  boolean suggestionStartsAt(int offset) {
    return insertionStarts.get(offset) && isSuggestion(requireNonNull(insertions.get(offset)));
  }

  boolean isDeleted(int offset) {
    return deleted.get(offset);
  }

  boolean isDeleted(int start, int endInclusive) {
    return deleted.nextClearBit(start) > endInclusive;
  }

  /** The instructions that stand before the character at this offset. */
  String before(int offset, boolean startsElement) {
    String opening =
        insertionStarts.get(offset)
            ? opening(requireNonNull(insertions.get(offset)), startsElement)
            : "";
    boolean startsDeletion = deleted.get(offset) && (offset == 0 || !deleted.get(offset - 1));
    String other =
        startsDeletion
            ? "<?oxy_delete?>"
            : startsElement && attributesChanged.get(offset) ? attributeChange(offset) : "";
    return other.isEmpty() ? opening : other + opening;
  }

  String after(int offset) {
    return insertionEnds.get(offset) ? "<?oxy_insert_end?>" : "";
  }

  private String attributeChange(int offset) {
    Map<String, String> changes = new LinkedHashMap<>();
    for (AuthorPersistentHighlight link : links.getOrDefault(offset, List.of())) {
      Map<String, String> properties = properties(link, "inserted");
      String name =
          Objects.requireNonNullElse(
              properties.remove(AuthorPersistentHighlightConstants.ATTR_NAME_ATTRIBUTE), "ref");
      changes.put(name, "<change" + Escaping.attributes(properties, UTF_8) + " />");
    }
    return "<?oxy_attributes" + Escaping.attributes(changes, UTF_8) + "?>";
  }

  private static String opening(AuthorPersistentHighlight insertion, boolean startsElement) {
    boolean surrounds =
        startsElement
            && (insertion.getStartOffset() == insertion.getEndOffset() || isSuggestion(insertion));
    return "<?oxy_insert_start"
        + Escaping.attributes(properties(insertion, surrounds ? "surround" : null), UTF_8)
        + "?>";
  }

  private static Map<String, String> properties(
      AuthorPersistentHighlight change, @Nullable String type) {
    Map<String, String> given = new TreeMap<>(change.getClonedProperties());
    given.values().removeIf(Objects::isNull);
    Optional.ofNullable(given.remove(FOUND)).ifPresent(found -> given.put(TIMESTAMP, found));
    // The Javadoc does not promise the type among the properties.
    Optional.ofNullable(type).ifPresent(known -> given.putIfAbsent(TYPE, known));
    Map<String, String> ordered = new LinkedHashMap<>();
    FIRST.stream().filter(given::containsKey).forEach(name -> ordered.put(name, given.get(name)));
    ordered.putAll(given);
    return ordered;
  }
}
