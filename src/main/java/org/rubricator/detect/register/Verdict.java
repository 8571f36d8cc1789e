package org.rubricator.detect.register;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.rubricator.profile.Kind;
import org.rubricator.profile.NameType;
import org.rubricator.profile.Profile;

/**
 * What some words are taken for, once all matches on them are weighed.
 *
 * @param score how likely they are a name, if every tag behind it is right
 * @param confidence the score, held to the confidence of those tags
 * @param pointer empty unless they stand for one bearer alone
 */
record Verdict(Kind kind, double score, double confidence, Map<String, String> pointer) {
  /** A kind that scores within this much of the best makes the link a guess. */
  private static final double CLOSE = 0.06;

  private record Weighed(Evidence evidence, Kind kind, double score) {
    Match match() {
      return evidence.match();
    }

    boolean isTaggedOnlyWith(Predicate<Map<String, String>> pointers) {
      return match().form().isTagged()
          && match().bearers().stream().map(Bearer::pointer).allMatch(pointers.or(Map::isEmpty));
    }

    boolean isLinkedAsIs() {
      return match().form().isTagged()
          && match().form().part() == Form.Part.WHOLE
          && match().bearers().stream().anyMatch(bearer -> !bearer.pointer().isEmpty());
    }
  }

  /**
   * Weighs matches that have the same span.
   *
   * @param foreign tells the pointers of tags that give way to a register's
   */
  static Optional<Verdict> of(
      List<Evidence> matches, Profile profile, Predicate<Map<String, String>> foreign) {
    // A word that is itself a name is not read as an inflection of another.
    boolean listedAsIs =
        matches.stream()
            .anyMatch(
                one ->
                    one.match().ending() == null && one.match().form().part() != Form.Part.DERIVED);
    List<Weighed> all = new ArrayList<>();
    for (Evidence one : matches) {
      boolean derived =
          one.match().ending() != null || one.match().form().part() == Form.Part.DERIVED;
      if (!listedAsIs || !derived) {
        one.match()
            .form()
            .kindIn(profile)
            .ifPresent(
                kind -> all.add(new Weighed(one, kind, Math.round(one.score() * 100) / 100.0)));
      }
    }
    Comparator<Weighed> better =
        Comparator.comparingDouble(Weighed::score)
            .thenComparing(one -> one.kind().type() == NameType.PLACE)
            .thenComparing(one -> one.kind().name());
    return all.stream().max(better).map(best -> of(best, all, foreign));
  }

  private static Verdict of(
      Weighed best, List<Weighed> all, Predicate<Map<String, String>> foreign) {
    List<Weighed> same = all.stream().filter(one -> one.kind().equals(best.kind())).toList();
    double confidence =
        same.stream()
            .mapToDouble(one -> Math.min(one.score(), one.match().limit()))
            .max()
            .orElse(0);
    boolean contested =
        all.stream()
            .anyMatch(one -> !one.kind().equals(best.kind()) && one.score() > best.score() - CLOSE);
    boolean listed = same.stream().anyMatch(one -> !one.match().form().isTagged());
    List<Weighed> linking =
        same.stream().filter(one -> !listed || !one.isTaggedOnlyWith(foreign)).toList();
    return new Verdict(
        best.kind(), best.score(), confidence, contested ? Map.of() : pointer(linking));
  }

  private static Map<String, String> pointer(List<Weighed> matches) {
    List<Weighed> asIs = matches.stream().filter(Weighed::isLinkedAsIs).toList();
    List<Weighed> deciding = asIs.isEmpty() ? matches : asIs;
    Set<Map<String, String>> possible = new HashSet<>();
    Set<Map<String, String>> supported = new HashSet<>();
    for (Weighed one : deciding) {
      // A tag without a link may mean anyone; an entry without an identifier is someone else.
      one.match().bearers().stream()
          .map(Bearer::pointer)
          .filter(pointer -> !pointer.isEmpty() || !one.match().form().isTagged())
          .distinct()
          .limit(2)
          .forEach(possible::add);
      if (possible.size() > 1) {
        return Map.of();
      }
      if (one.evidence().identifies()) {
        one.evidence().bearers().forEach(bearer -> supported.add(bearer.pointer()));
      }
    }
    return possible.size() == 1 && supported.containsAll(possible)
        ? possible.iterator().next()
        : Map.of();
  }
}
