package org.rubricator.detect.register;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rubricator.detect.Candidate;
import org.rubricator.detect.DetectionContext;
import org.rubricator.detect.Detector;
import org.rubricator.detect.Mention;
import org.rubricator.detect.lexicon.Hit;
import org.rubricator.detect.lexicon.Overlaps;
import org.rubricator.markup.Span;
import org.rubricator.reading.Passage;
import org.rubricator.reading.Selection;

/** The register detector at work on one document. */
final class RegisterSearch implements Detector.Search {
  private static final String SOURCE = "register";

  /** Finds below this are not worth showing at any threshold. */
  private static final double WORTH_SHOWING = 0.35;

  /** A find below this must not take the place of a shorter one above it. */
  private static final double LIKELY = 0.5;

  private final DetectionContext context;
  private final List<Names> registers;
  private final boolean anyListed;
  private final Usage usage;
  private final TaggedNames tagged;
  private final Map<Usage.Place, List<Match>> listed = new HashMap<>();

  /** The characters of new tags that can hold no other. */
  private final Map<Passage, BitSet> placed = new HashMap<>();

  RegisterSearch(DetectionContext context, List<Names> registers, Languages languages) {
    this.context = context;
    this.registers = registers;
    this.anyListed = registers.stream().anyMatch(names -> !names.index().isEmpty());
    List<Passage> whole = context.reader().read(Selection.all(context.document())).passages();
    usage = new Usage(whole, languages);
    for (Passage passage : anyListed ? whole : List.<Passage>of()) {
      context.checkpoint().run();
      usage.observe(listedIn(passage));
    }
    tagged = new TaggedNames(context.document(), registers, usage.mainLanguage());
    tagged.addAll(context.mentions());
  }

  @Override
  public List<Candidate> find(List<Passage> passages) {
    return find(passages, false);
  }

  private List<Candidate> find(List<Passage> passages, boolean again) {
    Names own = tagged.names();
    List<Names> all = Stream.concat(registers.stream(), Stream.of(own)).toList();
    List<Candidate> found = new ArrayList<>();
    for (Passage passage : passages) {
      context.checkpoint().run();
      List<Match> matches = new ArrayList<>(listedIn(passage));
      if (!own.index().isEmpty()) {
        matches.addAll(new Matches(passage, usage.languageOf(passage), all).of(own));
      }
      if (matches.isEmpty() || (again && isAllPlaced(matches, passage))) {
        continue;
      }
      for (Hit<Verdict> hit : settle(weigh(matches, passage, all))) {
        Verdict verdict = hit.value();
        found.add(
            new Candidate(
                passage,
                hit.start(),
                hit.end(),
                verdict.kind(),
                tagged.spell(verdict.pointer(), verdict.kind()),
                verdict.confidence(),
                SOURCE));
      }
    }
    return found;
  }

  @Override
  public List<Candidate> findAgain(List<Passage> passages, List<Candidate> justPlaced) {
    for (Candidate one : justPlaced) {
      if (one.kind().children().isEmpty()) {
        placed.computeIfAbsent(one.passage(), unused -> new BitSet()).set(one.start(), one.end());
      }
    }
    return tagged.addAll(justPlaced.stream().map(Mention::of).toList())
        ? find(passages, true)
        : List.of();
  }

  private boolean isAllPlaced(List<Match> matches, Passage passage) {
    BitSet taken = placed.get(passage);
    return taken != null
        && matches.stream().allMatch(match -> taken.nextClearBit(match.start()) >= match.end());
  }

  private List<Match> listedIn(Passage passage) {
    if (!anyListed) {
      return List.of();
    }
    return listed.computeIfAbsent(
        Usage.Place.of(passage),
        place -> {
          Matches matches = new Matches(passage, usage.languageOf(passage), registers);
          return registers.stream().flatMap(names -> matches.of(names).stream()).toList();
        });
  }

  private List<Hit<Verdict>> weigh(List<Match> matches, Passage passage, List<Names> all) {
    Language language = usage.languageOf(passage);
    Map<Span, List<Evidence>> bySpan = new LinkedHashMap<>();
    for (Match match : matches) {
      bySpan
          .computeIfAbsent(match.span(), any -> new ArrayList<>())
          .add(new Evidence(match, passage.text(), language, usage, all));
    }
    List<Hit<Verdict>> verdicts = new ArrayList<>();
    bySpan.forEach(
        (span, evidence) ->
            Verdict.of(evidence, context.profile(), tagged::isForeign)
                .filter(verdict -> verdict.score() >= WORTH_SHOWING)
                .ifPresent(verdict -> verdicts.add(new Hit<>(span.start(), span.end(), verdict))));
    return verdicts;
  }

  private static List<Hit<Verdict>> settle(List<Hit<Verdict>> verdicts) {
    List<Hit<Verdict>> kept = new ArrayList<>();
    BitSet taken = new BitSet();
    for (boolean likely : List.of(true, false)) {
      List<Hit<Verdict>> round =
          verdicts.stream()
              .filter(hit -> (hit.value().score() >= LIKELY) == likely)
              .filter(hit -> taken.get(hit.start(), hit.end()).isEmpty())
              .toList();
      kept.addAll(
          Overlaps.longestFirst(
              round,
              (outer, inner) ->
                  !outer.kind().equals(inner.kind()) && outer.kind().mayContain(inner.kind())));
      kept.forEach(hit -> taken.set(hit.start(), hit.end()));
    }
    kept.sort(Comparator.comparingInt(Hit::start));
    return kept;
  }
}
