package org.rubricator;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rubricator.detect.Candidate;
import org.rubricator.detect.DetectionContext;
import org.rubricator.detect.Guesses;
import org.rubricator.detect.Mention;
import org.rubricator.detect.Mentions;
import org.rubricator.detect.Merging;
import org.rubricator.detect.register.Entry;
import org.rubricator.detect.register.FilePointers;
import org.rubricator.detect.register.Particulars;
import org.rubricator.detect.register.RegisterDetector;
import org.rubricator.learn.EditionModel;
import org.rubricator.link.Choice;
import org.rubricator.link.Linker;
import org.rubricator.link.Occurrence;
import org.rubricator.link.Pointers;
import org.rubricator.link.Setting;
import org.rubricator.llm.LlmStage;
import org.rubricator.markup.Span;
import org.rubricator.memory.MemoryDetector;
import org.rubricator.memory.Remembered;
import org.rubricator.profile.Kind;
import org.rubricator.profile.NameType;
import org.rubricator.reading.Passage;
import org.rubricator.settings.Options;

/**
 * Links the names of one document: by the user's rules, then their corrections, then the ranking.
 */
final class Linking {
  /** Without an edition's own links to go by, more is asked. */
  private static final double UNTAUGHT_THRESHOLD = 0.8;

  private static final double LEAST_REMEMBERED = 0.2;
  private static final double WORTH_OFFERING = 0.005;

  private final DetectionContext context;
  private final RegisterDetector registers;
  private final MemoryDetector memory;
  private final Optional<Linker> linker;
  private final FilePointers files;
  private final boolean taught;
  private final double threshold;
  private final Set<Merging.Identity> inDoubt = new HashSet<>();

  /** A link and the confidence in it, or else the candidates. */
  record Outcome(Map<String, String> pointer, double confidence, List<Choice> choices) {}

  Linking(DetectionContext context, Options options, Toolbox tools, boolean useRegisters) {
    this.context = context;
    this.registers = tools.detectors().register(options, context.profile().roles());
    this.files = registers.pointersOf(context);
    this.memory = tools.detectors().memory(options);
    Optional<EditionModel> model =
        tools.projects().learned(options).filter(one -> one.links().isTaught());
    this.taught = model.isPresent();
    this.threshold =
        model.map(one -> one.background().recipe().linkThreshold()).orElse(UNTAUGHT_THRESHOLD);
    this.linker =
        taught || (useRegisters && registers.mayHaveEntriesFor(context.document()))
            ? Optional.of(
                new Linker(
                    model.map(EditionModel::links).orElseGet(tools::untaughtLinks),
                    Setting.of(
                        context.document(),
                        tools
                            .detectors()
                            .shelf()
                            .of(registers, context.document(), context.reader().roles()))))
            : Optional.empty();
    linker.ifPresent(this::tellOwnLinks);
  }

  private void tellOwnLinks(Linker ranking) {
    int inHeader = Mentions.inHeader(context.reader(), context.profile()).size();
    for (Mention mention :
        context.mentions().stream().skip(inHeader).filter(one -> isLinkable(one.kind())).toList()) {
      ranking.know(requireNonNull(mention.kind().type()), mention.text(), mention.attributes());
    }
  }

  static boolean isLinkable(Kind kind) {
    return kind.type() != null
        && kind.type() != NameType.DATE
        && Pointers.ATTRIBUTES.stream().anyMatch(kind.attributes()::containsKey);
  }

  /** The same candidates, with the links that they should have. */
  List<Candidate> link(List<Candidate> candidates) {
    if (linker.isEmpty() && memory.isEmpty()) {
      return candidates;
    }
    List<Candidate> names = namesAmong(candidates);
    List<Outcome> outcomes = decide(names);
    Map<Candidate, Candidate> linked = new HashMap<>();
    for (int at = 0; at < names.size(); at++) {
      Map<String, String> attributes = new LinkedHashMap<>(names.get(at).attributes());
      attributes.keySet().removeAll(Pointers.ATTRIBUTES);
      attributes.putAll(outcomes.get(at).pointer());
      if (outcomes.get(at).choices().stream()
          .anyMatch(one -> one.entry() != null && one.probability() >= WORTH_OFFERING)) {
        inDoubt.add(Merging.Identity.of(names.get(at)));
      }
      linked.put(names.get(at), names.get(at).withAttributes(attributes));
    }
    return candidates.stream().map(one -> linked.getOrDefault(one, one)).toList();
  }

  /** For a name that has been through {@link #link}. */
  boolean isUnregistered(Candidate name) {
    return isLinkable(name.kind())
        && Pointers.in(name.attributes()).isEmpty()
        && !inDoubt.contains(Merging.Identity.of(name));
  }

  /** The entries that each name may mean, the likeliest first. */
  Map<Candidate, List<Choice>> choicesOf(List<Candidate> candidates) {
    List<Candidate> names = namesAmong(candidates);
    List<Outcome> outcomes = decide(names);
    Map<Candidate, List<Choice>> choices = new HashMap<>();
    IntStream.range(0, names.size())
        .forEach(
            at ->
                choices.put(
                    names.get(at),
                    outcomes.get(at).choices().stream()
                        .filter(choice -> choice.probability() >= WORTH_OFFERING)
                        .toList()));
    return choices;
  }

