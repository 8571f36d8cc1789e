package org.rubricator.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.rubricator.detect.register.Entry;
import org.rubricator.detect.register.RegisterDetector;
import org.rubricator.markup.XmlDocument;
import org.rubricator.profile.NameType;
import org.rubricator.reading.Roles;

/** All the registers that hold for one document, the nearest first. */
public final class Directories {
  /** What editors write for someone whom they have not identified. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?i).*#|(.*[#:])?(\\W+|x+|0+|n\\.?n\\.?|todo|tbd|unknown|unbekannt|inconnu)");

  private final List<Directory> all;

  private Directories(List<Directory> all) {
    this.all = all;
  }

  /**
   * Indexes registers, and keeps the large ones for the next document. Safe for several threads.
   */
  public static final class Shelf {
    private static final int KEPT = 4;
    private static final int WORTH_KEEPING = 50;

    private final Deque<Map.Entry<List<Entry>, Directory>> kept = new ArrayDeque<>();

    /** The document's own entries, those that it includes, and those of the given registers. */
    public Directories of(RegisterDetector registers, XmlDocument document, Roles roles) {
      List<List<Entry>> lists = registers.entriesFor(document, roles);
      List<Directory> all = new ArrayList<>();
      for (int at = 0; at < lists.size(); at++) {
        List<Entry> entries = lists.get(at);
        if (!entries.isEmpty()) {
          all.add(
              at == 0 || entries.size() < WORTH_KEEPING ? new Directory(entries) : shared(entries));
        }
      }
      return new Directories(all);
    }

    @SuppressWarnings("ReferenceEquality") // The same list means that nothing was read anew.
    private synchronized Directory shared(List<Entry> entries) {
      for (Map.Entry<List<Entry>, Directory> one : kept) {
        if (one.getKey() == entries) {
          return one.getValue();
        }
      }
      kept.addFirst(Map.entry(entries, new Directory(entries)));
      if (kept.size() > KEPT) {
        kept.removeLast();
      }
      return kept.element().getValue();
    }
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** A code for the ways in which the registers' names use a word, given as its skeleton. */
  public int usesOf(String word) {
    int uses = 0;
    for (Directory directory : all) {
      uses |= directory.usesOf(word);
    }
    return uses;
  }

  /** Whether the skeleton is that of a surname, or of a place's own name. */
  public boolean hasMainWord(String word) {
    return (usesOf(word) & Directory.AS_MAIN_WORD) != 0;
  }

  Optional<Listed> find(NameType type, String pointer) {
    return all.stream().flatMap(one -> one.find(type, pointer).stream()).findFirst();
  }

  /** The entry that a tag's {@code ref} or {@code key} points to. */
  Optional<Listed> find(NameType type, Map<String, String> attributes) {
    return Pointers.in(attributes).values().stream()
        .flatMap(value -> find(type, value).stream())
        .findFirst();
  }

  /** The id of what a tag points to, whether or not a register has it; empty if it has no link. */
  String targetOf(NameType type, Map<String, String> attributes) {
    Map<String, String> pointer = Pointers.in(attributes);
    // A couple's tag points to two, and stands for neither.
    if (pointer.getOrDefault("ref", "").contains(" ")) {
      return "";
    }
    return find(type, pointer)
        .map(Listed::id)
        .or(
            () ->
                pointer.values().stream()
                    .filter(value -> !PLACEHOLDER.matcher(value).matches())
                    .findFirst())
        .orElse("");
  }

  /** The entries whose names share most with these words, the best first, each with its score. */
  List<Map.Entry<Listed, Double>> search(NameType type, Wording wording, int most) {
    Map<Listed, Double> scores = new HashMap<>();
    all.forEach(one -> one.search(type, wording.proper(), scores));
    String form = Listed.sorted(wording);
    List<Map.Entry<Listed, Double>> found = new ArrayList<>();
    scores.forEach(
        (one, score) -> {
          long initials =
              wording.initials().stream()
                  .filter(letter -> one.words().stream().anyMatch(word -> word.startsWith(letter)))
                  .count();
          found.add(
              Map.entry(one, score + 0.05 * initials + (one.forms().contains(form) ? 0.02 : 0)));
        });
    found.sort(
        Comparator.comparingDouble((Map.Entry<Listed, Double> one) -> -one.getValue())
            .thenComparing(one -> one.getKey().id()));
    return List.copyOf(found.subList(0, Math.min(most, found.size())));
  }
}
