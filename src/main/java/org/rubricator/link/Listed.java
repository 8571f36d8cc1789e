package org.rubricator.link;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubricator.detect.register.Entry;
import org.rubricator.detect.register.EntryName;
import org.rubricator.profile.NameType;

/**
 * A register's entry with its names taken apart.
 *
 * @param id the same however an edition points to it
 * @param forms each whole name, with its words in alphabetical order
 * @param main the words of the surnames, or of a place's names without what stands in brackets
 */
record Listed(String id, Entry entry, Set<String> forms, Set<String> words, Set<String> main) {
  private static final Pattern BRACKETS = Pattern.compile("\\([^)]*\\)|\\[[^]]*]");

  static Listed of(Entry entry) {
    Set<String> forms = new HashSet<>();
    Set<String> words = new LinkedHashSet<>();
    Set<String> main = new HashSet<>();
    for (EntryName name : entry.names()) {
      String bare = BRACKETS.matcher(name.label()).replaceAll(" ");
      Wording wording = Wording.of(bare);
      forms.add(sorted(wording));
      words.addAll(
          Wording.of(name.label() + " " + name.forenames() + " " + name.surname()).words());
      if (entry.type() != NameType.PERSON) {
        main.addAll(wording.proper());
      } else if (!name.surname().isEmpty()) {
        main.addAll(Wording.of(name.surname()).proper());
      } else if (bare.contains(",")) {
        main.addAll(Wording.of(bare.substring(0, bare.indexOf(','))).proper());
      } else if (!wording.proper().isEmpty()) {
        main.add(wording.proper().get(wording.proper().size() - 1));
      }
    }
    String id = entry.ref().isEmpty() ? entry.key() : entry.ref();
    return new Listed(id, entry, forms, words, main);
  }

  // Entries are keys in every search, and slow to hash whole.
  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Listed listed && id.equals(listed.id);
  }

  static String sorted(Wording wording) {
    return String.join(" ", new TreeSet<>(wording.words()));
  }

  /** Each value by which it can be pointed to, under the name of its source. */
  Map<String, String> identifiers() {
    Map<String, String> all = new LinkedHashMap<>();
    all.put("xml:id", entry.id());
    all.put("n", entry.key());
    all.put("address", entry.id().isEmpty() ? entry.ref() : "");
    entry.particulars().identifiers().forEach((type, value) -> all.put("idno " + type, value));
    entry
        .particulars()
        .identifiers()
        .forEach((type, value) -> all.put("end of idno " + type, Directory.lastPart(value)));
    all.values().removeIf(String::isEmpty);
    return all;
  }
}