  private static List<Candidate> namesAmong(List<Candidate> candidates) {
    return candidates.stream()
        .filter(one -> isLinkable(one.kind()))
        .sorted(Comparator.comparingInt(one -> one.sourceSpan().start()))
        .toList();
  }

  /**
   * For names that are tagged already; they get the register detector's opinion first, as new ones
   * have.
   */
  List<Outcome> decideTagged(List<Candidate> names) {
    List<Passage> passages = names.stream().map(Candidate::passage).distinct().toList();
    Map<Passage, List<Candidate>> hints =
        registers
            .open(context.knowingOnly(Mentions.inHeader(context.reader(), context.profile())))
            .find(passages)
            .stream()
            .collect(Collectors.groupingBy(Candidate::passage));
    return decide(
        names.stream()
            .map(
                name ->
                    hints.getOrDefault(name.passage(), List.of()).stream()
                        .filter(
                            hint ->
                                hint.kind().type() == name.kind().type()
                                    && hint.start() >= name.start()
                                    && hint.end() <= name.end())
                        .max(Comparator.comparingInt(hint -> hint.end() - hint.start()))
                        .map(hint -> name.withAttributes(hint.attributes()))
                        .orElse(name))
            .toList());
  }

  private List<Outcome> decide(List<Candidate> names) {
    List<Occurrence> occurrences = names.stream().map(this::occurrence).toList();
    List<List<Choice>> ranked =
        linker
            .map(one -> one.rank(occurrences, context.checkpoint()))
            .orElseGet(() -> Collections.nCopies(names.size(), List.of()));
    return IntStream.range(0, names.size())
        .mapToObj(
            at ->
                decide(
                    names.get(at),
                    ranked.get(at).stream()
                        .map(
                            one ->
                                new Choice(one.entry(), spelled(one.pointer()), one.probability()))
                        .toList()))
        .toList();
  }

  /** A model that was taught knows the edition's own way. */
  private Map<String, String> spelled(Map<String, String> pointer) {
    return taught ? pointer : files.spell(pointer);
  }

  private Occurrence occurrence(Candidate name) {
    String block = context.reader().blocksAround(name.passage()).stream().findFirst().orElse("");
    return Occurrence.in(
        name.passage().text(),
        new Span(name.start(), name.end()),
        requireNonNull(name.kind().type()),
        block,
        name.attributes());
  }

  private Outcome decide(Candidate name, List<Choice> choices) {
    Map<String, String> given = Pointers.in(name.attributes());
    Optional<Remembered> remembered = memory.of(name.text());
    Optional<Map<String, String>> corrected =
        remembered
            .flatMap(one -> one.correctedLink(name.kind().name()))
            .filter(pointer -> isPossible(name, pointer));
    if (!given.isEmpty() && Guesses.isByRule(name)) {
      return new Outcome(given, 1, choices);
    }
    if (memory.hasRejectedLink(name, context.document().origin())) {
      return new Outcome(Map.of(), 0, choices);
    }
    if (corrected.isPresent()) {
      return new Outcome(corrected.get(), 0.95, choices);
    }
    boolean detectorDecides =
        (!taught || name.source().contains(LlmStage.SOURCE))
            && !given.isEmpty()
            && !name.source().equals(ExistingLinks.SOURCE);
    if (detectorDecides) {
      return new Outcome(spelled(given), threshold, choices);
    }
    if (!choices.isEmpty() && choices.get(0).probability() >= threshold) {
      return new Outcome(choices.get(0).pointer(), choices.get(0).probability(), choices);
    }
    // An earlier review settles a near tie, and nothing else.
    return remembered
        .flatMap(one -> one.agreedLink(name.kind().name()))
        .flatMap(
            pointer ->
                choices.stream()
                    .filter(
                        choice ->
                            choice.pointer().equals(pointer)
                                && choice.probability() >= LEAST_REMEMBERED)
                    .findFirst())
        .map(choice -> new Outcome(choice.pointer(), choice.probability(), choices))
        .orElse(new Outcome(Map.of(), 0, choices));
  }

  /** False for a link to an entry that has left the registers, or to someone not yet born. */
  private boolean isPossible(Candidate name, Map<String, String> pointer) {
    return linker
        .map(one -> one.isPossible(requireNonNull(name.kind().type()), pointer))
        .orElse(true);
  }

  List<Choice> search(Candidate name, String query) {
    return linker
        .map(one -> one.search(requireNonNull(name.kind().type()), query))
        .orElse(List.of());
  }

  List<Choice> identify(Candidate name, String identifier) {
    return linker
        .flatMap(one -> one.identify(requireNonNull(name.kind().type()), identifier))
        .stream()
        .toList();
  }

  static Referent referent(Choice choice) {
    Optional<Particulars> known = Optional.ofNullable(choice.entry()).map(Entry::particulars);
    return new Referent(
        choice.label(),
        known.map(Particulars::lifeDates).orElse(""),
        known.map(Particulars::description).orElse(""),
        choice.pointer(),
        choice.probability());
  }
}
