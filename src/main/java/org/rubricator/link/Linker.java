package org.rubricator.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rubricator.profile.NameType;

/** Ranks the targets of the names in one document. */
public final class Linker {
  private static final int MOST_FOUND = 30;

  private final LinkModel model;
  private final Setting setting;
  private final Company company;
  private final Pointers.Survey ownSpelling = new Pointers.Survey();
  private final Map<String, Set<String>> linkedForms = new HashMap<>();
  private final Map<String, Map<String, String>> ownPointers = new HashMap<>();
  private final Map<List<Object>, List<Map.Entry<Listed, Double>>> searched = new HashMap<>();
  private int names;

  public Linker(LinkModel model, Setting setting) {
    this.model = model;
    this.setting = setting;
    this.company = new Company(setting, model.history());
    // A header often points to authority files where the text points to the register.
    setting.tags().stream()
        .filter(tag -> tag.pointer().values().stream().noneMatch(value -> value.startsWith("http")))
        .forEach(tag -> noteSpelling(tag.type(), tag.pointer()));
  }

  /** Takes note of a link that the document has already. */
  public void know(NameType type, String text, Map<String, String> attributes) {
    String target = noteSpelling(type, attributes);
    if (!target.isEmpty()) {
      String form = Wording.of(text).form();
      // Its place among the names to be ranked is not known, so it is near none.
      company.add(type, target, Integer.MIN_VALUE + (form.hashCode() >>> 2), form);
      linkedForms.computeIfAbsent(type + form, unused -> new HashSet<>()).add(target);
    }
  }

  private String noteSpelling(NameType type, Map<String, String> attributes) {
    setting
        .directories()
        .find(type, attributes)
        .ifPresent(listed -> ownSpelling.add(listed, attributes));
    String target = setting.directories().targetOf(type, attributes);
    ownPointers.putIfAbsent(target, Pointers.in(attributes));
    return target;
  }

  /** For each name, in the order of the text, its targets; the likeliest comes first. */
  public List<List<Choice>> rank(List<Occurrence> occurrences, Runnable checkpoint) {
    List<Clues> clues = new ArrayList<>();
    for (Occurrence name : occurrences) {
      List<Map.Entry<Listed, Double>> listed =
          searched.computeIfAbsent(
              List.of(name.type(), name.text()),
              unused -> Clues.search(name, setting.directories()));
      Clues own = new Clues(name, listed, setting, model.history(), -1);
      own.evident()
          .ifPresent(target -> company.add(name.type(), target, names + clues.size(), own.form()));
      clues.add(own);
    }
    Pointers spelling = ownSpelling.result();
    List<List<Choice>> ranked = new ArrayList<>();
    for (int at = 0; at < clues.size(); at++) {
      checkpoint.run();
      ranked.add(rank(occurrences.get(at).type(), clues.get(at), names++, spelling));
    }
    return ranked;
  }

  private List<Choice> rank(NameType type, Clues clues, int number, Pointers spelling) {
    List<String> targets = clues.targets(company);
    Set<String> linked = linkedForms.getOrDefault(type + clues.form(), Set.of());
    List<int[]> options = new ArrayList<>();
    targets.forEach(target -> options.add(clues.of(target, number, company, linked)));
    options.add(clues.ofNone());
    float[] probabilities = model.ranker().probabilities(options);
    List<Choice> choices = new ArrayList<>();
    for (int at = 0; at < targets.size(); at++) {
      choices.add(choice(type, targets.get(at), probabilities[at], spelling));
    }
    choices.removeIf(choice -> choice.pointer().isEmpty());
    choices.sort(Comparator.comparingDouble(choice -> -choice.probability()));
    return choices;
  }

  /**
   * False if the entry was born after the document, or if a pointer into the registers leads
   * nowhere.
   */
  public boolean isPossible(NameType type, Map<String, String> pointer) {
    return setting
        .directories()
        .find(type, pointer)
        .map(listed -> setting.year() == 0 || listed.entry().particulars().born() <= setting.year())
        .orElse(
            setting.directories().isEmpty()
                || !pointer.getOrDefault("ref", "").matches("(?!https?:).*#.*"));
  }

  /** The entries that have these words, without any probability. */
  public List<Choice> search(NameType type, String query) {
    Pointers spelling = ownSpelling.result();
    return setting
        .directories()
        .search(type, Wording.of(query.toUpperCase(Locale.ROOT)), MOST_FOUND)
        .stream()
        .map(found -> choice(type, found.getKey().id(), 0, spelling))
        .toList();
  }

  /** The whole identifier must fit: the same number means another person in each authority file. */
  public Optional<Choice> identify(NameType type, String identifier) {
    UnaryOperator<String> bare =
        address -> address.strip().replaceAll("^https?://(www\\.|sws\\.)?|/$", "");
    return setting
        .directories()
        .find(type, identifier)
        .filter(
            listed ->
                listed.identifiers().entrySet().stream()
                    .anyMatch(
                        one ->
                            !one.getKey().startsWith("end")
                                && bare.apply(one.getValue()).equals(bare.apply(identifier))))
        .map(listed -> choice(type, listed.id(), 1, ownSpelling.result()));
  }

  private Choice choice(NameType type, String target, double probability, Pointers spelling) {
    Optional<Listed> listed = setting.directories().find(type, target);
    Map<String, String> plain =
        listed
            .map(one -> Map.of(one.entry().ref().isEmpty() ? "key" : "ref", one.id()))
            .orElse(Map.of());
    Map<String, String> pointer =
        Stream.of(
                model.history().pointerTo(target),
                listed.map(model.pointers()::to).orElse(Map.of()),
                ownPointers.getOrDefault(target, Map.of()),
                listed.map(spelling::to).orElse(plain))
            .filter(one -> !one.isEmpty())
            .findFirst()
            .orElse(plain);
    // An entry that has left the registers must not be linked to any more.
    boolean gone =
        listed.isEmpty() && model.listed().contains(target) && !setting.directories().isEmpty();
    return new Choice(
        listed.map(Listed::entry).orElse(null), gone ? Map.of() : pointer, probability);
  }
}
